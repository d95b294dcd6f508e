package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/concrete/interaction"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// generalPlane is a principal plane of the concrete, with the symbol of its effective length.
type generalPlane struct {
	tag, length string
	angle       float64
}

func (p generalPlane) view(s *work.Sheet) *work.Sheet {
	return s.Renamed("l_0", p.length).Part(p.tag, lang.T("Uốn quanh trục {0}", "Bending about {0}").With(lang.Same(p.tag)))
}

// generalSection assigns what the bars do not change, and returns the planes of buckling.
func generalSection(s *work.Sheet, body cageBody, centroid interaction.Point) []generalPlane {
	s.Section(sectionTitle)
	area, xx, yy, xy := body.shape.Moments()
	s.Set("A [mm2]", area, cageAreaTitle, work.Ref{})
	if s.Choice("shape") == "polygon" {
		title := lang.T("Trọng tâm bê tông, nơi lấy mô men", "Centroid of the concrete, about which moments are taken")
		s.Set("x_c [mm]", generalTidy(centroid.X, body.b), title, work.Ref{})
		s.Set("y_c [mm]", generalTidy(centroid.Y, body.h), title, work.Ref{})
	}
	if !generalSlender.Holds(s.Values) {
		slenderness := ""
		if s.On("second_order") {
			slenderness = "λ"
			s.Set("λ", 87, lang.T("Độ mảnh giả thiết, cho hàm lượng tối thiểu lớn nhất", "Slenderness assumed, for the largest minimum of steel"), work.Ref{})
			s.Omit(lang.T("Độ lệch tâm ngẫu nhiên, uốn dọc và độ mảnh giới hạn.", "The accidental eccentricity, buckling and the limit of slenderness."))
		}
		cageLeast(s, slenderness)
		return nil
	}
	bucklingBeta(s)
	columnLengths(s)
	planes := []generalPlane{{"x", "l_0", math.Pi / 2}, {"y", "l_0.b", 0}}
	if math.Abs(xy) > 1e-6*(xx+yy) {
		angle := math.Atan2(2*xy, xx-yy) / 2
		s.Set("α [deg]", angle, lang.T("Góc từ trục x đến trục chính u", "Angle from x to the principal axis u"), work.Ref{})
		s.Let("l_0.max", "max(l_0, l_0.b)", columnLengthTitle, work.Ref{})
		planes = []generalPlane{{"u", "l_0.max", angle + math.Pi/2}, {"v", "l_0.max", angle}}
	}
	for _, plane := range planes {
		view := plane.view(s)
		view.Section(columnSlenderness)
		low, high := body.shape.Extent(plane.angle)
		sin, cos := math.Sincos(plane.angle)
		if body.outer > 0 {
			low, high = 0, body.outer
		}
		view.Set("h [mm]", high-low, lang.T("Chiều cao trong mặt phẳng này", "Depth in this plane"), work.Ref{})
		view.Set("I [mm4]", xx*cos*cos+yy*sin*sin+2*xy*sin*cos, bucklingInertiaTitle, work.Ref{})
		columnPlane(view, "slenderness", "sqrt(I / A)", lang.Text{})
		titles := [2]lang.Text{lang.T("Mô men trong mặt phẳng này", "Moment in this plane"), lang.T("Phần dài hạn", "Its long-term part")}
		for i, m := range [][3]string{{"M", "M_x", "M_y"}, {"M_l", "M_x.l", "M_y.l"}} {
			about := interaction.Forces{Mx: s.Eval(m[1]), My: s.Eval(m[2])}
			view.Set(m[0]+" [kN*m]", generalTidy(about.Along(plane.angle), math.Hypot(about.Mx, about.My)), titles[i], work.Ref{})
		}
	}
	s.Section(leastSteelTitle)
	cageLeast(s, "max("+planes[0].view(s).Name("λ")+", "+planes[1].view(s).Name("λ")+")")
	return planes
}

// generalTidy clears the rounding error from a value that is nothing beside a size.
func generalTidy(value, size float64) float64 {
	if math.Abs(value) < 1e-7*size {
		return 0
	}
	return value
}

// moment works the buckling of a plane to one side, and returns its signed moment.
func (p generalPlane) moment(s *work.Sheet, section interaction.Section, sense bucklingSense) (float64, bool) {
	view, side, angle := p.view(s), 1.0, p.angle
	if (view.Eval("M") < 0) != (sense == againstMoment) {
		side, angle = -1, angle+math.Pi
	}
	inertia, lever := section.Steel(angle)
	view.Section(bucklingFactorTitle)
	view.Set("I_s [mm4]", inertia, bucklingSteelTitle, work.Ref{})
	view.Set("y_s [mm]", lever, bucklingLeverTitle, work.Ref{})
	if !bucklingFactor(view, sense) {
		return 0, false
	}
	return side * view.Eval("M_η"), true
}

// worstLoad records the buckling of both planes to the sides that strain the section most, and returns that load.
func (g generalModel) worstLoad(s *work.Sheet, section interaction.Section) (worst interaction.Forces, stable bool) {
	sides := []bucklingSense{withMoment, againstMoment}
	pairs := [][2]bucklingSense{{withMoment, withMoment}, {withMoment, againstMoment}, {againstMoment, withMoment}, {againstMoment, againstMoment}}
	if generalSpread.Holds(s.Values) { // symmetric about both axes, or round
		sides, pairs = sides[:1], pairs[:1]
	}
	var moments [2][2]float64
	for i, plane := range g.planes {
		for _, sense := range sides {
			if moments[i][sense], stable = plane.moment(s.Scratch(), section, sense); !stable {
				plane.moment(s, section, sense)
				return worst, false
			}
		}
	}
	var senses [2]bucklingSense
	most := 0.0
	for _, pair := range pairs {
		load := interaction.Forces{N: s.Eval("N")}
		for i, plane := range g.planes {
			sin, cos := math.Sincos(plane.angle)
			load.Mx, load.My = load.Mx+moments[i][pair[i]]*sin, load.My+moments[i][pair[i]]*cos
		}
		if len(pairs) == 1 {
			worst = load
		} else if _, used := section.Limit(load); used > most*(1+1e-7) || math.IsNaN(used) {
			worst, senses, most = load, pair, used
		}
	}
	for i, plane := range g.planes {
		plane.moment(s, section, senses[i])
	}
	return worst, true
}

// verify checks the load against the limit that it reaches when all its parts grow in proportion.
func (g generalModel) verify(s *work.Sheet, section interaction.Section) (load interaction.Forces, state interaction.State, stable bool) {
	load, ref := interaction.Forces{N: s.Eval("N"), Mx: s.Eval("M_x"), My: s.Eval("M_y")}, columnGeneralRef(s)
	if s.Section(columnStrengthTitle); g.planes != nil {
		if load, stable = g.worstLoad(s, section); !stable {
			return load, state, false
		}
		s.Section(columnStrengthTitle)
		both := at(s, "8.1.2.2.4", "4.2.11").Marked(noteGeneralBothPlanes)
		s.Set("M_x.η [kN*m]", load.Mx, bucklingMomentTitle, both)
		s.Set("M_y.η [kN*m]", load.My, bucklingMomentTitle, both)
		s = s.Renamed("M_x", "M_x.η", "M_y", "M_y.η")
	}
	s.Let("M_r", "sqrt(M_x^2 + M_y^2)", lang.T("Mô men tổng hợp", "Resultant moment"), work.Ref{})
	var used float64
	if g.body.outer > 0 && generalSpread.Holds(s.Values) {
		state, used = cageWorstTurn(s, section, load)
	} else {
		state, used = section.Limit(load)
	}
	if math.IsNaN(used) {
		s.Fail("limit-state", lang.T("Trạng thái giới hạn", "Limit state"), lang.T(
			"Không tìm được trạng thái cân bằng với các nội lực này, nên không tính được khả năng chịu lực. Hãy kiểm tra hình dạng và vị trí cốt thép.",
			"No state balances these actions, so no capacity is counted. Check the outline and the places of the bars."), ref)
		used = math.Inf(1)
	}
	s.Set("k_u", 1/used, lang.T("Hệ số tăng đồng thời N, Mx, My đến trạng thái giới hạn", "Factor on N, Mx and My together that reaches the limit state"), ref)
	s.Let("N_u", "k_u * N", columnForceCapacityTitle, ref)
	s.Let("M_u", "k_u * M_r", momentCapacityTitle, ref)
	comparison := "M_r <= M_u"
	if s.Holds("M_r < abs(N) * 1[mm]") {
		comparison = "abs(N) <= abs(N_u)"
	}
	s.Check("strength", comparison, lang.T("Độ bền tiết diện thẳng góc", "Strength of the normal section"), ref.FormulaNamed(byEdition(s, "70, 71", "65")))
	inPlane := s.Choice("shape") == "rect" && s.Number("Mx")*s.Number("My") == 0
	generalReserve(s, section, load, reservePlastic(s, inPlane, g.body.inner/g.body.h))
	return load, state, !math.IsNaN(used)
}

// generalState records the limit state, so that a reader can check its equilibrium.
func generalState(s *work.Sheet, section interaction.Section, state interaction.State) {
	s.Section(lang.T("Trạng thái giới hạn", "The limit state"))
	ref := columnGeneralRef(s)
	s.Set("θ [deg]", generalTidy(math.Remainder(state.Angle, 2*math.Pi), 1), lang.T("Hướng của phía chịu nén, từ trục x", "Direction of the compressed side, from x"), ref)
	s.Set("x [mm]", min(state.Depth(), state.Height), zoneDepthTitle, ref)
	s.Set("N_b [kN]", state.Concrete, lang.T("Lực nén trong bê tông", "Force in the concrete"), ref)
	_, top := section.Shape.Extent(state.Angle)
	if law, is := section.Law.(interaction.Deformation); is {
		stretch := 0.0
		for _, bar := range section.Bars {
			stretch = max(stretch, -state.At(top-bar.Along(state.Angle)))
		}
		if state.Top > 0 {
			s.Set("ε_b.max", state.Top, lang.T("Biến dạng nén lớn nhất của bê tông", "Largest compressive strain of the concrete"), ref.Formula(70))
			s.Set("ε_b.u", law.Ultimate(state.Plane), lang.T("Biến dạng nén giới hạn", "Its limit"), work.At("8.1.2.7.11").Formula(86))
		}
		s.Set("ε_s.max", stretch, lang.T("Biến dạng kéo lớn nhất của cốt thép", "Largest tensile strain of the steel"), ref.Formula(71))
	}
	s.Table(lang.T("Các thanh thép, tọa độ từ trọng tâm; nén là dương", "The bars, from the centroid; compression is positive"), ref, func() [][]lang.Text {
		cells := [][]lang.Text{{lang.Same("#"), work.Heading(lang.Same("x"), "mm"), work.Heading(lang.Same("y"), "mm"), work.Heading(lang.Same("A"), "mm2"), work.Heading(lang.Same("σ"), "MPa")}}
		for i, bar := range section.Bars {
			var row []lang.Text
			for _, value := range []float64{float64(i + 1), bar.X, bar.Y, bar.Area, section.Law.Steel(state.Plane, top-bar.Along(state.Angle))} {
				row = append(row, lang.Number(generalTidy(value, 100), 4))
			}
			cells = append(cells, row)
		}
		return cells
	})
}
