// Runs the worker's binary in a Web Worker. One message brings the binary, compiled or packed; the others are jobs.
(() => {
  "use strict";

  const stop = () => postMessage({ stopped: true });
  const started = new Promise((resolve) => { self.daydoiEngineStarted = resolve; });

  self.onmessage = async ({ data: { module, packed, operation, request, data } }) => {
    try {
      if (operation) {
        const reply = (await started)(operation, request, data ?? new Uint8Array(), (share) => postMessage({ share }));
        postMessage(reply, reply.data ? [reply.data.buffer] : []);
      } else {
        const go = new Go();
        await go.run(await WebAssembly.instantiate(module ?? await WebAssembly.compile(unpack(packed)), go.importObject));
        stop();
      }
    } catch {
      stop();
    }
  };
})();
