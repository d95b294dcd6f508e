package concrete

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/analysis"
	"github.com/daydoi/daydoi/calc/internal/stiffness"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

var beamReactionTitle = lang.T("Phản lực lớn nhất", "Greatest reactions")

func (m *beamDesign) solve(model analysis.Continuous, progress stiffness.Progress) *analysis.Response {
	response, fault := model.Analyse(progress)
	if fault != nil {
		m.s.Refuse("right_end", lang.T("Dầm cần hai gối, hoặc một ngàm. {0}", "The beam needs two supports, or a fixed end. {0}").With(analysis.Explain(fault)))
	}
	return response
}

func (m *beamDesign) analyse() {
	s := m.s
	m.forces = m.solve(m.model, stiffness.Progress(s.Progress).Between(0, 0.3))
	if !is2012(s) {
		m.serviceForces = m.solve(m.service, stiffness.Progress(s.Progress).Between(0.3, 0.6))
		for i, all := range m.serviceForces.Moment {
			m.lastingMoments = append(m.lastingMoments, stiffness.Envelope{Min: m.lasting(i, all.Min), Max: m.lasting(i, all.Max)})
		}
	}
	s.Section(lang.T("Tổ hợp nội lực", "Combination of forces"))
	m.forces.Tabulate(s)
	if m.balances(0) || m.balances(len(m.spans)-1) {
		m.lighten()
	}
	s.PublishList("Rmax", m.forces.MaxReaction)
	s.Table(lang.T("Phản lực, không kể phần sàn và tường truyền thẳng về gối", "Reactions, without what slabs and walls send straight to the supports"), analysis.EnvelopeMethod, func() [][]lang.Text {
		cells := [][]lang.Text{append([]lang.Text{beamPlaceTitle}, beamHeadings("Rmax", "kN", "Rmin", "kN")...)}
		for i, point := range m.model.Points {
			if point.Held {
				cells = append(cells, []lang.Text{beamNamed(beamSupportTitle, i), beamFigure(m.forces.MaxReaction[i] / 1e3), beamFigure(m.forces.MinReaction[i] / 1e3)})
			}
		}
		return cells
	})
	for _, least := range m.forces.MinReaction {
		if beamDemand(-least) > 0 {
			s.Warn(lang.T("Có gối chịu phản lực âm: dầm phải được neo xuống tại đó.", "A reaction can be negative: the beam must be held down there."))
		}
	}
	analysis.Equilibrium(s, m.forces.Full, m.forces.Residual)
}

// balances reports whether a span is a cantilever with a span behind it, or that span.
func (m *beamDesign) balances(i int) bool {
	return len(m.spans) > 1 && slices.ContainsFunc(m.spans[max(i-1, 0):min(i+2, len(m.spans))], func(span beamSpan) bool { return span.cantilever })
}

// lighten widens the envelopes for a favourable dead load on any of the spans that balance each other.
func (m *beamDesign) lighten() {
	r, change := m.forces, m.solve(m.lighter, nil)
	widened := func(a, b stiffness.Envelope) stiffness.Envelope {
		return stiffness.Envelope{Min: stiffness.Sum(a.Min, b.Min), Max: stiffness.Sum(a.Max, b.Max)}
	}
	for i := range m.spans {
		r.Moment[i], r.Shear[i] = widened(r.Moment[i], change.Moment[i]), widened(r.Shear[i], change.Shear[i])
	}
	for i := range r.MinReaction {
		r.MinReaction[i] += change.MinReaction[i]
		r.MaxReaction[i] += change.MaxReaction[i]
	}
	title := lang.T("Nội lực tính toán (kN·m, kN), khi tĩnh tải có lợi trên công xôn hoặc nhịp kề nó lấy hệ số 0,9",
		"Design forces (kN·m, kN), with a factor of 0.9 on favourable dead load on a cantilever or the span behind it")
	m.s.Table(title, work.In(lang.Same("TCVN 2737:2023"), "7.3"), func() [][]lang.Text {
		cells := [][]lang.Text{append([]lang.Text{beamPlaceTitle}, beamHeadings("Mmax", "", "Mmin", "", "Qmax", "", "Qmin", "")...)}
		for i, span := range m.spans {
			for half, name := range [3]string{"0", "L/2", "L"} {
				line := []lang.Text{lang.Same(beamOrdinal(i) + ":\u00a0" + name)}
				for _, curve := range [4]stiffness.Curve{r.Moment[i].Max.Times(1e-3), r.Moment[i].Min.Times(1e-3), r.Shear[i].Max, r.Shear[i].Min} {
					line = append(line, beamFigure(math.Round(curve.At(span.length*float64(half)/2))/1e3))
				}
				cells = append(cells, line)
			}
		}
		return cells
	})
}
