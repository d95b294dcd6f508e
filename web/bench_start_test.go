package web

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/web/internal/pack"
)

const (
	startTarget = 1.5  // times the empty page's
	shellTarget = 1000 // ms
)

// firstPaintOf records when the frame that first shows the app has been painted.
const firstPaintOf = `new MutationObserver((_, observer) => {
	if (!document.querySelector(".shell h1")) return;
	observer.disconnect();
	requestAnimationFrame(() => scheduler.postTask(() => { window.shownAt = performance.now() }, {priority: "user-blocking"}));
}).observe(document, {subtree: true, childList: true})`

// emptySite is an empty go-app page behind the same loader and service worker, with its binary as Go writes it.
func emptySite(b *testing.B) site {
	path := filepath.Join(b.TempDir(), "empty.wasm")
	if _, err := goCommand(b.Context(), ".", "build", "-trimpath", "-ldflags=-s -w", "-o", path, "./testdata/empty"); err != nil {
		b.Fatal(err)
	}
	binary, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	page, _ := compiledPage()
	page.binary = pack.Store(binary)
	return assemble(page, stored)
}

func BenchmarkStartFromCache(b *testing.B) {
	const rounds = 9
	full, empty, p := startHost(b, "/"), startHost(b, "/"), openBrowser(b)
	empty.publish(emptySite(b))
	p.beforeEveryPage(firstPaintOf)
	for _, h := range []*host{full, empty} {
		p.open(h.address)
		p.run(`await navigator.serviceWorker.register("sw.js"); await navigator.serviceWorker.ready`)
		h.Close()
	}
	pages := []struct{ name, address string }{{"empty", empty.address}, {"home", full.address}, {"link", full.address + weakColumn}}
	times := map[string][]float64{}
	for b.Loop() {
		for range rounds {
			for _, page := range pages {
				p.do(chromedp.Navigate("about:blank"))
				time.Sleep(300 * time.Millisecond)
				p.do(chromedp.Navigate(page.address))
				time.Sleep(1500 * time.Millisecond) // polling meanwhile would disturb the page
				p.wait(`window.shownAt`)
				times[page.name] = append(times[page.name], eval[float64](p, `shownAt`))
			}
		}
	}
	b.ReportMetric(0, "ns/op")
	for _, page := range pages {
		median := percentile(times[page.name], 50)
		ratio := median / percentile(times["empty"], 50)
		b.Logf("%s: %.0f ms, %.2f times the empty page's", page.name, median, ratio)
		if ratio > startTarget {
			b.Errorf("%s misses the target of %v", page.name, startTarget)
		}
	}
}

// BenchmarkFirstVisit uses the figures of "Slow 4G" in Chromium's developer tools.
func BenchmarkFirstVisit(b *testing.B) {
	host, p := startHost(b, "/"), openBrowser(b)
	host.publish(publishedSite(b))
	p.beforeEveryPage(firstPaintOf)
	p.must(chromedp.Call(p.ctx, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
		MatchedNetworkConditions: []*network.Conditions{{Latency: 562.5, DownloadThroughput: 180_000, UploadThroughput: 84_375}},
	}))
	for b.Loop() {
		p.do(chromedp.Navigate(host.address + weakColumn))
		p.wait(`$(".loader progress").position > 0.2 && $(".loader progress").position < 0.8`)
		p.wait(`window.shownAt`)
	}
	shell := eval[float64](p, `performance.getEntriesByName("first-contentful-paint")[0].startTime`)
	b.Logf("the shell shows after %.0f ms, and the result after %.0f ms", shell, eval[float64](p, `shownAt`))
	if b.ReportMetric(0, "ns/op"); shell >= shellTarget {
		b.Errorf("the shell misses the target of %v ms", shellTarget)
	}
}
