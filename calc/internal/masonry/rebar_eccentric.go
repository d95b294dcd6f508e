package masonry

import "github.com/daydoi/daydoi/calc/lang"

// counts reports whether the bars A_t or A'_t of this section count in compression.
func (c *rebarSection) counts(area string) bool {
	bars := c.member.near
	if (area == "A_t") != c.reversed {
		bars = c.member.far
	}
	return c.member.countsInCompression(c.Sheet, area, rebarIsStout(bars))
}

// nearSteel assigns A'_ef: the bars A'_t, up to a force beyond which the zone would be too shallow for them to yield.
func (c *rebarSection) nearSteel(counts bool, mostForce float64) {
	title, ref := lang.T("Thép chịu nén được kể", "Compressed steel that counts"), c.member.clauses.depthLimit
	switch most := mostForce / c.Eval("R'_t"); {
	case !counts || most <= 0:
		c.Set("A'_ef [mm2]", 0, title, ref.Marked(noteIf(counts, noteRebarShallow)))
	case most < c.Eval("A'_t"):
		c.Set("A'_ef [mm2]", most, title, ref.Marked(noteRebarShallow))
	default:
		c.Let("A'_ef", "A'_t", title, ref)
	}
}

// neutralAxis assigns A'_ef and x, from moments about the force.
func (c *rebarSection) neutralAxis() {
	e, near, pull := c.Eval("e"), c.Eval("e'"), c.Eval("R_t * A_t")
	// spare is the moment of the bars A_t that a zone of depth x leaves unbalanced.
	spare := func(x float64) float64 {
		force, moment := c.resultant(x, rebarBlock)
		return (pull-force)*e + moment
	}
	mostForce := c.Eval("2 * R'_t * A'_t") // no limit: between the layers the zone is always deep enough
	if near > 0 {
		mostForce = spare(c.shallowest) / near
	}
	c.nearSteel(c.counts("A'_t"), mostForce)
	ref := c.member.clauses.neutralAxis
	if c.plain {
		c.Let("x", "min(h_0 - e + sqrt((h_0 - e)^2 + 2 * (R_t * A_t * e - R'_t * A'_ef * e') / (1.05 * R * b)), h)", zoneDepthTitle, ref)
		return
	}
	push := c.Eval("R'_t * A'_ef")
	c.Set("x [mm]", rebarBisect(max(0, c.h0-e), c.h, func(x float64) bool { return spare(x) <= push*near }),
		lang.T("{0}, giải bằng số từ cân bằng mô men đối với lực", "{0}, found numerically from moments about the force").With(zoneDepthTitle), ref)
}

// smallFactors assigns ω and the textbook's φ_1, once. It returns the formula of the reduction in a small eccentricity.
func (c *rebarSection) smallFactors() string {
	if c.concrete != nil {
		return "m_d * φ"
	}
	if !c.Assigned("ω") {
		(&bending{Sheet: c.Sheet, direction: c.member.plane}).omega()
		slenderness := "λ / 3.5"
		if c.plain {
			slenderness = "λ"
		}
		c.Let("φ_1", "φ * min(max(1 - e_0 / h * (0.06 * "+slenderness+" - 0.2), 0), 1)", meanBucklingTitle, book("5.1").FormulaNamed("5.8"))
	}
	return "m_d * φ_1"
}

// wholeMoment returns the formula of the moment of the whole section about the bars A_t, or about A'_t.
func (c *rebarSection) wholeMoment(aboutNear bool) string {
	depth, arm := "h_0", "(h_0 - y)"
	if aboutNear {
		depth, arm = "(h - a')", "(y - a')"
	}
	switch {
	case c.plain:
		return "0.34 * ω * R * b * " + depth + "^2"
	case c.concrete == nil:
		return "0.68 * ω * R * A * " + arm
	}
	return "(" + c.member.squash() + ") * " + arm
}

// eccentric checks the section in the plane of its moment, and returns the symbol of its capacity.
func (c *rebarSection) eccentric() string {
	title, clauses := lang.T("Nén lệch tâm", "Eccentric compression"), c.member.clauses
	c.Section(title)
	c.neutralAxis()
	if c.Holds("m_d <= 0") { // a negative factor must not meet a negative bracket
		spent := at("8.1.2.1").Formula(16)
		c.Set("N_u.h [kN]", 0, lang.T("Hệ số md không dương, nên không còn khả năng chịu nén", "md is not positive, so no capacity is left"), spent)
		c.Check("strength", "N <= N_u.h", title, spent)
		return c.Name("N_u.h")
	}
	ref, bounds := clauses.large, []string{"N_1"}
	if c.Decide("x <= x_R", lang.T("Lệch tâm lớn", "The eccentricity is large"), lang.T("Lệch tâm nhỏ", "The eccentricity is small"), clauses.depthLimit) {
		c.Let("N_1", c.yieldCapacity(), capacityTitle, ref)
	} else {
		ref, bounds = clauses.small, c.smallEccentricity()
	}
	c.Let("N_0", c.member.axialCapacity(), lang.T("Cận trên: khả năng chịu nén đúng tâm", "Upper bound: the capacity with no eccentricity"),
		clauses.axial.Marked(noteRebarAxialBound))
	c.Let("N_u.h", rebarLeast(append(bounds, "N_0")), capacityTitle, geometry)
	c.Check("strength", "N <= N_u.h", title, ref)
	return c.Name("N_u.h")
}

// yieldCapacity is (36) or (52), where the bars A_t yield in tension.
func (c *rebarSection) yieldCapacity() string {
	force, _ := c.zone("x", rebarBlock)
	return "m_d * φ * (" + force + " + R'_t * A'_ef - R_t * A_t)"
}

// smallEccentricity returns the formulas of the bounds on the capacity.
func (c *rebarSection) smallEccentricity() []string {
	clauses, reduction, whole := c.member.clauses, c.smallFactors(), c.wholeMoment(false)
	c.Let("N_1", reduction+" * ("+whole+" + R'_t * A'_ef * Z_s) / e", capacityTitle, clauses.small)
	bounds := []string{"N_1"}
	if c.concrete == nil {
		bounds = c.boundsAtLimit()
	} else if _, reached := c.resultant(c.Eval("x"), rebarBlock); c.Holds("x < h_0") && reached < c.Eval(whole) {
		c.Let("N_3", c.yieldCapacity(), lang.T("Cận trên: khi thép At chảy dẻo", "Upper bound: the bars At yield"), clauses.large.Marked(noteCompositeYield))
		bounds = append(bounds, "N_3")
	}
	if c.Holds("e < Z_s") {
		moment := c.wholeMoment(true)
		if c.counts("A_t") {
			moment += " + R'_t * A_t * Z_s"
		}
		c.Let("N_2", reduction+" * ("+moment+") / abs(e')", lang.T("Khả năng chịu nén theo phía nén ít", "Capacity by the less compressed face"), clauses.farSide)
		bounds = append(bounds, "N_2")
	}
	return bounds
}

// boundsAtLimit ties the textbook's N_1 to (36) at x_R. Alone, it would let more steel or less moment lower the capacity.
func (c *rebarSection) boundsAtLimit() []string {
	force, moment := c.zone("x_R", rebarBlock)
	if c.shallowest <= c.deepest {
		force += " + R'_t * A'_ef"
	}
	ref := at("8.2.2.3").Formula(36).Marked(noteRebarLimit)
	c.Let("N_R", "m_d * φ * ("+force+")", lang.T("Vùng nén giới hạn, thép At không chịu lực", "The limiting zone, with the bars At unstressed"), ref)
	c.Let("N_3", "m_d * φ * ("+moment+" + R'_t * A'_ef * Z_s) / e", lang.T("Cận trên: mô men của vùng nén giới hạn", "Upper bound: the moment of the limiting zone"), ref)
	return []string{"max(N_1, N_R)", "N_3"}
}
