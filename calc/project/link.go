package project

import (
	"math"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// target is the input or cell that a link feeds.
type target struct {
	field *input.Field
	label lang.Text
	// table is empty unless it is a cell.
	table string
	row   int
}

func findTarget(calculator *work.Calculator, path string) (t target, ok bool) {
	named := func(fields []*input.Field, key string) *input.Field {
		if i := slices.IndexFunc(fields, func(f *input.Field) bool { return f.Key == key }); i >= 0 {
			return fields[i]
		}
		return nil
	}
	if calculator == nil {
		return t, false
	}
	key, row, column, _ := rowtext.ParsePath(path)
	switch t.field = named(calculator.Form.Fields(), key); {
	case t.field == nil:
		return t, false
	case !t.field.Tabular():
		t.label = t.field.Label
		return t, key == path
	}
	cell := named(t.field.Cells(), column)
	if cell == nil || row < 1 || path != rowtext.Path(key, row, column) {
		return t, false
	}
	return target{cell, lang.Join(", ", t.field.RowTitle(row), cell.Label), key, row}, true
}

func (t target) takesNumbers() bool {
	return t.field.Kind == input.Number || t.field.Kind == input.Bars || t.field.Kind == input.Listed
}

// fill reports false if the table has no such row.
func (t target) fill(inputs map[string]calc.Input, text string) bool {
	if t.table == "" {
		inputs[t.field.Key] = calc.Input{Text: text}
		return true
	}
	rows := rowtext.Split(inputs[t.table].Text)
	if t.row > len(rows) {
		return false
	}
	rows[t.row-1] = rows[t.row-1].With(rowtext.Cell{Key: t.field.Key, Text: text})
	inputs[t.table] = calc.Input{Text: rowtext.Join(rows)}
	return true
}

func (t target) applies(values *input.Values) bool {
	if t.table == "" {
		return values.Get(t.field.Key).Applies
	}
	rows := values.Rows(t.table)
	return t.row <= len(rows) && rows[t.row-1].Get(t.field.Key).Applies
}

// operand is the output that a term names: a quantity, or a text such as a wind zone.
type operand struct {
	quantity
	text string
}

func findOperand(source Calculation, result calc.Result, term Term) (operand, *lang.Error) {
	outputs := source.calculator().Outputs
	i := slices.IndexFunc(outputs, func(o work.Output) bool { return o.Key == term.Output })
	value, computed := result.Values[term.Output]
	if i < 0 {
		return operand{}, fault(lang.T("{0} không có kết quả nào tên là {1}.", "{0} has no output called {1}.").With(source.quoted(), lang.Quote(term.Output)))
	}
	name := lang.Same("{0}: {1}").With(source.quoted(), outputs[i].Label)
	switch {
	case !computed:
		return operand{}, fault(lang.T("{0} không được tính ra với số liệu hiện tại.", "{0} is not computed for its present inputs.").With(name))
	case value.List == nil && term.Item != 0:
		return operand{}, fault(lang.T("{0} không phải là danh sách.", "{0} is not a list.").With(name))
	case value.List != nil && (term.Item < 1 || term.Item > len(*value.List)):
		return operand{}, fault(lang.T("{0} có {1} giá trị; hãy chọn một trong số đó.", "{0} has {1} items; choose one of them.").With(name, count(len(*value.List))))
	case value.List != nil && term.Of != 0 && term.Of != len(*value.List):
		return operand{}, fault(lang.T("{0} có {1} giá trị, nhưng khi liên kết có {2}, nên #{3} có thể đã là giá trị khác. Hãy chọn lại.",
			"{0} has {1} items, but had {2} when it was linked, so #{3} may be another one. Choose it again.").
			With(name, count(len(*value.List)), count(term.Of), count(term.Item)))
	case value.List != nil:
		value.Value, name = (*value.List)[term.Item-1], lang.Same("{0}, #{1}").With(name, count(term.Item))
	}
	in, _ := unit.Named(value.Unit)
	printed := in.Print(roundedOut(value.Value), linkedDigits)
	if value.Text != "" {
		printed = lang.Same(value.Text)
	}
	return operand{quantity{value.Value * in.Size, in.Dimension, lang.Same("{0} ({1})").With(printed, name)}, value.Text}, nil
}

// sum adds up the terms of a link. It returns the input's text, and the sum as a sheet writes it.
func (t target) sum(terms []Term, operands []operand) (text string, written lang.Text, problem *lang.Error) {
	in, total, parts := t.field.In(), 0.0, make([]lang.Text, len(terms))
	for i, term := range terms {
		factor := strings.TrimSpace(term.Factor)
		switch found := operands[i]; {
		case term.From == "" && factor == "":
			return "", written, fault(lang.T("Có một số hạng còn trống.", "A term is empty."))
		case found.text != "" && (len(terms) > 1 || factor != "" || t.field.Kind == input.Number):
			return "", written, fault(lang.T("{0} không phải là số.", "{0} is not a number.").With(found.written))
		case found.text != "":
			return found.text, found.written, nil
		case !t.takesNumbers():
			return "", written, fault(lang.T("Số liệu này không nhận giá trị số.", "This input does not take a number."))
		}
		product, problem := operands[i].times(factor)
		if problem != nil {
			return "", written, problem
		}
		if product.dimension != in.Dimension {
			return "", written, fault(lang.T("Sai thứ nguyên: {0} có đơn vị [{1}], ở đây cần [{2}]. Hãy nhân hoặc chia với một hệ số có đơn vị.",
				"The dimensions differ: {0} is in [{1}], and this input needs [{2}]. Multiply or divide by a factor with a unit.").
				With(product.written, lang.Same(spell(product.dimension)), lang.Same(spell(in.Dimension))))
		}
		total, parts[i] = total+product.value/in.Size, product.written
	}
	if len(terms) == 0 || math.IsNaN(total) || math.Abs(total) > 1e100 {
		return "", written, fault(lang.T("Liên kết không cho ra số dùng được.", "The link gives no usable number."))
	}
	total, written = roundedOut(total), lang.Join(" + ", parts...)
	if len(terms) > 1 || terms[0].Factor != "" || !strings.HasPrefix(written.EN, in.Print(total, linkedDigits).EN+" ") {
		written = lang.Join(" = ", written, in.Print(total, linkedDigits))
	}
	return input.Plain(total), written, nil
}

// linkedDigits is few enough for the sheet to print the very number that it uses.
const linkedDigits = 6

// roundedOut rounds away from zero, so that no load shrinks, and steel linked to the area needed is enough.
func roundedOut(value float64) float64 {
	near := lang.Printed(value, linkedDigits)
	if math.Abs(near) >= math.Abs(lang.Printed(value, 11)) {
		return near
	}
	step := math.Pow10(int(math.Floor(math.Log10(math.Abs(value)))) + 1 - linkedDigits)
	return lang.Printed(near+math.Copysign(step, value), linkedDigits)
}
