package web

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

func theOneFile(t testing.TB) []byte {
	t.Helper()
	files := publishedSite(t)
	page, _ := publishedPage()
	return files.inOneFile(hosted, page.notices)
}

func onDisk(t testing.TB, content []byte) (address string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "daydoi (1).html")
	if err := os.WriteFile(path, content, 0o644); err != nil {
		t.Fatal(err)
	}
	return "file://" + path
}

func TestTheOneFileWorksFromDisk(t *testing.T) {
	whole, p := theOneFile(t), openBrowser(t)
	p.open(onDisk(t, whole))
	p.waitOfflineReady()
	p.tap("#pasted-link")
	p.do(chromedp.KeyEvent("https://example.org/other/" + weakColumn + "\r"))
	p.wantVerdict("fail")
	p.wantUtilisation(100 / 97.0002)
	p.tap("#share")
	p.wait(`$("#link").value.startsWith(` + quote(hosted+compression+"?") + `)`)
	p.tap("#close-share")
	p.tap("#report")
	if _, word := p.download("#report-docx"); string(word[:2]) != "PK" {
		t.Errorf("the report starts with %q", word[:2])
	}
	p.follow(longBeam)
	p.wantText(".sheet", "−36")
	p.run(`location.hash = "#/about/guide"`)
	p.wantText("main", "daydoi.html")

	p.do(chromedp.Navigate(onDisk(t, whole[:len(whole)/2])))
	p.wait(`$(".loader .file").checkVisibility()`)
}
