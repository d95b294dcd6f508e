package web

import "testing"

// overloadedPier carries 0.96 × 1.3 MPa × 450 mm × 1000 mm = 561.6 kN (TCVN 5573:2011, tables 1 and 17).
const overloadedPier = "#/v1/masonry.compression?member=pier&b=1000&h=450&H=2700&support=pinned&brick_grade=75&mortar=5&mortar_kind=cement-lime&N=650"

func (p *tab) exploreInput(key string) {
	p.t.Helper()
	p.run(`const e = $("#explorer-input"); e.value = ` + quote(key) + `; e.dispatchEvent(new Event("change", {bubbles: true}))`)
}

func TestExplorerOffersPlotsAndWithdraws(t *testing.T) {
	const idle, results = `$("#explorer[data-running=false]")`, `$("#explorer :is(.offer, .misses li, figure)")`
	p := openBrowser(t)
	p.open(startHost(t, "/").address + overloadedPier)
	p.wantVerdict("fail")
	p.check(`((r) => r.top > 0 && r.bottom < innerHeight && r.height >= 44)($("#explore").getBoundingClientRect()) && !$("#explorer")`)

	p.tap("#explore")
	p.wait(idle + ` && $("[data-key=N][data-offer='550']")`)
	p.check(`$("[data-key=N]").closest("li").previousElementSibling.matches(".caution")`)
	p.check(`document.documentElement.scrollWidth <= innerWidth`)

	p.tap("[data-key=b][data-offer='1250']")
	p.wantValue("b", "1250")
	p.wantVerdict("pass")
	p.check("!" + results)
	p.tap("#explorer-undo")
	p.wantValue("b", "1000")
	p.wantVerdict("fail")

	p.exploreInput("N")
	p.wait(idle + ` && $("#explorer svg[data-probes]") && $$("#explorer .offer").length === 1`)
	p.tap("#explorer svg[data-probes]")
	p.wantText(".probe", "kN: không đạt")
	p.run(`const e = $("#explorer-to"); e.value = "x"; e.dispatchEvent(new Event("input", {bubbles: true}))`)
	p.wait(`!$("#explorer figure")`)
	p.tap("#explorer-run")
	p.wait(`$("#explorer-to[aria-invalid=true]")`)
	p.exploreInput("h")
	p.wait(idle + ` && $("#explorer figure") && $("#explorer-to").value === ""`)

	// The results go in the very task of the keystroke.
	p.run(`const e = $("[name=N]"); e.value = "6500"; e.dispatchEvent(new Event("input", {bubbles: true}))`)
	p.wantText("[data-verdict]", "11,57")
	p.check("!" + results)

	// With no frame painted, a scan waits at its first pause.
	p.run(`window.paint = requestAnimationFrame; window.held = []; window.requestAnimationFrame = (act) => held.push(act); $("#explorer-run").click()`)
	p.wait(`$("#explorer[data-running=true] progress:not([hidden])")`)
	p.run(`$("#explorer-run").click()`)
	p.wantText("#explorer .run", "Đã dừng")
	p.run(`window.requestAnimationFrame = paint; held.forEach((act) => act())`)
	p.settle()
	p.check(idle + " && !" + results)
	p.tap("#explorer-run")
	p.wait(idle + ` && $("#explorer .misses li")`)

	p.follow("#/v1/masonry.wall")
	p.enter("storeys[1].b", "1020")
	p.wantVerdict("fail")
	p.tap("#explore")
	const cell = `$("[data-key='storeys[1].b']")`
	p.wait(cell)
	offer := eval[string](p, cell+".dataset.offer")
	p.run(cell + ".click()")
	p.wantValue("storeys[1].b", offer)
	p.wantVerdict("pass")
}
