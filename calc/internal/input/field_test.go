package input

import "testing"

func TestFaultyDeclarationsPanic(t *testing.T) {
	for name, fields := range map[string][]Field{
		"a repeated key":               {{Key: "a", Max: 1}, {Key: "a", Max: 1}},
		"an unknown unit":              {{Key: "a", Max: 1, Unit: "ft"}},
		"no limits":                    {{Key: "a"}},
		"a condition on a later field": {{Key: "a", Max: 1, When: On("b")}, {Key: "b", Kind: Switch}},
		"a listed word":                {{Key: "a", Kind: Listed, Default: "x", Choices: []Option{{Value: "x"}}}},
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			NewForm(Group{Fields: fields}).Read(nil)
		})
	}
}

func TestOnlyAFieldWithNoFallbackIsRequired(t *testing.T) {
	for _, field := range testForm.Fields() {
		if field.Required() != (field.Key == "b") {
			t.Errorf("%s: required is %v", field.Key, field.Required())
		}
	}
}
