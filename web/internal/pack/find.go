package pack

import (
	"encoding/binary"
	"math/bits"
)

const (
	// searchDepth is how many earlier places are compared.
	searchDepth = 24
	// enough is the length of a copy that is taken without weighing others.
	enough = 96
)

// finder keeps every earlier place in binary trees ordered by the bytes that follow, one tree for each hash of four bytes.
// Places count from 1, so that 0 is no place.
type finder struct {
	data          []byte
	roots, latest []int32
	children      []int32
	found         []token
}

func newFinder(data []byte) *finder {
	return &finder{data: data, roots: make([]int32, 1<<20), latest: make([]int32, 1<<16), children: make([]int32, 2*len(data)+2)}
}

// shared returns how many bytes, up to limit, are the same at two places, given that the first known are.
func shared(data []byte, earlier, at, known, limit int32) int32 {
	for ; known+8 <= limit; known += 8 {
		if differ := binary.LittleEndian.Uint64(data[earlier+known:]) ^ binary.LittleEndian.Uint64(data[at+known:]); differ != 0 {
			return known + int32(bits.TrailingZeros64(differ)/8)
		}
	}
	for known < limit && data[earlier+known] == data[at+known] {
		known++
	}
	return known
}

// visit adds a place, and returns copies for it in order of rising length. They last until the next visit.
func (f *finder) visit(at int32) []token {
	f.found = f.found[:0]
	limit := min(enough, int32(len(f.data))-at)
	if limit < 4 {
		return nil
	}
	word, longest := binary.LittleEndian.Uint32(f.data[at:]), int32(1)
	if pair := f.latest[word&0xffff]; pair > 0 {
		longest = shared(f.data, pair-1, at, 2, limit)
		f.found = append(f.found, token{fresh, longest, at - pair + 1})
	}
	hash := word * 2654435761 >> 12
	place := f.roots[hash]
	f.roots[hash], f.latest[word&0xffff] = at+1, at+1
	lesser, greater := 2*(at+1), 2*(at+1)+1
	var lesserShared, greaterShared int32
	for depth := searchDepth; place > 0 && depth > 0; depth-- {
		length := shared(f.data, place-1, at, min(lesserShared, greaterShared), limit)
		if length > longest {
			longest, f.found = length, append(f.found, token{fresh, length, at - place + 1})
		}
		switch {
		case length == limit:
			f.children[lesser], f.children[greater] = f.children[2*place], f.children[2*place+1]
			return f.found
		case f.data[place-1+length] < f.data[at+length]:
			f.children[lesser], lesser, lesserShared = place, 2*place+1, length
			place = f.children[lesser]
		default:
			f.children[greater], greater, greaterShared = place, 2*place, length
			place = f.children[greater]
		}
	}
	f.children[lesser], f.children[greater] = 0, 0
	return f.found
}
