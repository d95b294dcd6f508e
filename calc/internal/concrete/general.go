package concrete

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/draw"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	generalAtForceTitle = lang.T("Mô men giới hạn với lực dọc đã cho, theo hướng của tải", "Moment capacity at the force given, in the load's direction")
	generalContourTitle = lang.T("Đường bao tương tác tại lực dọc đã cho", "Interaction contour at the force given")
	generalSquashTitle  = lang.T("Khả năng chịu nén đều của tiết diện", "Capacity of the section in even compression")
)

// Section checks or designs a section of any shape under a force and two moments.
var Section = &work.Calculator{
	ID:    "concrete.section",
	Title: lang.T("Tiết diện bất kỳ, lệch tâm xiên", "Any section, biaxial bending"),
	Summary: lang.T("Chữ nhật, tròn, vành khuyên hoặc đa giác chịu N, Mx, My, có uốn dọc và đường bao tương tác.",
		"A rectangle, circle, ring or polygon under N, Mx and My, with buckling and the interaction contour."),
	Keywords: "btct cột tròn cọc khoan nhồi vách uốn xiên mô hình biến dạng phi tuyến biểu đồ tương tác circular column pile wall nonlinear deformation model",
	Standard: standard2018,
	Covers:   []string{"6.1.4", "6.2.4", "8.1.2.7"},
	Editions: covers2012("4.2.9", "6.2.2.19"),
	Form:     generalForm,
	Outputs: slices.Concat(cageOutputs, []work.Output{
		{Key: "Mu_at_N", Symbol: "M_u.N", Unit: "kN*m", Label: generalAtForceTitle, Main: true},
		{Key: "Nu", Symbol: "N_u", Unit: "kN", Label: columnForceCapacityTitle},
		{Key: "Mu", Symbol: "M_u", Unit: "kN*m", Label: momentCapacityTitle},
		{Key: "N_max", Symbol: "N_max", Unit: "kN", Label: generalSquashTitle},
		{Key: "Mx_eta", Symbol: "M_x.η", Unit: "kN*m", Label: lang.Join(", ", bucklingMomentTitle, lang.Same("x"))},
		{Key: "My_eta", Symbol: "M_y.η", Unit: "kN*m", Label: lang.Join(", ", bucklingMomentTitle, lang.Same("y"))},
		{Key: "x", Symbol: "x", Unit: "mm", Label: zoneDepthTitle},
		{Key: "bars_b", Symbol: "n_b", Label: generalOnWidthTitle},
		{Key: "contour_Mx", Unit: "kN*m", Label: lang.Join(", ", generalContourTitle, lang.Same("Mx"))},
		{Key: "contour_My", Unit: "kN*m", Label: lang.Join(", ", generalContourTitle, lang.Same("My"))},
	}),
	Example: map[string]string{
		"b": "400", "h": "600", "N": "2000", "Mx": "240", "My": "110", "L": "3600", "ends": "sway-flexible", "determinate": "false",
		"concrete": "B30", "steel": "CB400-V", "As": "10d22",
	},
	Run:  general,
	Long: func(v *input.Values) bool { return v.Choice("shape") != "rect" || !v.Has("As") },
}

// generalModel is what the check of any section needs besides the sheet and the bars.
type generalModel struct {
	body cageBody
	law  interaction.Law
	// planes are those of buckling, or nil if the moments are final.
	planes []generalPlane
}

func general(s *work.Sheet) {
	if s.Number("N") == 0 && s.Number("Mx") == 0 && s.Number("My") == 0 {
		s.Refuse("N", lang.T("Cần ít nhất một nội lực khác 0.", "At least one force must not be zero."))
	}
	body, centroid := generalBody(s)
	grade, sized, listed := steelOfBars(s, "steel", "As"), s.Has("As"), generalListed.Holds(s.Values)
	if listed {
		grade, sized = generalListedGrade(s, body, centroid)
		s.Omit(lang.T("Khoảng cách lớn nhất giữa các thanh, và cốt thép tối thiểu của từng cạnh.", "The largest spacing of the bars, and the least steel at each face."))
	}
	body.rules = columnRules(s, grade, body.b, body.h)
	columnMaterials(s, grade, max(body.b, body.h))
	if is2012(s) {
		limitDepth2012(s, grade)
	} else {
		ultimateStrain(s)
	}
	g := generalModel{body: body, law: columnLaw(s, grade, s.Choice("diagram") == "two-line")}
	g.planes = generalSection(s, body, centroid)

	s.Section(columnSteelTitle)
	var placed cage
	switch {
	case sized && listed:
		placed = generalListedCage(s, centroid, 0)
	case sized:
		placed = body.given(s, int(s.Number("bars_b")))
	default:
		placed = g.design(s, listed, centroid)
	}
	if placed.bars == nil {
		body.draw(s, placed, nil)
	} else {
		g.report(s, placed)
	}
	s.Assume(lang.T("Tiết diện phẳng; bê tông không chịu kéo; không có ứng suất trước; không trừ phần bê tông bị thép chiếm chỗ.",
		"Sections stay plane, concrete takes no tension, there is no prestress, and the concrete that the bars displace is not deducted."))
	s.Omit(columnNotChecked)
}

func (g generalModel) design(s *work.Sheet, listed bool, centroid interaction.Point) cage {
	var cages []cage
	if listed {
		for _, d := range g.body.rules.diameters() {
			cages = append(cages, generalListedCage(s, centroid, d))
		}
	} else {
		cages = g.body.proposals()
	}
	return g.body.design(s, cages, func(placed cage, scale float64) float64 {
		trial := s.Scratch()
		g.verify(trial, g.section(placed, scale))
		return trialUtilisation(trial)
	})
}

func (g generalModel) section(placed cage, scale float64) interaction.Section {
	section := interaction.Section{Shape: g.body.shape, Law: g.law}
	for _, bar := range placed.bars {
		section.Bars = append(section.Bars, interaction.Bar{Point: interaction.Point{X: bar.x, Y: bar.y}, Area: scale * barArea(bar.diameter)})
	}
	return section
}

// report checks a cage on the sheet, with its contour, detailing and drawing.
func (g generalModel) report(s *work.Sheet, placed cage) {
	cageAssign(s, placed, 1)
	if placed.onWidth > 0 {
		s.Set("n_b", float64(placed.onWidth), generalOnWidthTitle, work.Ref{})
	}
	section := g.section(placed, 1)
	_, squash := section.Range()
	s.Set("N_max [kN]", squash, generalSquashTitle, columnGeneralRef(s))
	load, state, stable := g.verify(s, section)
	for i, bar := range section.Bars { // a round cage has been turned
		placed.bars[i].x, placed.bars[i].y = bar.X, bar.Y
	}
	var zone, contour []interaction.Point
	if stable {
		zone = g.body.shape.Zone(state.Angle, min(state.Depth(), state.Height))
		generalState(s, section, state)
		contour = generalContour(s, section, load)
	}
	g.body.detail(s, placed)
	g.body.draw(s, placed, zone)
	if contour != nil {
		s.Draw(generalContourTitle, func(language lang.Code) sheet.Figure {
			return interactionPlot(language, cagePoints(contour, 1e-6), []interactionMark{{at: draw.P(load.Mx/1e6, load.My/1e6)}}, "Mx", "My", "kN·m")
		})
	}
}

// generalContour publishes the contour at the load's force, and assigns M_u.N if the load's direction crosses it once.
func generalContour(s *work.Sheet, section interaction.Section, load interaction.Forces) []interaction.Point {
	const directions = 72
	contour := section.Contour(load.N, directions)
	if contour == nil {
		return nil
	}
	var mx, my, crossings []float64
	angle := math.Atan2(load.My, load.Mx)
	for i, p := range contour {
		mx, my = append(mx, p.X), append(my, p.Y)
		q := contour[(i+1)%directions]
		if a, b := p.Along(angle+math.Pi/2), q.Along(angle+math.Pi/2); (a > 0) != (b > 0) {
			if reach := p.Along(angle) + (q.Along(angle)-p.Along(angle))*a/(a-b); reach > 0 {
				crossings = append(crossings, reach)
			}
		}
	}
	s.PublishList("contour_Mx", mx)
	s.PublishList("contour_My", my)
	if len(crossings) == 1 {
		s.Set("M_u.N [kN*m]", crossings[0], generalAtForceTitle, columnGeneralRef(s))
	}
	return contour
}
