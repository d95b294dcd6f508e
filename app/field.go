//go:build js && wasm

package app

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
)

func (s *shell) groups() (groups []app.UI) {
	for _, group := range s.editor.form.Groups {
		var first, folded []app.UI
		more, changed := 0, 0
		for _, control := range group.Controls {
			if !control.Folded {
				first = append(first, s.field(control))
				continue
			}
			folded = append(folded, s.field(control))
			if control.Applies {
				more++
			}
			if control.Applies && control.Changed {
				changed++
			}
		}
		groups = append(groups, app.Section().Class("group").Body(
			app.H2().Text(group.Title),
			app.Div().Body(first...),
			app.Details().Hidden(more == 0).Body(
				app.Summary().Body(
					icon(forwardIcon),
					app.Text(s.say(lang.T("Số liệu khác ({0})", "More inputs ({0})").With(count(more)))),
					when(changed > 0, func() app.UI {
						return app.Span().Class("tag").Text(s.say(lang.T("{0} đã đổi", "{0} changed").With(count(changed))))
					}),
				),
				app.Div().Body(folded...),
			),
		))
	}
	return groups
}

func count(n int) lang.Text { return lang.Same(strconv.Itoa(n)) }

func fieldID(key string) string { return "field-" + key }

// field lays a control out. It never gives the control its value: see syncControls.
func (s *shell) field(c calc.Control) app.UI {
	if !c.Applies {
		return nothing()
	}
	id := fieldID(c.Key)
	message, messageClass := c.Reading, "reading"
	if c.Error != "" {
		message, messageClass = c.Error, "error"
	}
	described, invalid := id+"-help "+id+"-message", strconv.FormatBool(c.Error != "")
	var kind string
	var control app.UI
	switch {
	case c.Kind == calc.NumberControl:
		kind, control = "number", app.Div().Class("entry").Body(
			app.Input().ID(id).Name(c.Key).Type("text").Attr("inputmode", s.inputMode()).Attr("enterkeyhint", "next").
				Attr("autocomplete", "off").Attr("autocapitalize", "off").Attr("autocorrect", "off").Attr("spellcheck", "false").
				Placeholder(c.Placeholder).Aria("describedby", id+"-unit "+described).Aria("invalid", invalid),
			app.Label().ID(id+"-unit").For(id).Aria("hidden", "true").Text(c.Unit),
		)
	case c.Kind == calc.SwitchControl:
		kind, control = "switch", app.Input().ID(id).Name(c.Key).Type("checkbox").Role("switch").Aria("describedby", described).Aria("invalid", invalid)
	case hasPictures(c):
		kind, control = "choice", app.Div().ID(id).Class("pictures").Role("radiogroup").TabIndex(-1).
			Aria("label", c.Label).Aria("describedby", described).Aria("invalid", invalid).Body(pictures(c)...)
	default:
		kind, control = "choice", app.Select().ID(id).Name(c.Key).Aria("describedby", described).Aria("invalid", invalid).Body(s.options(c)...)
	}
	return app.Div().Class("field", kind).Body(
		app.Label().For(id).Body(app.Text(c.Label+" "), when(c.Symbol != nil, func() app.UI { return app.Raw(report.Symbol(*c.Symbol)) })),
		control,
		app.P().ID(id+"-help").Class("help").Text(c.Help),
		app.P().ID(id+"-message").Class("message", messageClass).Text(message),
	)
}

// options keeps an entry that is not on offer in the list, so that the user sees what was refused.
func (s *shell) options(c calc.Control) (options []app.UI) {
	add := func(value, label string) { options = append(options, app.Option().Value(value).Text(label)) }
	offered := slices.ContainsFunc(c.Options, func(o calc.Option) bool { return o.Value == c.Text })
	switch {
	case c.Text != "" && !offered:
		add(c.Text, "✕ "+c.Text)
	case c.Placeholder != "":
		add("", c.Placeholder)
	case c.Text == "":
		add("", s.say(lang.T("Hãy chọn…", "Choose…")))
	}
	for _, option := range c.Options {
		add(option.Value, option.Label)
	}
	return options
}

func hasPictures(c calc.Control) bool { return len(c.Options) > 0 && c.Options[0].Picture != nil }

func pictures(c calc.Control) (cards []app.UI) {
	for _, option := range c.Options {
		cards = append(cards, app.Label().Body(
			app.Input().Type("radio").Name(c.Key).Value(option.Value),
			app.Raw(report.SVG(*option.Picture)),
			app.Span().Text(option.Label),
		))
	}
	return cards
}

func (s *shell) inputMode() string {
	if s.settings.FullKeyboard {
		return "text"
	}
	return "decimal"
}

// keyboardSwitch exists because a phone's number keypad has no letters for units, and on iOS no minus sign.
func (s *shell) keyboardSwitch() app.UI {
	return app.Section().Class("group keyboard").Body(app.Div().Class("field switch").Body(
		app.Label().For("full-keyboard").Text(s.say(lang.T("Dùng bàn phím đầy đủ", "Use the full keyboard"))),
		app.Input().ID("full-keyboard").Type("checkbox").Role("switch").Checked(s.settings.FullKeyboard).OnChange(s.switchKeyboard),
		app.P().Class("help").Text(s.say(lang.T(
			"Để gõ đơn vị và phép cộng trừ: 1,2 m; 35 T; 3600-400.", "For typing units and sums: 1.2 m, 35 T, 3600-400."))),
	))
}

func (s *shell) switchKeyboard(ctx app.Context, _ app.Event) {
	s.settings.FullKeyboard = source(ctx).Get("checked").Truthy()
	s.settings.Store(s.storage)
}
