package main

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"
)

func TestSiteWritesAFolderThatServeServes(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(t.TempDir()) // outside the checkout, so the command has to find its source
	invoke(t, "", "site", dir, "--quick").require(t, 0, "", "")

	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, out := io.Pipe()
	status := make(chan int, 1)
	go func() {
		status <- execute([]string{"serve", dir, "--addr", "127.0.0.1:0"}, &console{ctx: ctx, out: out, err: out})
	}()
	line, err := bufio.NewReader(printed).ReadString('\n')
	address := regexp.MustCompile(`http://\S+`).FindString(line)
	if err != nil || address == "" {
		t.Fatalf("no address in %q (%v)", line, err)
	}
	response, err := http.Get(address)
	if err != nil {
		t.Fatal(err)
	}
	page, err := io.ReadAll(response.Body)
	_ = response.Body.Close()
	if err != nil || !strings.Contains(string(page), "<title>Dây Dọi</title>") {
		t.Errorf("got %s (%v)", page, err)
	}
	stop()
	if got := <-status; got != 0 {
		t.Errorf("serve ended with %d", got)
	}
}

func TestServeListensOnLoopbackByDefault(t *testing.T) {
	invoke(t, "", "serve", "--help").require(t, 0, `--addr="127.0.0.1:8080"`, "")
}

func TestServeSaysWhatToDoAboutABusyAddress(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = taken.Close() }()
	invoke(t, "", "serve", t.TempDir(), "--addr", taken.Addr().String()).require(t, 2, "", "--addr")
}
