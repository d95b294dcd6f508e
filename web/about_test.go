package web

import (
	"testing"

	"github.com/chromedp/chromedp"
)

const fitsTheScreen = `document.documentElement.scrollWidth <= 320`

func TestTheGuideAndTheEvidenceAreReadOffline(t *testing.T) {
	h, p := startHost(t, "/"), openBrowser(t)
	p.do(chromedp.EmulateViewport(320, 640, chromedp.EmulateMobile, chromedp.EmulateTouch))
	p.open(h.address)
	p.waitOfflineReady()
	h.Close()

	p.open(h.address + "#/about/guide")
	p.wantText(".about-text", "Kiểm tra một bức tường")
	p.wantText(".about .caution", "chưa được kỹ sư độc lập thẩm tra")
	p.wantText(".about .caution", "do mô hình AI thực hiện")
	p.check(fitsTheScreen)

	p.tap(`.about nav [href="#/about/notes"]`)
	p.wantText(".about-text summary", "Sửa lỗi in")
	p.check(`$(".about nav [aria-current=page]").hash === "#/about/notes"`)
	p.run(`$$(".about details").forEach((kind) => kind.open = true)`)
	p.check(fitsTheScreen)

	p.tap(`.about nav [href="#/about/verification"]`)
	p.wait(`$(".about .card")`)
	p.check(`!$(".case") && ` + fitsTheScreen)
	for _, route := range eval[[]string](p, `$$(".about .card").map((card) => card.hash)`) {
		p.run("location.hash = " + quote(route))
		p.wait(`$(".case a")?.hash.startsWith(` + quote(route) + `.replace("about/verification", "v1") + "?")`)
		p.check(fitsTheScreen + ` && $$(".case td").every((cell) => cell.scrollWidth <= cell.clientWidth)`)
	}

	// The textbook passes its example 4.1 at 121.27 kN; the standard allows 97 kN of the 100.
	p.open(h.address + "#/about/verification/masonry.compression")
	p.wantText(".case", "121,27")
	p.wantText(".case .reason", "7.1.4")
	p.tap("#language")
	p.wantText(".case", "121.27")
	p.tap(".case a")
	p.wantVerdict("fail")
	p.wantValue("N", "100")

	p.run(`location.hash = "#/about/verification/masonry.anchor"`)
	p.wantText(".about .unpublished", "no published case")
	p.run(`location.hash = "#/about/verification/<img src=x>"`)
	p.wantText(".about [role=alert]", "There is no calculator")
	p.check(`$(".about .card") && !$(".about img")`)

	p.run(`window.realAsset = daydoiAsset; window.daydoiAsset = () => Promise.reject(new Error("evicted")); location.hash = "#/about/notes"`)
	p.wantText(".about [role=alert]", "could not be loaded")
	p.run(`window.daydoiAsset = realAsset`)
	p.tap(".about section button")
	p.wantText(".about-text summary", "Corrected misprint")
}
