package web

import (
	"testing"
)

// The budgets, in bytes, from a host that does not compress.
const (
	firstResultBudget = 3_000_000
	cacheBudget       = 8_000_000
	oneFileBudget     = 10_000_000
)

// downloads counts what the host sends to a new browser: until the first result, and until it is ready for offline use.
func downloads(t testing.TB) (firstResult, cache int64) {
	host := startHost(t, "/")
	host.publish(publishedSite(t))
	p := openBrowser(t)
	// The service worker waits for the test, so that the first count cannot depend on timing.
	p.beforeEveryPage(`const container = window.ServiceWorkerContainer?.prototype ?? {}, register = container.register, gate = new Promise((open) => { window.letRegister = open });
		container.register = function (...args) {
			window.resultCameFirst ??= Boolean(document.querySelector("[data-verdict]"));
			return gate.then(() => register.apply(this, args));
		}`)
	p.open(host.address + weakColumn)
	p.wantUtilisation(100 / 97.0002)
	p.wait(`"resultCameFirst" in window`)
	p.check(`resultCameFirst`)
	firstResult = host.sent.Load()
	p.run(`letRegister()`)
	p.waitOfflineReady()
	return firstResult, host.sent.Load()
}

func TestTheDownloadIsWithinBudget(t *testing.T) {
	if firstResult, cache := downloads(t); firstResult > firstResultBudget || cache > cacheBudget {
		t.Errorf("%d bytes before the first result and %d in all; the budgets are %d and %d", firstResult, cache, firstResultBudget, cacheBudget)
	}
	if size := len(theOneFile(t)); size > oneFileBudget {
		t.Errorf("%s is %d bytes; the budget is %d", oneFile, size, oneFileBudget)
	}
}

func BenchmarkDownload(b *testing.B) {
	for b.Loop() {
		firstResult, cache := downloads(b)
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(float64(firstResult)/1e6, "MB-first-result")
		b.ReportMetric(float64(cache)/1e6, "MB-cache")
		b.ReportMetric(float64(len(theOneFile(b)))/1e6, "MB-one-file")
	}
}
