package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// confinedCase is one of the three calculations of a column: the whole section, the core, or the cover in service.
type confinedCase struct {
	tag   string
	title lang.Text
	// least is the last term of formula (22). edge is the concrete left out at each face.
	least string
	edge  float64
	// reserve checks that the section does not fail as it cracks.
	reserve bool
}

// confinedPlanes assigns N_u with the case's tag: the lesser of the two planes of a rectangle.
// Its view names the loads and the strengths of the case.
func confinedPlanes(s *work.Sheet, column confinedColumn, c confinedCase) {
	section := interaction.Section{Shape: interaction.Rectangle(column.b-2*c.edge, column.h-2*c.edge), Bars: column.bars, Law: columnLaw(s, column.grade, false)}
	first := s.Part(c.tag, c.title)
	first.Section(columnInPlaneTitle)
	least := first.OwnName("N_u")
	if column.round {
		section.Shape = interaction.Ring(column.h-2*c.edge, 0)
		confinedPlane(first.Renamed("h", "D"), section, c, withMoment)
	} else {
		confinedPlane(first, section, c, withMoment)
		second := s.Part(c.tag+"b", c.title)
		second.Section(columnAcrossPlaneTitle)
		confinedPlane(second.Renamed("h", "b", "l_0", "l_0.b"), section, c, withoutMoment)
		least = "min(" + least + ", " + second.Name("N_u") + ")"
	}
	s.Let("N_u."+c.tag, least, lang.Join(": ", c.title, confinedCapacityTitle), work.Ref{})
}

// confinedPlane assigns N_u at the eccentricity η·e0, for bending along the depth h. An unstable column has none.
func confinedPlane(s *work.Sheet, section interaction.Section, c confinedCase, sense bucklingSense) {
	s.Let("e_a", "max(L / 600, h / 30)", bucklingAccidentalTitle, work.At("4.2.11"))
	s.Let("e_0", bucklingEccentricity(s, sense), bucklingEccentricityTitle, work.At("4.2.11"))
	angle := math.Pi / 2
	area, across, inertia, _ := section.Shape.Moments()
	if sense == withoutMoment {
		angle, inertia = 0, across
	}
	if s.Eval("l_0") <= 14*math.Sqrt(inertia/area) {
		s.Set("η", 1, lang.Same("{0}, l0/i ≤ 14").With(bucklingFactorTitle), work.At("6.2.2.15"))
	} else {
		steel, _ := section.Steel(angle)
		s.Set("I [mm4]", inertia, bucklingInertiaTitle, work.Ref{})
		s.Set("I_s [mm4]", steel, bucklingSteelTitle, work.Ref{})
		if !confinedBuckling(s, c, sense) {
			s.Set("N_u [kN]", 0, confinedCapacityTitle, work.At("6.2.2.15"))
			return
		}
	}
	n, moment := s.Eval("N"), s.Eval("N * η * e_0")
	load := interaction.Forces{N: n, Mx: moment * math.Sin(angle), My: moment * math.Cos(angle)}
	var state interaction.State
	var used float64
	if confinedIsSpiral.Holds(s.Values) {
		state, used = cageWorstTurn(s, section, load)
	} else {
		state, used = section.InPlane(load, angle)
	}
	ref := columnGeneralRef(s)
	s.Set("x [mm]", min(state.Depth(), state.Height), zoneDepthTitle, ref.Formula(66))
	s.Set("N_u [kN]", n/used, columnAtEccentricityTitle, ref.Formula(65))
	if c.reserve && sense == withMoment && reserveMayGovern(s, area) {
		s.Let("k_u", "N_u / N", lang.T("Hệ số tăng tải đến trạng thái giới hạn", "Factor on the load that reaches the limit state"), ref)
		generalReserve(s, section, load, reservePlastic(s, !confinedIsSpiral.Holds(s.Values), 0))
	}
}

// confinedBuckling assigns η, and reports whether the column is stable. A core that is not may leave a whole section that is.
func confinedBuckling(s *work.Sheet, c confinedCase, sense bucklingSense) bool {
	ref, depth, slender, reduction := work.At("6.2.2.15"), "h", "0.01 * l_0 / h", ""
	if c.edge > 0 {
		s.Let("c_ef", "h - 2 * c", confinedSizeTitle, work.At("6.2.2.13"))
		s.Let("φ_1", "min(0.25 + 0.05 * l_0 / c_ef, 1)", lang.T("Hệ số giảm lực tới hạn", "Reduction of the critical force"), work.At("6.2.2.13"))
		depth, slender, reduction = "c_ef", "0.01 * l_0 / c_ef * min(0.1 * l_0 / c_ef - 1, 1)", "φ_1 * "
	}
	bucklingCreep(s, sense)
	bucklingForce2012(s, "max(e_0 / "+depth+", 0.5 - "+slender+" - "+c.least+" / 1[MPa])", reduction)
	if !s.Decide("N < N_cr", lang.T("Cột ổn định", "The column is stable"), lang.T("Cột mất ổn định", "The column buckles"), ref) {
		return false
	}
	s.Let("η", "1 / (1 - N / N_cr)", bucklingFactorTitle, ref.Formula(19))
	return true
}
