package batch

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

// names finds inputs by what people call them.
type names struct {
	fields []*input.Field
	// Each map holds the fields by one kind of name. All but symbols are spelt loosely.
	keys, labels, symbols, both map[string][]*input.Field
}

func newNames(fields []*input.Field) names {
	n := names{fields, map[string][]*input.Field{}, map[string][]*input.Field{}, map[string][]*input.Field{}, map[string][]*input.Field{}}
	for _, field := range fields {
		add := func(index map[string][]*input.Field, name string) {
			if name != "" && !slices.Contains(index[name], field) {
				index[name] = append(index[name], field)
			}
		}
		add(n.keys, loose(field.Key))
		add(n.symbols, bare(field.Symbol))
		for _, label := range []string{field.Label.VI, field.Label.EN} {
			add(n.labels, loose(label))
			if first, _, _ := strings.Cut(label, ","); field.Kind == input.Listed { // "Mác gạch, đá" is written "Mác gạch"
				add(n.labels, loose(first))
			}
			for _, short := range []string{field.Key, field.Symbol} {
				add(n.both, loose(label+short))
				add(n.both, loose(short+label))
			}
		}
	}
	return n
}

// bare drops the spaces and marks that people put between the parts of a name.
func bare(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune("_.,:()*", r) {
			return -1
		}
		return r
	}, norm.NFKC.String(text))
}

// loose also drops case, accents and hyphens. A leading minus sign stays, since it may be meant.
func loose(text string) string {
	if text = bare(lang.Fold(text)); text == "" {
		return ""
	}
	return text[:1] + strings.ReplaceAll(text[1:], "-", "")
}

// find returns the inputs that a name can mean. An exact key means only its own, which keeps h and H apart.
func (n names) find(name string) []*input.Field {
	key, _, labelled := strings.Cut(name, ":")
	if i := slices.IndexFunc(n.fields, func(f *input.Field) bool { return f.Key == strings.TrimSpace(key) }); i >= 0 &&
		(!labelled || slices.Contains(n.both[loose(name)], n.fields[i])) {
		return n.fields[i : i+1]
	}
	spelt := loose(name)
	for _, found := range [][]*input.Field{n.keys[spelt], n.labels[spelt], n.symbols[bare(name)], n.both[spelt]} {
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// resolve finds the inputs that the keys of an option name.
func (n names) resolve(given map[string]string) (map[*input.Field]string, error) {
	resolved := map[*input.Field]string{}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		found := n.find(name)
		if len(found) != 1 {
			return nil, refuse("Không có số liệu nào tên là {0}. Có phải là {1}?", "There is no input called {0}. Did you mean {1}?",
				lang.Quote(name), lang.Quote(input.Nearest(name, keysOf(n.fields))))
		}
		if _, twice := resolved[found[0]]; twice {
			return nil, refuse("Số liệu {0} được ghi hai lần.", "The input {0} is given twice.", lang.Quote(found[0].Key))
		}
		resolved[found[0]] = strings.TrimSpace(given[name])
	}
	return resolved, nil
}

func keysOf(fields []*input.Field) []string {
	keys := make([]string, len(fields))
	for i, field := range fields {
		keys[i] = field.Key
	}
	return keys
}

// resembling returns the input that an unknown column may have been meant for, or nil.
func resembling(c column, fields []*input.Field) *input.Field {
	name := loose(c.name)
	if name == "" {
		return nil
	}
	firstWord := strings.FieldsFunc(c.name+" .", func(r rune) bool { return r == ' ' || r == '_' })[0]
	owners, spellings := map[string]*input.Field{}, []string(nil)
	for _, field := range fields {
		for _, spelling := range []string{loose(field.Key), loose(field.Label.VI), loose(field.Label.EN)} {
			if field.Key == firstWord || (min(len(name), len(spelling)) > 3 && (strings.HasPrefix(spelling, name) || strings.HasPrefix(name, spelling))) {
				return field
			}
			if owners[spelling] == nil && spelling[0] == name[0] && max(len(name)-len(spelling), len(spelling)-len(name)) <= 2 {
				owners[spelling], spellings = field, append(spellings, spelling)
			}
		}
	}
	nearest := input.Nearest(name, spellings)
	if unshared := strings.Map(func(r rune) rune {
		if strings.ContainsRune(nearest, r) {
			return -1
		}
		return r
	}, name); nearest != "" && len(unshared) <= 2 {
		return owners[nearest]
	}
	for _, field := range fields {
		if _, err := factorOf(c.unit, field); c.unit != "" && field.Unit != "" && err == nil {
			return field
		}
	}
	return nil
}

// chosen returns the value of the option that a text names by its label, or else the text.
func chosen(field *input.Field, text string) string {
	if field.Kind == input.Switch {
		switch strings.ToLower(text) {
		case "x", "y", "đúng":
			return "true"
		case "n", "sai":
			return "false"
		}
	}
	if field.Kind != input.Choice || slices.ContainsFunc(field.Choices, func(o input.Option) bool { return o.Value == text }) {
		return text
	}
	wanted, found := squeezed(text), ""
	for _, option := range field.Choices {
		switch {
		case squeezed(option.Value) == wanted:
			return option.Value
		case squeezed(option.Label.VI) != wanted && squeezed(option.Label.EN) != wanted:
		case found != "" && found != option.Value:
			return text
		default:
			found = option.Value
		}
	}
	if found == "" {
		return text
	}
	return found
}

// squeezed keeps the marks that loose drops, since B2,5 is not B25.
func squeezed(text string) string { return strings.Join(strings.Fields(lang.Fold(text)), "") }
