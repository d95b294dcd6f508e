package masonry

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var meshCoursesTitle = lang.T("Số hàng xây giữa hai lưới", "Courses between meshes")

type meshLayout struct{ wire, cell, courses, ratio float64 }

// meshLayouts lists the meshes that 10.11 allows, lightest first.
func meshLayouts(s *work.Sheet) (layouts []meshLayout) {
	wires, course, thickest := []float64{3, 4, 5, 6, 8}, s.Eval("h_hx"), meshThickestWire(s)
	if s.Has("design_d") {
		if wires = []float64{s.Number("design_d")}; wires[0] > thickest {
			s.Refuse("design_d", lang.T("Thanh trên 6 mm chỉ dùng được cho lưới zíc zắc (10.11.6).", "Wire above 6 mm is only for a zigzag mesh (10.11.6)."))
		}
	} else if s.Choice("mesh_steel") == "Bp-I" {
		thickest = thickestWire
	}
	for courses := meshFewestCourses(s); courses <= 5 && courses*course <= 350; courses++ {
		for _, wire := range wires {
			for cell := 30.0; cell <= 120 && wire <= thickest; cell += 10 {
				if ratio := math.Pi * wire * wire / (2 * cell * courses * course); ratio >= meshLeastRatio {
					layouts = append(layouts, meshLayout{wire, cell, courses, ratio})
				}
			}
		}
	}
	slices.SortStableFunc(layouts, func(a, b meshLayout) int { return cmp.Compare(a.ratio, b.ratio) })
	return layouts
}

// meshTry checks the member on a scratch copy, with a ratio of mesh or with none.
func meshTry(s *work.Sheet, ratio float64) (trial *work.Sheet, passes bool) {
	m := &strut{Sheet: s.Scratch().Part("t", meshTitle), meshed: ratio > 0}
	m.Assign("μ_t", ratio)
	m.checkWithMesh(m.loadCases())
	return m.Sheet, m.Verdict() == sheet.Pass
}

// meshChoose assigns the sizes and ratio of a mesh, and reports false if the member does without one.
func meshChoose(s *work.Sheet, needsMesh bool) bool {
	title, ref := lang.T("Chọn lưới thép", "Choice of mesh"), at("8.2.1")
	s.Section(title)
	layouts := meshLayouts(s)
	plain, passes := meshTry(s, 0)
	if passes && !needsMesh {
		none := lang.T("Không cần lưới thép", "No mesh is required")
		s.State(none, lang.T("Khối xây không cốt thép đã đủ chịu lực.", "The masonry is strong enough without it."), at("10.11.2"))
		s.PublishText("mesh", "none", none)
		return false
	}
	formula, _ := meshMost(plain)
	most := plain.Eval(formula)
	layouts = layouts[:max(1, sort.Search(len(layouts), func(i int) bool { return layouts[i].ratio > most }))]
	chosen, found := meshLightest(s, layouts)
	if !found {
		s.Warn(lang.T("Không lưới nào được phép là đủ; bảng tính dùng lưới nặng nhất. Hãy tăng tiết diện, mác gạch hoặc mác vữa.",
			"No permitted mesh is enough, so the sheet shows the heaviest. Enlarge the section, or raise the grades."))
	}
	s.Set("d_t [mm]", chosen.wire, meshWireTitle, ref)
	s.Set("c_t [mm]", chosen.cell, meshCellTitle, ref)
	s.Set("n", chosen.courses, meshCoursesTitle, ref)
	s.Let("s_t", "n * h_hx", meshSpacingTitle, geometry)
	s.PublishText("mesh", "d"+input.Plain(chosen.wire)+"a"+input.Plain(chosen.cell)+"/"+input.Plain(chosen.courses),
		lang.T("Ø{0}, ô {1} × {1} mm, cách {2} hàng xây", "Ø{0}, cells {1} × {1} mm, every {2} courses").
			With(lang.Number(chosen.wire, 4), lang.Number(chosen.cell, 4), lang.Number(chosen.courses, 4)))
	return meshRatio(s)
}

// meshLightest finds the least steel that passes, then spends up to a tenth more on laying fewer meshes.
func meshLightest(s *work.Sheet, layouts []meshLayout) (chosen meshLayout, found bool) {
	passes := func(i int) bool {
		_, ok := meshTry(s, layouts[i].ratio)
		return ok
	}
	first := sort.Search(len(layouts), passes)
	if first == len(layouts) {
		return layouts[first-1], false
	}
	best := first
	for i := first + 1; i < len(layouts) && layouts[i].ratio <= 1.1*layouts[first].ratio; i++ {
		if layouts[i].courses > layouts[best].courses {
			best = i
		}
	}
	if best != first && !passes(best) {
		best = first
	}
	return layouts[best], true
}
