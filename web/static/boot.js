
// Starts the Go binary. It replaces go-app's loader, which needs root-absolute paths and turns some browsers away.
(() => {
  "use strict";

  window.goappGetenv = () => "";

  try {
    void localStorage.length;
  } catch {
    // go-app reads localStorage as it starts, and would crash where that is denied.
    const refuse = () => { throw new Error("storage is denied"); };
    const empty = Object.create({ length: 0, key: () => null, getItem: () => null, setItem: refuse, removeItem: refuse });
    Object.defineProperty(window, "localStorage", { value: empty });
  }

  function settings() {
    try {
      return JSON.parse(localStorage.getItem("daydoi.settings")).data || {};
    } catch {
      return {};
    }
  }

  // The theme is set before the first paint, so that the page never flashes.
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  function applyTheme() {
    document.documentElement.dataset.theme = settings().theme || (systemIsDark.matches ? "dark" : "light");
  }
  systemIsDark.onchange = applyTheme;
  applyTheme();

  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    window.daydoiInstallPrompt = event;
  });

  const { release, oneFile } = document.documentElement.dataset;
  const APP = "{{app.bin}}", ENGINE = "{{engine.bin}}", TEXTS = "{{texts}}";

  function inside(name) {
    const text = atob(document.getElementById(name).textContent), bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  }

  async function read(name, progress = () => {}) {
    if (oneFile) return inside(name);
    const response = await fetch(name), chunks = [];
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const reader = response.body.getReader();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      chunks.push(chunk.value);
      progress(chunk.value.length);
    }
    return new Uint8Array(await new Blob(chunks).arrayBuffer());
  }

  // The service worker keeps each binary unpacked, under a name that no host has.
  // Fetching it through the worker starts much sooner than reading the cache from here.
  const unpackedName = (name) => name.replace(/bin$/, "wasm");

  async function compileCached(name) {
    try {
      return navigator.serviceWorker.controller && await WebAssembly.compileStreaming(fetch(unpackedName(name)));
    } catch {
      return null;
    }
  }

  // keep saves the service worker from downloading and unpacking the page's binary again.
  async function keep(binary) {
    try {
      if (oneFile || !navigator.serviceWorker) return;
      const cache = await caches.open(`daydoi ${new URL(".", location)} ${release}`);
      await cache.put(unpackedName(APP), new Response(binary, { headers: { "Content-Type": "application/wasm" } }));
    } catch {
      // The page works without a cache, and says so.
    }
  }

  function showProgress(count) {
    const bar = document.querySelector(".loader progress"), megabytes = (bytes) => (bytes / 1e6).toFixed(1).replace(".", ",");
    bar.value += count;
    document.querySelector(".loader .amount").textContent = `${megabytes(bar.value)} / ${megabytes(bar.max)} MB`;
  }

  const workerAddresses = {};
  function newWorker(name) {
    return new Worker(oneFile ? workerAddresses[name] ??= URL.createObjectURL(new Blob([inside(name)], { type: "text/javascript" })) : name);
  }

  window.daydoiAsset = async (name) => new TextDecoder().decode(unpack(await read(TEXTS[name])));

  window.daydoiEngine = () => {
    const worker = newWorker("{{engine.js}}");
    compileCached(ENGINE).then(async (module) => worker.postMessage(module ? { module } : { packed: await read(ENGINE) }))
      .catch(() => worker.dispatchEvent(new Event("error")));
    return worker;
  };

  // stage names the message to show if the next step fails.
  let stage = "browser";

  async function start() {
    await WebAssembly.compile(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    let module = await compileCached(APP);
    if (!module) {
      stage = oneFile ? "file" : "network";
      const packed = await read(APP, showProgress);
      document.querySelector(".loader progress").removeAttribute("value");
      await new Promise((painted) => setTimeout(painted, 20));
      const binary = unpack(packed);
      stage = "browser";
      [module] = await Promise.all([WebAssembly.compile(binary), keep(binary)]);
    }
    window.daydoiWorker = () => {
      const worker = newWorker("{{worker.js}}");
      worker.postMessage(module);
      return worker;
    };
    const go = new Go(), instance = await WebAssembly.instantiate(module, go.importObject);
    if (document.querySelector(".loader .waiting").hidden) return; // the style sheet was lost
    go.env = { GOGC: "700" }; // the live heap is a few megabytes, so the default would collect while starting and every few keys
    stage = "crash";
    await go.run(instance);
    throw new Error("exit");
  }

  // Go only returns if it crashed. The page is then replaced, since its verdict would no longer follow the inputs.
  start().catch((error) => daydoiStop(stage, error.message));
})();
