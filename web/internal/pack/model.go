package pack

import (
	"math"
	"math/bits"
)

// Where each group of probabilities starts. unpack.js has the same layout.
const (
	numberSize = 32 + 32*32 + 32 + 8

	isCopyAt         = 0
	isRepeatAt       = isCopyAt + 9*4
	whichRepeatAt    = isRepeatAt + 9*4
	lengthAt         = whichRepeatAt + 9*4
	repeatLengthAt   = lengthAt + numberSize
	distanceAt       = repeatLengthAt + numberSize
	literalAt        = distanceAt + 2*numberSize
	probabilityCount = literalAt + 256*0x300

	certain = 1 << 12
)

// The kinds of token. A repeat is a copy from one of the last four distances.
const (
	literal = iota
	fresh
	repeat
)

type token struct {
	kind, length int32
	// from is the distance of a fresh copy, or the rank of a repeat's.
	from int32
}

// history is what a token's coding depends on.
type history struct {
	// kinds holds those of the last two tokens, in base 3.
	kinds     int32
	distances [4]int32
}

func (h history) after(t token) history {
	h.kinds = h.kinds%3*3 + t.kind
	switch t.kind {
	case fresh:
		h.distances = [4]int32{t.from, h.distances[0], h.distances[1], h.distances[2]}
	case repeat:
		distance := h.distances[t.from]
		copy(h.distances[1:], h.distances[:t.from])
		h.distances[0] = distance
	}
	return h
}

// coder is an adaptive binary range coder. While it is not writing, it only adds up what the bits would cost.
type coder struct {
	zeroOdds []uint16
	writing  bool
	width    uint32
	out      []byte
}

func newCoder() *coder {
	c := &coder{zeroOdds: make([]uint16, probabilityCount), width: 1}
	for i := range c.zeroOdds {
		c.zeroOdds[i] = certain / 2
	}
	return c
}

// prices are in 1/64 of a bit.
var prices = func() (table [certain]int32) {
	for odds := 1; odds < certain; odds++ {
		table[odds] = int32(-64*math.Log2(float64(odds)/certain) + 0.5)
	}
	return table
}()

func (c *coder) bit(at, value int32) int32 {
	if c.writing {
		c.write(at, value)
	}
	return prices[(int32(c.zeroOdds[at])^-value)&(certain-1)]
}

// write keeps the width under 2³⁰, where JavaScript engines still use plain integers.
func (c *coder) write(at, value int32) {
	for c.width < 1<<22 {
		c.width, c.out = c.width<<8, append(c.out, 0)
	}
	odds := c.zeroOdds[at]
	bound := c.width >> 12 * uint32(odds)
	if value == 0 {
		c.width, c.zeroOdds[at] = bound, odds+(certain-odds)>>5
		return
	}
	c.width, c.zeroOdds[at] = c.width-bound, odds-odds>>5
	for i := len(c.out) - 1; bound > 0; i-- {
		bound += uint32(c.out[i])
		c.out[i], bound = byte(bound), bound>>8
	}
}

func (c *coder) tree(at, count, value int32) (price int32) {
	for i := count - 1; i >= 0; i-- {
		price += c.bit(at+(value|1<<count)>>(i+1), value>>i&1)
	}
	return price
}

// number codes a positive number: its count of bits, its top five bits together, its last three together, and any between singly.
func (c *coder) number(at, value int32) int32 {
	count := int32(bits.Len32(uint32(value)) - 1)
	top := min(count, 5)
	low := min(count-top, 3)
	price := c.tree(at, 5, count) + c.tree(at+32+count*32, top, value>>(count-top)&(1<<top-1))
	for i := count - top - 1; i >= low; i-- {
		price += c.bit(at+32+32*32+i, value>>i&1)
	}
	return price + c.tree(at+32+32*32+32, low, value&(1<<low-1))
}

// start codes a token but for its length and distance.
func (c *coder) start(data []byte, at int32, h history, t token) int32 {
	context := h.kinds*4 + at&3
	switch t.kind {
	case fresh:
		return c.bit(isCopyAt+context, 1) + c.bit(isRepeatAt+context, 0)
	case repeat:
		return c.bit(isCopyAt+context, 1) + c.bit(isRepeatAt+context, 1) + c.tree(whichRepeatAt+h.kinds*4, 2, t.from)
	}
	price, base, value := c.bit(isCopyAt+context, 0), int32(literalAt), int32(data[at])|0x100
	if at > 0 {
		base += int32(data[at-1]) * 0x300
	}
	// The byte that would have continued the last copy guides the bits, until one differs.
	guide := int32(-1)
	if h.kinds%3 != literal {
		guide = int32(data[at-h.distances[0]]) | 0x100
	}
	for i := int32(7); i >= 0; i-- {
		node := value >> (i + 1)
		if guide>>(i+1) == node {
			node += 0x100 + guide>>i&1<<8
		}
		price += c.bit(base+node, value>>i&1)
	}
	return price
}

const shortCopy = 3

func (c *coder) distance(t token) int32 {
	if t.length <= shortCopy {
		return c.number(distanceAt, t.from)
	}
	return c.number(distanceAt+numberSize, t.from)
}

func (c *coder) put(data []byte, at int32, h history, t token) {
	c.writing = true
	c.start(data, at, h, t)
	switch t.kind {
	case fresh:
		c.number(lengthAt, t.length)
		c.distance(t)
	case repeat:
		c.number(repeatLengthAt, t.length)
	}
	c.writing = false
}
