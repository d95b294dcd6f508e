package pack

import (
	"math"
	"slices"
)

// stretch is the most bytes weighed together before the model learns from them.
const stretch = 1024

// arrival is the cheapest known way to reach a place.
type arrival struct {
	price int32
	by    token
	history
}

type chooser struct {
	*coder
	*finder
	arrivals []arrival
	// reach is the furthest arrival in use.
	reach        int32
	lengthPrices [3][]int32
	chosen       []token
}

func compress(data []byte) []byte {
	c := &chooser{coder: newCoder(), finder: newFinder(data), arrivals: make([]arrival, stretch+enough+1)}
	past := history{distances: [4]int32{1, 1, 1, 1}}
	for at, priceAt := int32(0), int32(0); int(at) < len(data); {
		if at >= priceAt {
			c.priceLengths()
			priceAt = at + 4*stretch
		}
		for _, t := range slices.Backward(c.choose(at, past)) {
			c.put(data, at, past, t)
			at, past = at+t.length, past.after(t)
		}
	}
	return c.out
}

func (c *chooser) priceLengths() {
	for kind, at := range map[int]int32{fresh: lengthAt, repeat: repeatLengthAt} {
		c.lengthPrices[kind] = append(c.lengthPrices[kind][:0], 0)
		for length := range int32(enough) {
			c.lengthPrices[kind] = append(c.lengthPrices[kind], c.number(at, length+1))
		}
	}
}

// choose returns, last first, the cheapest tokens from a place to one that every way passes through.
func (c *chooser) choose(start int32, past history) []token {
	c.arrivals[0], c.reach, c.chosen = arrival{history: past}, 0, c.chosen[:0]
	i := int32(0)
	for ; i == 0 || i < min(c.reach, stretch); i++ {
		if here := &c.arrivals[i]; i > 0 {
			here.history = c.arrivals[i-here.by.length].after(here.by)
		}
		if long := c.leave(i, start+i); long.length > 0 {
			c.chosen = append(c.chosen, long)
			for skipped := int32(1); skipped < min(long.length, 6*enough); skipped++ {
				c.visit(start + i + skipped)
			}
			break
		}
	}
	for ; i > 0; i -= c.arrivals[i].by.length {
		c.chosen = append(c.chosen, c.arrivals[i].by)
	}
	return c.chosen
}

// leave tries every token from one place. It returns instead a copy that is long enough to take at once, if there is one.
func (c *chooser) leave(i, at int32) (long token) {
	here, left, copies := c.arrivals[i], int32(len(c.data))-at, c.visit(at)
	for rank, distance := range here.distances {
		if distance > at || c.data[at-distance] != c.data[at] {
			continue
		}
		t := token{repeat, shared(c.data, at-distance, at, 1, left), int32(rank)}
		if t.length >= enough {
			return t
		}
		c.offer(i, 1, t, here.price+c.start(c.data, at, here.history, t))
	}
	if n := len(copies) - 1; n >= 0 && copies[n].length >= enough {
		return token{fresh, shared(c.data, at-copies[n].from, at, 0, left), copies[n].from}
	}
	shortest, price := int32(2), here.price+c.start(c.data, at, here.history, token{kind: fresh})
	for _, t := range copies {
		if short := (token{fresh, min(t.length, shortCopy), t.from}); shortest <= shortCopy {
			c.offer(i, shortest, short, price+c.distance(short))
		}
		if t.length > shortCopy {
			c.offer(i, max(shortest, shortCopy+1), t, price+c.distance(t))
		}
		shortest = t.length + 1
	}
	c.extend(i + 1)
	if next := &c.arrivals[i+1]; next.price > here.price {
		one := token{kind: literal, length: 1}
		if price := here.price + c.start(c.data, at, here.history, one); price < next.price {
			next.price, next.by = price, one
		}
	}
	return token{}
}

func (c *chooser) extend(reach int32) {
	for ; c.reach < reach; c.reach++ {
		c.arrivals[c.reach+1].price = math.MaxInt32
	}
}

// offer tries a copy at every length from the shortest to its own.
func (c *chooser) offer(i, shortest int32, t token, price int32) {
	c.extend(i + t.length)
	for lengthPrices := c.lengthPrices[t.kind]; t.length >= shortest; t.length-- {
		if total, there := price+lengthPrices[t.length], &c.arrivals[i+t.length]; total < there.price {
			there.price, there.by = total, t
		}
	}
}
