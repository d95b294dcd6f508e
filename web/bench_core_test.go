package web

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// BenchmarkCoreInBrowser compiles benchmarks of the core to WebAssembly, runs them in the browser, and prints their lines.
func BenchmarkCoreInBrowser(b *testing.B) {
	page, err := compiledPage()
	if err != nil {
		b.Fatal(err)
	}
	for name, pattern := range map[string]string{"calc": "^BenchmarkLargeCases$", "calc/internal/stiffness": "^Benchmark(Frame|Dense)$"} {
		b.Run(filepath.Base(name), func(b *testing.B) {
			folder := b.TempDir()
			if _, err := goCommand(b.Context(), "..", slices.Concat([]string{"test", "-c", "-o", filepath.Join(folder, "test.wasm")}, wasmFlags(), []string{"./" + name})...); err != nil {
				b.Fatal(err)
			}
			if err := os.WriteFile(filepath.Join(folder, "index.html"), []byte("<script>"+string(page.loader)+"</script>"), 0o644); err != nil {
				b.Fatal(err)
			}
			server := httptest.NewServer(http.FileServer(http.Dir(folder)))
			defer server.Close()
			p := openBrowser(b)
			for b.Loop() {
				p.do(chromedp.Navigate(server.URL))
				p.run(`window.lines = []; console.log = (line) => lines.push(line);
					const go = new Go(); go.argv = ["test", "-test.run=^$", "-test.benchtime=0.3s", "-test.bench=" + ` + quote(pattern) + `]; go.env = {GOGC: "400"};
					await go.run((await WebAssembly.instantiateStreaming(fetch("test.wasm"), go.importObject)).instance);
					go._resume = () => {} /* a timer may outlive the program */`)
			}
			printed := eval[string](p, `lines.join("\n")`)
			if b.Log(printed); !strings.Contains(printed, "ns/op") || !strings.Contains(printed, "PASS") {
				b.Error("the benchmarks did not run")
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}
