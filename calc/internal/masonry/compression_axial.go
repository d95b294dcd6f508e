package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// axial checks a member with no eccentricity, about its weaker axis.
func (m *strut) axial() {
	m.zone = &zoneSketch{}
	m.concentric(m.main, "strength", lang.T("Nén đúng tâm", "Axial compression"), at("8.1.1.1"))
	if m.checksCross() {
		m.concentric(m.cross, "strength-out-of-plane", lang.T("Nén đúng tâm theo phương còn lại", "Axial compression in the other direction"), at("8.1.1.1"))
	}
}

// concentric applies formula (10) in one direction.
func (m *strut) concentric(d *direction, id string, title lang.Text, ref work.Ref) {
	m.Section(title)
	d.buckling()
	switch {
	case d.Number("Nd") == 0:
		d.Set("m_d", 1, lang.T("Không có tải trọng dài hạn", "There is no long-term load"), at("8.1.1.1"))
	case d.creeps(d.Sheet, "8.1.1.1"):
		d.creepCoefficient()
		d.Let("m_d", "1 - η * (N_d / N)", longTermTitle, at("8.1.1.1").Formula(16))
	}
	s := m.nameCapacity(d.atLevel(d.Sheet, "z"), d.name)
	s.Let("N_u", "m_d * φ * R * A", capacityTitle, at("8.1.1.1").Formula(10))
	s.Check(id, "N <= N_u", title, ref.Formula(10).Marked(noteAxial))
}

// nameCapacity returns a view on which N_u is one of the member's capacities. It is tagged unless it is the only one.
func (m *strut) nameCapacity(s *work.Sheet, tag string) *work.Sheet {
	if m.several {
		s = s.Tagged(tag, "N_u")
	}
	m.capacities = append(m.capacities, s.Name("N_u"))
	return s
}
