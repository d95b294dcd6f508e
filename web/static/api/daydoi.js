
// The JavaScript API. daydoi.d.ts describes it.

async function read(address) {
  if (address.protocol === "file:") {
    const files = "node:fs/promises"; // in a variable, so that bundlers leave it alone
    return (await import(files)).readFile(address);
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: HTTP ${response.status}`);
  return response.arrayBuffer();
}

// JSON would drop an undefined input, which would then take its default. As null it is refused.
const keepUndefined = (_, value) => value === undefined ? null : value;

export async function load({ binary } = {}) {
  const packed = new Uint8Array(binary ?? await read(new URL("daydoi.bin", import.meta.url)));
  const go = new Go();
  const { instance } = await WebAssembly.instantiate(unpack(packed), go.importObject);
  const serve = await new Promise((resolve, reject) => {
    globalThis.daydoiEngineStarted = resolve;
    go.run(instance).then(() => reject(new Error("the program stopped")), reject);
    delete globalThis.daydoiEngineStarted;
  });

  function call(operation, { language = "vi" } = {}, source = "") {
    if (language !== "vi" && language !== "en") throw new RangeError(`language is "vi" or "en", not ${JSON.stringify(language)}`);
    const text = typeof source === "string" ? source : JSON.stringify(source, keepUndefined);
    const reply = serve(operation, JSON.stringify({ language }), new TextEncoder().encode(text), () => {});
    if (!reply.data) throw Object.assign(new Error(reply[language]), { field: reply.field });
    return JSON.parse(reply.response);
  }

  return {
    list: (options) => call("list", options),
    example: (id, options) => call("example", options, id),
    schema: (id, options) => call("schema", options, id),
    run: (document, options) => call("run", options, document),
    link: (document, options) => call("link", options, document),
    html: (document, options) => call("html", options, document),
  };
}
