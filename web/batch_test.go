package web

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"time"
)

// giveTable chooses a file whose content is a JavaScript expression.
func (p *tab) giveTable(name, content string) {
	p.t.Helper()
	p.wait(`$("#batch-file")`)
	p.run(`const files = new DataTransfer(), input = $("#batch-file"); files.items.add(new File([` + content + `], ` + quote(name) + `));
		input.files = files.files; input.dispatchEvent(new Event("change", {bubbles: true}))`)
}

func (p *tab) fillBatch(selector, value string) {
	p.t.Helper()
	p.wait("$(" + quote(selector) + ")")
	p.run(`const e = $(` + quote(selector) + `); e.value = ` + quote(value) + `; e.dispatchEvent(new Event("input", {bubbles: true}))`)
	p.wait(`!$("#batch-results")`)
}

func (p *tab) wantCounts(counts string) {
	p.t.Helper()
	p.wait(`!$(".working") && $$(".counts button").map((e) => e.className + " " + e.firstChild.textContent.replace(/\D/g, "")).join(", ") === ` + quote(counts))
}

// piers is an expression for a table in which no two neighbouring rows are alike.
func piers(rows int) string {
	return fmt.Sprintf(`"name,b [mm],h [mm],H [m],N [kN],M [kN*m],brick_grade,mortar,mortar_kind\n" + Array.from({length: %d},
		(_, i) => ["T" + i, 600 + i %% 701, 330, 3.3, 100.5 + i %% 307, i %% 9, 75, 5, "cement-lime"].join()).join("\n")`, rows)
}

// The column's capacity is 0.88 × 0.8 × 1.1 MPa × 148 500 mm² = 115 kN, model-computed.
func TestABatchOffline(t *testing.T) {
	host, p := startHost(t, "/"), openBrowser(t)
	p.open(host.address + "#/batch/")
	p.waitOfflineReady()
	host.Close()
	p.tap(`a[href="#/batch/masonry.compression"]`)

	name, template := p.download(`[data-template="csv"]`)
	if name != "masonry.compression-mau.csv" {
		t.Errorf("the template is called %s", name)
	}
	p.giveTable("mẫu.csv", quote(string(template)))
	p.wantCounts("pass 1")

	table := "Frame\tOutputCase\tmember\tb\th\tH\tbrick_grade\tmortar\tmortar_kind\tP\tV2\tM3\n" + strings.Repeat("\t", 9) + "kN\tkN\tkN-m\n"
	for load := 91; load <= 120; load++ {
		table += fmt.Sprintf("<b>C%d\tTH%d\tcolumn\t330\t450\t\t75\t2,5\tcement-lime\t-%d\t1\t50\n", load%2, load, load)
	}
	p.fillBatch("#batch-paste", table)
	p.wantCounts("error 30, governing 2")
	p.wantText(".common .error", "Chưa nhập")
	p.enter("H", "3,3 m")
	p.wantCounts("fail 30, governing 2")
	p.wantText(".notices", "không được kiểm tra: V2.")

	p.tap(`[data-fold="columns"]`)
	p.tap(`[data-column="12"]`)
	p.wait(`$("#batch-input")?.value === "M"`)
	p.fillBatch("#batch-input", "")
	p.wantCounts("fail 6, pass 24, governing 2")
	p.wantText(".notices", "V2, M3.")
	p.check(`$$("[data-open]").length === 20 && !$("[data-open] b") && document.documentElement.scrollWidth <= 360`)
	p.wantText("[data-open]", "<b>C0 · TH120")

	p.tap(`.counts .pass`)
	p.wantText("#batch-rows", "1–20 trong 24")
	p.tap(`[data-first="20"]`)
	p.wantText("#batch-rows", "21–24")
	p.tap(`[data-open="30"]`)
	p.wantVerdict("pass")
	p.wantValue("N", "91")
	p.run("history.back()")
	p.wait(`document.activeElement.dataset.open === "30" && $("#batch-paste").value.startsWith("Frame")`)

	if _, results := p.download(`[data-download="csv"]`); strings.Count(string(results), ",fail,") != 6 {
		t.Errorf("the results are %s", results)
	}
	_, workbook := p.download(`[data-download="xlsx"]`)
	p.giveTable("results.xlsx", `Uint8Array.from(atob("`+base64.StdEncoding.EncodeToString(workbook)+`"), (c) => c.charCodeAt(0))`)
	p.wantCounts("fail 30, governing 2") // the common value is kept for another table, and the mapping is not

	p.giveTable("large.csv", "new Uint8Array(50 * 2 ** 20 + 1)")
	p.wantText("#batch-problem", "50 MB")
	p.check(`!$("#batch-results")`)
	p.giveTable("long.csv", piers(100_000))
	p.wait(`$(".working progress")?.value > 0`)
	p.tap("[data-stop]")
	p.wait(`$("[data-run]") && !$(".working") && !$("#batch-results")`)
}

func BenchmarkBatch(b *testing.B) {
	const rows, target = 10_000, 2 * time.Second
	host, p := startHost(b, "/"), openBrowser(b)
	p.open(host.address + "#/batch/masonry.compression")
	p.waitOfflineReady()
	p.giveTable("first.csv", piers(1)) // starts the worker
	p.wantCounts("pass 1")
	p.run("window.table = " + piers(rows))
	for run := 0; b.Loop(); run++ {
		name := fmt.Sprint(run, ".csv")
		p.giveTable(name, "table")
		p.wait(`$(".batch h2").textContent === ` + quote(name) + ` && $("[data-first]") && !$(".counts .error")`)
	}
	if each := b.Elapsed() / time.Duration(b.N); each >= target {
		b.Errorf("%d rows took %v; the target is under %v", rows, each, target)
	}
}
