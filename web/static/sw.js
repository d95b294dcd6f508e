
// Keeps one whole release in a cache of its own, and serves the page from it.
const RELEASE = "{{release}}";
const FILES = ["{{files}}"];
const INDEX = "index.html";

// Other apps, and other copies of this one, may share the origin. Only caches with this prefix are ours.
const PREFIX = `daydoi ${registration.scope} `;
const CACHE = PREFIX + RELEASE;
const BASE = new URL(registration.scope).pathname;

// A binary is downloaded packed, and kept unpacked so that the page starts at once.
const keptAs = (name) => name.replace(/^((?:app|engine)\.\w+)\.bin$/, "$1.wasm");
const KEPT = FILES.map(keptAs);

// download refuses what is not this release's file: a host in mid-upload, or a Wi-Fi login page.
async function download(name) {
  const response = await fetch(name, { cache: /\.[0-9a-f]{12}\./.test(name) ? "default" : "no-cache" });
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  if (name === INDEX) {
    const page = await response.text();
    if (!page.includes(RELEASE)) throw new Error(`${name} is from another release`);
    // A fresh response, because many hosts redirect index.html, and a redirected one cannot answer a navigation.
    return new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } });
  }
  if (name.endsWith(".bin")) {
    const content = unpack(new Uint8Array(await response.clone().arrayBuffer())); // which checks its sum
    return keptAs(name) === name ? response : new Response(content, { headers: { "Content-Type": "application/wasm" } });
  }
  // Hosts may minify scripts and styles or recompress pictures, so those are not held to their hashes.
  if (response.headers.get("Content-Type")?.startsWith("text/html")) throw new Error(`${name} is damaged`);
  return response;
}

async function fillOnce() {
  const cache = await caches.open(CACHE);
  const outcomes = await Promise.allSettled(FILES.map(async (name) => {
    if (!(await cache.match(keptAs(name), { ignoreVary: true }))) await cache.put(keptAs(name), await download(name));
  }));
  const failure = outcomes.find((outcome) => outcome.reason);
  if (failure) throw failure.reason;
}

// One filling serves everyone who asks meanwhile, so that nothing is downloaded twice.
let filling;
const fill = () => filling ??= fillOnce().finally(() => { filling = null; });

// The worker then waits: a new release starts only when the user accepts it, or has closed every tab.
addEventListener("install", (event) => event.waitUntil(fill()));

addEventListener("activate", (event) => event.waitUntil((async () => {
  const stale = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await clients.claim();
})()));

addEventListener("message", (event) => {
  if (event.data === "activate") {
    event.waitUntil(skipWaiting());
  } else if (event.data === "status") {
    const answer = (complete) => event.source.postMessage({ release: RELEASE, complete });
    event.waitUntil(fill().then(() => answer(true), () => answer(false)));
  }
});

// The query is ignored, since chat apps add their own to links.
addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  if (event.request.method !== "GET" || url.origin !== location.origin || !url.pathname.startsWith(BASE)) return;
  const name = url.pathname.slice(BASE.length) || INDEX;
  if (!KEPT.includes(name)) return;
  const missing = () => name.endsWith(".wasm") ? new Response("", { status: 404 }) : fetch(event.request);
  event.respondWith(caches.match(name, { cacheName: CACHE, ignoreVary: true }).then((cached) => cached || missing(), missing));
});
