package concrete

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	bendingTitle    = lang.T("Khả năng chịu uốn", "Bending strength")
	steelRatioTitle = lang.T("Hàm lượng cốt thép chịu kéo", "Ratio of tension steel")
	mostRatioTitle  = lang.T("Hàm lượng lớn nhất của cốt đơn", "Largest ratio without compression steel")
)

// flexureLimits assigns what flexureVerify needs and the bars do not change: μ_min and M_crc.
func flexureLimits(s *work.Sheet, f bending) {
	if !s.Bound("μ_min") {
		leastRatio(s, "")
	}
	if o := f.outline; is2012(s) {
		if f.hogging {
			o = serviceFlipped(o)
		}
		reserveMoment2012(s, o, "")
		return
	}
	reserveStrength(s)
	title, ref := lang.T("Mô men kháng uốn của tiết diện bê tông", "Section modulus of the concrete"), work.At("8.2.2.2.5")
	if o := f.outline; o.width() == o.b {
		s.Let("W", "b * h^2 / 6", title, ref)
	} else {
		_, toFace, inertia := o.properties()
		if f.hogging {
			toFace = o.h - toFace
		}
		s.Set("W [mm3]", inertia/toFace, title, ref)
	}
	s.Let("M_crc", "1.3 * W * R_bt.ser", lang.T("Mô men hình thành vết nứt", "Cracking moment"), work.At("8.2.2.2.4").Formula(158))
}

// flexureVerify checks the steel that is assigned: strength, and the least steel.
func flexureVerify(s *work.Sheet, f bending) {
	flexureCapacity(s, f)
	s.Check("bending", "M <= M_u", bendingTitle, byEdition(s, work.At("8.1.2.3.1").Formula(33), work.At("6.2.2.6").Formula(28)))
	ref := detailRef(s, "10.3.3.1", "8.6")
	s.Let("μ [%]", "A_s / (b * h_0)", steelRatioTitle, ref)
	s.Let("A_s.min", "μ_min * b * h_0", leastSteelTitle, ref)
	s.Limit("least-steel", "A_s.min <= A_s", leastSteelTitle, ref)
	flexureReserve(s)
}

// flexureReserve asks for 15 % more of a section that would fail as it cracks.
func flexureReserve(s *work.Sheet) {
	if s.Holds("M_u < M_crc") {
		s.Check("cracking", "min(1.15 * M, M_crc) <= M_u", lang.T("Dự trữ của tiết diện phá hoại ngay khi nứt", "Reserve of a section that fails on cracking"),
			byEdition(s, work.At("8.1.2.1.3").Marked(noteFailsOnCracking), reserveRef2012))
	}
}

// steelPair is the steel at the two faces of a section in bending.
type steelPair struct{ tension, compression layout }

// likelyCentroid is a first guess at a or a'.
func (r barRules) likelyCentroid() float64 { return min(r.cover+10, 0.9*r.depth) }

// assignFace gives the symbols of an area and a centroid the values of a layout.
func assignFace(s *work.Sheet, area, centroid string, l layout, title lang.Text) {
	assignArea(s, area, l, title)
	assignCentroid(s, centroid, l)
}

func assignArea(s *work.Sheet, area string, l layout, title lang.Text) {
	if s.Recording() && l.call != nil {
		title = lang.Join(": ", title, input.PrintBars(l.call))
	}
	s.Set(area+" [mm2]", l.area, title, work.Ref{})
}

func assignCentroid(s *work.Sheet, centroid string, l layout) {
	s.Set(centroid+" [mm]", l.centroid, lang.T("Từ mép đến trọng tâm các thanh", "From the face to the bars' centroid"), work.Ref{})
}

// trialSection returns a scratch view with steel of its own, whatever the sheet has.
func trialSection(s *work.Sheet, steel steelPair) *work.Sheet {
	trial := s.Scratch().Part("trial", lang.Text{})
	assignFace(trial, "A_s", "a", steel.tension, lang.Text{})
	assignFace(trial, "A'_s", "a'", steel.compression, lang.Text{})
	trial.Let("h_0", "h - a", lang.Text{}, work.Ref{})
	return trial
}

// flexureChoose finds bars of at least the areas in least that pass at their own effective depth. It records nothing.
// Compression steel that is given stays as it is. Call flexureLimits first.
func flexureChoose(s *work.Sheet, f bending, given layout, least [2]float64) (steel steelPair, found bool) {
	passes := func() bool {
		trial := trialSection(s, steel)
		flexureVerify(trial, f)
		flexureAtNearest(trial, f, steel)
		return steel.tension.centroid+steel.compression.centroid < f.outline.h && trial.Verdict() == sheet.Pass
	}
	lowerBound := s.Eval("M / (R_s * h)") / max(f.overstress, 1)
	_, found = f.tension.choose(max(least[0], lowerBound), func(bars layout) bool {
		if steel = (steelPair{bars.noNearerThan(f.entered[0]), given}); given.area == 0 {
			steel.compression.centroid = max(f.compression.likelyCentroid(), f.entered[1])
		}
		trial := trialSection(s, steel)
		if !flexureRequired(trial, f) || trial.Holds("A_s < A_s.req") {
			return false
		}
		needed := max(trial.Eval("A'_s.req"), least[1])
		if given.area > 0 || needed == 0 {
			return passes()
		}
		// Match the spare tension steel too, so that the section stays ductile.
		needed = max(needed, trial.Eval("max(A'_s.req + (A_s - A_s.req) * R_s / R_sc, μ_min * b * h_0)"))
		const mostTries = 4
		tries, passed := 0, false
		f.compression.choose(needed, func(bars layout) bool {
			steel.compression, tries = bars.noNearerThan(f.entered[1]), tries+1
			passed = passes()
			return passed || tries == mostTries
		})
		return passed
	})
	if !found {
		return steelPair{compression: given}, false
	}
	return steel, true
}

// failNoBars says that flexureChoose found nothing.
func failNoBars(s *work.Sheet) {
	s.Fail("bars", lang.T("Bố trí cốt thép", "Placing the bars"), lang.T(
		"Không có cách đặt thép nào vừa đủ chịu lực vừa bảo đảm lớp bảo vệ và khoảng hở. Hãy tăng tiết diện, cấp vật liệu hoặc cốt thép chịu nén.",
		"No bars are both strong enough and able to fit with their cover and clear spacing. Enlarge the section, raise a grade or add compression steel."),
		detailRef(s, "10.3.2", "8.4"))
}

// flexureDesign designs a section that has no steel yet, and records its steps and checks. It suits one Part for each section.
func flexureDesign(s *work.Sheet, f bending) (steelPair, bool) {
	flexureLimits(s, f)
	steel, found := flexureChoose(s, f, layout{}, [2]float64{})
	if !found {
		failNoBars(s)
		return steel, false
	}
	assignFace(s, "A_s", "a", steel.tension, tensionSteelTitle)
	if steel.compression.area > 0 {
		assignCentroid(s, "a'", steel.compression)
	}
	s.Let("h_0", "h - a", effectiveDepthTitle, work.Ref{})
	flexureRequired(s, f)
	if steel.compression.area > 0 {
		assignArea(s, "A'_s", steel.compression, compressionSteelTitle)
	}
	flexureVerify(s, f)
	return steel, true
}
