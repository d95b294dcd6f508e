package unit

import "github.com/daydoi/daydoi/calc/lang"

// Dimension holds the exponent of each base quantity. The zero value is a pure number.
type Dimension struct{ Force, Length, Time, Temperature, Angle int }

// Times returns the dimension of a product.
func (d Dimension) Times(e Dimension) Dimension {
	return Dimension{d.Force + e.Force, d.Length + e.Length, d.Time + e.Time, d.Temperature + e.Temperature, d.Angle + e.Angle}
}

// Pow returns the dimension of an integer power.
func (d Dimension) Pow(n int) Dimension {
	return Dimension{d.Force * n, d.Length * n, d.Time * n, d.Temperature * n, d.Angle * n}
}

// Root returns the dimension of an nth root, and whether it has whole exponents.
func (d Dimension) Root(n int) (Dimension, bool) {
	root := Dimension{d.Force / n, d.Length / n, d.Time / n, d.Temperature / n, d.Angle / n}
	return root, root.Pow(n) == d
}

var (
	force  = Dimension{Force: 1}
	length = Dimension{Length: 1}
	area   = Dimension{Length: 2}
	stress = Dimension{Force: 1, Length: -2}
	mass   = Dimension{Force: 1, Length: -1, Time: 2}
)

var dimensionNames = map[Dimension]lang.Text{
	{}:                     lang.T("số không thứ nguyên", "a pure number"),
	force:                  lang.T("lực", "a force"),
	length:                 lang.T("chiều dài", "a length"),
	area:                   lang.T("diện tích", "an area"),
	stress:                 lang.T("ứng suất", "a stress"),
	mass:                   lang.T("khối lượng", "a mass"),
	{Force: 1, Length: 1}:  lang.T("mô men", "a moment"),
	{Force: 1, Length: -1}: lang.T("lực phân bố", "a line load"),
	{Time: 1}:              lang.T("thời gian", "a time"),
	{Angle: 1}:             lang.T("góc", "an angle"),
}

func (d Dimension) name() lang.Text {
	if name, ok := dimensionNames[d]; ok {
		return name
	}
	return lang.T("một đại lượng khác", "another kind of quantity")
}
