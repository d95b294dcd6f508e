package work

import (
	"maps"
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Renamed returns a view of the sheet on which each name given stands for the name after it.
// It lets one function work several planes or sections, each under its own symbols.
func (s *Sheet) Renamed(pairs ...string) *Sheet {
	aliases := make([]alias, len(pairs)/2)
	for i := range aliases {
		aliases[i] = alias{pairs[2*i], s.Name(pairs[2*i+1])}
	}
	return s.aliased(aliases, "")
}

func (s *Sheet) aliased(aliases []alias, subscript string) *Sheet {
	view := *s
	if len(aliases) > 0 {
		view.naming = naming{aliases: aliases, subscript: subscript, part: s.part, outer: &s.naming}
	}
	return &view
}

// Tagged returns a view on which each name given has a tag added to its subscript: φ becomes φ_b, and m_d becomes m_d.b.
func (s *Sheet) Tagged(tag string, names ...string) *Sheet {
	aliases := make([]alias, len(names))
	for i, name := range names {
		aliases[i].name = name
	}
	return s.aliased(aliases, tag)
}

// Borrowed returns a view on which a name stands for a symbol of another view.
func (s *Sheet) Borrowed(name string, from *Sheet, theirs string) *Sheet {
	return s.aliased([]alias{{name, from.Name(theirs)}}, "")
}

// Part returns a view for one storey, section or case. What is assigned on it gains the tag, so N prints as N(2);
// any other name is read from the sheet around it. Its headings and checks carry the title, and their IDs the tag.
// A tag is letters and digits.
func (s *Sheet) Part(tag string, title lang.Text) *Sheet {
	inner := &part{suffix: "#" + tag, title: title}
	if s.part != nil {
		inner.suffix, inner.title = s.part.suffix+"."+tag, lang.Join(", ", s.part.title, title)
	} else if tag == "" {
		inner = nil
	}
	return &Sheet{Values: s.Values, state: s.state, naming: naming{part: inner, outer: &s.naming}}
}

// titled puts the title of a part before a heading.
func (s *Sheet) titled(title lang.Text) lang.Text {
	if s.part == nil {
		return title
	}
	return lang.Text{VI: s.part.title.VI + ": " + title.VI, EN: s.part.title.EN + ": " + title.EN}
}

// Rows returns a part for each row of a tabular input, with the row's cells as its inputs and their symbols bound.
// Its tag is the field's RowTag and the row's number.
func (s *Sheet) Rows(key string) []*Sheet {
	table := s.Get(key)
	views := make([]*Sheet, len(table.Rows))
	for i, row := range table.Rows {
		views[i] = s.Part(table.Field.RowTag+strconv.Itoa(i+1), table.Field.RowTitle(i+1))
		views[i].Values = row
		for _, cell := range row.All() {
			if !views[i].Assigned(cell.Field.Symbol) {
				views[i].bindValue(&cell)
			} else if !s.rowsBound[key] {
				panic("work: " + key + " needs a RowTag of its own")
			}
		}
	}
	if s.rowsBound == nil {
		s.rowsBound = map[string]bool{}
	}
	s.rowsBound[key] = true
	return views
}

// Using returns a view whose inputs are those of another form, for reusing steps written against it.
// The keys in numbers take the value of their field's symbol, which must be assigned. See [input.Form.Supply].
func (s *Sheet) Using(form *input.Form, choices map[string]string, numbers ...string) *Sheet {
	texts := make(map[string]string, len(choices)+len(numbers))
	maps.Copy(texts, choices)
	for _, key := range numbers {
		field := form.Field(key)
		texts[key] = input.Plain(s.quantity(field.Symbol).Value / field.In().Size)
	}
	view := *s
	view.Values = form.Supply(s.Values, texts)
	return &view
}

// Scratch returns a copy to try something on, such as one candidate of a design.
// It records nothing, starts with no checks, and leaves this sheet as it is.
func (s *Sheet) Scratch() *Sheet {
	view := *s
	view.state = &state{
		page: &sheet.Sheet{Language: s.page.Language}, symbols: s.symbols.copied(), rowsBound: maps.Clone(s.rowsBound),
		failedBefore: s.failing(),
	}
	return &view
}

// failing reports whether an undefined symbol has been accounted for.
func (s *Sheet) failing() bool { return s.failed || s.failedBefore }
