//go:build js && wasm

package app

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/batchjob"
)

const commonFold, fileFold = "common", "file"

// settings shows one fold at a time, and builds only that one.
func (p *batchPage) settings() app.UI {
	var parts []app.UI
	fold := func(name, label string, content func() app.UI) {
		open := batchInHand.view.fold == name
		parts = append(parts, app.Button().Type("button").DataSet("fold", name).Aria("expanded", strconv.FormatBool(open)).Body(icon(forwardIcon), app.Text(label)),
			when(open, content))
	}
	fold("columns", p.say("Cách đọc từng cột", "How each column is read"), p.columns)
	fold(commonFold, p.say("Số liệu chung cho mọi dòng", "Values common to all rows"), p.commonValues)
	fold(fileFold, p.say("Trang tính, dấu thập phân, bảng mã", "Sheet, decimal mark, encoding"), p.fileOptions)
	return app.Div().Class("folds").Body(parts...)
}

// batchSelect takes each option's value and then its label.
func batchSelect(id, label string, options ...string) app.UI {
	var list []app.UI
	for pair := range slices.Chunk(options, 2) {
		list = append(list, app.Option().Value(pair[0]).Text(pair[1]))
	}
	return app.Label().Body(app.Text(label), app.Select().ID(id).Body(list...))
}

func (p *batchPage) fileOptions() app.UI {
	automatic := p.say("Tự nhận", "Detect")
	sheets, encodings := []string{"", automatic}, []string{"", automatic}
	for _, name := range batchInHand.response.Sheets {
		sheets = append(sheets, name, name)
	}
	for _, name := range []string{"utf-8", "windows-1258", "windows-1252"} {
		encodings = append(encodings, name, name)
	}
	return app.Div().Class("controls").Body(
		batchSelect("batch-sheet", p.say("Trang tính", "Sheet"), sheets...),
		batchSelect("batch-decimal", p.say("Dấu thập phân", "Decimal mark"), "", automatic,
			"comma", p.say("Dấu phẩy: 1.200,5", "Comma: 1.200,5"), "point", p.say("Dấu chấm: 1,200.5", "Point: 1,200.5")),
		batchSelect("batch-encoding", p.say("Bảng mã", "Encoding"), encodings...),
	)
}

// readingOf returns a column's input, the mark of what happens to its sign, and the unit that the user gave it.
func readingOf(column batchjob.Column) (key, sign, unit string) {
	for _, key = range slices.Sorted(maps.Keys(column.Inputs)) {
		sign, unit, _ = strings.Cut(column.Inputs[key], "#")
		_, unit, _ = strings.Cut(strings.TrimSuffix(unit, "]"), "[")
	}
	return key, sign, unit
}

func (p *batchPage) columns() app.UI {
	w := batchInHand
	inputs := []string{"", p.say("Không dùng để tính", "Not used")}
	labels, units := map[string]string{"": inputs[1]}, map[string]string{}
	for control := range w.form.Controls() {
		labels[control.Key], units[control.Key] = control.Key+": "+control.Label, control.Unit
		inputs = append(inputs, control.Key, labels[control.Key])
	}
	signs := []string{"", p.say("giữ dấu", "sign kept"), "-", p.say("đổi dấu", "sign changed"), "|", p.say("bỏ dấu", "sign dropped")}
	var items []app.UI
	for i, column := range w.response.Columns {
		if column.Heading == "" {
			continue
		}
		key, sign, unit := readingOf(column)
		reading, open := labels[key], w.view.column == i+1
		if column.Unit+unit == "" {
			unit = units[key]
		}
		if key != "" && column.Unit+unit != "" {
			reading += ", " + column.Unit + unit
		}
		if sign != "" {
			reading += ", " + signs[slices.Index(signs, sign)+1]
		}
		items = append(items, app.Li().DataSet("input", key).Body(
			app.Button().Type("button").DataSet("column", i+1).Aria("expanded", strconv.FormatBool(open)).
				Body(app.Strong().Text(column.Heading), app.Span().Text(reading), icon(inputsIcon)),
			when(open, func() app.UI {
				return app.Div().Class("controls").Body(
					batchSelect("batch-input", p.say("Số liệu", "Input"), inputs...),
					batchSelect("batch-sign", p.say("Dấu", "Sign"), signs...),
					when(column.Unit == "", func() app.UI {
						return app.Label().Body(app.Text(p.say("Đơn vị của cột", "Unit of the column")),
							app.Input().ID("batch-unit").Type("text").Attr("autocapitalize", "off").Placeholder(units[key]))
					}))
			})))
	}
	return app.Ul().Class("columns").Body(items...)
}

// commonValues lists the inputs that the worst row does not get from a column. Every other keeps its place.
func (p *batchPage) commonValues() app.UI {
	w := batchInHand
	var fields []app.UI
	for control := range w.form.Controls() {
		_, common := w.request.Set[control.Key]
		fromColumn := w.hasColumn(control.Key) && (control.Changed || !w.view.allInputs && control.Error == "")
		shown := common || (control.Applies && !fromColumn && (w.view.allInputs || !control.Folded || control.Error != ""))
		fields = append(fields, when(shown, func() app.UI {
			return &field{Control: commonControl(control, w.hasColumn(control.Key), p.Language), Language: p.Language, FullKeyboard: true}
		}))
	}
	return app.Div().Class("common").Body(append(fields, when(!w.view.allInputs, func() app.UI {
		return batchButton("more", "1", p.say("Thêm số liệu khác", "More inputs"))
	}))...)
}

// commonControl makes every control a plain list or text box. A list or a table is typed as a link spells it.
func commonControl(control calc.Control, hasColumn bool, language lang.Code) calc.Control {
	if hasColumn {
		control.Help, control.Reading = lang.T("Chỉ dùng cho các ô trống của cột.", "Only used where its column is empty.").In(language), ""
	}
	if control.Kind == calc.TextControl || len(control.Columns) > 0 {
		control.Kind, control.Options, control.Rows = calc.TextControl, nil, nil
	}
	control.Options = slices.Clone(control.Options)
	for i := range control.Options {
		control.Options[i].Picture = nil
	}
	return control
}
