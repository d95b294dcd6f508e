package masonry

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

func (m *rebarMember) bending() {
	title := lang.T("Uốn", "Bending")
	m.Section(title)
	c := m.section(m.Sheet, m.towardRib())
	if m.designs() {
		c.designBending()
		m.Section(title)
	}
	factor, double := c.bendingMode()
	ref, axis := c.bendingClauses(double)
	pull, steel := "R_t * A_t", ""
	if double {
		pull, steel = "(R_t * A_t - R'_t * A'_ef)", " + R'_t * A'_ef * Z_s"
	}
	if c.plain {
		c.Let("x", pull+" / ("+input.Plain(factor)+" * R * b)", zoneDepthTitle, axis)
	} else {
		c.Set("x [mm]", c.depthFor(c.Eval(pull), factor),
			lang.T("{0}, giải bằng số từ cân bằng lực", "{0}, found numerically from the balance of forces").With(zoneDepthTitle), axis)
	}
	depth := "x"
	if !c.Limit("zone-depth", "x <= x_R", rebarDeepestTitle, m.clauses.depthLimit) {
		depth = "x_R"
	}
	m.depth = c.Eval(depth)
	force, moment := c.zone(depth, factor)
	c.Let("M_u", moment+steel, rebarMomentTitle, ref)
	c.Check("strength", "M <= M_u", title, ref)

	m.Section(lang.T("Cắt", "Shear"))
	lever := "(" + moment + ") / (" + force + ")"
	if c.plain {
		lever = "h_0 - " + depth + " / 2"
	}
	m.Let("Z", lever, lang.T("Cánh tay đòn nội ngẫu lực", "Lever arm"), at("8.2.2.5").Formula(44))
	m.shear()
}

// singleFactor is the factor on R without compressed bars, which (38) raises for a plain rectangle only.
func (c *rebarSection) singleFactor() float64 {
	if c.plain {
		return 1.25
	}
	return rebarBlock
}

// depthFor returns the depth of the zone that has a given force.
func (c *rebarSection) depthFor(pull, factor float64) float64 {
	return rebarBisect(0, c.h, func(x float64) bool {
		force, _ := c.resultant(x, factor)
		return force >= pull
	})
}

// bendingMode counts the compressed bars where they help, and then assigns A'_ef. It returns the factor on R.
func (c *rebarSection) bendingMode() (factor float64, double bool) {
	pull, factor := c.Eval("R_t * A_t"), c.singleFactor()
	if !c.counts("A'_t") {
		return factor, false
	}
	leastForce, _ := c.resultant(c.shallowest, rebarBlock)
	if push := min(c.Eval("R'_t * A'_t"), pull-leastForce); push > 0 && c.shallowest <= c.deepest {
		alone, helped := c.depthFor(pull, factor), c.depthFor(pull-push, rebarBlock)
		_, single := c.resultant(alone, factor)
		_, shared := c.resultant(helped, rebarBlock)
		if alone > c.deepest || (helped <= c.deepest && shared+push*c.Eval("Z_s") > single) {
			c.nearSteel(true, pull-leastForce)
			return rebarBlock, true
		}
	}
	c.State(rebarNearTitle, lang.T("Kể thép này không có lợi, nên tiết diện được tính như đặt cốt đơn.",
		"Counting them gains nothing, so the section is worked as singly reinforced."), c.member.clauses.depthLimit.Marked(noteRebarShallow))
	return factor, false
}

// bendingClauses returns the sources of the moment and of the neutral axis.
func (c *rebarSection) bendingClauses(double bool) (moment, axis work.Ref) {
	switch ref := at("8.2.2.4"); {
	case !c.plain:
		ref = at("8.3.3.4").Marked(noteIf(c.concrete == nil, noteRebarTee)).Marked(noteCompositeBending)
		return ref.Formula(54), ref.Formula(55)
	case double:
		return ref.Formula(40).Marked(noteRebarDouble), ref.Formula(41)
	default:
		return ref.Formula(38), ref.Formula(39)
	}
}

// rebarTensileStrength assigns the lesser of a strength of the joints (Table 9) and of the units (Table 10).
func rebarTensileStrength(s *work.Sheet, name string, row float64, forCracks bool, title lang.Text) {
	if !hasJointStrength(s) {
		s.Set(name+" [MPa]", 0, noJointStrength, jointRef)
		return
	}
	grade := s.Number("brick_grade")
	if grade >= 50 { // from this grade up the joints are always the weaker
		jointStrength(s, name, row, jointFactors(s, forCracks), title)
		return
	}
	item := 2
	if row == tensionUnbonded {
		item = 1
	}
	jointStrength(s, name+".m", row, jointFactors(s, forCracks), title)
	s.Lookup(name+".v", table10, work.Entry(float64(item)), work.Entry(grade), unitTitles[item-1], at("7.1.8").Table(10))
	s.Let(name, "min("+name+".m, "+name+".v)", title, at("7.1.8"))
}

// shear applies (43), and turns to the stirrups where the masonry is not enough.
func (m *rebarMember) shear() {
	title, ref := lang.T("Cắt", "Shear"), at("8.2.2.5").Formula(43)
	rebarTensileStrength(m.Sheet, "R_kc", flexureUnbonded, false, principalTitle)
	m.Let("Q_kx", "R_kc * b * Z", lang.T("Khả năng chịu cắt của khối xây", "Shear capacity of the masonry"), ref)
	needed := m.Decide("Q > Q_kx", lang.T("Phải tính cốt đai", "Stirrups must be designed"), lang.T("Khối xây đủ chịu cắt", "The masonry carries the shear"), ref)
	capacity := "Q_kx"
	switch {
	case needed && (m.designs() || m.Has("stirrup_spacing")):
		ref = at("8.2.2.5").Marked(noteRebarStirrups)
		m.stirrups(ref)
		capacity = "max(Q_kx, min(Q_d, Q_s, Q_n))"
	case needed:
		m.Warn(lang.T("Khối xây không đủ chịu cắt. Hãy nhập khoảng cách cốt đai.", "The masonry cannot carry the shear. Enter the spacing of the stirrups."))
	}
	m.Let("Q_u", capacity, rebarShearTitle, ref)
	m.Check("shear", "Q <= Q_u", title, ref)
}

// stirrups assigns the three limits on the shear of a beam with stirrups.
func (m *rebarMember) stirrups(ref work.Ref) {
	warnThickWire(m.Sheet, "stirrup_steel", "d_d")
	steel := m.Tagged("d", "R_s")
	steelBaseStrength(steel, m.Choice("stirrup_steel"))
	steelInMasonry(steel, m.Choice("stirrup_steel"), steelStirrup, "γ_t.d", "R_t.d")
	m.Let("A_sw", "n_d * π * d_d^2 / 4", lang.T("Diện tích các nhánh của một đai", "Area of the legs of one stirrup"), geometry)
	if m.designs() {
		m.Let("s_Q", "min(R_t.d * A_sw * h_0, R_kc * b * h_0^2) / Q", lang.T("Khoảng cách đai theo lực cắt", "Spacing for the shear"), ref)
		m.widestStirrups()
		m.chooseStirrups("min(s_Q, s_max)")
	}
	m.Let("Q_d", "R_t.d * A_sw * h_0 / s_d", lang.T("Lực cắt do cốt đai chịu", "Shear that the stirrups carry"), ref)
	m.Let("Q_s", "R_kc * b * h_0^2 / s_d", lang.T("Giới hạn theo vết nứt giữa hai đai", "Limit by a crack between two stirrups"), ref)
	m.Let("Q_n", "0.3 * (1 - 0.02 * R / 1[MPa]) * R * b * h_0", lang.T("Giới hạn theo dải nén nghiêng", "Limit by the inclined strut"), ref)
}

// chooseStirrups assigns s_d: a limit rounded down to 10 mm, but no closer than can be built.
func (m *rebarMember) chooseStirrups(limit string) {
	const closest = 50
	spacing := math.Floor(m.Eval(limit)/10) * 10
	if math.IsNaN(spacing) || spacing < closest {
		spacing = closest
	}
	m.Set("s_d [mm]", spacing, rebarStirrupTitle, at("10.11.9"))
}
