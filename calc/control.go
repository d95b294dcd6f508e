package calc

import (
	"strings"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// ControlKind is how an input is entered.
type ControlKind int

// The kinds of control.
const (
	NumberControl ControlKind = iota
	ChoiceControl
	SwitchControl
	// TextControl takes words; its Options are suggestions.
	TextControl
	// BarsControl takes bars, such as 3d20, or an area.
	BarsControl
	// ListControl and RowsControl hold Rows.
	ListControl
	RowsControl
)

// Control is one input and its present state.
type Control struct {
	Key, Label, Help, Unit string
	Symbol                 *sheet.Math
	Kind                   ControlKind
	Options                []Option
	// Text is what the control holds: a number as it was written, an option's value, or "true" or "false".
	Text string
	// Placeholder says what an empty control stands for.
	Placeholder string
	// Reading shows how the text was understood, unless that is plain to see.
	// For a choice it is the label of a refused entry, which is not among Options.
	Reading string
	Error   string
	Applies bool
	// Folded controls are the less used ones. Changed is true for one that is not at its default.
	Folded, Changed bool
	// Follows is true for a control whose default is the value of another.
	Follows bool
	// Rows are those of a list or table, which takes up to MaxRows. Columns describes the controls of a row, by their keys.
	Rows    []Row
	Columns []Control
	MaxRows int
}

// Row is one item of a list or row of a table. The keys of its controls are paths, such as "loads[2].w".
type Row struct {
	Title    string
	Controls []Control
	// Error belongs to the row as a whole.
	Error string
}

// Option is one value that a control offers.
type Option struct {
	Value, Label string
	Picture      *sheet.Figure
}

func rowControls(table *input.Value, text string, language lang.Code) []Row {
	if len(table.Rows) == 0 { // the text may be far past the limit
		return []Row{}
	}
	written, rows := rowtext.Split(text), make([]Row, len(table.Rows))
	for i, values := range table.Rows {
		rows[i].Title = table.Field.RowTitle(i + 1).In(language)
		rows[i].Controls = make([]Control, 0, len(values.All()))
		for _, cell := range values.All() {
			rows[i].Controls = append(rows[i].Controls, newControl(values, &cell, written[i].Get(cell.Field.Key).Text, language))
		}
	}
	return rows
}

var controlKinds = [...]ControlKind{
	input.Number: NumberControl, input.Listed: ChoiceControl, input.Choice: ChoiceControl, input.Switch: SwitchControl,
	input.Text: TextControl, input.Bars: BarsControl, input.List: ListControl, input.Rows: RowsControl,
}

// declaredControl is the part of a control that no input changes.
func declaredControl(field *input.Field, language lang.Code) Control {
	control := Control{
		Key: field.Key, Label: field.Label.In(language), Help: field.Help.In(language), Kind: controlKinds[field.Kind],
		Placeholder: field.Blank.In(language), Folded: field.Folded, Follows: field.DefaultFrom != "", MaxRows: field.MaxRows,
	}
	if field.Kind == input.Number || field.Kind == input.Bars {
		if control.Unit = field.In().String(); field.Symbol != "" {
			control.Symbol = new(expr.Symbol(field.Symbol))
		}
	}
	return control
}

func newControl(values *input.Values, value *input.Value, text string, language lang.Code) Control {
	field := value.Field
	control := declaredControl(field, language)
	control.Key, control.Text, control.Applies = values.Path(field.Key), text, value.Applies
	standard := field.Default
	if field.DefaultFrom != "" {
		standard = values.Choice(field.DefaultFrom)
	}
	control.Changed = value.Given && (!value.Set || value.Text != standard)
	switch field.Kind {
	case input.List, input.Rows:
		control.Rows = rowControls(value, text, language)
		control.Columns = make([]Control, 0, len(field.Cells()))
		for _, column := range field.Cells() {
			control.Columns = append(control.Columns, declaredControl(column, language))
		}
		return control
	case input.Text:
		if standard != "" {
			control.Placeholder = standard
		}
		if value.Applies && field.Suggest != nil && value.Given == value.Set {
			control.Options = options(field.Suggest(value.Text, values), language)
		}
		return control
	case input.Number, input.Bars:
		if standard != "" {
			control.Placeholder = lang.Decimal(standard).In(language)
		}
		if value.Given && value.Set && strings.Trim(text, "0123456789") != "" {
			control.Reading = "= " + value.Print().In(language)
		}
		return control
	case input.Switch:
	default:
		if value.Applies {
			control.Options = options(values.Offered(field), language)
		}
		if value.Given && !value.Set {
			control.Reading = field.LabelOf(text).In(language)
		}
	}
	if value.Set {
		control.Text = value.Text
	}
	return control
}

func options(offered []input.Option, language lang.Code) []Option {
	list := make([]Option, len(offered))
	for i, option := range offered {
		list[i] = Option{Value: option.Value, Label: option.Label.In(language)}
		if option.Picture != nil {
			list[i].Picture = new(option.Picture())
		}
	}
	return list
}
