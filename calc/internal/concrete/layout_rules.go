package concrete

import (
	"math"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// faceRules gathers the rules for the bars at one face, b wide, of a member h deep. It reads coverFields.
func faceRules(s *work.Sheet, kind member, grade steelGrade, b, h, stirrup float64, top bool) barRules {
	main, stirrups := leastCover(s, kind, h)
	rules := barRules{
		member: kind, width: b, depth: h / 2, leastCover: main, cover: main, gap: 25, layers: 3,
		widestPitch: widestPitch(s, kind, h), thinnest: grade.thinnest, thickest: grade.thickest,
		thickSlab: kind == slabMember && h >= thickSlabDepth && !is2012(s),
	}
	if stirrup > 0 {
		rules.stirrup, rules.stirrupCover = stirrup, max(stirrups, stirrup)
		rules.stirrupEntered = s.Has("stirrup_d") && s.Get("stirrup_d").Field.Optional // a default is not the user's word
	}
	switch {
	case s.Has("cover"):
		if rules.cover, rules.fixedCover = s.Number("cover"), true; 2*rules.cover >= min(b, h) {
			s.Refuse("cover", lang.T("Lớp bảo vệ chiếm hết tiết diện.", "The cover takes up the whole section."))
		}
	case stirrup > 0:
		rules.cover = 5 * math.Ceil(max(main, rules.stirrupCover+stirrup)/5)
	}
	switch {
	case kind == columnMember:
		rules.gap, rules.layers = 50, 1
	case top:
		rules.gap, rules.layers = 30, 2
	}
	return rules
}

// givenFace lays out the steel entered under a key, and assigns its centroid if that field is empty.
func givenFace(s *work.Sheet, rules barRules, key string, centroid input.Field, area float64) layout {
	call, given := s.Bars(key), s.Number(centroid.Key)
	if call == nil {
		if given == 0 {
			s.Refuse(centroid.Key, lang.T("Cần nhập khoảng cách này khi cốt thép được cho bằng diện tích.", "This distance is needed when the steel is given as an area."))
		}
		s.Omit(lang.T("Lớp bảo vệ và khoảng cách của cốt thép được cho bằng diện tích.", "The cover and spacing of steel that is given as an area."))
		return layout{area: area, centroid: given}
	}
	title, ref := lang.Join(": ", s.Get(key).Field.Label, input.PrintBars(call)), detailRef(s, "10.3.2", "8.4")
	crowded := lang.T("Các thanh này không xếp vừa tiết diện với lớp bảo vệ và khoảng hở yêu cầu.", "These bars do not fit in the section with the cover and clear spacing required.")
	if given == 0 {
		l, fits := rules.arrange(call)
		if !fits {
			s.Refuse(key, crowded)
		}
		s.Set(centroid.Symbol+" [mm]", l.centroid, lang.T("{0}, xếp {1} lớp: khoảng cách đến trọng tâm", "{0}, in {1} layer(s): distance to the centroid").
			With(title, lang.Number(float64(l.layers), 3)), ref)
		return l
	}
	l, fits := rules.arrangeAt(call, given)
	switch {
	case !fits:
		s.Fail("fit", title, crowded, ref)
		return layout{call: call, area: area, centroid: given}
	case l.crowded():
		s.Warn(lang.T("{0}: với lớp bảo vệ và khoảng hở yêu cầu, trọng tâm cách mép ít nhất {1} mm, lớn hơn giá trị đã nhập. Hãy để trống khoảng cách này để tính theo cách xếp đó.",
			"{0}: with the cover and clear spacing required, the centroid is at least {1} mm from the face, more than was entered. Leave that distance empty to use this layout.").
			With(title, lang.Number(l.nearest, 3)))
	case rules.stirrup > 0 && !rules.stirrupEntered:
		rules.stirrupEntered = true
		if inside, fits := rules.arrangeAt(call, given); !fits || (inside.layers > l.layers && inside.crowded()) {
			warnStirrupCover(s, rules, title)
		}
	}
	return l
}
