package batch

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/sheet"
)

// forces is laid out as ETABS exports a table. The rows of a member are apart, and C1 is on two storeys.
const forces = `TABLE:  Element Forces - Columns,,,,,,,,,,,
Story,Column,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
Story1,C1,TH1,Combination,,0,-10,0,0,0,0,0
Story1,C2,TH1,Combination,,0,-20,0,0,0,0,0
Story2,C1,TH1,Combination,,0,-10,0,0,0,0,0
Story1,C1,TH2,Combination,,0,-11,0.5,0,-0.25,0,0
Story1,C2,TH2,Combination,,0,10,0,0,0,0,0
`

func TestAForceTableIsMappedWithItsSigns(t *testing.T) {
	r := calculated(t, forces, brickColumn())
	r.wantLoads("98.0665", "196.133", "98.0665", "107.87315", "The member is in tension (P = 10)")
	r.want("warnings", "", "", "", "Not checked: V2, T.", "")
	r.want("P [tonf]", "-10", "-20", "-10", "-11", "10")
	r.wantNotice("N (Axial force) = -P [tonf]", true)
	r.wantNotice("were not checked: V2, T.", true)
	r.wantNotice("envelope", false)
	if again := calculated(t, r.text, brickColumn()); again.text != r.text {
		t.Errorf("read again, it became\n%s", again.text)
	}
}

func TestTheLayoutsOfForceTables(t *testing.T) {
	for _, text := range []string{
		"TABLE:  Element Forces - Frames\nFrame\tStation\tOutputCase\tCaseType\tP\tV2\tM2\tM3\tFrameElem\nText\tmm\tText\tText\tKN\tKN\tKN-m\tKN-m\tText\n7\t0\tTH1\tCombination\t-98.0665\t0\t0\t0\t7-1",
		"Member;Load Case/Combo;P;V2;M2;M3\n;;kgf;kgf;kgf-m;kgf-m\n7;TH1;-10000;0;0;0",
		"member,load case,p (Tonf),m3 (Tonf-m)\n7,TH1,-10,0",
		"Frame,OutputCase,P [N]\n7,TH1,-98066.5",
	} {
		r := resultsOf(t, mustOpen(t, compression, text, brickColumn()), Output{Governing: true})
		r.wantLoads("98.0665")
		r.wantNotice("not used", false)
	}
	calculated(t, strings.Replace(forces, "Combination,,", "Combination,Max,", 1), brickColumn()).wantNotice("envelope", true)
	calculated(t, strings.Replace(forces, "-10,0,0,0,0,0", "-10,0,0,0,0,", 1), brickColumn()).want("verdict", "error", "fail", "pass", "pass", "error")
	wantRefusal(t, compression, "Frame,P,M3\n7,-10,0", Options{}, "The force column “P” has no unit")
	wantRefusal(t, compression, "Frame,P,M3\nText,Kip,Kip-ft\n7,-10,0", Options{}, "Unknown unit “Kip”")
	wantRefusal(t, compression, forces, Options{Map: map[string]string{"N": "|P|"}}, "cannot be dropped")
}

// The automatic mapping reads how the calculators word their inputs, so this pins it for every one of them.
func TestWhatEachCalculatorTakesFromAForceTable(t *testing.T) {
	const text = "Frame,P,V2,V3,T,M2,M3\nText,kN,kN,kN,kN-m,kN-m,kN-m\n1,-1,-2,-3,-4,-5,-6"
	want := map[string]string{
		"masonry.compression": "M=-6 Mb=-5 N=1", "masonry.mesh": "M=-6 Mb=-5 N=1", "masonry.footing": "M=-6 N=1", "masonry.bending": "M=6 Q=2",
		"masonry.shear": "M=-6 N=1 Q=2", "masonry.tension": "N=-1", "masonry.reinforced": "M=-6 N=1 Q=2", "masonry.composite": "M=-6 N=1 Q=2",
		"masonry.jacket": "M=-6 N=1", "masonry.layered": "M=-6 N=1", "masonry.support": "N=1", "masonry.anchor": "M=-6 N=1",
		"masonry.shear-wall": "M=6 N=1 Q=2", "masonry.strain": "M=6 N=1", "masonry.panel": "M=-6 N=1",
		"concrete.flexure": "M=-6", "concrete.column": "M=-6 N=1", "concrete.shear": "M=6 N=1 Q=2", "concrete.crack": "M=-6 N=1",
		"concrete.deflection": "M=6", "concrete.section": "Mx=-6 My=-5 N=1", "concrete.torsion": "M=-6 Q=2 T=4", "concrete.tension": "M=-6 N=-1",
		"concrete.plain": "M=-6 N=1 Q=2", "concrete.embed": "M=6 Q=2", "concrete.ring": "M=-6 N=1", "concrete.confined": "M=6 N=1", "concrete.prestress": "M=-6 N=-1",
	}
	for _, c := range calc.List("") {
		got := ""
		if table, err := open(t, c.ID, text, Options{}); err == nil {
			got = inputsOf(rowsOf(t, table)[0])
		}
		if got != want[c.ID] {
			t.Errorf("%s takes %q, want %q", c.ID, got, want[c.ID])
		}
	}
	for _, c := range []struct {
		id, text string
		options  Options
		want     string
	}{
		{compression, strings.Replace(text, "Frame", "Pier", 1), Options{}, "M=-5 Mb=-6 N=1"},
		{"masonry.shear", strings.Replace(text, "Frame", "Pier", 1), Options{}, "M=-6 N=1 Q=2"},
		{compression, text, Options{Map: map[string]string{"M": "M2", "Mb": "-M3", "N": "-P", "Nd": "-P"}}, "M=-5 Mb=6 N=1 Nd=1"},
		{compression, "Frame,P [kN],M3 [kNm]\n1,5,0", Options{Map: map[string]string{"N": "P"}}, "M=0 N=5"},
		{"concrete.section", "Frame,P [kN],M3 [kNm]\n1,5,0", Options{}, "Mx=0 N=-5"},
		{"concrete.tension", "Frame,P [kN],M3 [kNm]\n1,5,0", Options{}, "M=0 N=5"},
		{"masonry.reinforced", "action,P [kN],V3\nTension,5,0", Options{}, "N=5 action=tension"},
		{"masonry.reinforced", "action,P [kN],V3\ntension,-5,0", Options{}, "N=-5 action=tension"},
		{compression, "Frame,member,P [kN],V3\n1,wall,-5,0", Options{}, "N=5 member=wall"},
	} {
		if got := inputsOf(rowsOf(t, mustOpen(t, c.id, c.text, c.options))[0]); got != c.want {
			t.Errorf("%s takes %q from %q, want %q", c.id, got, c.text, c.want)
		}
	}
}

func inputsOf(row *Row) string {
	inputs := row.Document().Inputs
	var pairs []string
	for _, key := range slices.Sorted(maps.Keys(inputs)) {
		pairs = append(pairs, key+"="+inputs[key].Text)
	}
	return strings.Join(pairs, " ")
}

func TestTheGoverningRowOfEachMember(t *testing.T) {
	r := resultsOf(t, mustOpen(t, compression, forces, brickColumn()), Output{Governing: true})
	r.wantLoads("107.87315", "in tension", "98.0665")
	r.want("Column", "C1", "C2", "C1")

	options := brickColumn()
	const plain = "name,N\nA,100\nB,120\nA,110\nB,90"
	if _, err := mustOpen(t, compression, plain, options).Write(t.Context(), &strings.Builder{}, Output{Governing: true}); err == nil {
		t.Error("members were found with no column to name them")
	}
	options.Member = []string{"name"}
	resultsOf(t, mustOpen(t, compression, plain, options), Output{Governing: true}).wantLoads("110", "120")
}

func TestRowsFromTheWorst(t *testing.T) {
	row := func(verdict sheet.Verdict, ratio *float64) *Row {
		return &Row{Result: calc.Result{Verdict: verdict, Utilisation: ratio}}
	}
	rows := []*Row{row(Invalid, nil), row(sheet.Fail, nil), row(sheet.Fail, new(9.0)), row(sheet.Fail, new(0.5)), row(sheet.Pass, new(0.9)), row(sheet.Pass, nil), row(sheet.None, nil)}
	for i := range rows[1:] {
		if Compare(rows[i], rows[i+1]) >= 0 || Compare(rows[i+1], rows[i]) <= 0 {
			t.Errorf("row %d does not come before the next", i)
		}
	}
}

// Each row of a design has its own bars, so a small moment can have the higher utilisation.
func TestTheRowThatNeedsMostSteelGovernsADesign(t *testing.T) {
	text := "Beam,M3 [kNm]\n"
	for _, moment := range strings.Fields("40 45 50 55 60 65 70 75 80 85 90 95 100 105") {
		text += "B1," + moment + "\n"
	}
	options := Options{Set: map[string]string{"b": "250", "h": "500", "concrete": "B25", "steel": "CB400-V"}}
	table := mustOpen(t, "concrete.flexure", text, options)
	if highest := slices.MinFunc(rowsOf(t, table), Compare); highest.Line == table.Rows+1 {
		t.Fatal("the largest moment has the highest utilisation, so this shows nothing")
	}
	r := resultsOf(t, table, Output{Governing: true})
	if r.want("M3 [kNm]", "105"); !strings.Contains(r.text, "give different steel") {
		t.Errorf("got %s", r.text)
	}
	options.Set["As"] = "3d20"
	if r = resultsOf(t, mustOpen(t, "concrete.flexure", text, options), Output{Governing: true}); strings.Contains(r.text, "give different steel") {
		t.Errorf("got %s", r.text)
	}
}
