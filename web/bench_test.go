package web

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

const keystrokeTarget = 100 // ms at the 95th percentile, with the CPU slowed four times

// stopwatch times each key from its own timestamp to the end of the frame that shows its result.
// The page calculates and renders in the key's own task, which the benchmark checks by the address that the page then writes.
const stopwatch = `window.times = []; window.addresses = new Set(); let pressed;
	addEventListener("keydown", (event) => { pressed = event.timeStamp }, true);
	addEventListener("input", () => {
		const from = pressed;
		addresses.add(location.hash);
		requestAnimationFrame(() => scheduler.postTask(() => times.push(performance.now() - from), {priority: "user-blocking"}));
	})`

// BenchmarkKeystroke types into every example, each in a page that has just started, and into a bare field of the empty page.
func BenchmarkKeystroke(b *testing.B) {
	host, empty, p := startHost(b, "/"), startHost(b, "/"), openBrowser(b)
	empty.publish(emptySite(b))
	p.open(host.address)
	p.waitOfflineReady()
	b.Run("empty", func(b *testing.B) {
		p := &tab{t: b, ctx: p.ctx}
		p.open(empty.address)
		p.run(`window.edited = $(".shell").appendChild(Object.assign(document.createElement("input"), {value: "100"}))`)
		timeKeys(b, p)
	})
	for _, calculator := range calc.List(lang.English) {
		b.Run(calculator.ID, func(b *testing.B) {
			p := &tab{t: b, ctx: p.ctx}
			p.open(host.address + "#/v1/" + calculator.ID)
			p.wait(`$(".sheet h2")`)
			// Each key replaces a last digit of the first number in the form, so that every one gives a new, valid result.
			// A form with no number gets a new search.
			p.run(`$$("details").forEach((d) => d.open = true); const fields = $$(".form .number:not(.bars) input");
				window.edited = fields.find((e) => /^[\d.]+$/.test(e.value)) ?? fields[0] ?? $(".form .words input");
				const large = parseFloat(edited.value) >= 100 && !edited.value.includes(".");
				if (!large) edited.value = (edited.value || "1") + (edited.value.includes(".") ? "0000" : ".0000")`)
			slow := timeKeys(b, p)
			p.wait(`$("#sheet[aria-busy=false]")`)
			p.check(`addresses.size === 9 && ($(".sheet") || edited.closest(".words"))`)
			if slow >= keystrokeTarget {
				b.Errorf("the target is under %v ms", keystrokeTarget)
			}
		})
	}
}

// timeKeys types into window.edited, and returns the 95th percentile.
func timeKeys(b *testing.B, p *tab) float64 {
	const keys = 20
	p.run(`edited.focus();` + stopwatch)
	p.must(chromedp.Call(p.ctx, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4}))
	for b.Loop() {
		time.Sleep(time.Second)
		for key := range keys {
			p.run(`edited.setSelectionRange(edited.value.length - 1, edited.value.length)`)
			// One event carries the key and its text, as from a real keyboard.
			digit, sent := fmt.Sprint(1+key%9), time.Now()
			p.must(chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: digit, Text: digit}))
			time.Sleep(250*time.Millisecond - time.Since(sent)) // one thumb's pace
		}
	}
	p.must(chromedp.Call(p.ctx, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 1}))
	p.wait(fmt.Sprintf(`times.length >= %d`, keys))
	times := eval[[]float64](p, "times")
	b.ReportMetric(0, "ns/op")
	b.Logf("median %.0f ms, 95th percentile %.0f ms", percentile(times, 50), percentile(times, 95))
	return percentile(times, 95)
}

func percentile(times []float64, rank int) float64 {
	return slices.Sorted(slices.Values(times))[(len(times)*rank+99)/100-1]
}
