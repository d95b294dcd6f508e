package main

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/release"
	"github.com/daydoi/daydoi/web"
)

type siteCommand struct {
	Dir     string `arg:"" help:"The folder to write. Files of an earlier build are replaced; others are left."`
	Address string `placeholder:"URL" help:"Where the site will be hosted. The one-file copy, daydoi.html, makes its links to there."`
	Quick   bool   `help:"For development: no compression and no one-file copy."`
}

func (s siteCommand) Run(c *console) error {
	return web.BuildWith(c.ctx, s.Dir, web.Options{Address: cmp.Or(s.Address, release.Address()), Quick: s.Quick})
}

type serveCommand struct {
	Dir  string `arg:"" optional:"" help:"A built site. Without it, the site is built first."`
	Addr string `default:"127.0.0.1:8080" help:"Address to listen on. Port 0 picks a free one."`
}

func (s serveCommand) Run(c *console) (err error) {
	var stop func()
	c.ctx, stop = signal.NotifyContext(c.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	if s.Dir == "" {
		if s.Dir, err = os.MkdirTemp("", "daydoi-site-"); err != nil {
			return err
		}
		defer func() { err = errors.Join(err, os.RemoveAll(s.Dir)) }()
		if err := (siteCommand{Dir: s.Dir}).Run(c); err != nil {
			return err
		}
	}
	listener, err := net.Listen("tcp", s.Addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	defer func() { _ = listener.Close() }() // the server has usually closed it already
	address := lang.Same("http://" + listener.Addr().String() + "/")
	if err := c.print(lang.T("Dây Dọi đang chạy tại {0} (Ctrl+C để dừng)\n", "Dây Dọi is at {0} (Ctrl+C stops it)\n").With(address).In(c.language)); err != nil {
		return err
	}
	return web.Serve(c.ctx, listener, s.Dir)
}
