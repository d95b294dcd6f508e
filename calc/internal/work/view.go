package work

import (
	"maps"
	"slices"
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Renamed returns a view of the sheet on which each name given stands for the name after it.
// It lets one function work several planes or sections, each under its own symbols.
func (s *Sheet) Renamed(pairs ...string) *Sheet {
	layer := naming{aliases: make([]alias, len(pairs)/2)}
	for i := range layer.aliases {
		layer.aliases[i] = alias{expr.NameOf(pairs[2*i]), s.resolve(expr.NameOf(pairs[2*i+1]))}
		layer.marks |= expr.Mark(pairs[2*i])
	}
	return s.aliased(layer)
}

func (s *Sheet) aliased(layer naming) *Sheet {
	if layer.marks == 0 {
		view := *s
		return &view
	}
	layer.part, layer.outer = s.part, &s.naming
	return &Sheet{Values: s.Values, state: s.state, naming: layer}
}

// Tagged returns a view on which each name given has a tag added to its subscript: φ becomes φ_b, and m_d becomes m_d.b.
// It keeps the list of names.
func (s *Sheet) Tagged(tag string, names ...string) *Sheet {
	layer := naming{tagged: names, subscript: tag}
	for _, name := range names {
		layer.marks |= expr.Mark(name)
	}
	return s.aliased(layer)
}

// Borrowed returns a view on which a name stands for a symbol of another view.
func (s *Sheet) Borrowed(name string, from *Sheet, theirs string) *Sheet {
	return s.aliased(naming{marks: expr.Mark(name), aliases: []alias{{expr.NameOf(name), from.resolve(expr.NameOf(theirs))}}})
}

// Part returns a view for one storey, section or case. What is assigned on it gains the tag, so N prints as N(2);
// any other name is read from the sheet around it. Its headings and checks carry the title, and their IDs the tag.
// A tag is letters and digits.
func (s *Sheet) Part(tag string, title lang.Text) *Sheet {
	var inner *part
	if s.part != nil {
		inner = newPart(s.part.tag()+"."+tag, lang.Join(", ", s.part.title, title))
	} else if tag != "" {
		inner = newPart(tag, title)
	}
	return &Sheet{Values: s.Values, state: s.state, naming: naming{part: inner, outer: &s.naming}}
}

const titleJoint = ": "

// titled puts the title of a part before a heading.
func (s *Sheet) titled(title lang.Text) lang.Text {
	if s.part == nil {
		return title
	}
	return lang.Text{VI: s.part.title.VI + titleJoint + title.VI, EN: s.part.title.EN + titleJoint + title.EN}
}

// Rows returns a part for each row of a tabular input, with the row's cells as its inputs and their symbols bound.
// Its tag is the field's RowTag and the row's number.
func (s *Sheet) Rows(key string) []*Sheet {
	table := s.Get(key)
	views, bound := make([]*Sheet, len(table.Rows)), slices.Contains(s.rowsBound, key)
	for i, row := range table.Rows {
		views[i] = s.Part(table.Field.RowTag+strconv.Itoa(i+1), table.Field.RowTitle(i+1))
		views[i].Values = row
		for _, cell := range row.All() {
			if !views[i].Assigned(cell.Field.Symbol) {
				views[i].bindValue(&cell)
			} else if !bound {
				panic("work: " + key + " needs a RowTag of its own")
			}
		}
	}
	if !bound {
		s.rowsBound = append(s.rowsBound, key)
	}
	return views
}

// Using returns a view whose inputs are those of another form, for reusing steps written against it.
// The keys in numbers take the value of their field's symbol, which must be assigned. See [input.Form.Supply].
func (s *Sheet) Using(form *input.Form, choices map[string]string, numbers ...string) *Sheet {
	texts := make(map[string]string, len(choices)+len(numbers))
	maps.Copy(texts, choices)
	for _, key := range numbers {
		field := form.Field(key)
		texts[key] = input.Plain(s.symbol(field.Symbol).Value / field.In().Size)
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
		page: &sheet.Sheet{Language: s.page.Language}, symbols: s.symbols.copied(), rowsBound: slices.Clip(s.rowsBound),
		failedBefore: s.failing(),
	}
	return &view
}

// failing reports whether an undefined symbol has been accounted for.
func (s *Sheet) failing() bool { return s.failed || s.failedBefore }
