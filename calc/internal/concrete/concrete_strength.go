package concrete

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// strength is one of the tabulated strengths of concrete.
type strength int

const (
	designCompression strength = iota
	designTension
	serviceCompression
	serviceTension
)

var (
	strengthTitles = [...]lang.Text{
		lang.T("Cường độ chịu nén tính toán của bê tông", "Design compressive strength of the concrete"),
		lang.T("Cường độ chịu kéo tính toán của bê tông", "Design tensile strength of the concrete"),
		lang.T("Cường độ chịu nén tiêu chuẩn và ở TTGH 2", "Characteristic and serviceability compressive strength"),
		lang.T("Cường độ chịu kéo tiêu chuẩn và ở TTGH 2", "Characteristic and serviceability tensile strength"),
	}
	tabulatedTitle = lang.T("{0}, theo bảng", "{0}, as tabulated")
)

// tabulated assigns a strength of the kind of concrete entered, at any class, before the working-condition factors.
func tabulated(s *work.Sheet, name string, which strength, class work.Key, title lang.Text) {
	tables := tablesOf(s.Values)
	rows, number := tables.kinds[s.Choice("concrete_kind")], byEdition(s, 7, 13)
	if which >= serviceCompression {
		number--
	}
	ref := at(s, "6.1.2.2", "5.1.2.3").Table(number).Marked(tableNote(s, which == serviceCompression))
	switch {
	case which == designCompression || which == serviceCompression:
		s.Lookup(name, tables.strengths[which], work.Entry(rows.compression), class, title, ref)
	case rows.tensionFactor == 0:
		s.Lookup(name, tables.strengths[which], work.Entry(rows.tension), class, title, ref)
	default:
		s.Lookup(name+".k", tables.strengths[which], work.Entry(rows.tension), class, lang.T("Giá trị trong bảng", "Value in the table"), ref)
		s.Let(name, input.Plain(rows.tensionFactor)+" * "+name+".k", title, ref)
	}
}

// tableNote marks the values of 2018 that have no second source, and the misprints of 2012 at B5.
func tableNote(s *work.Sheet, misprintedAtB5 bool) *work.Note {
	class := classOf(s)
	if is2012(s) {
		return noteIf(class == 5 && misprintedAtB5, noteClassB5)
	}
	return noteIf(class < 15 || class > 60 || s.Choice("concrete_kind") != "heavy", noteShiftedTables)
}

// workFactor is a working-condition factor of the concrete. The zero value is none.
type workFactor struct {
	symbol, formula string
	title           lang.Text
	// onTension applies it to Rbt too. always keeps it when the user gives gamma_b.
	onTension, always bool
}

// liftFactor is for a form with liftField.
func liftFactor(s *work.Sheet) workFactor {
	if !s.On("vertical_lift") {
		return workFactor{}
	}
	factor := workFactor{symbol: "γ_b3", formula: "0.85", title: liftField.Label}
	if is2012(s) && isFamily(s, porous|cellular) {
		factor.formula = "0.8"
	}
	return factor
}

// plainFactor is for concrete without working steel.
func plainFactor(s *work.Sheet) workFactor {
	return workFactor{byEdition(s, "γ_b2", "γ_b7"), "0.9", lang.T("Kết cấu bê tông không cốt thép", "Plain concrete"), is2012(s), true}
}

func durationFactor(s *work.Sheet) workFactor {
	size, duration := "1", s.Choice("duration")
	switch sustained := duration == "long" || (is2012(s) && duration == "usual"); {
	case sustained && isFamily(s, porous|cellular):
		size = "0.85"
	case sustained && (!s.On("moist") || s.Choice("curing") == "autoclave" || s.Choice("concrete_kind") == "fine-autoclaved"):
		size = "0.9" // autoclaved concrete gains no more strength in moist air
	case !sustained && is2012(s):
		size = "1.1"
	}
	return workFactor{byEdition(s, "γ_b1", "γ_b2"), size, lang.T("Thời hạn tác dụng của tải trọng", "Duration of the load"), true, false}
}

func moistureFactor(s *work.Sheet) workFactor {
	if !isFamily(s, cellular) {
		return workFactor{}
	}
	return workFactor{byEdition(s, "γ_b4", "γ_b9"), "min(1, max(0.85, 1.1 - w_b))", lang.T("Độ ẩm của bê tông", "Moisture in the concrete"), is2012(s), false}
}

// concreteStrength assigns R_b and R_bt, with the factors that the inputs give and any more.
func concreteStrength(s *work.Sheet, more ...workFactor) {
	onCompression, onTension := workFactors(s, more)
	factoredStrength(s, "R_b", designCompression, onCompression)
	factoredStrength(s, "R_bt", designTension, onTension)
}

// compressiveStrength is concreteStrength for a calculation that needs R_b alone.
func compressiveStrength(s *work.Sheet, more ...workFactor) {
	onCompression, _ := workFactors(s, more)
	factoredStrength(s, "R_b", designCompression, onCompression)
}

// workFactors assigns the factors, and returns their symbols.
func workFactors(s *work.Sheet, more []workFactor) (onCompression, onTension []string) {
	requireDensity(s)
	given := s.Has("gamma_b")
	if given {
		onCompression, onTension = []string{"γ"}, []string{"γ"}
	}
	for _, factor := range slices.Concat([]workFactor{durationFactor(s), moistureFactor(s)}, more) {
		if factor.symbol == "" || (given && !factor.always) {
			continue
		}
		s.Let(factor.symbol, factor.formula, factor.title, byEdition(s, work.At("6.1.2.3"), work.At("5.1.2.3").Table(15)))
		if onCompression = append(onCompression, factor.symbol); factor.onTension {
			onTension = append(onTension, factor.symbol)
		}
	}
	if !given && !is2012(s) && s.Choice("duration") != "long" {
		s.Omit(lang.T("Tổ hợp chỉ có tải trọng thường xuyên và dài hạn, với γb1 nhỏ hơn 1 (6.1.2.3). Hãy tính lại với tổ hợp đó, và chọn “{1}” ở ô “{0}”.",
			"The combination of permanent and long-term loads alone, with γb1 below 1 (6.1.2.3). Run it too, with “{0}” set to “{1}”.").With(durationTitle, durationLong))
	}
	if !given && is2012(s) && s.Choice("duration") == "brief" {
		s.Omit(lang.T("Tổ hợp không có gió, cầu trục và cẩu lắp, với γb2 nhỏ hơn (Bảng 15). Hãy tính lại với tổ hợp đó, và chọn “{1}” ở ô “{0}”.",
			"The combination without wind, cranes and handling, with a lower γb2 (Table 15). Run it too, with “{0}” set to “{1}”.").With(durationTitle, durationUsual))
	}
	return onCompression, onTension
}

func factoredStrength(s *work.Sheet, name string, which strength, factors []string) {
	tabulated(s, name+".0", which, work.Entry(classOf(s)), tabulatedTitle.With(strengthTitles[which]))
	product := strings.Join(factors, " * ")
	if is2012(s) && s.Holds(product+" < 0.45") { // note 4 of Table 15
		product = "max(" + product + ", 0.45)"
	}
	s.Let(name, product+" * "+name+".0", strengthTitles[which], at(s, "6.1.2.3", "5.1.2.3"))
}

// serviceStrength assigns R_b.ser and R_bt.ser, which are also the characteristic strengths.
func serviceStrength(s *work.Sheet) {
	tabulated(s, "R_b.ser", serviceCompression, work.Entry(classOf(s)), strengthTitles[serviceCompression])
	tabulated(s, "R_bt.ser", serviceTension, work.Entry(classOf(s)), strengthTitles[serviceTension])
}

// reinforcedClass fails a class that is too low for reinforced concrete.
func reinforcedClass(s *work.Sheet) {
	lowest := byEdition(s, 15, 7.5)
	switch {
	case is2012(s) && isFamily(s, cellular):
		return
	case is2012(s) && isFamily(s, lightweight|porous):
		lowest = 3.5
	}
	if classOf(s) < lowest {
		s.Fail("class", lang.T("Cấp bê tông tối thiểu", "Lowest class of concrete"),
			lang.T("Bê tông cốt thép cần cấp từ B{0} trở lên.", "Reinforced concrete needs class B{0} or higher.").With(lang.Number(lowest, 3)),
			at(s, "6.1.1.6", "5.1.1.5"))
	}
}
