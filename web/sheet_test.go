package web

import (
	"bytes"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/internal/sample"
)

// overflowing lists what reaches past the right edge of the screen.
const overflowing = `$$("main math, main .scrolls, main input, main select, main b").
	filter((e) => e.getBoundingClientRect().right > 360.5).map((e) => e.textContent || e.name)`

// The native result is the expected value here: the binary in the page must give the same digits and the same sheet.
func TestWebAssemblyAgreesWithNativeAndFitsAPhone(t *testing.T) {
	const samples = 6
	p, _ := visit(t, "")
	random := rand.New(rand.NewPCG(5573, 2011))
	for _, calculator := range calc.List(lang.Vietnamese) {
		for range samples {
			doc := sample.Document(calculator.ID, random)
			link, err := calc.Link(doc)
			if err != nil {
				t.Fatal(err)
			}
			native := calc.Run(doc, calc.Options{})
			if native.Sheet == nil {
				t.Fatalf("%s: %v", link, native.Errors)
			}
			p.follow(link)
			p.wantVerdict(string(native.Verdict))
			if native.Utilisation != nil {
				if got := eval[float64](p, `Number($(".verdict").dataset.utilisation)`); got != *native.Utilisation {
					t.Errorf("%s: utilisation %v, natively %v", link, got, *native.Utilisation)
				}
			}
			parsed := `Object.assign(document.createElement("div"), {innerHTML: ` + quote(strings.Join(report.Blocks(native.Sheet), "")) + `})`
			if !eval[bool](p, parsed+`.innerHTML === $(".sheet").innerHTML`) {
				t.Errorf("%s: the sheets differ; the page shows\n%s", link, p.sheetText())
			}
			p.run(`$$("details").forEach((d) => d.open = true)`)
			if wide := eval[[]string](p, overflowing); len(wide) > 0 {
				t.Errorf("%s: too wide for a phone: %q", link, wide)
			}
		}
	}
}

func TestTheVerdictStaysInView(t *testing.T) {
	p, _ := visit(t, compression)
	const inView = `document.elementFromPoint(180, $(".verdict").getBoundingClientRect().top + 20)?.closest(".verdict")`
	p.tap(field("mortar_kind") + " ~ .help")
	p.check(inView)
	p.tap("#to-sheet")
	p.wait(`$(".sheet h2").getBoundingClientRect().top < 200`)
	p.check(inView)
	p.check(`$(".sheet mfrac").getBoundingClientRect().height > 1.5 * $(".sheet mn").getBoundingClientRect().height`)

	p.do(chromedp.EmulateViewport(1366, 768))
	p.wait(`$(".form").getBoundingClientRect().right <= $(".paper").getBoundingClientRect().left`)
	p.run(`$(".form").scrollTop = $(".paper").scrollTop = 9999`)
	p.check(inView)
}

func TestPrintsTheSheetAloneOnA4(t *testing.T) {
	p, _ := visit(t, compression)
	p.tap("#theme")
	p.wait(`document.documentElement.dataset.theme === "dark"`)
	pdf, err := chromedp.Run(p.ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize()))
	p.must(nil, err)
	a4 := regexp.MustCompile(`/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]`) // 210 × 297 mm in points
	if pages := len(a4.FindAll(pdf, -1)); pages < 2 || pages != bytes.Count(pdf, []byte("/MediaBox")) {
		t.Errorf("want the whole sheet on several A4 pages, got %d", pages)
	}
	p.must(chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}))
	p.check(`document.body.innerText.trim() === $(".sheet").innerText.trim()`)
	p.check(`getComputedStyle($(".paper")).backgroundColor === "rgb(255, 255, 255)"`)
}

func TestASheetThatLagsItsVerdictIsDimmedAndNeverPrinted(t *testing.T) {
	p, _ := visit(t, weakColumn)
	p.wantText(".sheet", "100 kN")
	// The page waits for a frame before it makes the sheet; here none comes.
	p.run(`window.requestAnimationFrame = () => 0`)
	p.write(field("N"), "91")
	p.wantVerdict("pass")
	p.tap("#theme") // any render marks the sheet
	p.wait(`getComputedStyle($(".sheet")).opacity < 0.5 && $(".sheet .outcome.fail")`)
	p.check(`(dispatchEvent(new Event("beforeprint")), $("#sheet[aria-busy=false]") && $(".sheet .outcome.pass"))`)
	p.wantText(".sheet", "91 kN")
}
