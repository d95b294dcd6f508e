package input

import (
	"slices"
	"strings"
)

func (c Condition) holds(v *Values) bool { return c.Holds == nil || c.Holds(v) }

// Is holds when a field has one of the given values.
func Is(key string, values ...string) Condition {
	return Condition{key + " = " + strings.Join(values, ", "), func(v *Values) bool { return slices.Contains(values, v.Choice(key)) }}
}

// IsNot holds unless a field has one of the given values.
func IsNot(key string, values ...string) Condition {
	return Condition{key + " ≠ " + strings.Join(values, ", "), func(v *Values) bool { return !slices.Contains(values, v.Choice(key)) }}
}

// On holds when a switch is on.
func On(key string) Condition { return Is(key, "true") }

// Given holds when the user wrote anything, valid or not, in a field that applies, so that a form holds still during typing.
func Given(key string) Condition {
	return Condition{key + " is given", func(v *Values) bool { return v.Get(key).inUse() }}
}

// NotGiven holds when a field is empty or does not apply.
func NotGiven(key string) Condition {
	return Condition{key + " is empty", func(v *Values) bool { return !v.Get(key).inUse() }}
}

// All holds when every condition does.
func All(conditions ...Condition) Condition {
	return Condition{words(conditions, " and "), func(v *Values) bool {
		return !slices.ContainsFunc(conditions, func(c Condition) bool { return !c.holds(v) })
	}}
}

// Any holds when at least one condition does.
func Any(conditions ...Condition) Condition {
	return Condition{"(" + words(conditions, " or ") + ")", func(v *Values) bool {
		return slices.ContainsFunc(conditions, func(c Condition) bool { return c.holds(v) })
	}}
}

func words(conditions []Condition, conjunction string) string {
	var texts []string
	for _, c := range conditions {
		if c.Text != "" {
			texts = append(texts, c.Text)
		}
	}
	return strings.Join(texts, conjunction)
}
