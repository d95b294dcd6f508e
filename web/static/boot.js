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

  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  async function showProgress(response) {
    const reader = response.body.getReader();
    await parsed;
    const bar = document.querySelector(".loader progress");
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      bar.value += chunk.value.length;
    }
  }

  const texts = "{{texts}}";
  const fetched = async (name) => {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response;
  };
  window.daydoiAsset = async (name) => (await fetched(texts[name])).text();
  window.daydoiEngine = () => {
    const worker = new Worker("{{engine.js}}");
    fetched("{{engine.wasm}}").then((response) => response.arrayBuffer()).then(WebAssembly.compile)
      .then((module) => worker.postMessage({ module }), () => worker.dispatchEvent(new Event("error")));
    return worker;
  };

  async function start() {
    const go = new Go();
    const response = await fetch("{{app.wasm}}");
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    showProgress(response.clone()).catch(() => {}); // the same failure stops the compilation, which reports it
    // Streaming needs the right media type, which not every host sends.
    const streams = WebAssembly.instantiateStreaming && response.headers.get("Content-Type") === "application/wasm";
    const { instance, module } = streams
      ? await WebAssembly.instantiateStreaming(response, go.importObject)
      : await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
    window.daydoiWorker = () => {
      const worker = new Worker("{{worker.js}}");
      worker.postMessage(module);
      return worker;
    };
    await parsed;
    await go.run(instance);
    throw new Error("the program stopped");
  }

  // Go only returns if it crashed. The page is then cleared, since its verdict would no longer follow the inputs.
  start().catch(async (error) => {
    await parsed;
    const advice = settings().language === "en"
      ? "Dây Dọi could not run. Check the connection and reload, or open this link in an up-to-date browser."
      : "Dây Dọi không chạy được. Hãy kiểm tra mạng rồi tải lại trang, hoặc mở liên kết này bằng trình duyệt mới hơn.";
    const message = document.createElement("p");
    message.className = "loader";
    message.setAttribute("role", "alert");
    message.textContent = `${advice} (${error.message})`;
    document.body.textContent = "";
    document.body.append(message);
  });
})();
