package concrete

import (
	"math"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// onBeamForm runs steps on the example with some of its entries replaced.
func onBeamForm(t *testing.T, changes map[string]string, steps func(*work.Sheet)) {
	t.Helper()
	entries, beam := map[string]input.Entry{}, *Beam
	for _, texts := range []map[string]string{Beam.Example, changes} {
		for key, text := range texts {
			entries[key] = input.Entry{Text: text}
		}
	}
	values := beam.Form.Read(entries)
	if problems := values.Problems(); problems != nil {
		t.Fatal(problems)
	}
	beam.Run = steps
	if _, problem := beam.Calculate(values, lang.English, false); problem != nil {
		t.Fatal(problem)
	}
}

// The stirrup example of the course notes. They find s ≤ 123 mm and choose 120, then write 150 by mistake.
func TestBeamStirrupsOfTheNotes(t *testing.T) {
	changes := map[string]string{"edition": "2012", "b": "200", "h": "350", "concrete": "B20", "gamma_b": "1", "steel": "CII", "stirrup_steel": "CI", "stirrup_d": "6"}
	onBeamForm(t, changes, func(s *work.Sheet) {
		m := beamOf(s)
		m.materials()
		near := m.try("a", lang.Text{}, beamZone{shear: 100e3, relief: 16, depth: 320}.steps)
		for name, want := range map[string]float64{"M_b": 36864000, "Q_b.0": 34560, "Q_b1": 48573, "q_sw.req": 80.355, "s_req": 123.15, "s_w": 120, "q_sw": 82.47} {
			if got := near.Eval(name); math.Abs(got/want-1) > 1e-4 {
				t.Errorf("%s is %g, want %g", name, got, want)
			}
		}
		inner := m.try("b", lang.Text{}, beamZone{shear: 70e3, depth: 320, inner: true}.steps)
		for name, want := range map[string]float64{"s_ct": 262.5, "s_w.max": 395, "s_w": 150, "q_sw": 65.97} {
			if got := inner.Eval(name); math.Abs(got/want-1) > 1e-4 {
				t.Errorf("in the middle %s is %g, want %g", name, got, want)
			}
		}
		slip := m.try("c", lang.Text{}, beamZone{shear: 100e3, relief: 16, depth: 320, spacing: 150}.steps)
		if near.failed || inner.failed || !slip.failed || math.Abs(slip.Eval("Q_bt")/209732-1) > 5e-4 {
			t.Errorf("want 120 and 150 mm to pass, and 150 mm near the support to fail with a strut of 209.7 kN: %g", slip.Eval("Q_bt"))
		}
	})
}

// The oracle reads only the bars as they are scheduled. It counts a bar from 20 diameters inside a cut end,
// and gives it no more lever arm than the outer layer has.
func TestBeamBarsCoverTheEnvelope(t *testing.T) {
	passed := 0
	for _, spans := range []string{"6", "6;6", "7;2.5;7", "2;6;5;1.5", "3;8;3", "5;5;5;5;5"} {
		for _, ends := range [][2]string{{"pin", "pin"}, {"fixed", "pin"}, {"free", "fixed"}} {
			for _, live := range []string{"0", "6", "14"} {
				changes := map[string]string{
					"spans": spans, "left_end": ends[0], "right_end": ends[1], "h": "650", "b": "300", "secondary": "at:1.2~b_2:200~h_2:400", "slabs": "width:4~g:1~p:" + live,
				}
				onBeamForm(t, changes, func(s *work.Sheet) {
					m := beamOf(s)
					if m.design(); s.Verdict() != sheet.Pass {
						return
					}
					passed++
					for i, span := range m.spans {
						for x := m.seat / 2; x < span.length-m.seat/2; x += 40 {
							sagging, hogging := m.forces.Moment[i].Max.At(x), -m.forces.Moment[i].Min.At(x)
							if sagging > beamRoughCapacity(m, span.start+x, false, span.flange) || hogging > beamRoughCapacity(m, span.start+x, true, m.b) {
								t.Fatalf("%v: span %d is short of steel at %g", changes, i+1, x)
							}
						}
					}
				})
			}
		}
	}
	if passed < 30 {
		t.Errorf("only %d designs pass", passed)
	}
}

func beamRoughCapacity(m *beamDesign, x float64, top bool, width float64) float64 {
	force := 0.0
	for _, bar := range m.bars {
		_, d := diameterRange(bar.call)
		if bar.top == top && (x > bar.ends[0]+20*d || bar.ends[0] < 50) && (x < bar.ends[1]-20*d || bar.ends[1] > m.length()-50) {
			force += 350 * bar.call.Area()
		}
	}
	return force * (m.h - 36 - force/(2*14.5*width))
}

// The stricter limit must keep the same added bars running further, since the running ones alone crack too widely.
func TestBeamCutOffsMeetTheCrackLimit(t *testing.T) {
	lengths := map[string]float64{}
	for _, limit := range []string{"steel", "watertight"} {
		changes := map[string]string{
			"spans": "9", "h": "700", "b": "300", "secondary": "", "long_share": "1", "crack_limit": limit, "span_bars": "span:1~As:2d32~As_add:2d32~s_end:80~s_mid:80",
		}
		onBeamForm(t, changes, func(s *work.Sheet) {
			m := beamOf(s)
			m.design()
			lengths[limit] = m.bars[2].ends[1] - m.bars[2].ends[0]
		})
	}
	if lengths["watertight"] <= lengths["steel"] {
		t.Errorf("the added bars are %v long", lengths)
	}
}

// Two spans of 6 m with 2Ø16 running on top. By custom, added bars pass the face by a third of the clear span and the rest by a quarter;
// in the end span of a main beam, by a half and a third.
func TestBeamCustomaryCutOffs(t *testing.T) {
	for kind, want := range map[string][2]float64{"secondary": {2050, 1600}, "main": {3000, 2050}} {
		changes := map[string]string{"spans": "6;6", "secondary": "", "beam_kind": kind, "top": "2d16", "support_bars": "point:2~As_add:3d18"}
		onBeamForm(t, changes, func(s *work.Sheet) {
			m := beamOf(s)
			m.design()
			for tier, count := range []int{2, 1} {
				if bar := m.bars[1+tier]; bar.call[0].Count != count || bar.ends != [2]float64{6000 - want[tier], 6000 + want[tier]} {
					t.Errorf("%s beam: %+v, want %d bars that reach %g", kind, bar, count, want[tier])
				}
			}
		})
	}
}

// A beam 200 mm wide at each tip has its far face 100 mm past its axis, and the cover is 30 mm.
func TestBeamBarsPassTheLoadAtATip(t *testing.T) {
	changes := map[string]string{"spans": "1.5;6;1.5", "left_end": "free", "right_end": "free", "secondary": "span:1~at:0~b_2:200~h_2:300;span:3~at:1.5~b_2:200~h_2:300"}
	onBeamForm(t, changes, func(s *work.Sheet) {
		m := beamOf(s)
		if m.design(); m.bars[0].ends != [2]float64{-70, 9070} {
			t.Errorf("the top bars end at %v", m.bars[0].ends)
		}
	})
}

// Model-computed: 2Ø12 of CII in 300 × 600 carry 63.33 kN × (560 − 9.2) mm = 34.89 kN·m, and the section cracks at 52.9 kN·m.
// Where they are left alone, 4.2.9 counts 1/1.15 of that.
func TestBeamOf2012CutsWithTheReserveOnCracking(t *testing.T) {
	onBeamForm(t, map[string]string{"edition": "2012", "concrete": "B20", "gamma_b": "1", "steel": "CII", "stirrup_steel": "CI", "b": "300", "h": "600",
		"cover": "34", "spans": "6", "secondary": "", "slabs": "", "hf": "", "span_bars": "span:1~As:2d12~As_add:1d12"}, func(s *work.Sheet) {
		m := beamOf(s)
		m.design()
		if got := m.spans[0].sagging[0].moment / 1e6; math.Abs(got-34.89/1.15) > 0.01 {
			t.Errorf("the running bars count for %g kN·m", got)
		}
	})
}
