package web

import (
	"testing"

	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

// smallTargets lists controls under 44 px. A control's label counts as part of it, and links inside a sentence are exempt.
const smallTargets = `$$("button, a[href], input, select, textarea, summary").filter((e) => {
	const large = (part) => { const r = part.getBoundingClientRect(); return r.width >= 43.5 && r.height >= 43.5 };
	return e.checkVisibility() && !(e.tagName === "A" && getComputedStyle(e).display === "inline") && !large(e) && ![...e.labels ?? []].some(large);
}).map((e) => e.outerHTML.slice(0, 120))`

const seriousFindings = `(await axe.run({resultTypes: ["violations"], preload: false})).violations
	.filter((v) => ["serious", "critical"].includes(v.impact)).map((v) => v.id + ": " + v.nodes[0].html.slice(0, 150) + " " + v.nodes[0].failureSummary)`

// visitNarrow opens the page 320 px wide, with axe-core in it.
func visitNarrow(t *testing.T) *tab {
	p, _ := visit(t, "")
	p.do(chromedp.EmulateViewport(320, 640, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.must(chromedp.Call(p.ctx, runtime.Evaluate, runtime.EvaluateParams{Expression: string(contentOf(t, "../bin/node_modules/axe-core/axe.min.js"))}))
	return p
}

func (p *tab) wantAccessible(name string) {
	p.t.Helper()
	p.run(`$$("details").forEach((d) => d.open = true)`)
	p.settle()
	if width := eval[int](p, `document.documentElement.scrollWidth`); width > 320 {
		p.t.Errorf("%s is %d px wide", name, width)
	}
	if small := eval[[]string](p, smallTargets); len(small) > 0 {
		p.t.Errorf("%s has %d small targets, such as %s", name, len(small), small[0])
	}
	for _, finding := range eval[[]string](p, seriousFindings) {
		p.t.Errorf("%s: %s", name, finding)
	}
}

func TestEveryCalculatorIsAccessible(t *testing.T) {
	p := visitNarrow(t)
	p.check(`!/user-scalable|maximum-scale/.test($("meta[name=viewport]").content)`)
	for i, calculator := range calc.List(lang.English) {
		// The theme and the language take turns, so that each pair of them meets every topic.
		p.tap([]string{"#theme", "#language"}[i%2])
		p.follow("#/v1/" + calculator.ID)
		p.wait(`$(".sheet h2")`)
		p.wantAccessible(calculator.ID)
	}
}

func TestAPierIsCheckedByKeyboardAlone(t *testing.T) {
	p, _ := visit(t, "")
	tabTo := func(selector string) {
		t.Helper()
		for presses := 0; !eval[bool](p, `document.activeElement.matches(`+quote(selector)+`)`); presses++ {
			if presses > 80 {
				t.Fatalf("Tab never reaches %s", selector)
			}
			p.do(chromedp.KeyEvent(kb.Tab))
		}
		p.check(`[document.activeElement, document.activeElement.parentElement].some((e) => getComputedStyle(e).outlineStyle !== "none")`)
	}
	tabTo(`a[href="` + compression + `"]`)
	p.do(chromedp.KeyEvent(kb.Enter))
	p.wantVerdict("pass")
	passIcon := eval[string](p, `$(".verdict svg").innerHTML`)
	tabTo(field("N"))
	p.do(chromedp.KeyEvent("9000"))
	p.wantVerdict("fail")
	// The verdict is also a word and a shape.
	p.check(`/không đạt/i.test($(".verdict").textContent) && $(".verdict svg").innerHTML !== ` + quote(passIcon))
	tabTo("#share")
	p.do(chromedp.KeyEvent(kb.Enter))
	p.wait(`document.activeElement.closest("dialog[open]")`)
	p.do(chromedp.KeyEvent(kb.Escape))
	p.wait(`!$("dialog[open]") && document.activeElement.id === "share"`)
}

func TestEveryOtherPageIsAccessible(t *testing.T) {
	p := visitNarrow(t)
	show := func(route, ready string) {
		p.run("location.hash = " + quote(route))
		p.wait("$(" + quote(ready) + ")")
		p.wantAccessible(route)
	}
	opened := func(button, ready string) {
		p.tap(button)
		p.wait("$(" + quote(ready) + ")")
		p.wantAccessible(button)
		p.run(`$("dialog[open]")?.close()`)
	}
	for range 2 { // once in each theme
		show(weakColumn, "[data-verdict=fail]")
		opened("#share", "dialog[open] .qr")
		opened("#report", "#report-docx")
		opened(command("open-save"), "#save-dialog[open]")
		opened("#explore", "[data-offer]")
		show(compression+"?b=x&unknown=1", ".notice")
		show("#/nowhere", ".bad-link")
		show("#/", ".recent")
		show("#/projects", command("example"))
		opened(command("example"), "[data-outcome=pass]")
		p.openCalculation("11")
		opened(command("link"), "#link-dialog[open]")
		show("#/batch/", `a[href="#/batch/masonry.compression"]`)
		show("#/batch/masonry.compression", "#batch-file")
		p.giveTable("piers.csv", piers(30))
		p.wait(`$("[data-open]")`)
		p.wantAccessible("a batch")
		show("#/about/verification/masonry.compression", "main table")
		show("#/", ".home")
		show("#/about/guide", "main table")
		p.tap("#theme")
	}
}
