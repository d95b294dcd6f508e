package web

import (
	"context"
	"maps"
	"math"
	"net"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

const (
	compression = "#/v1/masonry.compression"
	// weakColumn is textbook example 4.1. Model-computed: Nu = 0.7423 × 0.88 MPa × 148 500 mm² = 97.0 kN.
	weakColumn = compression + "?member=column&material=clay-semidry&brick_grade=75&mortar=2.5&mortar_kind=cement-lime&b=330&h=450&H=3000&l0=3750&N=100"
)

func (p *tab) wantUtilisation(want float64) {
	p.t.Helper()
	if got := eval[float64](p, `Number($("[data-verdict]").dataset.utilisation)`); math.Abs(got-want) > 1e-5 {
		p.t.Errorf("utilisation %v, want %v", got, want)
	}
}

// serve runs the product's own server, and returns a function that stops it and proves that it has stopped.
func serve(t *testing.T) (address string, stop func()) {
	t.Helper()
	dir := t.TempDir()
	if err := theSite(t).write(dir); err != nil {
		t.Fatal(err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	ended := make(chan error, 1)
	go func() { ended <- Serve(ctx, listener, dir) }()
	return "http://" + listener.Addr().String() + "/", func() {
		cancel()
		if err := <-ended; err != nil {
			t.Fatal(err)
		}
		if connection, err := net.Dial("tcp", listener.Addr().String()); err == nil {
			_ = connection.Close()
			t.Fatal("the server still answers")
		}
	}
}

func TestCheckAPierOfflineAndShareIt(t *testing.T) {
	address, stopServer := serve(t)
	phone, colleague := openBrowser(t), openBrowser(t)
	for _, p := range []*tab{colleague, phone} {
		p.open(address)
		p.waitOfflineReady()
	}

	// Textbook example 4.5, typed as on a phone. Model-computed: Nu = 0.9508 × 1.3 MPa × 452 400 mm² × 1.0667 = 596.444 kN.
	phone.tap(`a[href="` + compression + `"]`)
	phone.wantVerdict("pass")
	for _, entry := range [][2]string{{"b", "1,16 m"}, {"h", "45cm"}, {"H", "3000-300"}, {"N", "50 000 daN"}, {"M", "15 kNm"}} {
		phone.enter(entry[0], entry[1])
	}
	phone.choose("brick_grade", "100")
	phone.choose("mortar", "2.5")
	phone.wantText(".sheet", "596,4 kN")
	phone.wantText(".sheet", "2,5 MPa, mác 25")
	phone.wantText(".sheet", "8.1.2.1, (13)")
	phone.wantUtilisation(500 / 596.444)

	stopServer()
	for _, p := range []*tab{colleague, phone} {
		p.must(chromedp.Call(p.ctx, network.ClearBrowserCache, cdp.Empty{}))
	}
	phone.reload()
	phone.waitOfflineReady()
	phone.wantValue("H", "3000-300")
	phone.wantUtilisation(500 / 596.444)
	phone.enter("N", "700")
	phone.wantVerdict("fail")
	phone.tap("#share")
	phone.wait(`$("dialog").open`)
	link := eval[string](phone, `$("#link").value`)

	colleague.open(strings.Replace(link, "#", "?fbclid=x#", 1))
	colleague.wantVerdict("fail")
	if colleague.sheetText() != phone.sheetText() {
		t.Errorf("the colleague sees\n%s\nbut the sender saw\n%s", colleague.sheetText(), phone.sheetText())
	}
	colleague.open(address + "index.html?zarsrc=30" + weakColumn)
	colleague.wantVerdict("fail")
	colleague.wantUtilisation(100 / 97.0002)
}

func TestWorksUnderASubPathAndAsksNoOtherOrigin(t *testing.T) {
	host := startHost(t, "/tools/tính toán/")
	p := openBrowser(t)
	var mutex sync.Mutex
	var requested []string
	p.must(nil, chromedp.Listen(p.ctx, func(event any) {
		if e, ok := event.(*network.EventRequestWillBeSent); ok {
			mutex.Lock()
			defer mutex.Unlock()
			requested = append(requested, e.Request.URL)
		}
	}))
	p.open(host.address + weakColumn)
	p.waitOfflineReady()
	p.tap("#share")
	p.wait(`$("dialog").open`)
	base := eval[string](p, `new URL(".", location).href`)
	p.check(`$("#link").value.startsWith(` + quote(base+compression) + `)`)

	installable, err := chromedp.Call(p.ctx, page.GetInstallabilityErrors, cdp.Empty{})
	p.must(nil, err)
	for _, problem := range installable.InstallabilityErrors {
		t.Errorf("not installable: %s", problem.ErrorID)
	}

	host.Close()
	p.open(host.address + "?fbclid=x" + weakColumn)
	p.wantVerdict("fail")

	mutex.Lock()
	defer mutex.Unlock()
	if !slices.ContainsFunc(requested, func(url string) bool { return strings.HasSuffix(url, ".bin") }) {
		t.Errorf("requests were not recorded: %q", requested)
	}
	for _, url := range requested {
		if !strings.HasPrefix(url, base) && url != "about:blank" {
			t.Errorf("the page asked for %s, outside %s", url, base)
		}
	}
}

func nextRelease(t *testing.T) site {
	t.Helper()
	next, err := compiledPage()
	if err != nil {
		t.Fatal(err)
	}
	next.loader = append(slices.Clip(next.loader), "\nwindow.nextRelease = true;"...)
	return assemble(next, stored)
}

func TestANewReleaseIsOfferedAndNeverForced(t *testing.T) {
	host := startHost(t, "/")
	p := openBrowser(t)
	p.open(host.address + compression)
	p.waitOfflineReady()
	p.run(`await (await caches.open("another app")).put("kept", new Response("")); window.stayed = true`)
	p.enter("N", "300+21")
	p.check(`!$("#update")`)
	other := newTab(p.ctx, t)
	other.open(host.address + weakColumn)
	other.run("window.stayed = true")

	host.publish(nextRelease(t))
	p.run(`dispatchEvent(new Event("online"))`)
	p.wait(`$("#update")`)
	p.check(`window.stayed && document.activeElement.name === "N"`)

	p.reload()
	p.wait(`$("#update")`)
	p.check(`!window.nextRelease`)

	p.tap("#update")
	p.wait(`window.nextRelease && ` + started)
	p.waitOfflineReady()
	p.wantValue("N", "300+21")
	p.check(`!$("#update")`)
	p.check(`(await caches.keys()).length === 2 && await caches.has("another app")`)

	other.wait(`$("#update")`)
	other.check(`window.stayed`)
	other.tap("#update")
	other.wait(`window.nextRelease && ` + started)
	other.wantVerdict("fail")
}

func TestIsNotReadyUntilEveryFileIsCached(t *testing.T) {
	host := startHost(t, "/")
	partial := maps.Clone(theSite(t))
	maps.DeleteFunc(partial, func(name string, _ []byte) bool { return strings.HasPrefix(name, "icon-512") })
	host.publish(partial)
	p := openBrowser(t)
	p.open(host.address + weakColumn)
	p.wait(`$("[data-offline=unavailable]")`)
	p.wantVerdict("fail")

	host.publish(theSite(t))
	p.run(`dispatchEvent(new Event("online"))`)
	p.waitOfflineReady()
}

func TestWorksWithoutStorageOrServiceWorker(t *testing.T) {
	host := startHost(t, "/")
	p := openBrowser(t)
	p.beforeEveryPage(`delete Navigator.prototype.serviceWorker;
		Object.defineProperty(window, "localStorage", {configurable: true, get() { throw new DOMException("denied", "SecurityError") }})`)
	p.open(host.address + weakColumn)
	p.wait(`$("[data-offline=unavailable]")`)
	p.enter("N", "90")
	p.wantVerdict("pass")
	p.tap("#language")
	p.wantText(".verdict", "Pass")
}
