package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/lang"
)

var dash = table.Dash

func gradeAxis(grades ...float64) table.Axis {
	return table.Axis{Title: lang.T("Mác viên xây", "Unit grade"), Keys: grades}
}

func mortarAxis(strengths ...float64) table.Axis {
	axis := table.Axis{Title: lang.T("Vữa", "Mortar"), Keys: strengths, Unit: "MPa"}
	for _, strength := range strengths {
		axis.Labels = append(axis.Labels, mortarLabel(strength))
	}
	return axis
}

// mortarBands is a mortar axis whose first column also stands for every stronger mortar.
func mortarBands(strengths ...float64) table.Axis {
	axis := mortarAxis(strengths...)
	axis.OpenAbove, axis.Labels[0] = true, lang.Same("≥ {0}").With(axis.Labels[0])
	return axis
}

var concreteGradeAxis = table.Axis{Title: lang.T("Bê tông mác", "Concrete grade"), Keys: []float64{200, 150, 100, 75, 50, 35}}

// table1 is R for bricks in courses of 50 to 150 mm.
var table1 = table.New(gradeAxis(300, 250, 200, 150, 125, 100, 75, 50, 35),
	mortarAxis(20, 15, 10, 7.5, 5, 2.5, 1, 0.4, 0.2, 0), "MPa", [][]float64{
		{3.90, 3.60, 3.30, 3.00, 2.80, 2.50, 2.20, 1.80, 1.70, 1.50},
		{3.60, 3.30, 3.00, 2.80, 2.50, 2.20, 1.90, 1.60, 1.50, 1.30},
		{3.20, 3.00, 2.70, 2.50, 2.20, 1.80, 1.60, 1.40, 1.30, 1.00},
		{2.60, 2.40, 2.20, 2.00, 1.80, 1.50, 1.30, 1.20, 1.00, 0.80},
		{dash, 2.20, 2.00, 1.90, 1.70, 1.40, 1.20, 1.10, 0.90, 0.70},
		{dash, 2.00, 1.80, 1.70, 1.50, 1.30, 1.00, 0.90, 0.80, 0.60},
		{dash, dash, 1.50, 1.40, 1.30, 1.10, 0.90, 0.70, 0.60, 0.50},
		{dash, dash, dash, 1.10, 1.00, 0.90, 0.70, 0.60, 0.50, 0.35},
		{dash, dash, dash, 0.90, 0.80, 0.70, 0.60, 0.45, 0.40, 0.25},
	})

// table2 is R for vibrated brickwork.
var table2 = table.New(gradeAxis(300, 250, 200, 150, 125, 100, 75),
	mortarAxis(20, 15, 10, 7.5, 5), "MPa", [][]float64{
		{5.6, 5.3, 4.8, 4.5, 4.2},
		{5.2, 4.9, 4.4, 4.1, 3.7},
		{4.8, 4.5, 4.0, 3.6, 3.3},
		{4.0, 3.7, 3.3, 3.1, 2.7},
		{3.6, 3.3, 3.0, 2.9, 2.5},
		{3.1, 2.9, 2.7, 2.6, 2.3},
		{dash, 2.5, 2.3, 2.2, 2.0},
	})

// table3 is R for large blocks in courses of 500 to 1000 mm.
var table3 = table.New(gradeAxis(1000, 800, 600, 500, 400, 300, 250, 200, 150, 100, 75, 50, 35, 25),
	mortarAxis(20, 15, 10, 7.5, 5, 2.5, 1, 0), "MPa", [][]float64{
		{17.90, 17.50, 17.10, 16.80, 16.50, 15.80, 14.50, 11.30},
		{15.20, 14.80, 14.40, 14.10, 13.80, 13.30, 12.30, 8.40},
		{12.80, 12.40, 12.00, 11.70, 11.40, 10.90, 9.90, 7.30},
		{11.10, 10.70, 10.30, 10.10, 9.80, 9.30, 8.70, 6.30},
		{9.30, 9.00, 8.70, 8.40, 8.20, 7.70, 7.40, 5.30},
		{7.50, 7.20, 6.90, 6.70, 6.50, 6.20, 5.70, 4.40},
		{6.70, 6.40, 6.10, 5.90, 5.70, 5.40, 4.90, 3.80},
		{5.40, 5.20, 5.00, 4.90, 4.70, 4.30, 4.00, 3.00},
		{4.60, 4.40, 4.20, 4.10, 3.90, 3.70, 3.40, 2.40},
		{dash, 3.30, 3.10, 2.90, 2.70, 2.60, 2.40, 1.70},
		{dash, dash, 2.30, 2.20, 2.10, 2.00, 1.80, 1.30},
		{dash, dash, 1.70, 1.60, 1.50, 1.40, 1.20, 0.85},
		{dash, dash, dash, dash, 1.10, 1.00, 0.90, 0.60},
		{dash, dash, dash, dash, 0.90, 0.80, 0.70, 0.50},
	})

// table4 is R for solid blocks in courses of 200 to 300 mm. See noteTable4.
var table4 = table.New(gradeAxis(1000, 800, 600, 500, 400, 300, 200, 150, 100, 75, 50, 35, 25, 15),
	mortarAxis(20, 15, 10, 7.5, 5, 2.5, 1, 0.4, 0.2, 0), "MPa", [][]float64{
		{13.00, 12.50, 12.00, 11.50, 11.00, 10.50, 9.50, 8.50, 8.30, 8.00},
		{11.00, 10.50, 10.00, 9.50, 9.00, 8.50, 8.00, 7.00, 6.80, 6.50},
		{9.00, 8.50, 8.00, 7.80, 7.50, 7.00, 6.00, 5.50, 5.30, 5.00},
		{7.80, 7.30, 6.90, 6.70, 6.40, 6.00, 5.30, 4.80, 4.60, 4.30},
		{6.50, 6.00, 5.80, 5.50, 5.30, 5.00, 4.50, 4.00, 3.80, 3.50},
		{5.30, 4.90, 4.70, 4.50, 4.30, 4.00, 3.70, 3.30, 3.10, 2.80},
		{4.00, 3.80, 3.60, 3.50, 3.30, 3.00, 2.80, 2.50, 2.30, 2.00},
		{3.30, 3.10, 2.90, 2.80, 2.60, 2.40, 2.20, 2.00, 1.80, 1.50},
		{2.50, 2.40, 2.30, 2.20, 2.00, 1.80, 1.70, 1.50, 1.30, 1.00},
		{dash, dash, 1.90, 1.80, 1.70, 1.50, 1.40, 1.20, 1.10, 0.80},
		{dash, dash, 1.50, 1.40, 1.30, 1.20, 1.00, 0.90, 0.80, 0.60},
		{dash, dash, dash, dash, 1.00, 0.95, 0.85, 0.70, 0.60, 0.45},
		{dash, dash, dash, dash, 0.80, 0.75, 0.65, 0.55, 0.50, 0.35},
		{dash, dash, dash, dash, dash, 0.50, 0.45, 0.38, 0.35, 0.25},
	})

// table5 is R for hollow concrete blocks in courses of 200 to 300 mm.
var table5 = table.New(gradeAxis(150, 125, 100, 75, 50, 35, 25),
	mortarAxis(10, 7.5, 5, 2.5, 1, 0.4, 0.2, 0), "MPa", [][]float64{
		{2.70, 2.60, 2.40, 2.20, 2.00, 1.80, 1.70, 1.30},
		{2.40, 2.30, 2.10, 1.90, 1.70, 1.60, 1.40, 1.10},
		{2.00, 1.80, 1.70, 1.60, 1.40, 1.30, 1.10, 0.90},
		{1.60, 1.50, 1.40, 1.30, 1.10, 1.00, 0.90, 0.70},
		{1.20, 1.15, 1.10, 1.00, 0.90, 0.80, 0.70, 0.50},
		{dash, 1.00, 0.90, 0.80, 0.70, 0.60, 0.55, 0.40},
		{dash, dash, 0.70, 0.65, 0.55, 0.50, 0.45, 0.30},
	})

// table6Low is item 1 of Table 6: R for weak stone in courses up to 150 mm. See noteTable6.
var table6Low = table.New(gradeAxis(25, 15, 10, 7),
	mortarAxis(2.5, 1, 0.4, 0.2, 0), "MPa", [][]float64{
		{0.60, 0.45, 0.35, 0.30, 0.20},
		{0.40, 0.35, 0.25, 0.20, 0.13},
		{0.30, 0.25, 0.20, 0.18, 0.10},
		{0.25, 0.20, 0.18, 0.15, 0.07},
	})

// table6High is item 2 of Table 6: R for weak stone in courses of 200 to 300 mm.
var table6High = table.New(gradeAxis(10, 7, 4),
	mortarAxis(2.5, 1, 0.4, 0.2, 0), "MPa", [][]float64{
		{0.38, 0.33, 0.28, 0.25, 0.20},
		{0.28, 0.25, 0.23, 0.20, 0.12},
		{dash, 0.15, 0.14, 0.12, 0.08},
	})

// table7 is R for rubble.
var table7 = table.New(gradeAxis(1000, 800, 600, 500, 400, 300, 200, 150, 100, 50, 35, 25),
	mortarAxis(10, 7.5, 5, 2.5, 1, 0.4, 0.2, 0), "MPa", [][]float64{
		{2.50, 2.20, 1.80, 1.20, 0.80, 0.50, 0.40, 0.33},
		{2.20, 2.00, 1.60, 1.00, 0.70, 0.45, 0.33, 0.28},
		{2.00, 1.70, 1.40, 0.90, 0.65, 0.40, 0.30, 0.20},
		{1.80, 1.50, 1.30, 0.85, 0.60, 0.38, 0.27, 0.18},
		{1.50, 1.30, 1.10, 0.80, 0.55, 0.33, 0.23, 0.15},
		{1.30, 1.15, 0.95, 0.70, 0.50, 0.30, 0.20, 0.12},
		{1.10, 1.00, 0.80, 0.60, 0.45, 0.28, 0.18, 0.08},
		{0.90, 0.80, 0.70, 0.55, 0.40, 0.25, 0.17, 0.07},
		{0.75, 0.70, 0.60, 0.50, 0.35, 0.23, 0.15, 0.05},
		{dash, dash, 0.45, 0.35, 0.25, 0.20, 0.13, 0.03},
		{dash, dash, 0.36, 0.29, 0.22, 0.18, 0.12, 0.02},
		{dash, dash, 0.3, 0.25, 0.20, 0.15, 0.10, 0.02},
	})

// table8 is R for rubble concrete.
var table8 = table.New(table.Axis{Title: lang.T("Mác đá hộc", "Rubble grade"), Keys: []float64{200, 100, 50}, Between: table.Floor},
	concreteGradeAxis, "MPa", [][]float64{
		{4.0, 3.5, 3.0, 2.5, 2.0, 1.7},
		{dash, dash, dash, 2.2, 1.8, 1.5},
		{dash, dash, dash, 2.0, 1.7, 1.3},
	})
