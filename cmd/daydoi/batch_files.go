package main

import (
	"crypto/rand"
	"errors"
	"io"
	"os"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/grid"
)

// open returns the table in a form that can be read more than once.
func (b batchCommand) open(standardInput io.Reader) (file *io.SectionReader, release func(), err error) {
	if b.File == "-" {
		return spool(standardInput)
	}
	opened, err := os.Open(b.File)
	if err != nil {
		return nil, nil, unreadable(b.File, err)
	}
	release = func() { _ = opened.Close() } // it was only read
	info, err := opened.Stat()
	if err != nil || !info.Mode().IsRegular() {
		defer release()
		file, remove, err := spool(opened)
		if err != nil {
			return nil, nil, unreadable(b.File, err)
		}
		return file, remove, nil
	}
	if output, err := os.Stat(b.Output); err == nil && os.SameFile(info, output) {
		release()
		return nil, nil, batchError("Kết quả sẽ ghi đè lên tệp số liệu. Hãy chọn tên khác.", "The results would replace the file of members. Choose another name.")
	}
	return io.NewSectionReader(opened, 0, info.Size()), release, nil
}

// spool keeps a pipe in a temporary file, and stops one byte past the limit.
func spool(pipe io.Reader) (file *io.SectionReader, release func(), err error) {
	kept, err := os.CreateTemp("", "daydoi-batch-")
	if err != nil {
		return nil, nil, err
	}
	_ = os.Remove(kept.Name()) // where an open file can be removed, not even a killed run leaves it behind
	release = func() { _, _ = kept.Close(), os.Remove(kept.Name()) }
	size, err := io.Copy(kept, io.LimitReader(pipe, grid.LargestFile+1))
	if err != nil {
		release()
		return nil, nil, err
	}
	return io.NewSectionReader(kept, 0, size), release, nil
}

// write gives the output its name only once it is whole, so a stopped run leaves an earlier file as it was.
func (b batchCommand) write(c *console, fill func(io.Writer) error) error {
	if b.Output == "" || b.Output == "-" {
		return fill(c.out)
	}
	part, err := os.OpenFile(b.Output+"."+rand.Text()[:8]+".part", os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return batchError("Không ghi được {0}: {1}", "Cannot write {0}: {1}", lang.Same(b.Output), lang.Same(errors.Unwrap(err).Error()))
	}
	if err = errors.Join(fill(part), part.Close()); err == nil {
		err = os.Rename(part.Name(), b.Output)
	}
	if err != nil {
		_ = os.Remove(part.Name()) // the first error is the one to report
	}
	return err
}
