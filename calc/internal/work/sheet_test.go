package work

import (
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestTheSheetShowsDefaultsAndSkipsEmptySections(t *testing.T) {
	page := worked(t, func(s *Sheet) {
		s.Section(lang.Same("Empty"))
		s.Section(lang.Same("Used"))
		s.State(title, title, clause)
		s.State(title, title, clause)
	})
	requireLines(t, page, "- Width: b = 200 mm", "- Pad: no")
	if len(page.Inputs) != 3 || len(page.Sections) != 1 || page.Sections[0].Title != "Used" || len(page.Sections[0].Steps) != 2 {
		t.Errorf("got %+v and %+v", page.Inputs, page.Sections)
	}
}

func TestWarningsAreKeptWhetherOrNotTheSheetIsRecorded(t *testing.T) {
	c := Calculator{Standard: &Standard{}, Run: func(s *Sheet) {
		for range 2 {
			s.Warn(title)
			s.Assume(title)
			s.Omit(title)
		}
		s.Let("c", "b", title, clause)
		s.Draw(title, func(lang.Code) sheet.Figure { return sheet.Figure{} })
	}}
	for record, count := range map[bool]int{true: 1, false: 0} {
		outcome, _ := c.Calculate(form.Read(map[string]input.Entry{"t": {Text: "5"}}), lang.English, record)
		page := outcome.Sheet
		if !slices.Equal(page.Warnings, []string{"The input “t” does not apply to this case and was not used.", "Step"}) {
			t.Errorf("recorded %v: the warnings are %q", record, page.Warnings)
		}
		if len(page.Assumptions) != count || len(page.NotChecked) != count || len(page.Sections) != count || len(page.Figures) != count {
			t.Errorf("recorded %v: got %+v", record, page)
		}
	}
}
