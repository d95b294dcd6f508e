package byname

// Index numbers names from 0, in the order that they are added. The zero value is empty.
type Index struct {
	entries []entry
	// heads holds the last entry of each bucket. It and entry.previous count from 1, so that 0 is none.
	heads []int32
}

type entry struct {
	name     string
	hash     uint64
	previous int32
}

// Find returns the number of a name, or -1.
func (x *Index) Find(name string) int {
	hash := hashOf(name)
	if len(x.heads) == 0 {
		return -1
	}
	for n := x.heads[bucket(hash, len(x.heads))]; n > 0; {
		e := &x.entries[n-1]
		if e.hash == hash && same(e.name, name) {
			return int(n - 1)
		}
		n = e.previous
	}
	return -1
}

// Add gives a name that the index does not have the next number.
func (x *Index) Add(name string) {
	if 2*len(x.entries) >= len(x.heads) {
		x.grow()
	}
	x.entries = append(x.entries, entry{name: name, hash: hashOf(name)})
	x.link(len(x.entries) - 1)
}

func (x *Index) grow() {
	x.heads = make([]int32, max(32, 4*len(x.heads)))
	x.entries = append(make([]entry, 0, len(x.heads)/2), x.entries...)
	for i := range x.entries {
		x.link(i)
	}
}

func (x *Index) link(i int) {
	head := &x.heads[bucket(x.entries[i].hash, len(x.heads))]
	x.entries[i].previous, *head = *head, int32(i+1)
}
