package concrete

import (
	"cmp"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/unit"
)

// beamSection is the top of the beam over a support, or its bottom in a span.
type beamSection struct {
	beamSteel
	tag     string
	title   lang.Text
	hogging bool
	// span gives the flange. own is the user's row of bars, if any.
	span *beamSpan
	own  *work.Sheet
	// moment is the design value; service and lasting are unfactored. None is negative.
	moment, service, lasting float64
	strength, cracks         beamCase
}

func (c *beamSection) flanged() bool { return !c.hogging && c.span.flange > 0 }

func (c *beamSection) tensionFlange() bool { return c.hogging && c.span.flange > 0 }

func (m *beamDesign) faceRules(top bool) barRules {
	rules := faceRules(m.s, beamMember, m.grade, m.b, m.h, m.s.Number("stirrup_d"), top)
	if m.s.On("salt_air") {
		if rules.leastCover += beamSaltCover; !rules.fixedCover {
			rules.cover += beamSaltCover
		}
	}
	return rules
}

const beamSaltCover = 5

// sections finds the moments at each support and in each span.
func (m *beamDesign) sections() (supports, spans []*beamSection) {
	m.top, m.bottom, m.supports = m.faceRules(true), m.faceRules(false), make([]*beamSection, len(m.spans)+1)
	for i := range m.spans {
		span := &m.spans[i]
		if span.slabs[0] != nil && span.slabs[1] != nil && m.s.Holds("h_f >= 0.05 * h") {
			trial := m.base.Scratch()
			beamFlange(trial, span)
			span.flange = trial.Eval("b'_f")
		}
		span.stretched = span.flange
		for _, slab := range span.slabs {
			if slab != nil && span.flange == 0 {
				span.stretched = max(span.stretched, m.b) + min(span.length/6, (slab.width-m.b)/2)
			}
		}
		span.section = &beamSection{tag: "n" + beamOrdinal(i), title: beamNamed(beamSpanTitle, i), span: span}
		m.moments(span.section, i, func(e stiffness.Envelope) float64 { _, most := e.Max.Extremes(); return most.Value })
		spans = append(spans, span.section)
	}
	for i, point := range m.model.Points {
		if !point.Held {
			continue
		}
		beside, x := min(i, len(m.spans)-1), 0.0
		if beside < i {
			x = m.spans[beside].length
		}
		c := &beamSection{tag: "g" + beamOrdinal(i), title: beamNamed(beamSupportTitle, i), hogging: true, span: &m.spans[beside]}
		if i > 0 && cmp.Or(cmp.Compare(m.spans[i-1].flange, c.span.flange), cmp.Compare(m.spans[i-1].stretched, c.span.stretched)) > 0 {
			c.span = &m.spans[i-1]
		}
		m.moments(c, beside, func(e stiffness.Envelope) float64 { return -e.Min.At(x) })
		m.supports[i], supports = c, append(supports, c)
	}
	m.readOwnBars()
	return supports, spans
}

func (m *beamDesign) moments(c *beamSection, span int, of func(stiffness.Envelope) float64) {
	if c.moment = beamDemand(of(m.forces.Moment[span])); m.serviceForces == nil {
		return
	}
	c.service = beamDemand(of(m.serviceForces.Moment[span]))
	c.lasting = min(beamDemand(of(m.lastingMoments[span])), c.service)
}

// lasting returns the long-term part of an unfactored moment in a span.
func (m *beamDesign) lasting(span int, moment stiffness.Curve) stiffness.Curve {
	share := m.s.Number("long_share")
	return stiffness.Sum(moment.Times(share), m.serviceForces.Dead.Member(span).M.Times(1-share))
}

func (m *beamDesign) readOwnBars() {
	twice := lang.T("Vị trí này đã có ở một dòng trước.", "An earlier row is for the same place.")
	for _, row := range m.s.Rows("support_bars") {
		i := int(row.Number("point")) - 1
		if i >= len(m.supports) || m.supports[i] == nil {
			row.Refuse("point", lang.T("Dầm không có gối này.", "The beam has no such support."))
		}
		if m.supports[i].own != nil {
			row.Refuse("point", twice)
		}
		m.supports[i].own = row
	}
	for _, row := range m.s.Rows("span_bars") {
		i, _ := m.spansOf(row)
		if m.spans[i].own != nil {
			row.Refuse("span", twice)
		}
		m.spans[i].own, m.spans[i].section.own = row, row
	}
}

func beamFlange(s *work.Sheet, span *beamSpan) {
	if !s.Assigned("L") {
		s.Set("L [mm]", span.length, beamSpanWord, work.Ref{})
	}
	s.Set("b_f [mm]", min(span.slabs[0].width, span.slabs[1].width), lang.T("Khoảng cách đến dầm gần nhất", "Distance to the nearer beam"), work.Ref{})
	effectiveFlange(s, "slab")
}

func beamTensionFlange(s *work.Sheet, span *beamSpan) {
	s.Set("b_t [mm]", span.stretched, effectiveFlangeTitle, work.Ref{})
	s.Let("h_t", "h_f", lang.T("Chiều dày cánh chịu kéo", "Thickness of the flange in tension"), work.Ref{})
}

func (m *beamDesign) bending(c *beamSection) bending {
	f := bending{outline: outline{b: m.b, h: m.h}, grade: m.grade, hogging: c.hogging, flanged: c.flanged(), tension: m.bottom, compression: m.top}
	if c.span.flange > 0 {
		f.outline.top = flangeSize{c.span.flange, m.s.Number("hf")}
	}
	if c.hogging {
		f.tension, f.compression = m.top, m.bottom
	}
	f.compression.layers = 0
	return f
}

func (m *beamDesign) shape(s *work.Sheet, c *beamSection) {
	if c.flanged() {
		beamFlange(s, c.span)
	}
}

// place assigns the section with some of its bars.
func (m *beamDesign) place(s *work.Sheet, c *beamSection, bars layout) {
	m.shape(s, c)
	assignFace(s, "A_s", "a", bars, tensionSteelTitle)
	s.Let("h_0", "h - a", effectiveDepthTitle, work.Ref{})
}

// verify gives a section its steel, and reports whether that passes for strength and cracks.
func (m *beamDesign) verify(c *beamSection, steel beamSteel) bool {
	c.beamSteel = steel
	c.strength = m.try(c.tag, c.title, func(s *work.Sheet) {
		f := m.bending(c)
		s.Section(bendingTitle)
		s.Set("M [kN*m]", c.moment, lang.T("Mô men tính toán", "Design moment"), beamRef("2.2"))
		m.place(s, c, steel.all)
		flexureLimits(s, f)
		flexureRequiredAt(s, f)
		flexureVerify(s, f)
		if steel.added != nil {
			s.Set("A_s.1 [mm2]", steel.through.area, lang.T("Phần chạy suốt", "Of it, the running bars"), work.Ref{})
			s.Limit("least-running", "A_s.min <= A_s.1", leastSteelTitle, detailRef(s, "10.3.3.1", "8.6"))
		}
		checkCover(s, f.tension, steel.all, "cover", tensionSteelTitle)
		checkSpread(s, f.tension, steel.through)
	})
	c.strength.notable = c.strength.Assigned("x_1")
	if !is2012(m.s) {
		c.cracks = m.crack(c, steel.all)
	}
	return !c.strength.failed && !c.cracks.failed
}

// resistance returns the moment that a section may carry with some of its bars.
func (m *beamDesign) resistance(c *beamSection, bars layout) float64 {
	key := [4]float64{bars.area, bars.centroid, c.span.flange}
	if c.hogging {
		key[3] = 1
	}
	if _, known := m.resistances[key]; !known {
		trial, f := m.base.Scratch(), m.bending(c)
		m.place(trial, c, bars)
		flexureLimits(trial, f)
		flexureCapacity(trial, f)
		if m.resistances[key] = trial.Eval("M_u"); trial.Holds("M_u < M_crc") { // the reserve that flexureVerify asks for
			m.resistances[key] /= 1.15
		}
	}
	return m.resistances[key]
}

// allSections returns those of the supports, then those of the spans.
func (m *beamDesign) allSections() (sections []*beamSection, supports int) {
	sections = slices.DeleteFunc(slices.Clone(m.supports), func(c *beamSection) bool { return c == nil })
	supports = len(sections)
	for _, span := range m.spans {
		sections = append(sections, span.section)
	}
	return sections, supports
}

func (m *beamDesign) showBending() {
	sections, supports := m.allSections()
	cases, calls := make([]beamCase, len(sections)), make([]unit.Bars, len(sections))
	for i, c := range sections {
		if cases[i], calls[i] = c.strength, c.all.call; c.hogging {
			calls[i] = c.added
		}
	}
	m.s.Section(lang.T("Cốt thép dọc", "Main bars"))
	m.tabulate(lang.T("Thép trên tại gối và thép dưới trong nhịp: chạy suốt + tăng cường", "Top bars at supports and bottom bars in spans: running + added"), beamRef("3.1"), cases,
		append([]lang.Text{specialSteelTitle}, beamHeadings("M", "kN*m", "Mu", "kN*m", "As,req", "mm2", "As", "mm2", "μ", "%")...), func(i int) []lang.Text {
			return append([]lang.Text{input.PrintBars(sections[i].all.call)}, cases[i].cells("M", "kN*m", "M_u", "kN*m", "A_s.req", "mm2", "A_s", "mm2", "μ", "%")...)
		})
	for _, group := range []struct {
		key      string
		from, to int
	}{{"support", 0, supports}, {"span", supports, len(cases)}} {
		m.show(cases[group.from:group.to])
		m.publish("M_"+group.key, cases[group.from:group.to], "M")
		m.publish("Mu_"+group.key, cases[group.from:group.to], "M_u")
		m.publishCalls(group.key+"_bars", calls[group.from:group.to])
	}
	publishBars(m.s, "top", sections[0].running)
}

func (m *beamDesign) publishCalls(key string, calls []unit.Bars) {
	words := make([]lang.Text, len(calls))
	for i, call := range calls {
		if words[i] = lang.Same("0"); call != nil {
			words[i] = input.PrintBars(call)
		}
	}
	all := lang.Join("; ", words...)
	m.s.PublishText(key, strings.NewReplacer("Ø", "d", " ", "").Replace(all.EN), all)
}
