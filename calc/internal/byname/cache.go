package byname

import (
	"strings"
	"sync/atomic"
)

// Cache remembers what was made from a text. Goroutines share it with no lock. Its size is bounded,
// so texts that hold a user's numbers cannot fill the memory of a page that stays open. The zero value is empty.
type Cache[V comparable] struct {
	buckets [cacheBuckets]atomic.Pointer[cached[V]]
}

const cacheBuckets, deepestBucket = 2048, 6

// cached never changes once it is in a bucket.
type cached[V comparable] struct {
	text  string
	hash  uint64
	value V
	depth int
	next  *cached[V]
}

// Get returns the value of a text, and calls create if it has none. It may do so again for the same text.
func (c *Cache[V]) Get(text string, create func(string) V) V {
	hash := hashOf(text)
	head := &c.buckets[bucket(hash, cacheBuckets)]
	first := head.Load()
	for known := first; known != nil; known = known.next {
		if known.hash == hash && same(known.text, text) {
			return known.value
		}
	}
	own := strings.Clone(text) // the text may be a slice of a whole file, or on the caller's stack
	added := &cached[V]{text: own, hash: hash, value: create(own), depth: 1}
	if first != nil && first.depth < deepestBucket {
		added.next, added.depth = first, first.depth+1
	}
	head.Store(added)
	return added.value
}
