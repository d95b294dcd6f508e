package web

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience only ends a test that is stuck; no test measures time.
const patience = 90 * time.Second

// tab is a page in a real browser with a fresh profile, on a screen 360 px wide.
type tab struct {
	t   testing.TB
	ctx context.Context
	// mayThrow is set by a test that breaks the page on purpose.
	mayThrow bool
}

func (p *tab) expectThrow() { p.mayThrow = true }

// openBrowser fails the test if there is no browser. BROWSER_PATH names one that is not on the PATH.
func openBrowser(t testing.TB, more ...chromedp.ExecAllocatorOption) *tab {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.DisableGPU, chromedp.Flag("disable-component-update", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	if path := os.Getenv("BROWSER_PATH"); path != "" {
		options = append(options, chromedp.ExecPath(path))
	}
	allocator, stopBrowser := chromedp.NewExecAllocator(context.Background(), append(options, more...)...)
	t.Cleanup(stopBrowser)
	return newTab(allocator, t)
}

func newTab(parent context.Context, t testing.TB) *tab {
	t.Helper()
	var mutex sync.Mutex
	var thrown []string
	ctx, closeTab := chromedp.NewContext(parent, chromedp.WithListener(func(event any) {
		if e, ok := event.(*runtime.EventExceptionThrown); ok {
			mutex.Lock()
			defer mutex.Unlock()
			thrown = append(thrown, fmt.Sprint(e.ExceptionDetails.Text, e.ExceptionDetails.Exception))
		}
	}))
	p := &tab{t: t, ctx: ctx}
	t.Cleanup(func() {
		closeTab()
		mutex.Lock()
		defer mutex.Unlock()
		if len(thrown) > 0 && !p.mayThrow {
			t.Errorf("the page threw: %q", thrown)
		}
	})
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(360, 740, chromedp.EmulateMobile, chromedp.EmulateTouch)); err != nil {
		t.Fatalf("no browser started; `make test` installs Chromium, or set BROWSER_PATH: %v", err)
	}
	p.beforeEveryPage(`addEventListener("securitypolicyviolation", (e) => { throw new Error("refused by " + e.effectiveDirective + ": " + e.blockedURI) })`)
	p.must(chromedp.Call(ctx, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true}))
	return p
}

func (p *tab) must(_ any, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

func (p *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	p.must(nil, chromedp.Do(ctx, steps...))
}

const shorthand = `const $ = (s) => document.querySelector(s), $$ = (s) => [...document.querySelectorAll(s)];`

func try[T any](p *tab, expression string) (T, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, chromedp.Evaluate[T]("(async () => {"+shorthand+" return "+expression+"})()", chromedp.EvalAwaitPromise))
}

// eval returns the value of a JavaScript expression, in which $ and $$ find elements.
func eval[T any](p *tab, expression string) T {
	p.t.Helper()
	value, err := try[T](p, expression)
	p.must(nil, err)
	return value
}

func (p *tab) run(statements string) {
	p.t.Helper()
	eval[bool](p, "await (async () => {"+statements+"; return true})()")
}

// wait polls until a condition holds, through any reloads.
func (p *tab) wait(condition string) {
	p.t.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(15 * time.Millisecond) {
		holds, err := try[bool](p, "Boolean("+condition+")")
		if holds {
			return
		}
		if time.Now().After(deadline) {
			shown, _ := try[string](p, "document.body.innerText.slice(0, 400)")
			p.t.Fatalf("never true: %s (%v); the page shows:\n%s", condition, err, shown)
		}
	}
}

func (p *tab) check(condition string) {
	p.t.Helper()
	if !eval[bool](p, "Boolean("+condition+")") {
		p.t.Errorf("false: %s", condition)
	}
}

func quote(text string) string {
	quoted, _ := json.Marshal(text)
	return string(quoted)
}

func (p *tab) beforeEveryPage(script string) {
	p.t.Helper()
	p.must(chromedp.Call(p.ctx, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: script}))
}

const started = `$("h1:not(.loader *)") && !window.leaving`

// open loads a new document, even if only the fragment differs.
func (p *tab) open(address string) {
	p.t.Helper()
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	p.wait(started)
}

func (p *tab) reload() {
	p.t.Helper()
	p.run("window.leaving = true")
	p.do(chromedp.Reload())
	p.wait(started)
}

// follow goes to a fragment without loading the page again, and waits until it is on show.
func (p *tab) follow(fragment string) {
	p.t.Helper()
	p.run(`location.hash = "#/"`)
	p.wait(`$(".home")`)
	p.run("location.hash = " + quote(fragment))
	p.wait(`$("[data-verdict]")`)
}

// tap presses the middle of an element, so it fails if something else covers that.
func (p *tab) tap(selector string) {
	p.t.Helper()
	p.wait("$(" + quote(selector) + ")")
	centre := eval[[2]float64](p, `((e) => { e.scrollIntoView({block: "center"}); const r = e.getBoundingClientRect();
		return [r.x + r.width / 2, r.y + r.height / 2] })($(`+quote(selector)+`))`)
	p.do(chromedp.MouseClickXY(centre[0], centre[1]))
}

func field(key string) string { return `[name="` + key + `"]` }

// enter replaces a field's text, key by key.
func (p *tab) enter(key, text string) {
	p.t.Helper()
	p.tap(field(key))
	p.run("document.activeElement.select()")
	p.do(chromedp.KeyEvent("\b" + text))
	p.settle()
}

func (p *tab) choose(key, value string) {
	p.t.Helper()
	p.run(`const e = $(` + quote(field(key)) + `); e.value = ` + quote(value) + `; e.dispatchEvent(new Event("change", {bubbles: true}))`)
	p.settle()
}

// settle outlasts go-app's next frame, whose timer was set before this one.
func (p *tab) settle() {
	p.t.Helper()
	p.run(`for (const _ of [1, 2]) await new Promise((done) => setTimeout(done, 25))`)
}

func (p *tab) wantValue(key, want string) {
	p.t.Helper()
	p.wait("$(" + quote(field(key)) + ")?.value === " + quote(want))
}

func (p *tab) wantVerdict(verdict string) {
	p.t.Helper()
	p.wait(`$$("[data-verdict]").map((e) => e.dataset.verdict).join() === ` + quote(verdict))
}

func (p *tab) wantText(selector, part string) {
	p.t.Helper()
	p.wait("$(" + quote(selector) + ")?.textContent.replaceAll('\u00a0', ' ').includes(" + quote(part) + ")")
}

func (p *tab) waitOfflineReady() {
	p.t.Helper()
	p.wait(`$("[data-offline=ready]")`)
}

func (p *tab) sheetText() string {
	p.t.Helper()
	p.wait(`$("#sheet[aria-busy=false]")`)
	return strings.TrimSpace(eval[string](p, `$(".sheet").textContent`))
}
