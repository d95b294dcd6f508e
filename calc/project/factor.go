package project

import (
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// quantity is a value in base units, with the way that a sheet writes it.
type quantity struct {
	value     float64
	dimension unit.Dimension
	written   lang.Text
}

const operators = "×*xX/÷"

// times multiplies by a factor such as "3.6 m × 2 / 3".
func (q quantity) times(factor string) (quantity, *lang.Error) {
	for rest := strings.TrimSpace(factor); rest != ""; {
		operator := '×'
		if first := []rune(rest)[0]; strings.ContainsRune(operators, first) {
			operator, rest = first, rest[len(string(first)):]
		}
		end := nextOperator(rest)
		number, in, problem := readPart(strings.TrimSpace(rest[:end]), factor)
		if problem != nil {
			return q, problem
		}
		rest = rest[end:]
		divides, printed := operator == '/' || operator == '÷', in.Print(number, 12)
		if number < 0 {
			printed = lang.Same("({0})").With(printed)
		}
		switch {
		case divides && number == 0:
			return q, fault(lang.T("Hệ số {0} có phép chia cho 0.", "The factor {0} divides by zero.").With(lang.Quote(factor)))
		case divides && q.written == lang.Text{}:
			q.written = lang.Same("1")
			fallthrough
		case divides:
			q = quantity{q.value / (number * in.Size), q.dimension.Times(in.Dimension.Pow(-1)), lang.Join(" / ", q.written, printed)}
		case q.written == lang.Text{}:
			q = quantity{number * in.Size, in.Dimension, printed}
		default:
			q = quantity{q.value * number * in.Size, q.dimension.Times(in.Dimension), lang.Join(" × ", q.written, printed)}
		}
	}
	return q, nil
}

// nextOperator passes over the signs inside a unit, such as kN/m, which are followed by a letter.
func nextOperator(text string) int {
	for i, r := range text {
		if strings.ContainsRune(operators, r) && strings.IndexFunc(strings.TrimSpace(text[i+len(string(r)):]), unicode.IsLetter) != 0 {
			return i
		}
	}
	return len(text)
}

func readPart(part, factor string) (float64, unit.Unit, *lang.Error) {
	numeral, name := part, ""
	if i := strings.IndexFunc(part, func(r rune) bool { return (unicode.IsLetter(r) && r != 'e' && r != 'E') || r == '%' || r == '°' }); i >= 0 {
		numeral, name = part[:i], part[i:]
	}
	in, known := unit.Named(name)
	readings, err := unit.Read(numeral, unit.Unit{Size: 1}, unit.Decimal)
	// A sum is refused, since 3+1 × 2 would not be worked in the usual order.
	unsigned := strings.NewReplacer("e-", "", "e+", "").Replace(strings.ToLower(strings.TrimLeft(numeral, "+-−–")))
	switch {
	case err != nil || !known || strings.ContainsAny(unsigned, "+-−–＋－"):
		return 0, in, fault(lang.T("Không đọc được hệ số {0}. Hãy viết như 2, -1, 3,6 m × 2,1 m hoặc / 3 m.",
			"The factor {0} cannot be read. Write it like 2, -1, 3.6 m × 2.1 m or / 3 m.").With(lang.Quote(factor)))
	case len(readings) > 1:
		return 0, in, fault(lang.T("{0} có hai cách hiểu. Hãy bỏ dấu phân nhóm, hoặc thêm một số 0 vào cuối phần thập phân.",
			"{0} has two readings. Leave out the grouping mark, or add a zero to the decimals.").With(lang.Quote(part)))
	}
	return readings[0], in, nil
}

// spell names a dimension by its usual unit, such as "kN/m²".
func spell(d unit.Dimension) string {
	var above, below []string
	for i, power := range []int{d.Force, d.Length, d.Time, d.Temperature, d.Angle} {
		name, size := []string{"kN", "m", "s", "degC", "deg"}[i], max(power, -power)
		if size > 1 {
			name += count(size).EN
		}
		if power > 0 {
			above = append(above, name)
		} else if power < 0 {
			below = append(below, name)
		}
	}
	if above == nil {
		above = []string{"1"}
	}
	return unit.Unit{Name: strings.TrimSuffix(strings.Join(above, "*")+"/"+strings.Join(below, "*"), "/")}.String()
}

func fault(message lang.Text) *lang.Error { return &lang.Error{Message: message} }
