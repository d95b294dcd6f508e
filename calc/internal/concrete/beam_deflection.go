package concrete

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/analysis"
	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// beamFlexibility is the inverse of each stiffness in formula (186): under all loads briefly, and under long-term loads briefly and long.
type beamFlexibility [3]float64

// curvatures works out a section under service moments. The slab and the bottom bars count over a support,
// since too great a curvature there would lift the span.
func (m *beamDesign) curvatures(s *work.Sheet, c *beamSection, all, lasting float64) (beamFlexibility, bool) {
	v := serviceSection{flanged: c.flanged(), tensionFlange: c.tensionFlange(), doubly: c.hogging, grade: m.grade}
	s.Section(lang.Join(": ", sectionTitle, c.title))
	m.place(s, c, c.all)
	if v.tensionFlange {
		beamTensionFlange(s, c.span)
	}
	if v.doubly {
		assignFace(s, "A'_s", "a'", c.span.section.through, compressionSteelTitle)
	}
	beamServiceMoments(s, max(all, lasting), lasting)
	if deflectionCurvatures(s, v) {
		return beamFlexibility{1 / s.Eval("D_1"), 1 / s.Eval("D_2"), 1 / s.Eval("D_3")}, true
	}
	return beamFlexibility{1 / s.Eval("D_0.sh"), 1 / s.Eval("D_0.sh"), 1 / s.Eval("D_0.l")}, false
}

// beamBent is a span under one pattern of live load.
type beamBent struct {
	moment, lasting stiffness.Curve
	// sections are the left support, the span and the right support, with the peak moments of each. crown divides the two supports' stretches.
	sections [3]*beamSection
	peaks    [3][2]float64
	flexes   [3]beamFlexibility
	crown    float64
}

func (m *beamDesign) bent(pattern *analysis.Response, i int) beamBent {
	b := beamBent{moment: pattern.Moment[i].Max, sections: [3]*beamSection{m.supports[i], m.spans[i].section, m.supports[i+1]}}
	b.lasting = m.lasting(i, b.moment)
	for k, curve := range [2]stiffness.Curve{b.moment, b.lasting} {
		_, most := curve.Extremes()
		b.peaks[0][k], b.peaks[1][k], b.peaks[2][k] = beamDemand(-curve.At(0)), beamDemand(most.Value), beamDemand(-curve.At(curve.Length()))
		if k == 0 {
			b.crown = most.X
		}
	}
	return b
}

// main returns the section that deflects the span most: that in it, or the root of a cantilever.
func (b beamBent) main() int {
	if tip := slices.Index(b.sections[:], nil); tip >= 0 {
		return 2 - tip
	}
	return 1
}

// stiffen finds the flexibility of each section that has a moment, but for one that is written out on the sheet.
func (m *beamDesign) stiffen(b *beamBent, written *beamSection) {
	for k, c := range b.sections {
		if c != nil && c != written && b.peaks[k] != [2]float64{} {
			b.flexes[k], _ = m.curvatures(m.base.Scratch(), c, b.peaks[k][0], b.peaks[k][1])
		}
	}
}

// curvature gives each stretch of one sign the stiffness of its most stressed section.
func (b beamBent) curvature(x float64, lastingOnly bool) float64 {
	flex := func(moment float64) beamFlexibility {
		switch {
		case moment >= 0:
			return b.flexes[1]
		case x < b.crown:
			return b.flexes[0]
		}
		return b.flexes[2]
	}
	lasting := b.lasting.At(x)
	if lastingOnly {
		return lasting * flex(lasting)[2]
	}
	all := b.moment.At(x)
	return all*flex(all)[0] + lasting*(flex(lasting)[2]-flex(lasting)[1])
}

const beamPieces = 120

// integrate returns the downward deflections from the tangent at the left end, and the slope gained at the right.
func (b beamBent) integrate(lastingOnly bool) (drops [beamPieces + 1]float64, slope float64) {
	step := b.moment.Length() / beamPieces
	for k := range beamPieces {
		turn := b.curvature((float64(k)+0.5)*step, lastingOnly) * step
		drops[k+1], slope = drops[k]+(slope-turn/2)*step, slope-turn
	}
	return drops, slope
}

// sag returns the greatest deflection of a span from bending. A cantilever also turns with the span behind it, if there is one.
func (b beamBent) sag(behind *beamBent, lastingOnly bool) (most float64) {
	drops, slope := b.integrate(lastingOnly)
	length, end := b.moment.Length(), drops[beamPieces]
	if b.sections[0] != nil && b.sections[2] != nil {
		for k, drop := range drops {
			most = max(most, drop-end*float64(k)/beamPieces)
		}
		return most
	}
	var roots [2]float64 // the slopes at the two ends of the span behind
	if behind != nil {
		drops, gained := behind.integrate(lastingOnly)
		roots[0] = -drops[beamPieces] / behind.moment.Length()
		roots[1] = roots[0] + gained
	}
	if b.sections[2] == nil {
		return max(end+roots[1]*length, 0)
	}
	return max((slope-roots[0])*length-end, 0)
}

// free returns the greatest moment above the chord of a span, or that at the root of a cantilever, to which the shear deflection is in proportion.
func (b beamBent) free(moment stiffness.Curve) (most float64) {
	length := moment.Length()
	left, right := moment.At(0), moment.At(length)
	if b.sections[0] == nil || b.sections[2] == nil {
		return math.Abs(left - right)
	}
	for k := range beamPieces {
		share := float64(k) / beamPieces
		most = max(most, moment.At(share*length)-left-share*(right-left))
	}
	return most
}

// patterns analyses the unfactored live load on the odd spans, and on the even ones. Each deflects its own spans most.
func (m *beamDesign) patterns() (patterns [2]*analysis.Response) {
	for parity := range min(len(m.spans), 2) {
		model := analysis.Continuous{Spans: slices.Clone(m.service.Spans), Points: m.service.Points}
		for i := range model.Spans {
			span := &model.Spans[i]
			if i%2 == parity {
				span.Dead = slices.Concat(span.Dead, span.Live)
			}
			span.Live = nil
		}
		patterns[parity] = m.solve(model, nil)
	}
	return patterns
}

func (m *beamDesign) deflections() {
	patterns, cases := m.patterns(), make([]beamCase, len(m.spans))
	for i, span := range m.spans {
		pattern := patterns[i%2]
		b := m.bent(pattern, i)
		m.stiffen(&b, b.sections[b.main()])
		var behind *beamBent
		if span.cantilever && len(m.spans) > 1 {
			behind = new(m.bent(pattern, max(i-1, 1-i)))
			m.stiffen(behind, nil)
		}
		least, most := pattern.Shear[i].Extremes()
		cases[i] = m.try("n"+beamOrdinal(i)+"f", span.section.title, func(s *work.Sheet) { m.deflect(s, &m.spans[i], b, behind, max(-least.Value, most.Value)) })
	}
	m.s.Section(lang.T("Độ võng", "Deflection"))
	m.tabulate(lang.T("Hoạt tải tiêu chuẩn đặt cách nhịp", "With the unfactored live load on alternate spans"), work.At("8.2.3"), cases,
		beamHeadings("f", "mm", "fu", "mm", "fl", "mm", "fu,l", "mm"), func(i int) []lang.Text {
			return cases[i].cells("f", "mm", "f_u", "mm", "f_l", "mm", "f_u.l", "mm")
		})
	m.show(cases)
	m.publish("f", cases, "f")
	m.publish("f_long", cases, "f_l")
	m.s.Assume(lang.T("Độ võng là tích phân của độ cong theo mô men đàn hồi; mỗi đoạn mô men cùng dấu lấy độ cứng của tiết diện có mô men lớn nhất.",
		"Deflection is the integral of the curvature under the elastic moments; each stretch of one sign has the stiffness of its most stressed section."))
}

func (m *beamDesign) deflect(s *work.Sheet, span *beamSpan, b beamBent, behind *beamBent, shear float64) {
	main, ref := b.main(), work.At("8.2.3.2")
	s.Section(lang.T("Độ võng", "Deflection"))
	s.Set("L [mm]", span.length, beamSpanWord, work.Ref{})
	flex, cracked := m.curvatures(s, b.sections[main], b.peaks[main][0], b.peaks[main][1])
	b.flexes[main] = flex
	s.Section(lang.T("Tích phân độ cong", "Integral of the curvature"))
	s.Table(lang.T("Mô men và độ cứng của từng đoạn", "Moments and stiffnesses of each stretch"), ref, func() [][]lang.Text {
		cells := [][]lang.Text{append([]lang.Text{beamPlaceTitle}, beamHeadings("M", "kN*m", "Ml", "kN*m", "D1", "kN*m2", "D2", "kN*m2", "D3", "kN*m2")...)}
		for k, flex := range b.flexes {
			if flex[0] > 0 {
				cells = append(cells, []lang.Text{b.sections[k].title, beamFigure(b.peaks[k][0] / 1e6), beamFigure(b.peaks[k][1] / 1e6),
					beamFigure(1e-9 / flex[0]), beamFigure(1e-9 / flex[1]), beamFigure(1e-9 / flex[2])})
			}
		}
		return cells
	})
	bending := lang.T("{0}, do uốn", "{0}, from bending")
	s.Set("f_m [mm]", b.sag(behind, false), bending.With(deflectionTitle), ref)
	s.Set("f_m.l [mm]", b.sag(behind, true), bending.With(deflectionLastsTitle), ref)
	deep := s.Holds("L / h < 10")
	if deep {
		free := lang.T("Mô men khi nhịp là tĩnh định", "Moment of the span as a determinate one")
		s.Set("Q_ser [kN]", shear, shearForceTitle, work.Ref{})
		s.Set("M_0 [kN*m]", b.free(b.moment), free, work.Ref{})
		s.Set("M_0.l [kN*m]", b.free(b.lasting), lang.Join(": ", serviceLongTitle, free), work.Ref{})
		deflectionShear(s, "Q_ser", cracked)
	}
	s.Let("f_l", "f_m.l"+serviceTerm(deep, " + (1 + φ_b.cr) * M_0.l / K_q"), deflectionLastsTitle, ref)
	s.Let("f", "f_m"+serviceTerm(deep, " + (M_0 + φ_b.cr * M_0.l) / K_q"), deflectionTitle, ref)
	deflectionLimits(s, span.cantilever)
}
