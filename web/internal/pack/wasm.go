package pack

import (
	"bytes"
	"encoding/binary"
	"slices"
)

const (
	wasmHeader  = "\x00asm\x01\x00\x00\x00"
	codeSection = 10
	dataSection = 11
)

// reader walks a binary. Past the end, or on a number that is not in its shortest form, it sets odd.
type reader struct {
	data []byte
	at   int
	odd  bool
}

func (r *reader) more() bool { return r.at < len(r.data) && !r.odd }

func (r *reader) take(count int) []byte {
	if count < 0 || count > len(r.data)-r.at {
		r.odd = true
		return nil
	}
	r.at += count
	return r.data[r.at-count : r.at]
}

func (r *reader) next() byte {
	if taken := r.take(1); len(taken) == 1 {
		return taken[0]
	}
	return 0
}

// varint returns the bytes of a number, signed or not.
func (r *reader) varint() []byte {
	count := 1
	for r.at+count < len(r.data) && r.data[r.at+count-1] >= 0x80 {
		count++
	}
	return r.take(count)
}

func (r *reader) number() int {
	written := r.varint()
	value, count := binary.Uvarint(written)
	r.odd = r.odd || count <= 0 || value >= 1<<31 || (count > 1 && written[count-1] == 0)
	return int(value)
}

// section returns where the content of a section starts and ends. Its size is written from header to start.
func section(file []byte, id byte) (header, start, end int, found bool) {
	r := &reader{data: file, at: len(wasmHeader), odd: !bytes.HasPrefix(file, []byte(wasmHeader))}
	for r.more() {
		found, header = r.next() == id, r.at
		size, _ := binary.Uvarint(r.varint()) // Go pads these to five bytes
		if start = r.at; r.take(int(size)) != nil && found {
			return header, start, r.at, true
		}
	}
	return 0, 0, 0, false
}

// natural reads the bytes of a signed number that is not negative, is under 2³⁵ and is in its shortest form.
func natural(written []byte) (value int, ok bool) {
	unsigned, _ := binary.Uvarint(written)
	return int(unsigned), len(written) <= 5 && bytes.Equal(written, appendNatural(nil, int(unsigned)))
}

func appendNatural(to []byte, value int) []byte {
	for ; value >= 0x40; value >>= 7 {
		to = append(to, byte(value)|0x80)
	}
	return append(to, byte(value))
}

// JoinSegments returns the same program with its data in a few long segments. Go's linker cuts the data at every run of zeros
// into as many as 100,000, which are slow to start from and whose addresses do not compress.
// A file that is not as that linker writes it comes back unchanged.
func JoinSegments(file []byte) []byte {
	const (
		longestGap = 4096
		constant   = 0x41
		end        = 0x0b
	)
	header, start, stop, found := section(file, dataSection)
	r := &reader{data: file[:stop], at: start, odd: !found}
	var memory []byte
	for count := r.number(); count > 0 && !r.odd; count-- {
		active := bytes.Equal(r.take(2), []byte{0, constant})
		address, ok := natural(r.varint())
		if !active || !ok || r.next() != end || address > 1<<28 {
			return file
		}
		content := r.take(r.number())
		memory = append(memory, make([]byte, max(0, address+len(content)-len(memory)))...)
		copy(memory[address:], content)
	}
	if r.odd {
		return file
	}
	var segments []byte
	count, gap := 0, make([]byte, longestGap)
	for rest := bytes.TrimLeft(memory, "\x00"); len(rest) > 0; count++ {
		content, after, _ := bytes.Cut(rest, gap)
		segments = append(appendNatural(append(segments, 0, constant), len(memory)-len(rest)), end)
		segments = append(binary.AppendUvarint(segments, uint64(len(content))), content...)
		rest = bytes.TrimLeft(after, "\x00")
	}
	segments = append(binary.AppendUvarint(nil, uint64(count)), segments...)
	return slices.Concat(file[:header], binary.AppendUvarint(nil, uint64(len(segments))), segments, file[stop:])
}
