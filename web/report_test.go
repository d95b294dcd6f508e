package web

import (
	"bytes"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

func TestReportIsMadeOfflineAndPrintedAlone(t *testing.T) {
	p, host := visit(t, compression)
	p.waitOfflineReady()
	host.Close()
	p.reload()
	p.enter("N", "900")
	p.wantVerdict("fail")
	p.tap("#report")
	const notes = "Dòng <b>1</b>\r  dòng 2"
	for selector, text := range map[string]string{"#report-job": "Nhà A", "#report-member": "Trụ T1", "#report-notes": notes} {
		p.tap(selector)
		p.do(chromedp.KeyEvent(text))
	}

	// The native writer gives the expected file.
	doc, err := calc.ParseLink(eval[string](p, "location.hash"))
	p.must(nil, err)
	native, err := dossier.Job{Report: request.Report{
		Format: request.Word, Depth: request.Full, Language: lang.Vietnamese, Address: host.address,
		Release: eval[string](p, "document.documentElement.dataset.release"), Notes: notes,
		Title: request.TitleBlock{Job: "Nhà A", Member: "Trụ T1", Date: eval[string](p, `$("#report-date").value`)},
	}}.Document(doc)
	p.must(nil, err)
	if name, file := p.download("#report-docx"); name != "thuyet-minh-nha-a-tru-t1.docx" || !bytes.Equal(file, native.Data) {
		t.Errorf("got %s of %d bytes, natively %d", name, len(file), len(native.Data))
	}
	p.wait(`document.activeElement.id === "report-docx"`)
	p.tap("#report-summary")
	if name, file := p.download("#report-html"); !strings.HasSuffix(name, ".html") || !bytes.Contains(file, []byte("Các điều kiện không đạt")) {
		t.Errorf("%s is not the summary of a failure", name)
	}

	// A job that the worker never hears of stays busy until it is cancelled.
	p.run(`window.printed = 0; window.print = () => printed++; window.post = Worker.prototype.postMessage; Worker.prototype.postMessage = () => {}`)
	p.tap("#report-print")
	p.wait(`document.activeElement.id === "report-cancel"`)
	p.tap("#report-cancel")
	p.wantText("#report-status", "Đã hủy")
	p.run(`Worker.prototype.postMessage = post`)
	p.tap("#report-print")
	p.wait("printed === 1")
	p.check(`$("body > .dossier").offsetHeight === 0`)
	p.must(chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}))
	p.check(`document.body.innerText.trim() === $(".dossier").innerText.trim() && $(".dossier").innerText.includes("Dòng <b>1</b>\n  dòng 2")`)
	p.check(`!$(".dossier [style], .dossier style") && $(".dossier .reopen path")`)
	p.must(chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "screen"}))
	p.tap("#close-report")
	p.wait(`!$(".dossier") && !$("#report-notes")`)

	p.tap("#report")
	p.wait(`$("#report-member")?.value === "Trụ T1" && $("#report-summary").checked`)
	p.follow("#/v1/concrete.flexure")
	p.tap("#report")
	p.wait(`$("#report-job")?.value === "Nhà A" && $("#report-member").value + $("#report-notes").value === ""`)
	p.reload()
	p.tap("#report")
	p.wait(`$("#report-job")?.value === "Nhà A"`)
}
