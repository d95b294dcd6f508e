package web

import (
	"encoding/json"
	"strings"
	"testing"
)

// columnProject has a column on the first support of a beam that is long enough to need the worker.
// Model-computed: the end reaction of many equal spans is (3 + √3) / 12 × wL = 28.3924 kN.
var columnProject = `{"version": 1, "project": {"job": "Lô 12"}, "calculations": [
	{"id": "beam", "calc": "analysis.beam", "inputs": {"EI": "60000", "loads": "case:dead~kind:uniform~w:1", "spans": "` + strings.Repeat("6;", 19) + `6"},
		"links": {"loads[1].w": [{"factor": "12 kN/m"}]}},
	{"id": "column", "calc": "masonry.compression", "inputs": {"member": "column", "b": 330, "h": 450, "H": 3000, "brick_grade": 75, "mortar": 5},
		"links": {"N": [{"from": "beam", "output": "Rmax", "item": 1}]}}]}`

func (p *tab) importFile(content string) {
	p.t.Helper()
	p.run(`location.hash = "#/projects"`)
	p.wait(`$("#project-file")`)
	p.run(`const files = new DataTransfer(); files.items.add(new File([` + content + `], "a.json"));
		$("#project-file").files = files.files; $("#project-file").dispatchEvent(new Event("input", {bubbles: true}))`)
}

// inDatabase runs a request on the page's database, and gives its result.
func inDatabase(request string) string {
	return `await new Promise((done) => { indexedDB.open("daydoi.projects:" + location.pathname).onsuccess = ({target: {result: db}}) => {
		const t = db.transaction("records", "readwrite"), r = t.objectStore("records").` + request + `; t.oncomplete = () => { db.close(); done(r.result) } } })`
}

// faultyStorage makes the browser's storage fail as window.fault says. A browser reports a full disk by aborting the transaction.
const faultyStorage = `const put = IDBObjectStore.prototype.put, open = IDBFactory.prototype.open;
	IDBFactory.prototype.open = function (...args) { if (sessionStorage.denied) throw new DOMException("", "SecurityError"); return open.apply(this, args) };
	IDBObjectStore.prototype.put = function (...args) {
		if (!window.fault) return put.apply(this, args);
		Object.defineProperty(this.transaction, "error", {value: new DOMException("", "QuotaExceededError")});
		this.transaction.abort();
	};`

func TestProjectsSurviveTabsFaultsAndNewerReleases(t *testing.T) {
	host := startHost(t, "/a/")
	p := openBrowser(t)
	p.beforeEveryPage(faultyStorage)
	p.open(host.address)

	p.importFile(quote(strings.Replace(columnProject, `"version": 1`, `"version": 2`, 1)))
	p.wantText("#project-notice", "phiên bản 2")
	p.run(heldWorker)
	p.importFile(`new Uint16Array([..."\uFEFF" + ` + quote(columnProject) + `].map((c) => c.charCodeAt(0)))`)
	p.wantOutcomes("waiting waiting")
	p.openCalculation("2")
	p.check(`$(".job") && !$("[data-verdict]") && $("#share").disabled`)
	p.run("release()")
	p.wantValue("N", "28,3924")
	p.wantVerdict("pass")
	p.waitSaved()
	column := eval[string](p, "location.href")
	p.backToProject()
	p.openCalculation("1")
	p.wantText(".sheet", "lấy theo liên kết: 12 kN/m")
	p.backToProject()
	p.openCalculation("2")

	// Each tab sees the other's edits. The last keystroke before a tab goes is kept, though it has not been stored.
	other := newTab(p.ctx, t)
	other.beforeEveryPage(faultyStorage)
	other.open(column)
	other.wantValue("b", "330")
	other.enter("b", "440")
	p.wantValue("b", "440")
	other.run(`window.fault = window.leaving = true; const e = $("[name=H]"); e.value = "3100"; e.dispatchEvent(new Event("input", {bubbles: true})); location.reload()`)
	other.wait(started)
	other.wantValue("H", "3100")
	p.wantValue("H", "3100")

	// While storage is full, one tab's edit waits in memory and the other changes the same calculation.
	p.run("window.fault = true")
	p.enter("h", "560")
	p.wantText("#storage-problem", "Bộ nhớ đầy")
	if file := p.exported("#storage-problem button"); file.Calculations[1].Inputs["h"].Text != "560" {
		t.Errorf("the file holds %+v", file)
	}
	other.enter("h", "670")
	p.wantText("#project-notice", "hai thẻ")
	p.run("window.fault = false")
	p.enter("H", "3200")
	p.wait(`!$("#storage-problem")`)
	other.wantText("#project-notice", "hai thẻ")
	other.wantValue("h", "560")
	other.backToProject()
	other.openCalculation("3")
	other.wantValue("h", "670")

	// A link and a second import leave the project alone, and a deleted project comes back.
	p.follow(weakColumn)
	p.enter("h", "780")
	p.tap(command("blank"))
	p.wantVerdict("error")
	p.wantValue("b", "")
	p.importFile(quote(columnProject))
	p.wantOutcomes("none pass")
	p.tap(command("delete-project"))
	p.wait(`$$(".kept li").length === 1 && $$(".deleted li").length === 1`)
	p.tap(command("restore"))
	p.wait(`$$(".kept li").length === 2`)
	p.waitSaved()
	if records := eval[[]string](p, inDatabase("getAll()")); len(records) != 2 || strings.Contains(strings.Join(records, ""), `"780"`) || !json.Valid([]byte(records[0])) {
		t.Errorf("storage holds %q", records)
	}

	const newer = `{"version":2,"sheets":[]}`
	p.run(inDatabase(`put(` + quote(newer) + `, "newer")`))
	p.run(`location.hash = "#/project/newer"`)
	p.wantText(".missing", "mới hơn")

	// With storage denied, work goes on, and reaches storage once that is allowed.
	p.run(`sessionStorage.denied = 1; location.hash = "#/projects"`)
	p.reload()
	p.wantText("#storage-problem", "không cho lưu")
	p.tap(command("example"))
	p.wantText(".tally", "Đạt: 6")
	if file := p.exported("#storage-problem button"); len(file.Calculations) != 13 {
		t.Errorf("the file holds %d calculations", len(file.Calculations))
	}
	p.run(`delete sessionStorage.denied`)
	p.reload()
	p.wantText(".tally", "Đạt: 6")
	p.waitSaved()
	p.check(`!$("#storage-problem") && (` + inDatabase("getAll()") + `).length === 4 && ` + inDatabase(`get("newer")`) + ` === ` + quote(newer))
}
