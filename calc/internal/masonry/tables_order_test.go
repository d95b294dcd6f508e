package masonry

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/table"
)

// A misprint or a slip in copying usually breaks the order of a row or column.
func TestMaterialTablesFallWithGradeAndMortar(t *testing.T) {
	byGradeAndMortar := map[string]*table.Table{
		"1": table1, "2": table2, "3": table3, "4": table4, "5": table5, "6.1": table6Low, "6.2": table6High, "7": table7, "8": table8,
	}
	for name, grid := range byGradeAndMortar {
		wantFallingRows(t, name, grid)
		for c := range grid.Columns.Keys {
			var column []float64
			for _, row := range grid.Cells {
				column = append(column, row[c])
			}
			wantFalling(t, name, column)
		}
	}
	for name, grid := range map[string]*table.Table{"9": table9, "10": table10, "11": table11, "14": table14, "16": table16} {
		wantFallingRows(t, name, grid)
	}
}

// The rows of Table 14 are kinds of unit, so only related ones have an order.
func TestTable14RanksRelatedUnits(t *testing.T) {
	for _, stiffestFirst := range [][]int{
		{largeHeavy, largeLight, largeAutoclaved, largeAerated},
		{largeHeavy, smallHeavy, ceramicBrick, plasticBrick, silicateBrick, semidryBrick},
		{largeLight, plasticBrick},
		{largeAutoclaved, smallAutoclaved, smallAerated},
		{largeAerated, smallAerated},
	} {
		for c := range table14.Columns.Keys {
			var column []float64
			for _, row := range stiffestFirst {
				column = append(column, table14.Cells[row-1][c])
			}
			wantFalling(t, "14", column)
		}
	}
}

func wantFallingRows(t *testing.T, name string, grid *table.Table) {
	t.Helper()
	for _, row := range grid.Cells {
		wantFalling(t, name, row)
	}
}

func wantFalling(t *testing.T, name string, values []float64) {
	t.Helper()
	last := math.Inf(1)
	for _, value := range values {
		if math.IsNaN(value) {
			continue
		}
		if value > last || value <= 0 {
			t.Errorf("Table %s: %g is out of order in %v", name, value, values)
		}
		last = value
	}
}
