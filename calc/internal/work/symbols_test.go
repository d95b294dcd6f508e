package work

import (
	"strconv"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/expr"
)

func TestTablesSeeOnlyTheirOwnAndInheritedSymbols(t *testing.T) {
	const count = mostStored + 2*firstBuckets // so that the table grows, and has more copies than are stored
	name := func(i int) expr.Name { return expr.NameOf("x#" + strconv.Itoa(i)) }
	own := expr.NameOf("own")
	for range 3 { // later rounds reuse the tables
		table, copies := newSymbols(), []*symbols{}
		for i := range count {
			copies = append(copies, table.copied())
			copies[i].add(own, symbol{Quantity: expr.Quantity{Value: float64(i)}})
			table.add(name(i), symbol{Quantity: expr.Quantity{Value: float64(i)}})
		}
		for i, copied := range copies {
			if table.find(name(i)).Value != float64(i) || copied.find(own).Value != float64(i) || table.find(own) != nil {
				t.Fatalf("symbol %d has a wrong value or table", i)
			}
			if copied.find(name(i)) != nil || (i > 0 && copied.find(name(i-1)) == nil) {
				t.Fatalf("copy %d does not hold just the symbols before it", i)
			}
		}
		table.release()
	}
}
