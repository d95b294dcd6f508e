package web

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

const (
	sizeTarget      = 2.6 // MB, gzip
	keystrokeTarget = 50  // ms at the 95th percentile
)

func BenchmarkPageSize(b *testing.B) {
	page, err := compiledPage()
	if err != nil {
		b.Fatal(err)
	}
	var packed bytes.Buffer
	for b.Loop() {
		packed.Reset()
		writer := gzip.NewWriter(&packed)
		if _, err := writer.Write(page.binary); err != nil || writer.Close() != nil {
			b.Fatal(err)
		}
	}
	size := float64(packed.Len()) / 1e6
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(size, "MB-gzip")
	b.ReportMetric(float64(len(page.binary))/1e6, "MB")
	if size > sizeTarget {
		b.Errorf("the binary is %.3f MB gzip; the target is %v", size, sizeTarget)
	}
}

// stopwatch times each key from its own timestamp until the frame that shows the changed sheet has been painted.
const stopwatch = `window.times = [];
	let pressed;
	addEventListener("keydown", (event) => { pressed = event.timeStamp }, true);
	new MutationObserver(() => {
		const from = pressed;
		pressed = undefined;
		if (from === undefined) return;
		requestAnimationFrame(() => {
			const afterPaint = new MessageChannel();
			afterPaint.port1.onmessage = () => times.push(performance.now() - from);
			afterPaint.port2.postMessage(0);
		});
	}).observe($(".paper"), {subtree: true, childList: true})`

func BenchmarkKeystroke(b *testing.B) {
	host := startHost(b, "/")
	for _, calculator := range calc.List(lang.English) {
		b.Run(calculator.ID, func(b *testing.B) {
			p := openBrowser(b)
			p.open(host.address + "#/v1/" + calculator.ID)
			p.waitOfflineReady()
			// Each key replaces the last digit of the first number in the form, so every one gives a new, valid sheet.
			p.run(`$$("details").forEach((d) => d.open = true); window.edited = $(".form input[type=text]"); edited.focus();
				edited.value ||= "0.90";` + stopwatch)
			keys := 0
			for b.Loop() {
				p.run(`edited.setSelectionRange(edited.value.length - 1, edited.value.length)`)
				keys++
				p.do(chromedp.KeyEvent(fmt.Sprint(1 + keys%9)))
				p.wait(fmt.Sprintf(`times.length === %d && $(".sheet")`, keys))
				time.Sleep(40 * time.Millisecond) // nobody types faster
			}
			times := eval[[]float64](p, "times")
			slices.Sort(times)
			slow := times[(len(times)*95+99)/100-1]
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[len(times)/2], "ms-median")
			b.ReportMetric(slow, "ms-p95")
			if slow >= keystrokeTarget {
				b.Errorf("the 95th percentile is %.1f ms; the target is under %v", slow, keystrokeTarget)
			}
		})
	}
}
