package web

import (
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/heapprofiler"
	"github.com/chromedp/cdproto/memory"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// memoryGrowth is the most that any measure may grow from the 1,000th edit to the 5,000th and still count as flat.
const memoryGrowth = 1.1

func BenchmarkMemoryOverEdits(b *testing.B) {
	host, p := startHost(b, "/"), openBrowser(b)
	p.beforeEveryPage(`const instantiate = WebAssembly.instantiate;
		WebAssembly.instantiate = async (...args) => window.instance = await instantiate(...args)`)
	p.open(host.address + compression)
	p.waitOfflineReady()
	// One edit in ten is invalid, which removes the sheet and builds it again.
	edit := func(hundreds int) map[string]float64 {
		for range hundreds {
			p.run(`const e = $("[name=N]");
				for (let i = 0; i < 100; i++) {
					e.value = i % 10 === 4 ? "x" : 100 + (window.edits = (window.edits ?? 0) + 1) / 8 + " kN";
					e.dispatchEvent(new Event("input", {bubbles: true}));
					await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
				}`)
		}
		p.wait(`$(".sheet h2")`)
		p.must(chromedp.Call(p.ctx, heapprofiler.CollectGarbage, cdp.Empty{}))
		heap, err := chromedp.Call(p.ctx, runtime.GetHeapUsage, cdp.Empty{})
		p.must(nil, err)
		counters, err := chromedp.Call(p.ctx, memory.GetDOMCounters, cdp.Empty{})
		p.must(nil, err)
		return map[string]float64{
			"Go's memory, MB": eval[float64](p, `instance.exports.mem.buffer.byteLength`) / 1e6, "JavaScript heap, MB": heap.UsedSize / 1e6,
			"thousand nodes": float64(counters.Nodes) / 1e3, "listeners": float64(counters.JsEventListeners),
		}
	}
	for b.Loop() {
		early, late := edit(10), edit(40)
		for name := range early {
			if b.Logf("%s: %.1f, then %.1f", name, early[name], late[name]); late[name] > memoryGrowth*early[name] {
				b.Errorf("%s grows", name)
			}
		}
	}
	b.ReportMetric(0, "ns/op")
}
