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
	var offered []lang.Text
	for _, option := range earlier.Offered(f) {
		if f.Kind == Listed {
			offered = append(offered, option.Label)
		} else {
			offered = append(offered, lang.Same(option.Value))
		}
	}
	list := lang.Join("; ", offered...)
	switch {
	case f.Kind == Listed:
		return "", problem(lang.T("Bảng của tiêu chuẩn không có {0} cho trường hợp này. Các giá trị có trong bảng: {1}.",
			"The standard's table has no {0} for this case. It lists: {1}.").With(lang.Quote(entry.Text), list))
	case found != nil:
		return "", problem(lang.T("{0} không dùng được với các lựa chọn khác đã nhập. Hãy chọn lại.",
			"{0} does not go with the other choices made. Choose again.").With(lang.Same("“{0}”").With(found.Label)))
	}
	return "", problem(lang.T("Không có lựa chọn {0}. Hãy dùng một trong: {1}.", "{0} is not an option. Use one of: {1}.").
		With(lang.Quote(entry.Text), list))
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
		if (f.Kind == Choice && matches(option.Value)) || slices.ContainsFunc(option.Aliases, matches) {
			return &f.Choices[i]
		}
	}
	return nil
}

func loosely(text string) string { return strings.Join(strings.Fields(lang.Fold(text)), "") }
