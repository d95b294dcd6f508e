// Package pack compresses the site's large files, for static/unpack.js to restore.
//
// Browsers only offer gzip to a script, and with it the page is over 4.5 MB. So a WebAssembly binary is first sorted into
// streams of like things, and each stream is then coded as copies and literals under an adaptive model, as in LZMA.
//
// A packed file is the magic, an FNV-1a sum of what follows, and then as varints: the unpacked size, the count of streams,
// and for each its size, its coded size and its bytes. One stream is a plain file, and more are a binary. With none, the file follows as it is.
package pack

import (
	"bytes"
	"encoding/binary"
	"hash/fnv"
	"sync"
)

const magic = "DDp1"

// Pack compresses any file.
func Pack(file []byte) []byte {
	streams, isBinary := split(file)
	if !isBinary {
		streams = [][]byte{file}
	}
	coded := make([][]byte, len(streams))
	var all sync.WaitGroup
	for i, stream := range streams {
		all.Go(func() { coded[i] = compress(stream) })
	}
	all.Wait()
	body := start(file, len(streams))
	for i, stream := range streams {
		body = binary.AppendUvarint(binary.AppendUvarint(body, uint64(len(stream))), uint64(len(coded[i])))
		body = append(body, coded[i]...)
	}
	return seal(body)
}

// Store wraps a file without compressing it, which takes no time.
func Store(file []byte) []byte { return seal(append(start(file, 0), file...)) }

// Whole reports whether a packed file agrees with its sum.
func Whole(packed []byte) bool { return len(packed) > 8 && bytes.Equal(packed, seal(packed[8:])) }

func start(file []byte, streams int) []byte {
	return binary.AppendUvarint(binary.AppendUvarint(nil, uint64(len(file))), uint64(streams))
}

func seal(body []byte) []byte {
	sum := fnv.New32a()
	sum.Write(body)
	return append(sum.Sum([]byte(magic)), body...)
}
