package masonry

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// rebarClauses are the references of one kind of member.
type rebarClauses struct{ axial, small, farSide, large, neutralAxis, depthLimit, tension, leastSteel work.Ref }

// rebarMember is a member with longitudinal bars, in masonry alone (8.2.2) or in concrete cast into it (8.3.1).
type rebarMember struct {
	*work.Sheet
	clauses *rebarClauses
	// leastCompressed is the formula of the least area of bars that counts in compression.
	leastCompressed string
	// exposed is true when the bars are outside the masonry.
	exposed bool
	// concrete is nil without it. concreteFactor multiplies R_b in a stress block.
	concrete       rebarLayers
	concreteFactor float64
	// far and near are the bars A_t and A'_t; nil stands for a plain area.
	far, near unit.Bars
	// plane is that of the moment, in compression.
	plane *direction
	// depth is the compressed zone's, for the drawing.
	depth float64
}

var (
	rebarMomentTitle = lang.T("Khả năng chịu uốn", "Capacity in bending")
	rebarShearTitle  = lang.T("Khả năng chịu cắt", "Capacity in shear")
	rebarAxialTitle  = lang.T("Khả năng chịu lực dọc", "Axial capacity")
)

var rebarOutputs = slices.Concat([]work.Output{
	{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: rebarAxialTitle, Main: true},
	{Key: "Mu", Symbol: "M_u", Unit: "kN*m", Label: rebarMomentTitle, Main: true},
	{Key: "Qu", Symbol: "Q_u", Unit: "kN", Label: rebarShearTitle, Main: true},
	{Key: "bars", Label: rebarTitle, Main: true},
	{Key: "bars_c", Label: rebarNearTitle, Main: true},
	{Key: "At_req", Symbol: "A_t.yc", Unit: "mm2", Label: rebarNeededTitle},
	{Key: "At_c_req", Symbol: "A'_t.yc", Unit: "mm2", Label: rebarNearNeededTitle},
	{Key: "mu", Symbol: "μ_t", Unit: "%", Label: steelRatioTitle},
	{Key: "Rt", Symbol: "R_t", Unit: "MPa", Label: steelTitles[steelTension]},
	{Key: "Rt_compression", Symbol: "R'_t", Unit: "MPa", Label: steelTitles[steelCompression]},
	{Key: "x", Symbol: "x", Unit: "mm", Label: zoneDepthTitle},
	{Key: "x_R", Symbol: "x_R", Unit: "mm", Label: rebarDeepestTitle},
	{Key: "stirrup_spacing", Symbol: "s_d", Unit: "mm", Label: rebarStirrupTitle},
	{Key: "stirrup_spacing_max", Symbol: "s_max", Unit: "mm", Label: rebarWidestTitle},
}, strutOutputs("R", "alpha", "A", "l0", "lambda", "phi", "md", "e0", "group", "beta", "beta_limit"))

func (m *rebarMember) designs() bool { return m.Choice("mode") == "design" }

func (m *rebarMember) compressed() bool { return rebarCompressed.Holds(m.Values) }

func (m *rebarMember) hasMoment() bool { return rebarHasMoment.Holds(m.Values) }

func (m *rebarMember) towardRib() bool { return m.Choice("toward") == "rib" }

var rebarWallForm = partOfCompression("member")

// describeMasonry assigns the section's properties and R, and in compression α.
func (m *rebarMember) describeMasonry() {
	if m.compressed() {
		refuseContradictions(m.Sheet)
	}
	describeSection(m.Sheet)
	if !m.hasMoment() && m.Holds("a > h / 2") {
		m.Refuse("a", rebarPastCentroid)
	}
	s, masonry := m.Sheet, memberUse(m.Sheet)
	masonry.loadBearing = masonry.loadBearing || !m.compressed()
	if m.Choice("member") == "beam" { // the factor for a small section is for columns and piers
		s = s.Using(rebarWallForm, map[string]string{"member": "wall"})
	}
	compressiveStrength(s, masonry)
	if m.compressed() {
		elasticCharacteristic(s)
	}
}

// calculate checks the member, once R_t and R'_t are assigned. room is the area that the bars must fit in.
func (m *rebarMember) calculate(room string) {
	if !m.designs() {
		m.far, m.near = m.Bars("At"), m.Bars("At_c")
		if m.Holds(m.allSteel() + " >= " + room) {
			m.Refuse("At", lang.T("Cốt thép nhiều hơn cả diện tích chứa nó.", "There is more steel than the area that holds it."))
		}
		m.steelRatio()
	}
	switch m.Choice("action") {
	case "bending":
		m.bending()
	case "tension":
		m.tension()
	default:
		m.compression()
	}
	m.detailing()
	if m.compressed() {
		memberHeightRatio(m.Sheet)
	}
	m.Draw(lang.T("Tiết diện (mm); vùng nén tô đậm", "Cross-section (mm); the compressed zone is shaded"),
		func(language lang.Code) sheet.Figure { return m.drawSection(language) })
	m.Assume(lang.T("Cốt thép đặt đối xứng qua mặt phẳng uốn, và đối xứng cả hai phương khi lực đúng tâm.",
		"The bars are symmetrical about the plane of bending, and about both axes under an axial force."))
	m.Omit(
		lang.T("Neo và nối cốt thép (10.11.6); thép ngang và khoảng cách thanh trong tường (10.11.10).",
			"Anchorage and laps (10.11.6); the horizontal steel and bar spacing of a wall (10.11.10)."),
		lang.T("Lệch tâm xiên, kéo lệch tâm, lực cắt trong cấu kiện chịu nén, độ võng, nén cục bộ, động đất và cháy.",
			"Biaxial bending, eccentric tension, shear in a compressed member, deflection, bearing, earthquake and fire."),
	)
}

func (m *rebarMember) allSteel() string {
	if m.hasMoment() {
		return "(A_t + A'_t)"
	}
	return "A_t"
}

func (m *rebarMember) steelRatio() {
	m.Let("μ_t [%]", m.allSteel()+" / A", steelRatioTitle, at("7.2.1"))
}

func (m *rebarMember) tension() {
	title := lang.T("Kéo đúng tâm", "Axial tension")
	if m.designs() {
		m.Section(rebarDesignTitle)
		m.Let("A_t.yc", "max(N / R_t, "+rebarLeastStretched+")", rebarNeededTitle, m.clauses.tension)
		m.chooseFar(2)
		m.steelRatio()
	}
	m.Section(title)
	m.Let("N_u", "R_t * A_t", lang.T("Khả năng chịu kéo", "Capacity in tension"), m.clauses.tension)
	m.Check("strength", "N <= N_u", title, m.clauses.tension)
}

const (
	rebarLeastStretched = "0.05[%] * A"
	// rebarThinnest is the least diameter of a bar in compression, in mm.
	rebarThinnest = 8
)

// rebarDiameters returns the thinnest and thickest bar. A plain area is taken as the thinnest that may be compressed.
func rebarDiameters(bars unit.Bars) (thinnest, thickest float64) {
	if bars == nil {
		return rebarThinnest, rebarThinnest
	}
	thinnest = math.Inf(1)
	for _, group := range bars {
		thinnest, thickest = min(thinnest, group.Diameter), max(thickest, group.Diameter)
	}
	return thinnest, thickest
}

// thickestBar is the largest size entered, which is 0 for a plain area, or the least that a design chooses.
func (m *rebarMember) thickestBar() (thickest float64) {
	if m.designs() {
		return rebarThinnest
	}
	for _, group := range slices.Concat(m.Bars("At"), m.Bars("At_c")) {
		thickest = max(thickest, group.Diameter)
	}
	return thickest
}

func rebarIsStout(bars unit.Bars) bool {
	thinnest, _ := rebarDiameters(bars)
	return thinnest >= rebarThinnest
}

// countsInCompression reports whether an area of bars meets 10.11.5 and 10.11.6, and says so if it does not.
func (m *rebarMember) countsInCompression(s *work.Sheet, area string, stout bool) bool {
	ignored := lang.T("Thép không được kể khi chịu nén", "These bars do not count in compression")
	switch {
	case s.Eval(area) == 0 || m.looselyTied():
	case !stout:
		s.State(ignored, lang.T("Có thanh nhỏ hơn {0} mm.", "A bar is under {0} mm.").With(lang.Same(input.Plain(rebarThinnest))), at("10.11.6"))
	case s.Holds(area + " < " + m.leastCompressed):
		s.Decide(area+" < "+m.leastCompressed, ignored, ignored, m.clauses.leastSteel)
	default:
		return true
	}
	return false
}
