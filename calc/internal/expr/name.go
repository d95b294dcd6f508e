package expr

import (
	"strings"
	"sync"

	"github.com/daydoi/daydoi/calc/internal/byname"
)

// Name is the name of a symbol, such as "N" or, with the tag of a part, "N#2".
// Names that are spelt alike are equal, so comparing, hashing or tagging one reads no text.
type Name struct{ stem, tag *word }

// word is the only copy of its text. Words come from the source code and from row numbers, so there are few.
type word struct {
	text string
	hash uint32
	mark uint64
}

var (
	names byname.Cache[Name]
	words = struct {
		sync.Mutex
		byText map[string]*word
	}{byText: map[string]*word{}}
)

// NameOf returns the name with a spelling. Its tag starts at the first "#". It is not inlined, for the same reason as Must.
//
//go:noinline
func NameOf(text string) Name { return names.Get(text, splitName) }

func splitName(text string) Name {
	if i := strings.IndexByte(text, '#'); i >= 0 {
		return Name{wordOf(text[:i]), wordOf(text[i:])}
	}
	return Name{stem: wordOf(text)}
}

func wordOf(text string) *word {
	const scatter = 0x9E3779B9 // 2³² over the golden ratio
	words.Lock()
	defer words.Unlock()
	if words.byText[text] == nil {
		words.byText[text] = &word{text: text, hash: uint32(len(words.byText)) * scatter >> 8, mark: Mark(text)}
	}
	return words.byText[text]
}

func (n Name) String() string {
	if n.tag == nil {
		return n.stem.text
	}
	return n.stem.text + n.tag.text
}

// Stem returns the spelling without the tag.
func (n Name) Stem() string { return n.stem.text }

// HasTag reports whether the name is that of a part's symbol.
func (n Name) HasTag() bool { return n.tag != nil }

// WithTagOf returns the name with the tag of another, or with none if that has none.
func (n Name) WithTagOf(other Name) Name { return Name{n.stem, other.tag} }

// Hash spreads names over the buckets of a table.
func (n Name) Hash() int {
	if n.tag == nil {
		return int(n.stem.hash)
	}
	return int(n.stem.hash + n.tag.hash)
}

// Mark gives a spelling one of 64 bits, so that the marks of a list show most names to be absent from it at a glance.
func Mark(text string) uint64 {
	if text == "" {
		return 1
	}
	return 1 << ((text[0]*5 + text[len(text)-1] + byte(len(text))*23) % 64)
}

// Marks holds at least the Mark of the name's spelling.
func (n Name) Marks() uint64 {
	if n.tag == nil {
		return n.stem.mark
	}
	return ^uint64(0)
}
