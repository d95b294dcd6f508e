package web

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
)

const markupName = `<img src=x onerror="throw 1">Nhà & "A"`

func command(verb string) string { return `[data-project="` + verb + `"]` }

func commandOn(verb, subject string) string {
	return command(verb) + `[data-subject="` + subject + `"]`
}

func projectText(part string) string { return `[data-project-text="` + part + `"]` }

// write replaces the value of any control in one input event.
func (p *tab) write(selector, text string) {
	p.t.Helper()
	p.wait("$(" + quote(selector) + ")")
	p.run(`const e = $(` + quote(selector) + `); e.value = ` + quote(text) + `; e.dispatchEvent(new Event("input", {bubbles: true}))`)
	p.settle()
}

func (p *tab) waitSaved() {
	p.t.Helper()
	p.wait(`document.documentElement.dataset.saved === "true"`)
}

func (p *tab) wantOutcomes(want string) {
	p.t.Helper()
	p.wait(`$$("[data-outcome]").map((e) => e.dataset.outcome).join(" ") === ` + quote(want))
}

func (p *tab) openCalculation(nth string) {
	p.t.Helper()
	p.tap(".calculations li:nth-child(" + nth + ") a")
	p.wait(`$(".in-project") && document.activeElement.tagName === "H1"`)
}

func (p *tab) backToProject() {
	p.t.Helper()
	p.tap(".brand")
	p.wait(`$(".calculations") && document.activeElement.tagName === "H1"`)
}

// saveLinkInProject pastes a link at home, and saves it in the latest project.
func (p *tab) saveLinkInProject(link, name string) {
	p.t.Helper()
	p.run(`location.hash = "#/"`)
	p.write("#pasted-link", "Xem giúp: https://example.org/"+link)
	p.tap("#open-link")
	p.tap(command("open-save"))
	p.wait(`$("#save-dialog[open] [data-project=save]:enabled")`)
	p.write(projectText("save-name"), name)
	p.tap(command("save"))
	p.wait(`$(".in-project") && document.activeElement.tagName === "H1"`)
}

func (p *tab) linkField(key, output, factor string) {
	p.t.Helper()
	p.tap(commandOn("link", key))
	option := `$("#link-dialog[open] option[value$='/` + output + `']")`
	p.wait(option)
	p.write(projectText("source"), eval[string](p, option+".value"))
	p.write(projectText("factor"), factor)
	p.tap(command("apply-link") + ":enabled")
	p.wait(`!$("#link-dialog")`)
}

func (p *tab) exported(selector string) project.Project {
	p.t.Helper()
	_, data := p.download(selector)
	read, err := project.Parse(data)
	p.must(nil, err)
	return read
}

// Model-computed: a slab of 1.1 × 4 = 4.4 kPa, 3.6 m wide on a 5 m beam, gives R = 39.6 kN. The column takes 2R against Nu = 97.0 kN.
func TestAProjectBuiltOfflineOutlivesTheBrowser(t *testing.T) {
	address, stopServer := serve(t)
	profile := chromedp.UserDataDir(t.TempDir())
	p := openBrowser(t, profile)
	p.beforeEveryPage(`if (navigator.storage) navigator.storage.persist = async () => window.persistAsked = true`)
	p.open(address)
	p.waitOfflineReady()
	stopServer()

	p.tap(`a[href="#/projects"]`)
	p.tap(command("new"))
	p.write(projectText("title"), markupName)
	p.saveLinkInProject("#/v1/loads.dead?layers=source:area~g:4~class:structure", "Sàn")
	p.saveLinkInProject("#/v1/analysis.beam?spans=5&EI=20000&loads=case:dead~kind:uniform~w:1", markupName)
	p.tap(command("link-mode"))
	p.linkField("loads[1].w", "gd/0", "3,6")
	p.wantValue("loads[1].w", "15,84")
	p.saveLinkInProject(weakColumn, "Trụ")
	p.wantVerdict("fail")
	p.linkField("N", "Rmax/1", "2")
	p.wantVerdict("pass")
	p.wantText(".sheet", "39,6 kN (“"+markupName+"”")
	p.enter("N", "5")
	p.check(`$("[name=N]").value === "79,2" && window.persistAsked && document.documentElement.scrollWidth <= 360`)
	p.tap("#share")
	p.wait(`$("#link").value.includes("&N=79.2&")`)
	p.tap("#close-share")
	p.write(projectText("notes"), "Dòng 1\n<b>Dòng 2</b>")
	p.enter("h", " 500-50")
	p.waitSaved()
	p.must(nil, chromedp.Cancel(p.ctx))

	p = openBrowser(t, profile)
	p.open(address + "#/projects")
	p.wantText(".kept", markupName)
	p.tap(".kept a")
	p.wantOutcomes("none none pass")
	p.check(`!$("main img")`)
	p.openCalculation("3")
	p.wantValue("h", " 500-50")
	p.wantValue("N", "79,2")
	p.backToProject()

	// A change and an error both flow down, and both can be undone.
	p.openCalculation("1")
	p.enter("layers[1].g", "6")
	p.backToProject()
	p.wantOutcomes("none none fail")
	p.tap(command("undo"))
	p.wantOutcomes("none none pass")
	p.tap(command("unfold"))
	p.tap(command("delete"))
	p.wantOutcomes("error error")
	p.wantText("#project-notice", markupName+"; Trụ")
	p.tap("#project-notice " + command("undo"))
	p.wantOutcomes("none none pass")
	p.tap(command("duplicate"))
	p.wantOutcomes("none none none pass")
	for _, want := range []string{"2", "3", "4"} {
		p.tap(command("lower"))
		p.wait(`$(".calculations li:nth-child(` + want + `) [aria-expanded=true]")`)
	}
	p.wantOutcomes("none none pass none")

	file := p.exported(command("export"))
	if o := project.Run(file, lang.English)[2]; file.Title.Job != markupName || file.Calculations[2].Notes != "Dòng 1\n<b>Dòng 2</b>" || o.Document.Inputs["N"].Text != "79.2" {
		t.Errorf("the file holds %+v", file)
	}
	p.tap(command("report"))
	p.wantInWordReport("Sàn (bản sao)", "15,84")
	p.openCalculation("3")
	p.tap("#report")
	p.wantInWordReport("Dòng 2", "39,6")

	// A copy in the same project keeps its links. A new span upstream stops both until the reaction is chosen again.
	p.tap(command("open-save"))
	p.tap("#save-dialog[open] " + command("save") + ":enabled")
	p.wait(`!$("#save-dialog") && document.activeElement.tagName === "H1"`)
	p.backToProject()
	p.openCalculation("2")
	p.tap(`[data-action=copy][data-row="spans[1]"]`)
	p.backToProject()
	p.wantOutcomes("none none error none error")
	p.openCalculation("3")
	p.tap(commandOn("link", "N"))
	p.wait(`$("#link-dialog[open] select")?.value.endsWith("/Rmax/0")`)
	p.write(projectText("source"), eval[string](p, `$("#link-dialog option[value$='/Rmax/3']").value`))
	p.tap(command("apply-link") + ":enabled")
	p.wantValue("N", "59,4") // 2 × 3/8 × 15.84 × 5, at the end of two equal spans
}

func (p *tab) wantInWordReport(parts ...string) {
	p.t.Helper()
	p.wait(`$("#report-dialog[open]")`)
	_, data := p.download("#report-docx")
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	p.must(nil, err)
	file, err := archive.Open("word/document.xml")
	p.must(nil, err)
	text, _ := io.ReadAll(file)
	for _, part := range parts {
		if !strings.Contains(string(text), part) {
			p.t.Errorf("the report lacks %q", part)
		}
	}
	p.run(`$("#report-dialog").close()`)
}
