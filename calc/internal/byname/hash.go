// Package byname finds things by short names. A calculation does that several hundred times,
// and with maps it would spend most of its time on it, above all in WebAssembly.
package byname

import "encoding/binary"

// scatter is 2⁶⁴ over the golden ratio. A product with it has high bits that depend on all the bits below.
const scatter = 0x9E3779B97F4A7C15

// longestWhole is the length up to which a hash holds every byte of its text,
// so that two texts of one length and one hash are equal.
const longestWhole = 8

func hashOf(text string) (hash uint64) {
	switch n := len(text); {
	case n == 0:
		return 0
	case n < 4:
		return uint64(text[0]) | uint64(text[n/2])<<8 | uint64(text[n-1])<<16
	case n <= longestWhole:
		return uint64(binary.LittleEndian.Uint32([]byte(text[:4]))) | uint64(binary.LittleEndian.Uint32([]byte(text[n-4:])))<<32
	}
	for rest := text; len(rest) > 8; rest = rest[8:] {
		hash = (hash ^ binary.LittleEndian.Uint64([]byte(rest[:8]))) * scatter
		hash ^= hash >> 32
	}
	return hash ^ binary.LittleEndian.Uint64([]byte(text[len(text)-8:]))
}

// same compares two texts that have the same hash.
func same(a, b string) bool { return len(a) == len(b) && (len(a) <= longestWhole || a == b) }

// bucket chooses one of count buckets, which is a power of two.
func bucket(hash uint64, count int) int { return int((hash^hash>>32)*scatter>>40) & (count - 1) }
