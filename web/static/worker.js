// Runs the page's own binary in a Web Worker. The first message is the compiled module; the rest are jobs for Go.
(() => {
  "use strict";

  self.goappGetenv = () => "";
  const waiting = [];

  self.onmessage = async ({ data: module }) => {
    self.onmessage = (job) => waiting.push(job);
    try {
      const go = new Go();
      go.env = { GOGC: "300" };
      const stopped = go.run(await WebAssembly.instantiate(module, go.importObject));
      // Go has now set its own listener.
      self.onmessage = null;
      for (const job of waiting) dispatchEvent(new MessageEvent("message", { data: job.data }));
      await stopped;
    } finally {
      postMessage({ failed: true });
    }
  };
})();
