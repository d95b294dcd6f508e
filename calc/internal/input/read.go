package input

import (
	"errors"
	"iter"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// Entry is what a user wrote for one field.
type Entry struct {
	Text  string
	Marks unit.Marks
	// Array marks text that was a JSON array, which only a tabular field takes.
	Array bool
}

// Read validates the entries and fills in the defaults.
func (f *Form) Read(entries map[string]Entry) *Values { return f.ReadEach(maps.All(entries)) }

// ReadEach is Read for entries that are not in a map. No key may come twice.
func (f *Form) ReadEach(entries iter.Seq2[string, Entry]) *Values {
	values := &Values{form: f}
	values.read(entries)
	return values
}

func (v *Values) read(entries iter.Seq2[string, Entry]) {
	all := make([]Value, len(v.form.fields))
	var unknown []string
	for key, entry := range entries {
		if i := v.form.index.Find(key); i >= 0 {
			all[i].hold(entry)
		} else {
			unknown = append(unknown, key)
		}
	}
	for i := range all {
		v.readField(all, i)
	}
	if v.all = all; unknown != nil {
		v.reportUnknown(unknown)
	}
}

// hold keeps an entry in a value until its field reads it.
func (v *Value) hold(entry Entry) {
	v.Text, v.typed, v.array = strings.TrimSpace(entry.Text), entry.Marks == unit.Typed, entry.Array
}

// readField reads the entry that one of all the values holds, with only the earlier ones in view.
func (v *Values) readField(all []Value, i int) {
	field := v.form.fields[i]
	v.all = all[:i]
	if field.read(&all[i], v); all[i].Problem != nil {
		all[i].Problem.Field = v.Path(field.Key)
	}
}

func (v *Values) reportUnknown(unknown []string) {
	const mostReported = 20
	keys := make([]string, len(v.form.fields))
	for i, field := range v.form.fields {
		keys[i] = field.Key
	}
	slices.Sort(unknown)
	for _, key := range unknown[:min(len(unknown), mostReported)] {
		path := key
		if v.table != "" {
			path = rowtext.Path(v.table, v.row, key)
		}
		v.Unknown = append(v.Unknown, &lang.Error{Field: path, Message: lang.T(
			"Không có số liệu nào tên là {0}. Có phải là {1}?", "There is no input called {0}. Did you mean {1}?",
		).With(lang.Quote(key), lang.Quote(Nearest(key, keys)))})
	}
}

// read turns what was written for the field, which the value holds, into its outcome.
func (f *Field) read(value *Value, earlier *Values) {
	entry := Entry{Text: value.Text}
	if value.typed {
		entry.Marks = unit.Typed
	}
	value.Field, value.Applies, value.Given, value.Text = f, f.When.holds(earlier), entry.Text != "", ""
	switch {
	case value.Applies && value.array && !f.Tabular():
		value.Given, value.Problem = true, &lang.Error{Message: lang.T("Cần một giá trị, không phải danh sách.", "One value is needed, not a list.")}
	case !value.Applies, !value.Given && f.Optional:
	case value.Given && f.Tabular():
		f.readRows(value, entry, earlier)
	case value.Given:
		f.take(value, entry, earlier)
	case f.DefaultFrom != "":
		source := earlier.Get(f.DefaultFrom)
		value.Set, value.Text, value.Number = source.Set, source.Text, source.Number
	case f.Default != "":
		f.take(value, Entry{Text: f.Default}, earlier)
	default:
		value.Problem = &lang.Error{Field: f.Key, Message: lang.T("Chưa nhập: {0}.", "Missing: {0}.").With(f.Label)}
	}
}

func (f *Field) take(value *Value, entry Entry, earlier *Values) {
	if number, ok := f.takesAsWritten(entry, earlier); ok {
		value.Set, value.Text, value.Number = true, entry.Text, number
		return
	}
	text, number, err := f.parse(entry, earlier)
	if refused, ok := errors.AsType[*lang.Error](err); ok {
		value.Problem = &lang.Error{Message: refused.Message}
		return
	}
	value.Set, value.Text, value.Number = true, text, number
}

func (f *Field) parse(entry Entry, earlier *Values) (text string, number float64, err error) {
	switch f.Kind {
	case Number:
		number, err = f.parseNumber(entry)
		return Plain(number), number, err
	case Bars:
		if number, err = f.parseNumber(entry); err != nil {
			return "", 0, err
		}
		if bars, unreadable := unit.ReadBars(entry.Text); unreadable == nil {
			return spellBars(bars), number, nil
		}
		return Plain(number), number, nil
	case Text:
		text, err = parseText(entry.Text)
		return text, 0, err
	case Switch:
		text, err = parseSwitch(entry.Text)
		return text, 0, err
	default:
		if text, err = f.parseOption(entry, earlier); err == nil && f.Kind == Listed {
			number, err = strconv.ParseFloat(text, 64)
			if err != nil {
				panic("input: a listed value of " + f.Key + " is not a number")
			}
		}
		return text, number, err
	}
}

func (f *Field) parseNumber(entry Entry) (float64, error) {
	readings, err := unit.Read(entry.Text, f.unit, entry.Marks)
	if err != nil {
		return 0, err
	}
	first := readings[0]
	inside := slices.DeleteFunc(readings, func(v float64) bool { return v < f.Min || v > f.Max })
	if f.Whole && len(inside) > 0 {
		if inside = slices.DeleteFunc(inside, func(v float64) bool { return v != math.Trunc(v) }); len(inside) == 0 {
			return 0, problem(lang.T("Cần một số nguyên.", "A whole number is needed."))
		}
	}
	switch {
	case len(inside) == 1:
		return inside[0], nil
	case len(inside) > 1:
		return 0, f.ambiguous(entry, inside)
	case first < 0 && f.Min >= 0:
		return 0, problem(lang.T("Không được âm; cần từ {0} đến {1}.", "Cannot be negative; it must be from {0} to {1}.").
			With(f.unit.Print(f.Min, 12), f.unit.Print(f.Max, 12)))
	}
	return 0, problem(lang.T("{0} nằm ngoài giới hạn; cần từ {1} đến {2}.", "{0} is out of range; it must be from {1} to {2}.").
		With(f.unit.Print(first, 12), f.unit.Print(f.Min, 12), f.unit.Print(f.Max, 12)))
}

func (f *Field) ambiguous(entry Entry, readings []float64) error {
	return problem(lang.T("{0} có hai cách hiểu. Hãy gõ {1} hoặc {2}.", "{0} has two readings. Type {1} or {2}.").
		With(lang.Quote(entry.Text), f.unmistakable(readings[0]), f.unmistakable(readings[len(readings)-1])))
}

// unmistakable spells a value so that typing it gives one reading.
func (f *Field) unmistakable(value float64) lang.Text {
	text := Plain(value)
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 {
		text += "0"
	}
	text = strings.TrimSpace(text + " " + f.unit.String())
	return lang.Decimal(text)
}

func parseSwitch(text string) (string, error) {
	switch lang.Fold(text) {
	case "true", "yes", "co", "1":
		return "true", nil
	case "false", "no", "khong", "0":
		return "false", nil
	}
	return "", problem(lang.T("Cần true hoặc false, không phải {0}.", "Expected true or false, not {0}.").With(lang.Quote(text)))
}

func problem(message lang.Text) error { return &lang.Error{Message: message} }

// StillInvalid respells an invalid entry for a link, where a dot is always the decimal point.
func (f *Field) StillInvalid(entry Entry) string {
	if entry.Marks == unit.Typed && (f.Kind == Number || f.Kind == Listed || f.Kind == Bars) {
		return unit.Respell(strings.TrimSpace(entry.Text))
	}
	return entry.Text
}
