package masonry_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

// The examples are from Lý Trần Cường and Đinh Chính Đạo, Kết cấu gạch đá và gạch đá cốt thép, which follows the 1991 edition.
// The answers are model-computed to TCVN 5573:2011, apart from the calculator.

// The book omits the 0.8 of 7.1.4, and passes the column at 121 kN.
func TestTextbookExample4_1(t *testing.T) {
	r := compress(t, brickColumn, "material", "clay-semidry", "brick_grade", "75", "mortar", "2.5",
		"b", "330", "h", "450", "H", "3000", "l0", "3750", "N", "100")
	wantRounded(t, r, map[string]float64{"R": 0.88, "phi": 0.742273, "Nu": 97.0002})
	wantOutcome(t, r, sheet.Fail, "strength")
}

// The book's 202 kN misreads φ as 0.767 and omits the 0.8 of 7.1.4. Its mortar of 2.5 MPa is too weak; 5 MPa is enough.
func TestTextbookExample4_2(t *testing.T) {
	column := with(brickColumn, "b", "450", "h", "450", "H", "4800", "N", "200")
	const phi = 0.88 - 0.04/3
	r := compress(t, column, "mortar", "2.5")
	wantValue(t, r, "Nu", phi*0.8*1.3*450*450/1e3)
	wantOutcome(t, r, sheet.Fail, "strength")
	r = compress(t, column)
	wantValue(t, r, "Nu", phi*0.8*1.5*450*450/1e3)
	wantOutcome(t, r, sheet.Pass, "strength")
}

// The book omits 7.1.4 and the 20 mm of 8.1.2.3, and passes the pier at 189 kN.
func TestTextbookExample4_3(t *testing.T) {
	r := compress(t, brickPier, "brick_grade", "75", "mortar", "2.5", "b", "1100", "h", "220", "H", "3240", "l0", "3240", "N", "170", "Nd", "120")
	wantRounded(t, r, map[string]float64{"R": 0.88, "e0": 20, "phi1": 0.735909, "omega": 1.09091, "Nu": 129.528})
	wantOutcome(t, r, sheet.Fail, "strength")
}

var example45 = with(brickPier, "mortar", "2.5", "b", "1160", "h", "450", "H", "2700", "l0", "2700", "N", "500", "M", "15")

// The book's 693 kN takes R = 1.5 MPa, and the older φ1.
func TestTextbookExample4_5(t *testing.T) {
	asTypedOnAPhone := with(example45, "mortar", "2,5 MPa", "b", "1,16 m", "h", "45cm", "N", "50 000 daN", "Nd", "500 kN", "M", "15 kNm", "Md", "15 kN*m")
	for _, in := range []inputs{example45, asTypedOnAPhone} {
		r := compress(t, in)
		wantRounded(t, r, map[string]float64{"R": 1.3, "e0": 30, "phi1": 0.950769, "omega": 1.06667, "Nu": 596.444})
		wantOutcome(t, r, sheet.Pass, "strength")
	}
}

// The book passes the pier, with the older φ1 and the tensile strength of a bonded section.
func TestTextbookExample4_6(t *testing.T) {
	r := compress(t, example45, "N", "100", "M", "20")
	wantRounded(t, r, map[string]float64{"R": 1.3, "e0": 200, "phi1": 0.54, "omega": 1.44444, "Nu": 58.812, "Ncrc": 50.112})
	wantOutcome(t, r, sheet.Fail, "crack")
}

// The book accepts mortar of 1 MPa for example 4.5, by taking ω = 1.44 from example 4.6.
func TestTextbookExample4_7(t *testing.T) {
	r := compress(t, example45, "mortar", "1")
	phiN := 0.95 - 0.05*(2700.0/390-6)/2 // α = 750
	wantValue(t, r, "Nu", (0.95+phiN)/2*1.0*1160*390*(1+30.0/450)/1e3)
	wantOutcome(t, r, sheet.Fail, "strength")
}

// The book's 519 kN rests on a compressed area of 3400 cm², whose centroid is not under the force.
func TestTextbookExample4_8(t *testing.T) {
	pier := with(pilasterPier, "H", "4800", "l0", "6000", "N", "835", "M", "100")
	r := compress(t, pier)
	wantRounded(t, r, map[string]float64{"An": 539426, "phi1": 0.942912, "omega": 1.11368, "Nu": 849.679})
	wantOutcome(t, r, sheet.Pass, "strength")
	// The book names plain cement mortar but leaves out its 0.85.
	wantCheckRatio(t, compress(t, pier, "mortar_kind", "cement"), "strength", 835/(0.85*849.679))
}

func TestPlainCementMortarWhereTheWeakAxisGoverns(t *testing.T) {
	r := compress(t, brickColumn, "mortar_kind", "cement", "b", "330", "h", "680", "H", "4200", "l0", "4200", "N", "150", "M", "1.5")
	wantRounded(t, r, map[string]float64{"R": 1.02, "e0": 10, "phi1": 0.954599, "omega": 1.01471, "Nu": 188.104})
	wantCheckRatio(t, r, "strength-out-of-plane", 150/188.104)
	if r.Verdict != sheet.Pass {
		t.Errorf("the verdict is %s", r.Verdict)
	}
}

func TestCompressionRefusals(t *testing.T) {
	reversing := with(brickPier, "M", "5", "M2", "3")
	for _, c := range []struct {
		field string
		in    inputs
	}{
		{"h", with(example45, "h", "-450 mm")},
		{"N", with(example45, "N", "500 mm")},
		{"b", with(example45, "b", "NaN")},
		{"N", with(brickPier, "N", "")},
		{"N", with(brickPier, "N", "0")},
		{"Nd", with(brickPier, "Nd", "101")},
		{"Md", with(brickPier, "M", "5", "Md", "-6")},
		{"Mbd", with(brickPier, "Mb", "-5", "Mbd", "6")},
		{"M2d", with(reversing, "M2d", "4")},
		{"M2", with(brickPier, "M2", "3")},
		{"H1", with(reversing, "H1", "4000")},
		{"z", with(brickPier, "z", "4001")},
		{"z2", with(reversing, "z2", "4001")},
		{"h_mid", with(brickPier, "h_mid", "401")},
		{"b_mid", with(brickPier, "b_mid", "2001")},
		{"hf", with(pilasterPier, "hf", "900")},
		{"bf", with(pilasterPier, "bf", "569")},
		{"shape", with(roundColumn, "member", "wall")},
		{"life", with(brickPier, "M", "15", "finish", "decorative", "life", "25")},
	} {
		refused(t, compressionID, c.in, c.field)
	}
}

func randomRectangle(random *rand.Rand) rectangleModel {
	p := rectangleModel{column: random.IntN(2) == 0, b: uniform(random, 230, 1200), h: uniform(random, 150, 700), height: uniform(random, 2000, 4500)}
	p.l0, p.n = p.height*uniform(random, 0.8, 1.6), p.b*p.h*uniform(random, 0.02, 1)
	p.nd = p.n * uniform(random, 0.1, 1)
	if random.IntN(4) > 0 {
		p.m = p.n * (p.h/2 - 21) * uniform(random, -1, 1)
		p.md = p.m * random.Float64()
	}
	if random.IntN(3) == 0 {
		p.crossM = p.n * p.b * uniform(random, -0.48, 0.48)
	}
	return p
}

func TestRectanglesAgreeWithASeparateDerivation(t *testing.T) {
	random, passes := rand.New(rand.NewPCG(1, 5573)), 0
	for range 1500 {
		p := randomRectangle(random)
		r := compressQuickly(t, p.inputs())
		capacity, withinLimits := p.solve()
		if got, found := r.Values["Nu"]; found == math.IsNaN(capacity) || (found && !near(got.Value*1e3, capacity)) {
			t.Fatalf("%+v: Nu = %v, want %g N", p, got, capacity)
		}
		holds := !slices.ContainsFunc(r.Checks, func(c calc.Check) bool { return !c.OK && c.ID != "height-ratio" && c.ID != "height-ratio-narrow" })
		if holds != (withinLimits && p.n <= capacity) {
			t.Fatalf("%+v: the checks hold: %t, against the derivation", p, holds)
		}
		if holds {
			passes++
		}
	}
	if passes < 300 || passes > 1200 {
		t.Errorf("%d of 1500 pass, which tests one verdict too little", passes)
	}
}

func wantSameCapacity(t *testing.T, one, other inputs) {
	t.Helper()
	a, b := compressQuickly(t, one), compressQuickly(t, other)
	if a.Verdict != b.Verdict || !near(a.Values["Nu"].Value, b.Values["Nu"].Value) || !near(a.Values["Ncrc"].Value, b.Values["Ncrc"].Value) {
		t.Fatalf("%v gives %s with %v\n%v gives %s with %v", one, a.Verdict, a.Values, other, b.Verdict, b.Values)
	}
}

func TestTurningAColumnChangesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 5573))
	for range 400 {
		p := randomRectangle(random)
		in := with(p.inputs(), "member", "column", "l0_b", decimal(p.height*uniform(random, 0.8, 2)))
		wantSameCapacity(t, in, with(in, "b", in["h"], "h", in["b"], "l0", in["l0_b"], "l0_b", in["l0"],
			"M", in["Mb"], "Md", "", "Mb", in["M"], "Mbd", in["Md"]))
	}
}

func TestTheSignOfAMomentDoesNotMatterToARectangle(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 5573))
	for range 300 {
		p := randomRectangle(random)
		mirrored := p
		mirrored.m, mirrored.md, mirrored.crossM = -p.m, -p.md, -p.crossM
		wantSameCapacity(t, p.inputs(), mirrored.inputs())
	}
}

// randomMember mixes every option, with no regard to whether the member passes.
func randomMember(random *rand.Rand) inputs {
	maybe := func(low, high float64) string {
		if random.IntN(3) > 0 {
			return ""
		}
		return decimal(uniform(random, low, high))
	}
	b, h, height := uniform(random, 100, 700), uniform(random, 110, 700), uniform(random, 1000, 7000)
	in := with(brickPier, "member", oneOf(random, "pier", "wall", "column"), "shape", oneOf(random, "rect", "tee"),
		"material", oneOf(random, "clay-plastic", "silicate", "clay-semidry"), "stocky_alpha", oneOf(random, "true", ""),
		"mortar", oneOf(random, "0", "1", "5"), "role", oneOf(random, "load-bearing", "self-bearing", "partition"),
		"b", decimal(b), "h", decimal(h), "bf", decimal(b*uniform(random, 1, 4)), "hf", decimal(uniform(random, 50, h-1)), "d", decimal(h),
		"H", decimal(height), "support", oneOf(random, "pinned", "precast", "elastic-multi", "free"), "toward", oneOf(random, "rib", "flange"),
		"l0", maybe(500, 9000), "l0_b", maybe(500, 9000), "opening_height", maybe(200, height), "h_mid", maybe(50, h), "b_mid", maybe(50, b),
		"Nd", oneOf(random, "", "0", "40"), "M", decimal(float64(random.IntN(3)-1)*uniform(random, 0, h/15)), "Mb", maybe(-b/15, b/15),
		"z", maybe(0, height), "z2", maybe(0, height), "H1", maybe(1, height), "own_weight", oneOf(random, "true", "", ""))
	if in["M"] != "0" && in["M"] != "-0" {
		in = with(in, "M2", maybe(-h/15, h/15))
	}
	if in["member"] == "column" && random.IntN(2) == 0 {
		in["shape"] = "circle"
	}
	return in
}

func TestEveryValidMemberGetsAVerdict(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 5573))
	for range 600 {
		in := randomMember(random)
		r := compress(t, in)
		if wantChecked(t, r, "undefined", false); t.Failed() {
			t.Fatal(in)
		}
		if r.Verdict != sheet.Fail && r.Values["Nu"].Value < 100 {
			t.Fatalf("%v is not failed, with Nu = %v", in, r.Values["Nu"])
		}
		wantFiniteFigures(t, r)
	}
}

func TestAHeavilyLoadedMemberMustBeMarkedOnTheDrawings(t *testing.T) {
	for force, want := range map[string]bool{"844": false, "845": true, "1057": false} { // Nu = 1056 kN
		var references []string
		for _, section := range compress(t, brickPier, "N", force).Sheet.Sections {
			for _, step := range section.Steps {
				references = append(references, step.Reference)
			}
		}
		wantMention(t, references, "A.5", want)
	}
}
