package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/table"
	"github.com/daydoi/daydoi/calc/lang"
)

var itemHeading = lang.T("Mục", "Item")

func itemAxis(items ...string) table.Axis {
	axis := table.Items(itemHeading)
	for _, item := range items {
		axis.Labels = append(axis.Labels, lang.Same(item))
	}
	return axis
}

// The rows of Table 9.
const (
	tensionUnbonded = 1 + iota
	tensionBonded
	tensionBondedRubble
	flexureUnbonded
	flexureBonded
	flexureBondedRubble
	shearUnbonded
	shearBondedRubble
)

// table9 is the strength of masonry that fails through its joints. See noteTable9.
var table9 = table.New(itemAxis("A.1", "A.2a", "A.2b", "B.1", "B.2a", "B.2b", "C.1", "C.2"),
	mortarBands(5, 2.5, 1, 0.4, 0.2), "MPa", [][]float64{
		{0.08, 0.05, 0.03, 0.01, 0.005},
		{0.16, 0.11, 0.05, 0.02, 0.010},
		{0.12, 0.08, 0.04, 0.02, 0.010},
		{0.12, 0.08, 0.04, 0.02, 0.010},
		{0.25, 0.16, 0.08, 0.04, 0.020},
		{0.18, 0.12, 0.06, 0.03, 0.015},
		{0.16, 0.11, 0.05, 0.02, 0.010},
		{0.24, 0.16, 0.08, 0.04, 0.020},
	})

// table10 is the strength of masonry that fails through its units.
var table10 = table.New(itemAxis("Rk", "Rku, Rkc", "Rc"),
	table.Axis{Title: lang.T("Mác", "Grade"), Keys: []float64{200, 150, 100, 75, 50, 35, 25, 15, 10}, Between: table.Floor},
	"MPa", [][]float64{
		{0.25, 0.20, 0.18, 0.13, 0.10, 0.08, 0.06, 0.05, 0.03},
		{0.40, 0.30, 0.25, 0.20, 0.16, 0.12, 0.10, 0.07, 0.05},
		{1.00, 0.80, 0.65, 0.55, 0.40, 0.30, 0.20, 0.14, 0.09},
	})

// table11 is the tensile strength of rubble concrete.
var table11 = table.New(itemAxis("Rk, Rkc", "Rku"), concreteGradeAxis, "MPa", [][]float64{
	{0.20, 0.18, 0.16, 0.14, 0.12, 0.10},
	{0.27, 0.25, 0.23, 0.20, 0.18, 0.16},
})

var steels = choices{{"CI", lang.Same("CI (A-I)")}, {"CII", lang.Same("CII (A-II)")}, {"Bp-I", lang.Same("Bp-I")}}

// The rows of Table 12.
const (
	steelMesh = 1 + iota
	steelTension
	steelCompression
	steelStirrup
	steelAnchor
	steelAnchorInWeakMortar
)

// table12 is the working-condition factor of reinforcement.
var table12 = table.New(itemAxis("1", "2a", "2b", "2c", "3a", "3b"), steels.axis(lang.Text{}), "", [][]float64{
	{0.75, dash, 0.60},
	{1.00, 1.00, 1.00},
	{0.85, 0.70, 0.60},
	{0.80, 0.80, 0.60},
	{0.90, 0.90, 0.80},
	{0.50, 0.50, 0.60},
})

// steelStrengths is Rs and Rsn from Tables 18 to 22 of TCVN 5574:2012, the reissue of TCXDVN 356:2005.
var steelStrengths = table.New(table.Items(lang.Same("TCVN 5574:2012"), lang.Same("Rs"), lang.Same("Rsn")),
	steels.axis(lang.Text{}), "MPa", [][]float64{
		{225, 280, 410},
		{235, 295, 490},
	})

// The rows of Table 14.
const (
	largeHeavy = 1 + iota
	smallHeavy
	largeLight
	largeAutoclaved
	largeAerated
	smallAutoclaved
	smallAerated
	ceramicBrick
	plasticBrick
	silicateBrick
	semidryBrick
)

// table14 is the elastic characteristic α.
var table14 = table.New(table.Items(itemHeading,
	lang.T("1. Blốc lớn nặng", "1. Large heavy blocks"),
	lang.T("2. Đá, gạch bê tông nặng, đá hộc", "2. Stone, heavy concrete units, rubble"),
	lang.T("3. Blốc lớn nhẹ", "3. Large light blocks"),
	lang.T("4. Blốc lớn tổ ong chưng áp", "4. Large autoclaved aerated blocks"),
	lang.T("4. Blốc lớn tổ ong không chưng áp", "4. Large non-autoclaved aerated blocks"),
	lang.T("5. Gạch tổ ong chưng áp", "5. Autoclaved aerated units"),
	lang.T("5. Gạch tổ ong không chưng áp", "5. Non-autoclaved aerated units"),
	lang.T("6. Gạch gốm", "6. Ceramic units"),
	lang.T("7. Gạch ép dẻo, bê tông nhẹ, đá nhẹ", "7. Plastic-pressed brick, light concrete, light stone"),
	lang.T("8. Gạch silicát", "8. Silicate brick"),
	lang.T("9. Gạch ép nửa khô", "9. Semi-dry pressed brick")),
	mortarBands(2.5, 1, 0.4, 0.2, 0), "", [][]float64{
		{1500, 1000, 750, 750, 500},
		{1500, 1000, 750, 500, 350},
		{1000, 750, 500, 500, 350},
		{750, 750, 500, 500, 350},
		{500, 500, 350, 350, 350},
		{750, 500, 350, 350, 200},
		{500, 350, 200, 200, 200},
		{1200, 1000, 750, 500, 350},
		{1000, 750, 500, 350, 200},
		{750, 500, 350, 350, 200},
		{500, 500, 350, 350, 200},
	})

var contacts = choices{
	{"masonry", lang.T("Khối xây trên khối xây hoặc bê tông", "Masonry on masonry or concrete")},
	{"timber", lang.T("Gỗ trên khối xây hoặc bê tông", "Timber on masonry or concrete")},
	{"steel", lang.T("Thép trên khối xây hoặc bê tông", "Steel on masonry or concrete")},
	{"sand", lang.T("Khối xây trên cát hoặc sỏi", "Masonry on sand or gravel")},
	{"loam", lang.T("Khối xây trên á sét", "Masonry on loam")},
	{"clay", lang.T("Khối xây trên đất sét", "Masonry on clay")},
}

var surfaces = choices{{"dry", lang.T("Khô", "Dry")}, {"wet", lang.T("Ẩm", "Wet")}}

// table16 is the coefficient of friction. See noteWetTimber.
var table16 = table.New(contacts.axis(lang.T("Mặt tiếp xúc", "Contact")), surfaces.axis(lang.Text{}), "", [][]float64{
	{0.70, 0.60},
	{0.60, 0.60},
	{0.45, 0.35},
	{0.60, 0.50},
	{0.55, 0.40},
	{0.50, 0.30},
})
