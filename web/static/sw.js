// Keeps one whole release in a cache of its own, and serves the page from it.
"use strict";

const RELEASE = "{{release}}";
const FILES = ["{{files}}"];
const INDEX = "index.html";

// Other apps, and other copies of this one, may share the origin. Only caches with this prefix are ours.
const PREFIX = `daydoi ${registration.scope} `;
const CACHE = PREFIX + RELEASE;
const BASE = new URL(registration.scope).pathname;

const hashIn = (name) => name.match(/\.([0-9a-f]{12})\.[a-z]+$/)?.[1];

async function hashOf(response) {
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.arrayBuffer()));
  return Array.from(sum.slice(0, 6), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

// download refuses what is not this release's file: a host in mid-upload, or a Wi-Fi login page.
async function download(name) {
  const hash = hashIn(name);
  const response = await fetch(name, { cache: hash ? "default" : "no-cache" });
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  if (name === INDEX) {
    const page = await response.text();
    if (!page.includes(RELEASE)) throw new Error(`${name} is from another release`);
    // A fresh response, because many hosts redirect index.html, and a redirected one cannot answer a navigation.
    return new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } });
  }
  // Hosts may minify scripts and styles or recompress pictures, so only the binary is held to its hash.
  const damaged = name.endsWith(".wasm")
    ? (await hashOf(response.clone())) !== hash
    : response.headers.get("Content-Type")?.startsWith("text/html");
  if (damaged) throw new Error(`${name} is damaged`);
  return response;
}

async function fill() {
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map(async (name) => {
    if (!(await cache.match(name, { ignoreVary: true }))) await cache.put(name, await download(name));
  }));
}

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
  if (!FILES.includes(name)) return;
  event.respondWith(caches.match(name, { cacheName: CACHE, ignoreVary: true }).then((cached) => cached || fetch(event.request)));
});
