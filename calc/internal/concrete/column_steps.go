package concrete

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

const (
	columnZoneMoment = "R_b * b * x * (h_0 - 0.5 * x)"
	columnSquash     = "R_b * b * h + R_sc * A_s.tot"
)

var (
	columnInPlaneTitle        = lang.T("Trong mặt phẳng uốn", "In the plane of bending")
	columnAcrossPlaneTitle    = lang.T("Ngoài mặt phẳng", "Out of plane")
	columnAtEccentricityTitle = lang.T("Lực dọc giới hạn ở độ lệch tâm η·e0, với từng thanh thép", "Axial capacity at the eccentricity η·e0, bar by bar")
	columnLeverTitle          = lang.T("Từ lực dọc đến cốt thép chịu kéo hoặc nén ít", "From the force to the least compressed steel")
	columnCapacityTitle       = lang.T("Mô men giới hạn đối với cốt thép chịu kéo hoặc nén ít", "Moment capacity about the least compressed steel")
	columnForceCapacityTitle  = lang.T("Lực dọc giới hạn", "Axial capacity")
	columnSquashTitle         = lang.T("Nén đều toàn tiết diện", "Even compression of the whole section")
	columnStressTitle         = lang.T("Ứng suất kéo trong cốt thép xa lực dọc", "Tensile stress in the steel far from the force")
	columnShallowTitle        = lang.T("Vùng nén mỏng: cốt thép chịu nén không đạt Rsc", "A shallow zone: the compression steel does not reach Rsc")
	columnBareZoneTitle       = lang.T("Vùng nén khi bỏ qua cốt thép chịu nén", "The zone without the compression steel")
)

func (c columnModel) verify(s *work.Sheet, steel steelPair, loads []int) {
	s.Let("A_s.tot", "A_s + A'_s", columnTotalTitle, work.Ref{})
	s.Let("I_s", "A_s * (0.5 * h - a)^2 + A'_s * (0.5 * h - a')^2", bucklingSteelTitle, work.Ref{})
	across := c.across(s, steel)
	views := columnLoads(s)
	for _, i := range loads {
		load := views[i]
		load.Section(columnInPlaneTitle)
		load.Limit("axial", "N <= "+columnSquash, columnSquashTitle, at(s, "8.1.2.2.1", "6.2.2.1"))
		pulled := facedUnderMoment(load)
		c.inPlane(pulled, withMoment)
		if !facedSymmetric(s) { // a force near the centre may crush the weaker face, whichever way M acts
			other := facedFlipped(pulled).Part("r", lang.T("Phía ngược chiều M", "The side against M"))
			other.Section(columnStrengthTitle)
			c.inPlane(other, againstMoment)
		}
		columnOutOfPlaneCheck(columnAcross(load).Part("b", columnAcrossPlaneTitle), across)
	}
}

func (c columnModel) inPlane(s *work.Sheet, sense bucklingSense) {
	s.Let("h_0", "h - a", effectiveDepthTitle, work.Ref{})
	s.Let("y_s", "0.5 * h - a", bucklingLeverTitle, work.Ref{})
	stable := bucklingFactor(s, sense)
	if stable {
		s.Let("e", "e_0 * η + y_s", columnLeverTitle, columnRef(s))
	}
	if sense == againstMoment && stable && s.Eval("e") <= 0 {
		s.State(columnStrengthTitle, lang.T("Lực dọc nằm ngoài cốt thép đối diện, nên phía này không bị ép vỡ.",
			"The force lies beyond the opposite steel, so this side cannot crush."), columnRef(s))
		return
	}
	if c.capacity(s); stable {
		s.Check("strength", "N * e <= M_u", lang.T("Nén lệch tâm", "Eccentric compression"), columnRef(s).Formula(byEdition(s, 40, 36)))
	}
	switch {
	case !stable || sense != withMoment:
	case is2012(s):
		columnReserve2012(s, c.outline)
	default:
		columnReserve(s)
	}
}

func columnRef(s *work.Sheet) work.Ref { return at(s, "8.1.2.4.1", "6.2.2.11") }

// capacity assigns x and M_u, the moment about A_s that the section resists together with N.
func (c columnModel) capacity(s *work.Sheet) {
	const yielding = "(N + R_s * A_s - R_sc * A'_s) / (R_b * b)"
	ref, force := columnRef(s), "(N + R_s * A_s)"
	if s.Decide(yielding+" <= ξ_R * h_0", lang.T("Lệch tâm lớn", "Large eccentricity"), lang.T("Lệch tâm bé", "Small eccentricity"), ref) {
		s.Let("x", yielding, zoneDepthTitle, ref.Formula(byEdition(s, 42, 37)))
	} else {
		c.deepZone(s)
		force = "(N + σ_s * A_s)"
	}
	if s.Holds("x >= 2 * a'") {
		s.Let("M_u", columnZoneMoment+" + "+steelMoment, columnCapacityTitle, ref.Formula(byEdition(s, 40, 36)))
		return
	}
	ref, lever := ref.Marked(noteShallowZone), "(h_0 - a')"
	s.Decide("x < 2 * a'", columnShallowTitle, columnShallowTitle, ref)
	if s.Holds("2 * a' <= ξ_R * h_0") {
		s.Let("x_2", force+" / (R_b * b)", columnBareZoneTitle, ref)
		lever = "(h_0 - min(a', 0.5 * x_2))"
	}
	s.Let("M_u", force+" * "+lever, columnCapacityTitle, ref)
}

// deepZone assigns x and σ_s where A_s does not yield in tension.
func (c columnModel) deepZone(s *work.Sheet) {
	if block, is := c.law.(interaction.Block); is && (classOf(s) > 30 || !slices.Contains([]string{"CI", "CII", "CIII", smallCIII}, c.grade.value)) {
		columnSolvedZone(s, block)
		return
	}
	const linear = "(N + R_s * A_s * (1 + ξ_R) / (1 - ξ_R) - R_sc * A'_s) / (R_b * b + 2 * R_s * A_s / (h_0 * (1 - ξ_R)))"
	ref := columnRef(s).Formula(byEdition(s, 43, 38))
	if s.Holds(linear + " <= h_0 * (1 - 0.5 * (1 - ξ_R) * (1 - R_sc / R_s))") {
		s.Let("x", linear, zoneDepthTitle, ref)
		s.Let("σ_s", "(2 * (1 - x / h_0) / (1 - ξ_R) - 1) * R_s", columnStressTitle, byEdition(s, ref, columnRef(s).Formula(39)))
		return
	}
	ref = at(s, "8.1.2.2.1", "6.2.2.1")
	s.Let("σ_s", "-R_sc", columnStressTitle, ref)
	s.Let("x", "min((N + σ_s * A_s - R_sc * A'_s) / (R_b * b), h)", zoneDepthTitle, ref)
}

// columnSolvedZone solves formulas (66) to (68) of the 2012 edition.
func columnSolvedZone(s *work.Sheet, block interaction.Block) {
	h, h0, area, perDepth, rest := s.Eval("h"), s.Eval("h_0"), s.Eval("A_s"), s.Eval("R_b * b"), s.Eval("N - R_sc * A'_s")
	excess := func(x float64) float64 { return perDepth*min(x, h) - block.TensionAt(x/h0)*area - rest }
	low, x := s.Eval("ξ_R * h_0"), 1000*h
	if excess(x) > 0 {
		x = interaction.Root(excess, low, x, excess(low), excess(x), 1e-9*h)
	}
	ref := columnGeneralRef(s)
	s.Set("σ_s [MPa]", block.TensionAt(x/h0), lang.T("{0}, giải cùng x", "{0}, solved with x").With(columnStressTitle), ref.Formula(67))
	s.Let("x", "min((N + σ_s * A_s - R_sc * A'_s) / (R_b * b), h)", zoneDepthTitle, ref.Formula(66))
}
