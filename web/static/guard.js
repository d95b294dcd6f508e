// Old syntax on purpose: this must run where the page's script could not.
(function () {
  var loader = document.querySelector(".loader");
  function part(name) { return loader.querySelector("." + name); }
  window.daydoiStop = function (why, detail) {
    if (!part("stopped").hidden) return;
    part("waiting").hidden = true;
    part(why).hidden = part("stopped").hidden = false;
    part("detail").textContent = detail || "";
    if (!loader.parentNode) document.body.replaceChild(loader, document.body.firstElementChild);
    if (why === "network") window.addEventListener("online", reload);
  };
  function reload() { location.reload(); }
  part("again").onclick = reload;
  window.addEventListener("load", function () {
    if (!window.goappGetenv) daydoiStop(document.documentElement.getAttribute("data-one-file") ? "file" : "browser");
  });
  window.addEventListener("error", function (event) {
    var source = event.target;
    if (source.tagName === "SCRIPT" || source.rel === "stylesheet") daydoiStop("network");
    else if (source === window && !window.goappGetenv) daydoiStop("browser");
  }, true);
})();
