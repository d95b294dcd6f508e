package web

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

const keystrokeTarget = 50 // ms at the 95th percentile

// stopwatch times each key from its own timestamp to the end of the frame that shows its result,
// and again to the end of the frame that has the whole sheet, which on a phone is out of view.
const stopwatch = `window.times = {result: [], sheet: []};
	for (const [name, element] of Object.entries({result: $(".form"), sheet: $(".paper")})) {
		let pressed;
		addEventListener("keydown", (event) => { pressed = event.timeStamp }, true);
		const observer = new MutationObserver(() => {
			const from = pressed;
			pressed = undefined;
			if (from === undefined) return;
			const stop = () => times[name].push(performance.now() - from);
			requestAnimationFrame(() => scheduler.postTask(stop, {priority: "user-blocking"}));
		});
		observer.observe(element, {subtree: true, childList: true, characterData: true});
		if (name === "result") observer.observe($(".verdict"), {attributes: true});
	}`

func BenchmarkKeystroke(b *testing.B) {
	host := startHost(b, "/")
	for _, id := range []string{"masonry.compression", "masonry.wall", "concrete.flexure", "concrete.beam", "loads.wind", "analysis.frame"} {
		b.Run(id, func(b *testing.B) {
			p := openBrowser(b)
			p.open(host.address + "#/v1/" + id)
			p.waitOfflineReady()
			// Each key replaces the last digit of the first number in the form, so every one gives a new, valid sheet.
			p.run(`$$("details").forEach((d) => d.open = true); window.edited = $$(".form .number input").find((e) => e.value); edited.focus();` + stopwatch)
			keys := 0
			for b.Loop() {
				p.run(`edited.setSelectionRange(edited.value.length - 1, edited.value.length)`)
				keys++
				// One event carries the key and its text, as from a real keyboard.
				digit := fmt.Sprint(1 + keys%9)
				p.must(chromedp.Call(p.ctx, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: digit, Text: digit}))
				time.Sleep(250 * time.Millisecond) // one thumb's pace; polling meanwhile would disturb the page
				p.wait(fmt.Sprintf(`times.result.length === %[1]d && times.sheet.length === %[1]d && $(".sheet")`, keys))
			}
			times := eval[map[string][]float64](p, "times")
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(percentile(times["result"], 50), "ms-median")
			b.ReportMetric(percentile(times["result"], 95), "ms-p95")
			b.ReportMetric(percentile(times["sheet"], 95), "ms-p95-sheet")
			if slow := percentile(times["result"], 95); slow >= keystrokeTarget {
				b.Errorf("the 95th percentile is %.1f ms (median %.1f); the target is under %v", slow, percentile(times["result"], 50), keystrokeTarget)
			}
		})
	}
}

func percentile(times []float64, rank int) float64 {
	return slices.Sorted(slices.Values(times))[(len(times)*rank+99)/100-1]
}
