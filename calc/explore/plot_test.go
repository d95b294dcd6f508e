package explore

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func swept(t *testing.T, doc calc.Document, key string, from, to float64) *sweep {
	t.Helper()
	s, err := inputOf(t, doc, key).sweep(from, to, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func states(s *sweep) (list []state) {
	for _, p := range s.points {
		list = append(list, p.state)
	}
	return slices.Compact(list)
}

func TestUtilisationIsLinearInTheForce(t *testing.T) {
	s := swept(t, linked(t, pier+"&N=650"), "N", 400, 1000)
	for i, p := range s.points {
		if want := p.at / (capacityPerMM * 1000); math.Abs(p.y-want) > 1e-9 || p.joined != (i > 0) || (p.state == sound) != (want <= 1) {
			t.Errorf("at %g: %g, joined %v, state %d; want %g", p.at, p.y, p.joined, p.state, want)
		}
	}
	if got := s.stretches(); len(got) != 2 || !strings.HasPrefix(got[0], "From 400\u00a0kN to 561.") || !strings.Contains(got[1], "fails") {
		t.Error(got)
	}
}

// A pier of 0.3 m² or less has its strength multiplied by 0.8, so the curve jumps at b = 666.7 mm.
func TestNoLineCrossesAJump(t *testing.T) {
	s := swept(t, linked(t, pier+"&N=330"), "b", 500, 1000)
	var breaks []float64
	for i, p := range s.points {
		want := 330 / (capacityPerMM * p.at)
		if p.at*450 <= 0.3e6 {
			want /= 0.8
		}
		if math.Abs(p.y-want) > 1e-9 {
			t.Errorf("at %g: %g, want %g", p.at, p.y, want)
		}
		if i > 0 && !p.joined {
			breaks = append(breaks, s.points[i-1].at, p.at)
		}
	}
	if len(breaks) != 2 || breaks[0] > 2000.0/3 || breaks[1] < 2000.0/3 || breaks[1]-breaks[0] > 1 {
		t.Fatalf("the curve breaks at %v", breaks)
	}
	jump := (&chart{sweep: s}).across(2000.0 / 3)
	for _, shape := range s.figure().Shapes {
		if (shape.Style == sheet.Steel || shape.Style == sheet.Load) && !shape.Closed && shape.Points[0].X < jump && shape.Points[len(shape.Points)-1].X > jump {
			t.Errorf("a line crosses the jump: %v", shape)
		}
	}
}

func TestRefusalsAreGapsAndLimitsAreFailures(t *testing.T) {
	// h is refused under 50 mm. At 50 mm, λ = 60 is past the table of φ, so there is no capacity.
	s := swept(t, typed(linked(t, pier+"&N=100"), "H", "3000"), "h", 0, 400)
	if got := states(s); !slices.Equal(got, []state{blank, broken, overload, sound}) {
		t.Fatalf("states %v", got)
	}
	for i, p := range s.points {
		if (p.state == blank) != (p.at < 50) || (p.joined && (!p.drawn() || !s.points[i-1].drawn())) {
			t.Errorf("at %g: state %d, joined %v", p.at, p.state, p.joined)
		}
	}
	if legend := s.legend(); !strings.Contains(legend, "×") || !strings.Contains(legend, "Grey") || !strings.Contains(legend, "▲") {
		t.Error(legend)
	}
	for _, page := range []sheet.Sheet{{Governing: &sheet.Check{Ratio: new(0.5)}}, {Governing: &sheet.Check{Ratio: new(1.1)}, Unbounded: true}, {Governing: &sheet.Check{}}} {
		var failed trial
		page.Verdict, failed.Sheet = sheet.Fail, &page
		if got := s.place(candidate{}, failed).state; got != broken {
			t.Errorf("%+v is drawn as %d", page, got)
		}
	}
}

func TestACalculatorWithNoChecksPlotsItsMainValue(t *testing.T) {
	s := swept(t, example(t, "masonry.strength"), "brick_grade", 75, 125)
	var got []float64
	for _, p := range s.points {
		if got = append(got, tidy(p.y)); p.joined {
			t.Errorf("a line joins grade %g to the one before", p.at)
		}
	}
	if !slices.Equal(got, []float64{1.3, 1.5, 1.7}) { // TCVN 5573:2011, table 1, for 5 MPa mortar
		t.Errorf("%s: %v", s.subject(), got)
	}
}

func TestTheEndsAreReadAsTyped(t *testing.T) {
	doc := linked(t, pier+"&N=650")
	if from, to, err := inputOf(t, doc, "b").readRange("0,5 m", "1.200"); from != 500 || to != 1200 || err != nil {
		t.Error(from, to, err)
	}
	for _, c := range [][4]string{
		{"N", "x", "9", "from"}, {"N", "1", "2 m", "to"}, {"N", "1.200", "9000", "from"}, {"N", "5", "5", "to"}, {"N", "9", "1", "to"},
		{"N", "0", "1e300", "to"}, {"brick_grade", "76", "99", "to"}, {"support", "1", "2", "support"},
	} {
		_, err := inputOf(t, doc, c[0]).Plot(c[1], c[2], nil)
		if problem, ok := errors.AsType[*lang.Error](err); !ok || problem.Field != c[3] || problem.Message.VI == problem.Message.EN {
			t.Errorf("%v: %v", c, err)
		}
	}
	if _, err := inputOf(t, example(t, "masonry.footing"), "steps").Plot("9999900000000000", "1e16", nil); err != nil {
		t.Error(err)
	}
}

func TestEveryCalculatorPlotsInsideItsFigure(t *testing.T) {
	for _, c := range calc.List(lang.English) {
		plotted := false
		for _, in := range inputsOf(t, example(t, c.ID), lang.English) {
			if in.From == "" {
				continue
			}
			from, to, err := in.readRange(in.From, in.To)
			if err != nil || (in.value.Set && (in.value.Number < from || in.value.Number > to)) {
				t.Errorf("%s, %s = %s: the usual range is %s to %s (%v)", c.ID, in.Key, in.Value, in.From, in.To, err)
			}
			if !plotted && in.Main {
				plotted = true
				checkPlot(t, c.ID, in)
			}
		}
	}
}

func checkPlot(t *testing.T, id string, in *Input) {
	t.Helper()
	plot, err := in.Plot(in.From, in.To, nil)
	if err != nil || len(plot.Stretches) == 0 || len(plot.Figure.Probes) == 0 {
		t.Errorf("%s, %s: %v, %v", id, in.Key, err, plot.Stretches)
	}
	for _, shape := range plot.Figure.Shapes {
		if slices.ContainsFunc(shape.Points, func(p sheet.Point) bool { return !(p.X >= 0 && p.X <= figureWidth && p.Y >= 0 && p.Y <= figureHeight) }) {
			t.Errorf("%s, %s: %+v lies outside", id, in.Key, shape)
		}
	}
}
