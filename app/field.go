//go:build js && wasm

package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

func fieldID(key string) string { return "field-" + key }

var entryClasses = [...]string{calc.NumberControl: "number", calc.BarsControl: "number bars", calc.TextControl: "words"}

// field is one input. It is a component so that go-app skips it while its control is unchanged.
type field struct {
	app.Compo

	Control      calc.Control
	Link         fieldLink
	Language     lang.Code
	FullKeyboard bool
}

// Render never gives the control its value: see syncControls.
func (f *field) Render() app.UI {
	c, keyboard := f.Control, "decimal"
	if f.FullKeyboard || c.Kind != calc.NumberControl {
		keyboard = "text"
	}
	id := fieldID(c.Key)
	message, messageClass := c.Reading, "reading"
	label, isChosen := chosen(c)
	if isChosen && c.Kind == calc.TextControl && label != c.Text {
		message = label
	}
	if c.Error != "" {
		message, messageClass = c.Error, "error"
	}
	described, invalid := id+"-help "+id+"-message", strconv.FormatBool(c.Error != "")
	var kind string
	var control app.UI
	switch {
	case c.Kind == calc.NumberControl, c.Kind == calc.BarsControl, c.Kind == calc.TextControl:
		kind = entryClasses[c.Kind]
		control = app.Div().Class("entry").Body(
			app.Input().ID(id).Name(c.Key).Type("text").Attr("inputmode", keyboard).Attr("enterkeyhint", "next").
				Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("autocorrect", "off").Attr("spellcheck", "false").
				ReadOnly(f.Link.Linked).Placeholder(c.Placeholder).Aria("describedby", id+"-unit "+described).Aria("invalid", invalid),
			app.Label().ID(id+"-unit").For(id).Aria("hidden", "true").Text(c.Unit),
		)
	case c.Kind == calc.SwitchControl:
		kind, control = "switch", app.Input().ID(id).Name(c.Key).Type("checkbox").Role("switch").Aria("describedby", described).Aria("invalid", invalid)
	case hasPictures(c):
		kind, control = "choice", app.Div().ID(id).Class("pictures").Role("radiogroup").TabIndex(-1).
			Aria("label", c.Label).Aria("describedby", described).Aria("invalid", invalid).Body(pictures(c, f.Link.Linked)...)
	default:
		kind, control = "choice", app.Select().ID(id).Name(c.Key).Disabled(f.Link.Linked).Aria("describedby", described).Aria("invalid", invalid).Body(options(c, f.Language)...)
	}
	if isChosen && c.Kind == calc.TextControl {
		kind += " chosen"
	}
	if f.Link.Linked {
		kind += " linked"
	}
	if c.Error != "" {
		kind += " invalid"
	}
	return app.Div().Class("field", kind).Body(
		app.Label().For(id).Body(app.Text(c.Label+" "), when(c.Symbol != nil, func() app.UI { return app.Raw(report.Symbol(*c.Symbol)) })),
		control,
		app.P().ID(id+"-help").Class("help").Text(c.Help),
		app.P().ID(id+"-message").Class("message", messageClass).Text(message),
		when(c.Kind == calc.TextControl, func() app.UI { return suggestions(c) }),
		when(f.Link.Words != "", func() app.UI {
			return commandButton("link", c.Key).Class("origin").Aria("label", c.Label+": "+f.Link.Words).Body(icon(linkIcon), app.Span().Text(f.Link.Words))
		}),
	)
}

// options keeps an entry that is not on offer in the list, so that the user sees what was refused.
func options(c calc.Control, language lang.Code) (list []app.UI) {
	add := func(value, label string) { list = append(list, app.Option().Value(value).Text(label)) }
	switch {
	case c.Reading != "":
		add(c.Text, "✕ "+c.Reading)
	case c.Placeholder != "":
		add("", c.Placeholder)
	case c.Text == "":
		add("", lang.T("Hãy chọn…", "Choose…").In(language))
	}
	for _, option := range c.Options {
		add(option.Value, option.Label)
	}
	return list
}

func hasPictures(c calc.Control) bool {
	return c.Kind == calc.ChoiceControl && len(c.Options) > 0 && c.Options[0].Picture != nil
}

func pictures(c calc.Control, linked bool) (cards []app.UI) {
	for _, option := range c.Options {
		cards = append(cards, app.Label().Body(
			app.Input().Type("radio").Name(c.Key).Disabled(linked).Value(option.Value),
			app.Raw(report.SVG(*option.Picture)),
			app.Span().Text(option.Label),
		))
	}
	return cards
}
