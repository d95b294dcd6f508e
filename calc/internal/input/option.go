package input

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

func (f *Field) option(value string) *Option {
	for i := range f.Choices {
		if f.Choices[i].Value == value {
			return &f.Choices[i]
		}
	}
	return nil
}

func (f *Field) parseOption(entry Entry, earlier *Values) (string, error) {
	listed := f.listedReadings(entry)
	if len(listed) > 1 {
		return "", f.ambiguous(entry, listed)
	}
	found := f.named(entry.Text)
	if len(listed) == 1 {
		found = f.option(Plain(listed[0]))
	}
	if found != nil && found.When.holds(earlier) {
		return found.Value, nil
	}
	return "", problem(f.refusal(entry, found, earlier))
}

// refusal says why an entry is not taken. A form shows the options itself, so only a document is told them.
func (f *Field) refusal(entry Entry, found *Option, earlier *Values) lang.Text {
	reason := lang.T("Không có lựa chọn {0}.", "{0} is not an option.").With(lang.Quote(entry.Text))
	untabulated := lang.T("Bảng của tiêu chuẩn không có {0} cho trường hợp này.", "The standard's table has no {0} for this case.")
	switch _, unreadable := unit.Read(entry.Text, f.unit, entry.Marks); {
	case f.Kind == Listed && found != nil:
		reason = untabulated.With(lang.Same("“{0}”").With(found.Label))
	case f.Kind == Listed && unreadable == nil:
		reason = untabulated.With(lang.Quote(entry.Text))
	case found != nil:
		reason = lang.T("“{0}” không dùng được với các lựa chọn khác đã nhập.", "“{0}” does not go with the other choices made.").With(found.Label)
	}
	switch {
	case entry.Marks == unit.Typed:
		return reason
	case found != nil && found.When.Text != "":
		return lang.T("{0} Cần: {1}.", "{0} It needs: {1}.").With(reason, lang.Same(found.When.Text))
	}
	var offered []lang.Text
	for _, option := range earlier.Offered(f) {
		if f.Kind == Listed {
			offered = append(offered, option.Label)
		} else {
			offered = append(offered, lang.Same(option.Value))
		}
	}
	return lang.T("{0} Hãy dùng một trong: {1}.", "{0} Use one of: {1}.").With(reason, lang.Join("; ", offered...))
}

// LabelOf returns the label of an option, on offer or not, or else the text itself.
func (f *Field) LabelOf(text string) lang.Text {
	if found := f.option(text); found != nil {
		return found.Label
	}
	return lang.Same(text)
}

// listedReadings returns the readings of an entry that are options of a Listed field.
func (f *Field) listedReadings(entry Entry) []float64 {
	if f.Kind != Listed {
		return nil
	}
	readings, _ := unit.Read(entry.Text, f.unit, entry.Marks) // text that is no quantity may be an alias
	return slices.DeleteFunc(readings, func(reading float64) bool { return f.option(Plain(reading)) == nil })
}

// named finds an option by its value or an alias.
func (f *Field) named(text string) *Option {
	if exact := f.option(text); exact != nil {
		return exact
	}
	wanted := loosely(text)
	matches := func(spelling string) bool { return loosely(spelling) == wanted }
	for i, option := range f.Choices {
		if (f.Kind == Choice && matches(option.Value)) || (f.Kind == Listed && (matches(option.Label.VI) || matches(option.Label.EN))) ||
			slices.ContainsFunc(option.Aliases, matches) {
			return &f.Choices[i]
		}
	}
	return nil
}

func loosely(text string) string { return strings.Join(strings.Fields(lang.Fold(text)), "") }
