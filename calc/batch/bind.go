package batch

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

// sign is what happens to the sign of a column's numbers.
type sign uint8

const (
	kept sign = iota
	reversed
	removed
)

func (s sign) around(name string) string {
	return [...]string{kept: name, reversed: "-" + name, removed: "|" + name + "|"}[s]
}

func (s sign) apply(value float64) float64 {
	if s == reversed || (s == removed && value < 0) {
		return 0 - value // which, unlike -value, leaves 0 without a sign
	}
	return value
}

// source is an entry of Options.Map.
type source struct {
	column, unit string
	sign         sign
}

func parseSource(text string) source {
	var s source
	text = strings.TrimSpace(text)
	if strings.HasSuffix(text, "]") {
		text, s.unit, _ = cutBrackets(text)
	}
	if rest, minus := strings.CutPrefix(text, "-"); minus {
		text, s.sign = rest, reversed
	} else if len(text) > 2 && text[0] == '|' && text[len(text)-1] == '|' {
		text, s.sign = text[1:len(text)-1], removed
	}
	s.column = strings.TrimSpace(text)
	return s
}

// binding feeds an input from a column.
type binding struct {
	field  *input.Field
	column int
	sign   sign
	unit   string
	// factor brings the column's numbers to the input's unit.
	factor float64
	// graded marks a column of old grades, and told one that Options.Map names.
	graded, told bool
}

func (t *Table) bound(column int) bool {
	return slices.ContainsFunc(t.bindings, func(b binding) bool { return b.column == column })
}

func (t *Table) bindingOf(field *input.Field) int {
	return slices.IndexFunc(t.bindings, func(b binding) bool { return b.field == field })
}

// bind takes what Options.Map says, and then the headings of the columns that it leaves.
func (t *Table) bind() error {
	told, err := t.names.resolve(t.options.Map)
	if err != nil {
		return err
	}
	for _, field := range t.names.fields {
		if told[field] == "" {
			continue
		}
		s := parseSource(told[field])
		at, err := t.findColumn(s.column)
		if err != nil {
			return err
		}
		t.bindings = append(t.bindings, binding{field: field, column: at, sign: s.sign, unit: s.unit, told: true})
	}
	var clash error // the other columns are still bound, so that they can be shown
	for i, c := range t.columns {
		b := t.automatic(i)
		fields := c.fields
		if b.field != nil {
			fields = []*input.Field{b.field}
		}
		if t.bound(i) || !slices.ContainsFunc(fields, func(f *input.Field) bool { _, settled := told[f]; return !settled }) {
			continue
		}
		if len(fields) > 1 {
			clash = cmp.Or(clash, refuse("Tiêu đề {0} có thể là nhiều số liệu: {1}. Hãy ghi đúng một tên, kể cả chữ hoa, chữ thường.",
				"The heading {0} can mean several inputs: {1}. Write one of them exactly, in its own case.", lang.Quote(c.heading), lang.Same(strings.Join(keysOf(fields), ", "))))
			continue
		}
		if other := t.bindingOf(fields[0]); other >= 0 {
			clash = cmp.Or(clash, t.twice(t.bindings[other], i))
			continue
		}
		b.field, b.column = fields[0], i
		t.bindings = append(t.bindings, b)
	}
	if clash != nil {
		return clash
	}
	if len(t.bindings) == 0 {
		usual := slices.DeleteFunc(keysOf(t.names.fields), func(key string) bool { return t.calculator.Example[key] == "" })
		return refuse("Không thấy dòng tiêu đề: không cột nào có tên số liệu của {0}, như {1}. Hãy bắt đầu từ tệp mẫu, hoặc tự gán cột.",
			"There is no header: no column is named after an input of {0}, such as {1}. Start from the template, or map the columns.",
			lang.Same(t.calculator.ID), lang.Same(strings.Join(usual[:min(len(usual), 6)], ", ")))
	}
	return t.findMember()
}

func (t *Table) twice(first binding, second int) error {
	message := lang.T("Cột {0} ({1}) và cột {2} ({3}) cùng cho số liệu {4}. Hãy bỏ hoặc đổi tên một cột.",
		"Columns {0} ({1}) and {2} ({3}) both give the input {4}. Remove or rename one.").With(
		count(first.column+1), lang.Quote(t.columns[first.column].heading), count(second+1), lang.Quote(t.columns[second].heading), lang.Same(first.field.Key))
	if alike := t.names.keys[loose(first.field.Key)]; len(alike) > 1 {
		message = lang.T("{0} Chữ hoa và chữ thường là các số liệu khác nhau: {1}.", "{0} Letter case tells these inputs apart: {1}.").
			With(message, lang.Same(strings.Join(keysOf(alike), ", ")))
	}
	return &lang.Error{Message: message}
}

// findColumn takes a place, an exact heading, or a loose one.
func (t *Table) findColumn(name string) (int, error) {
	if place, err := strconv.Atoi(strings.TrimPrefix(name, "#")); err == nil && name[0] == '#' && place >= 1 && place <= len(t.columns) {
		return place - 1, nil
	}
	for _, spell := range []func(string) string{strings.TrimSpace, loose} {
		matches := func(c column) bool {
			return c.heading != "" && (spell(c.name) == spell(name) || spell(c.heading) == spell(name))
		}
		if at := slices.IndexFunc(t.columns, matches); at >= 0 && slices.ContainsFunc(t.columns[at+1:], matches) {
			return 0, refuse("Có nhiều cột tên là {0}. Hãy ghi số thứ tự của cột, như #{1}.", "Several columns are called {0}. Give its place, such as #{1}.", lang.Quote(name), count(at+1))
		} else if at >= 0 {
			return at, nil
		}
	}
	return 0, refuse("Không có cột {0}. Dòng tiêu đề là {1}.", "There is no column {0}. The header is {1}.", lang.Quote(name), lang.Quote(words(t.header)))
}

// scale settles a binding's unit.
func (t *Table) scale(b *binding) (err error) {
	c := t.columns[b.column]
	heading := lang.Quote(c.heading)
	switch {
	case b.sign == removed && t.isAxial(b):
		return refuse("Không được bỏ dấu của {0}, vì cấu kiện chịu kéo sẽ bị kiểm tra như chịu nén. Hãy dùng N=-P.",
			"The sign of {0} cannot be dropped, or a member in tension would be checked as if in compression. Use N=-P.", heading)
	case b.unit != "" && c.unit != "" && !sameUnit(b.unit, c.unit, b.field):
		return refuse("Cột {0} có đơn vị {1}, không phải {2}.", "The column {0} is in {1}, not {2}.", heading, lang.Quote(c.unit), lang.Quote(b.unit))
	case b.unit != "":
	case c.keyOrUnit:
		return refuse("Trong tiêu đề {0}, phần trong ngoặc có thể là kí hiệu hoặc đơn vị. Hãy ghi như {1}.",
			"In the heading {0}, the brackets may hold a symbol or a unit. Write it like {1}.", heading, lang.Quote(withUnit(b.field.Key, b.field.Unit)))
	case c.unit == "" && t.isForce(b.column) && b.field.Unit != "":
		return refuse("Cột nội lực {0} chưa có đơn vị. Hãy giữ lại dòng đơn vị của bảng, hoặc ghi tiêu đề như {1}.",
			"The force column {0} has no unit. Keep the table's row of units, or write the heading like {1}.", heading, lang.Quote(withUnit(c.name, b.field.Unit)))
	default:
		b.unit = c.unit
	}
	b.graded = b.field.Kind == input.Listed && b.field.Unit != "" && lang.Fold(b.unit) == gradeUnit
	b.factor, err = factorOf(b.unit, b.field)
	if problem, ok := errors.AsType[*lang.Error](err); ok {
		return refuse("Cột {0}: {1}", "Column {0}: {1}", heading, problem.Message)
	}
	if b.sign != kept && b.field.Kind != input.Number {
		return refuse("Không đổi dấu được số liệu {0}.", "The input {0} has no sign to change.", lang.Quote(b.field.Key))
	}
	return err
}

func withUnit(name, unitName string) string {
	if unitName == "" {
		return name
	}
	return name + " [" + unitName + "]"
}
