package project

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// Offer is an output that an input can take.
type Offer struct {
	Term Term
	// Label names the output and gives its present value.
	Label string
	// Needs is empty if the output fits as it is. Otherwise it is the factor's unit with its sign: "× m", "× m²", "/ m" or "/ m²".
	Needs string
}

var factorUnits = map[unit.Dimension]string{{}: "", {Length: 1}: "× m", {Length: 2}: "× m²", {Length: -1}: "/ m", {Length: -2}: "/ m²"}

// Offers lists the outputs, among the outcomes of a run, that fit an input of one calculation and would make no cycle.
// A force, moment or load is also offered where a width or an area would make it fit.
func Offers(p Project, outcomes []Outcome, id, field string, language lang.Code) (offers []Offer) {
	at := p.Index(id)
	if at < 0 {
		return nil
	}
	t, known := findTarget(p.Calculations[at].calculator(), field)
	downstream := p.Dependents(id)
	for at, source := range p.Calculations {
		if !known || source.ID == id || downstream[source.ID] || source.calculator() == nil {
			continue
		}
		values := outcomes[at].Result.Values
		for _, output := range source.calculator().Outputs {
			value, computed := values[output.Key]
			in, _ := unit.Named(output.Unit)
			needs, fits := factorUnits[t.field.In().Dimension.Times(in.Dimension.Pow(-1))]
			offer := func(item int, label, printed lang.Text) {
				term := Term{From: source.ID, Output: output.Key, Item: item}
				if item > 0 {
					term.Of = len(*value.List)
				}
				offers = append(offers, Offer{term, lang.Join(" = ", label, printed).In(language), needs})
			}
			switch {
			case value.Text != "" && t.takesText(value.Text):
				needs = ""
				offer(0, output.Label, lang.Same(value.Text))
			case !computed || value.Text != "" || !fits || !t.takesNumbers() || (needs != "" && in.Dimension.Force == 0):
			case value.List == nil:
				offer(0, output.Label, in.Print(value.Value, 4))
			default:
				for i, item := range *value.List {
					offer(i+1, lang.Same("{0}, #{1}").With(output.Label, count(i+1)), in.Print(item, 4))
				}
			}
		}
	}
	return offers
}

func (t target) takesText(text string) bool {
	if t.field.Kind == input.Bars {
		_, err := unit.Read(text, t.field.In(), unit.Decimal)
		return err == nil
	}
	return t.field.Kind == input.Choice && slices.ContainsFunc(t.field.Choices, func(o input.Option) bool { return o.Value == text })
}
