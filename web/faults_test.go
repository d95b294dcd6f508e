package web

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/web/internal/pack"
)

const backOnline = `dispatchEvent(new Event("online"))`

func (p *tab) wantStopped(why string) {
	p.t.Helper()
	p.wait(`$(".loader .` + why + `")?.checkVisibility() && !$(".loader progress").checkVisibility() && !$("[data-verdict]")`)
}

func replaced(files site, name, content string) site {
	changed := maps.Clone(files)
	changed[files.named(name)] = []byte(content)
	return changed
}

func TestTheConnectionDropsDuringTheFirstLoad(t *testing.T) {
	host, p := startHost(t, "/"), openBrowser(t)
	for _, name := range []string{"app.js", "app.css", "app.bin"} {
		host.dropping.Store(new(theSite(t).named(name)))
		p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(host.address+weakColumn))
		p.wantStopped("network")
	}
	host.dropping.Store(nil)
	host.publish(replaced(theSite(t), "app.bin", "<!doctype html><title>Wi-Fi login</title>"))
	p.tap(".again")
	p.wantText(".detail", "damaged")

	// The page itself arrives, but not the worker's binary.
	host.publish(theSite(t))
	host.dropping.Store(new(theSite(t).named("engine.bin")))
	p.run(backOnline)
	p.wantVerdict("fail")
	p.wait(`$("[data-offline=unavailable]")`)
	host.dropping.Store(nil)
	p.run(backOnline)
	p.waitOfflineReady()
}

func TestTheConnectionDropsDuringAnUpdate(t *testing.T) {
	p, host := visit(t, weakColumn)
	p.waitOfflineReady()
	page, _ := compiledPage()
	page.loader = append(slices.Clip(page.loader), "\nself.nextRelease = true;"...)
	page.engine = pack.Store([]byte(strings.Repeat("a binary that the old page could not use", 1000)))
	next := assemble(page, stored)
	host.publish(next)
	host.dropping.Store(new(next.named("engine.bin")))
	p.run(backOnline)
	for deadline := time.Now().Add(patience); host.dropped.Load() == 0; time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the update never began")
		}
	}
	p.wait(`!(await navigator.serviceWorker.getRegistration()).installing`)

	// The old release is whole, its worker included, though the host no longer has it.
	p.reload()
	p.waitOfflineReady()
	p.check(`!window.nextRelease && !$("#update")`)
	p.tap("#report")
	if _, word := p.download("#report-docx"); len(word) == 0 {
		t.Error("the old worker wrote nothing")
	}
	p.reload()

	host.dropping.Store(nil)
	p.wait(`(` + backOnline + `, await new Promise((done) => setTimeout(done, 300)), $("#update"))`)
	p.check(`!window.nextRelease`)
	p.tap("#update")
	p.wait(`window.nextRelease && ` + started)
	p.wantVerdict("fail")
}

func TestAnEvictedCacheIsNoticedAndFilledAgain(t *testing.T) {
	const evict = `for (const name of await caches.keys()) await caches.delete(name);`
	p, host := visit(t, weakColumn)
	p.waitOfflineReady()
	host.publish(site{})
	p.run(evict + `document.dispatchEvent(new Event("visibilitychange"))`)
	p.wait(`$("[data-offline=unavailable]")`)
	p.enter("N", "90")
	p.wantVerdict("pass")

	host.publish(theSite(t))
	p.reload()
	p.waitOfflineReady()
	host.Close()
	p.reload()
	p.wantValue("N", "90")
	p.wantVerdict("pass")
}

func TestTheWorkerDies(t *testing.T) {
	p, _ := visit(t, weakColumn)
	p.run(`window.Living = Worker; window.Worker = class extends Worker {
		postMessage(job) { if (job.operation) { this.terminate(); setTimeout(() => this.dispatchEvent(new ErrorEvent("error"))) } } }`)
	p.tap("#report")
	p.tap("#report-docx")
	p.wantText("dialog[open]", "đã dừng")
	p.run(`window.Worker = Living`)
	if _, word := p.download("#report-docx"); len(word) == 0 {
		t.Error("the second try wrote nothing")
	}
	p.wantVerdict("fail")
}

func TestABrowserThatCannotRunThePageIsToldWhatToDo(t *testing.T) {
	host, p := startHost(t, "/"), openBrowser(t)
	host.publish(replaced(theSite(t), "app.js", "syntax ?? that is too new"))
	p.expectThrow()
	p.do(chromedp.Navigate(host.address + weakColumn))
	p.wantStopped("browser")

	host.publish(theSite(t))
	p.beforeEveryPage(`delete window.WebAssembly`)
	p.do(chromedp.Reload())
	p.wait(`$(".detail")?.textContent`)
	p.wantStopped("browser")
	p.wantText(".browser", "Mở bằng trình duyệt")

	p.must(chromedp.Call(p.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}))
	p.do(chromedp.Reload(), chromedp.WaitVisible("noscript span"))
}

func TestACrashTakesTheVerdictAway(t *testing.T) {
	host, p := startHost(t, "/"), openBrowser(t)
	p.beforeEveryPage(`Object.defineProperty(window, "Go", {configurable: true, set(Go) {
		Object.defineProperty(window, "Go", {value: class extends Go { run(instance) {
			return Promise.race([super.run(instance), new Promise((exit) => { window.crash = exit })]) } }}) }})`)
	p.open(host.address + weakColumn)
	p.wantVerdict("fail")
	p.run(`crash()`)
	p.wantStopped("crash")
}

func TestThePolicyStopsInjectedMarkup(t *testing.T) {
	p, _ := visit(t, weakColumn)
	p.expectThrow()
	p.run(`window.refused = new Set(); addEventListener("securitypolicyviolation", (event) => refused.add(event.effectiveDirective));
		document.body.insertAdjacentHTML("beforeend", '<img src="data:," onerror="window.ran = true" style="color: red"><iframe src="."></iframe>');
		document.body.append(Object.assign(document.createElement("script"), {textContent: "window.ran = true"}))`)
	p.wait(`["script-src-elem", "script-src-attr", "style-src-attr", "img-src", "frame-src"].every((name) => refused.has(name))`)
	p.check(`!window.ran`)
}
