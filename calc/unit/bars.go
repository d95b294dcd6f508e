package unit

import (
	"math"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
)

// BarGroup is bars of one diameter: a count of them, or one every Spacing. Lengths are in mm.
type BarGroup struct {
	Count             int
	Diameter, Spacing float64
}

// Bars is reinforcement as a drawing calls it out. Its groups are all counted or all spaced.
type Bars []BarGroup

var toBarASCII = strings.NewReplacer("ø", "d", "φ", "d", "ϕ", "d", "∅", "d", "⌀", "d", "ф", "d", "phi", "d", "fi", "d",
	"@", "a", "s", "a", ",", ".")

func barSpelling(text string) string { return toBarASCII.Replace(strings.ToLower(text)) }

// ReadBars reads "3d20", "3Ø20", "3φ20", "2d20+1d18" or "d8a150". The error is a *lang.Error.
func ReadBars(text string) (Bars, error) {
	var bars Bars
	for part := range strings.SplitSeq(barSpelling(tidy(text)), "+") {
		group, ok := readBarGroup(part)
		if !ok {
			return nil, fault(lang.T("Không đọc được cốt thép {0}. Hãy viết như 3d20, 2d20+1d18 hoặc d8a150, theo mm.",
				"{0} cannot be read as bars. Write 3d20, 2d20+1d18 or d8a150, in mm.").With(lang.Quote(text)))
		}
		if len(bars) > 0 && bars.Spaced() != (group.Spacing > 0) {
			return nil, fault(lang.T("Không cộng được thép tính theo số thanh với thép tính theo khoảng cách.",
				"Counted bars cannot be added to spaced bars."))
		}
		bars = append(bars, group)
	}
	return bars, nil
}

func readBarGroup(text string) (BarGroup, bool) {
	const largestDiameter, mostBars, widestSpacing = 100, 10000, 10000
	const closestSpacing = 30 // "d8a15" is in cm, and would give ten times the steel
	count, rest, found := strings.Cut(text, "d")
	diameter, spacing, spaced := strings.Cut(rest, "a")
	group := BarGroup{Count: 1, Diameter: barNumber(diameter)}
	if count = strings.TrimSpace(count); count != "" {
		group.Count, _ = strconv.Atoi(count)
	}
	if spaced {
		group.Spacing = barNumber(spacing)
		found = found && group.Spacing >= max(group.Diameter, closestSpacing) && group.Spacing <= widestSpacing
	}
	return group, found && group.Count > 0 && group.Count <= mostBars && group.Diameter > 0 && group.Diameter <= largestDiameter
}

// barNumber returns 0 for anything but a plain decimal.
func barNumber(text string) float64 {
	if text = strings.TrimSpace(text); strings.Trim(text, "0123456789.") != "" {
		return 0
	}
	value, _ := strconv.ParseFloat(text, 64)
	return value
}

// Spaced reports whether the bars are given by spacing.
func (b Bars) Spaced() bool { return len(b) > 0 && b[0].Spacing > 0 }

// Area returns the steel area in mm², or for spaced bars in mm² per mm of width.
func (b Bars) Area() float64 {
	sum := 0.0
	for _, group := range b {
		steel := float64(group.Count) * math.Pi * group.Diameter * group.Diameter / 4
		if group.Spacing > 0 {
			steel /= group.Spacing
		}
		sum += steel
	}
	return sum
}

// takesBars reports whether a unit is an area, or an area per length such as mm2/m.
func takesBars(in Unit) bool {
	return in.Dimension == area || (in.Dimension == length && strings.Contains(in.Name, "2/"))
}

func looksLikeBars(text string) bool {
	_, after, found := strings.Cut(barSpelling(text), "d")
	return found && digitAt(strings.TrimSpace(after), 0)
}

func readBarArea(text string, in Unit) ([]float64, error) {
	bars, err := ReadBars(text)
	if err != nil {
		return nil, err
	}
	switch {
	case bars.Spaced() && in.Dimension == area:
		return nil, fault(lang.T("{0} cho diện tích trên một mét; ở đây cần tổng diện tích.",
			"{0} gives an area per metre; this input needs a total area.").With(lang.Quote(text)))
	case !bars.Spaced() && in.Dimension != area:
		return nil, fault(lang.T("{0} cho tổng diện tích; ở đây cần diện tích trên một mét, như d8a150.",
			"{0} gives a total area; this input needs an area per metre, such as d8a150.").With(lang.Quote(text)))
	}
	return []float64{keepDigits(bars.Area()/in.Size, keptDigits)}, nil
}
