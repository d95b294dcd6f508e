//go:build js && wasm

package app

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/saved"
	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func (s *shell) groups() (groups []app.UI) {
	for _, group := range s.editor.form.Groups {
		first, more := s.fields(group.Controls)
		// A group none of whose inputs apply keeps its place, out of sight.
		empty := !slices.ContainsFunc(group.Controls, func(c calc.Control) bool { return c.Applies })
		groups = append(groups, app.Section().Class("group").Hidden(empty).Body(app.H2().Text(group.Title), first, more))
	}
	return groups
}

// fields returns the usual controls, and a fold with the others.
func (s *shell) fields(controls []calc.Control) (usual, fold app.UI) {
	var first, folded []app.UI
	more, changed := 0, 0
	for _, control := range controls {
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
	return app.Div().Body(first...), app.Details().Hidden(more == 0).Body(
		app.Summary().Body(
			icon(forwardIcon),
			app.Text(s.say(lang.T("Số liệu khác ({0})", "More inputs ({0})").With(count(more)))),
			when(changed > 0, func() app.UI {
				return app.Span().Class("tag").Text(s.say(lang.T("{0} đã đổi", "{0} changed").With(count(changed))))
			}),
		),
		app.Div().Body(folded...),
	)
}

func count(n int) lang.Text { return lang.Same(strconv.Itoa(n)) }

func (s *shell) field(control calc.Control) app.UI {
	if !control.Applies {
		return nothing()
	}
	if isTable(control) {
		return s.table(control)
	}
	return &field{Control: control, Link: s.linkOf(control), Language: s.settings.Language, FullKeyboard: s.settings.FullKeyboard}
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
	full := source(ctx).Get("checked").Truthy()
	s.prefer(func(settings *saved.Settings) { settings.FullKeyboard = full })
}
