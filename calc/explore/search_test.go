package explore

import (
	"errors"
	"flag"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/sample"
)

var (
	samples = flag.Int("samples", 1, "random documents for each calculator")
	seed    = flag.Uint64("seed", 1, "seed of the random documents")
)

func eachSide(t *testing.T, in *Input) []Finding {
	t.Helper()
	findings, err := in.EachSide(nil)
	if err != nil {
		t.Fatal(err)
	}
	return findings
}

func TestOffersFollowTheClosedForm(t *testing.T) {
	doc := linked(t, pier+"&N=650")
	for _, c := range []struct{ key, text, utilisation string }{
		{"N", "550", "0.98"},           // 550 / 561.6; the next step is 600
		{"b", "1250", "0.93"},          // 650 / 0.5616 = 1157 mm, between ten and eleven half bricks
		{"h", "560", "0.91"},           // λ = 4.82 gives φ = 0.9836
		{"brick_grade", "125", "0.89"}, // grade 100 has R = 1.5, a hair too little; 125 has 1.7
	} {
		got, err := inputOf(t, doc, c.key).Nearest(nil)
		if err != nil || got.Text != c.text || got.Utilisation != c.utilisation || got.Miss != "" {
			t.Errorf("%s: got %+v, %v; want %s at %s", c.key, got, err, c.text, c.utilisation)
		}
	}
}

func TestAMissGivesTheRangeAndTheCheck(t *testing.T) {
	doc := linked(t, pier+"&N=5000")
	check := calc.Run(doc, calc.Options{Language: lang.English}).Sheet.Governing.Title
	got := eachSide(t, inputOf(t, doc, "b"))
	// 5000 / (0.5616 × 3900) = 2.28
	want := "Nothing from 1020\u00a0mm to 3900\u00a0mm passes. At 3900\u00a0mm, “" + check + "” fails, with a utilisation of 2.28."
	if len(got) != 2 || got[0].Miss == "" || got[1].Miss != want || got[1].Text != "" {
		t.Errorf("got %+v, want a miss below, and above: %s", got, want)
	}
}

// With M = 60 kN·m and N = 200 kN, e0 = 300 mm lies outside the section, and less force only makes that worse.
func TestMoreForceCanMakeAnEccentricPierPass(t *testing.T) {
	doc := linked(t, strings.Replace(pier, "b=1000", "b=2000", 1)+"&N=200&M=60")
	got := eachSide(t, inputOf(t, doc, "N"))
	// Up to e0 = 0.9 y = 202.5 mm, that is N = 296 kN, the limit on eccentricity is broken.
	if len(got) != 2 || got[0].Miss == "" || number(got[1].Text) < 296 {
		t.Fatalf("got %+v, want a miss below and an offer above", got)
	}
	if far := resultOf(typed(doc, "N", "2000")); far.Verdict != sheet.Fail {
		t.Errorf("the far end is %s, so a bisection would have found the offer too", far.Verdict)
	}
}

func TestBarsAreOfferedAsBars(t *testing.T) {
	// Mu = Rs As (h0 − Rs As / (2 Rb b)) with h0 = 460 mm needs As = 827 mm² for 120 kN·m. 4d16 has 804 and 3d20 has 942.
	got, err := inputOf(t, linked(t, beam+"&M=120&a=40&As=2d20"), "As").Nearest(nil)
	if err != nil || got.Text != "3d20" || got.Value != "3Ø20" {
		t.Errorf("got %+v, %v", got, err)
	}
	// Steel that does not fit fails, so here it is less steel that passes.
	sides := eachSide(t, inputOf(t, linked(t, beam+"&M=60&As=12d32"), "As"))
	if len(sides) != 2 || sides[0].Text == "" || sides[1].Miss == "" {
		t.Errorf("got %+v, want an offer below and a miss above", sides)
	}
}

func TestACellIsVariedAlone(t *testing.T) {
	doc := typed(example(t, "masonry.wall"), "storeys[1].h", "110")
	got, err := inputOf(t, doc, "storeys[1].h").Nearest(nil)
	if err != nil || got.Text != "220" { // the worked example's own thickness
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestProgressStopsAScan(t *testing.T) {
	in := inputOf(t, linked(t, pier+"&N=9000"), "b")
	for name, scan := range map[string]func(Progress) error{
		"nearest":   func(p Progress) error { _, err := in.Nearest(p); return err },
		"each side": func(p Progress) error { _, err := in.EachSide(p); return err },
		"plot":      func(p Progress) error { _, err := in.Plot(in.From, in.To, p); return err },
	} {
		var shares []float64
		if err := scan(func(share float64) bool { shares = append(shares, share); return true }); err != nil ||
			!slices.IsSorted(shares) || shares[len(shares)-1] < 0.9 || shares[len(shares)-1] > 1 {
			t.Errorf("%s: %v, with shares %v", name, err, shares)
		}
		calls := 0
		if err := scan(func(float64) bool { calls++; return calls < 3 }); !errors.Is(err, ErrStopped) || calls != 3 {
			t.Errorf("%s: %v after %d calls", name, err, calls)
		}
	}
}

func TestEveryOfferPassesAndNoNearerValueDoes(t *testing.T) {
	offers := 0
	for i, c := range calc.List(lang.English) {
		random := rand.New(rand.NewPCG(*seed, uint64(i)))
		docs := []calc.Document{example(t, c.ID)}
		for range *samples {
			docs = append(docs, sample.Document(c.ID, random))
		}
		for n, doc := range docs {
			if form, _ := calc.Outline(doc, lang.English); form.Long || resultOf(doc).Verdict == sheet.None {
				continue
			}
			inputs := inputsOf(t, doc, []lang.Code{lang.Vietnamese, lang.English}[n%2])
			for range 2 {
				offers += checkOffers(t, doc, inputs[random.IntN(len(inputs))])
			}
		}
	}
	if offers < 50 {
		t.Errorf("only %d offers were checked", offers)
	}
}

func checkOffers(t *testing.T, doc calc.Document, in *Input) (offers int) {
	t.Helper()
	list, present := in.candidates()
	var passing []candidate
	findings := eachSide(t, in)
	for _, below := range []bool{true, false} {
		side := slices.DeleteFunc(slices.Clone(list), func(c candidate) bool { return (c.at < present) != below })
		if below {
			slices.Reverse(side)
		}
		if at := slices.IndexFunc(side, func(c candidate) bool { return resultOf(typed(doc, in.Key, c.text)).Verdict == sheet.Pass }); at >= 0 {
			passing = append(passing, side[at])
		}
	}
	findings = slices.DeleteFunc(findings, func(f Finding) bool { return f.Miss != "" })
	if !slices.EqualFunc(findings, passing, func(f Finding, c candidate) bool { return f.Text == c.text }) {
		t.Errorf("%s, %s: offered %+v, but the nearest that pass are %+v", doc.Calc, in.Key, findings, passing)
	}
	if len(passing) == 0 {
		return 0
	}
	nearest, _ := in.Nearest(nil)
	at := slices.IndexFunc(list, func(c candidate) bool { return c.text == nearest.Text })
	if at < 0 || resultOf(typed(doc, in.Key, nearest.Text)).Verdict != sheet.Pass ||
		slices.ContainsFunc(passing, func(c candidate) bool { return math.Abs(c.at-present) < math.Abs(list[at].at-present)*(1-1e-9) }) {
		t.Errorf("%s, %s: %+v is not the nearest of %+v", doc.Calc, in.Key, nearest, passing)
	}
	return len(passing)
}
