package input

import "strconv"

// Supply answers a form from a calculation rather than from a user, so that one calculator can reuse the steps of another.
// Texts are as links spell them, and limits do not apply. A field left out takes its default, or stays empty.
// A key that the form does not have is answered by outer.
func (f *Form) Supply(outer *Values, texts map[string]string) *Values {
	values := &Values{form: f, outer: outer, all: make([]Value, 0, len(f.fields))}
	for key := range texts {
		if f.index.Find(key) < 0 {
			panic("input: " + key + " is supplied but not declared")
		}
	}
	for _, field := range f.fields {
		value := Value{Field: field, Applies: field.When.holds(values)}
		text, given := texts[field.Key]
		switch {
		case given:
			value.Applies = true
		case !value.Applies:
		case field.DefaultFrom != "":
			text = values.Choice(field.DefaultFrom)
		default:
			text = field.Default
		}
		if given && field.Kind == Choice && field.option(text) == nil {
			panic("input: " + text + " is not an option of " + field.Key)
		}
		value.Given, value.Set, value.Text = given, text != "", text
		if field.Kind == Number || field.Kind == Listed {
			value.Number, _ = strconv.ParseFloat(text, 64)
		}
		values.all = append(values.all, value)
	}
	return values
}

// Field returns the declaration of a key.
func (f *Form) Field(key string) *Field {
	i := f.index.Find(key)
	if i < 0 {
		panic("input: " + key + " is not declared")
	}
	return f.fields[i]
}
