package loads

import (
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// windLevel is the ground or a floor, with the shear just below it and the moment about it. Units are N and mm.
type windLevel struct {
	z, factor, force, shear, moment float64
}

// windOverallCoefficient assigns c_x or c_y, unless it was entered.
func windOverallCoefficient(s *work.Sheet, axis string) {
	name, title := "c_"+axis, lang.T("Hệ số khí động tổng", "Overall coefficient")
	if s.Bound(name) {
		return
	}
	s = s.Renamed("c", name)
	switch {
	case s.Choice("shape") == "tower":
		s.Refuse("c"+axis, lang.T("Tháp cần nhập hệ số khí động ({0}).", "A tower needs its coefficient entered ({0}).").With(lang.Same(windPick(s, "F.15–F.17", "8.6.2"))))
	case inDraft.Holds(s.Values):
		s.Let("c", "0.8 + 0.6", title, pressureRef("1"))
	case s.Holds("h > 5 * d"):
		s.Refuse("c"+axis, lang.T("Bảng F.4 chỉ đến h/d = 5. Hãy nhập hệ số khí động tổng theo F.16.", "Table F.4 ends at h/d = 5. Enter the overall coefficient from F.16."))
	default:
		pressureFaces(s)
		s.Let("c", "c_D - c_E", title, work.At("F.4.1"))
	}
}

// windFriction assigns W_f.r and W_f.w, where there is friction.
func windFriction(s *work.Sheet) {
	if !s.Has("roof_friction") && !s.On("loggias") {
		s.Assume(lang.T("Không có ma sát đáng kể trên mái và tường bên.", "There is no significant friction on the roof or the side walls."))
		return
	}
	s.Section(lang.T("Ma sát", "Friction"))
	top := s.Tagged("h", "z_e", "k").Renamed("z", "h")
	windHeightFactor(top)
	pressure, draftRef := windPick(s, "W_3s.10 * G_f", windStagePressure(s))+" * k * ", work.At("8.8").Formula(24).Marked(windNoteFrictionDraft)
	switch s.Choice("roof_friction") {
	case "ribbed":
		top.Let("W_f.r", pressure+"0.04 * b * d", windRoofFrictionTitle, windPick(s, work.At("F.10.5").Marked(windNoteFriction), draftRef))
	case "smooth":
		top.Let("W_f.r", pressure+"0.02 * b * d", windRoofFrictionTitle, work.At("F.4.2.3").Marked(windNoteFriction))
	}
	if s.On("loggias") {
		top.Let("W_f.w", pressure+"0.1 * 2 * d * h", windWallFrictionTitle, windPick(s, work.At("F.4.1.2").Marked(windNoteFriction), draftRef))
	}
}

func windStoreys(s *work.Sheet) {
	levels := windFloorLevels(s)
	s.PublishList("levels", levels)
	windDirection(s, "x", levels)

	turned := s.Renamed("b", "d", "d", "b", "T_1", "T_1.y").Part("Y", lang.T("Phương Y", "Y direction"))
	for _, name := range []string{"c_y", "V_y", "M_y"} { // these name their direction already
		turned = turned.Borrowed(name, s, name)
	}
	windGust(turned)
	windFriction(turned)
	windDirection(turned, "y", levels)

	s.Assume(lang.T("Mặt bằng không đổi theo chiều cao. Mỗi sàn nhận gió của nửa tầng trên và nửa tầng dưới, với áp lực tại cao độ sàn (tại giữa phần đó nếu tầng trên cao hơn tầng dưới), hoặc tại đỉnh nhà nếu phần đó chạm vùng có ze = h; nửa dưới tầng 1 truyền thẳng xuống móng.",
		"The plan is the same at every height. Each floor takes half the storey above and below, at the pressure of its own level (of the band's middle if the upper storey is the taller), or of the top if that band reaches the part where ze = h; the lower half of storey 1 goes straight to the base."))
	s.Assume(lang.T("Lực gió theo tầng là giá trị tiêu chuẩn. Mô men lật lấy tại mặt đất và không kể lực bốc mái.",
		"Storey forces are characteristic values. The overturning moment is at ground level, without roof uplift."))
}

// windFloorLevels returns the levels from the ground to the top.
func windFloorLevels(s *work.Sheet) []float64 {
	const tolerance, leastStorey = 10, 100 // mm
	count, height, levels := int(s.Number("storeys")), s.Eval("h"), []float64{0}
	for i, row := range s.Values.Rows("heights") {
		levels = append(levels, levels[i]+1000*row.Number(""))
	}
	reached, left := levels[len(levels)-1], count-len(levels)+1
	switch {
	case left < 0:
		s.Refuse("heights", lang.T("Số chiều cao đã nhập nhiều hơn số tầng.", "There are more heights than storeys."))
	case left == 0 && max(reached-height, height-reached) > tolerance, left > 0 && reached > 0 && height-reached < leastStorey*float64(left):
		s.Refuse("heights", lang.T("Các tầng đã nhập cao tổng cộng {0} m, không khớp với h và số tầng. Tường chắn mái nhập như một tầng.",
			"The heights add up to {0} m, which does not fit h and the number of storeys. Enter a parapet as a storey.").With(lang.Number(reached/1000, 6)))
	}
	for i := range left {
		levels = append(levels, reached+(height-reached)*float64(i+1)/float64(left))
	}
	levels[count] = height
	return levels
}

// windDirection works every level for one direction. The sheet shows the steps of the top one, and a table of all.
func windDirection(s *work.Sheet, axis string, heights []float64) {
	title := lang.T("Lực gió tiêu chuẩn theo tầng, phương {0}", "Characteristic forces by storey, {0}").With(lang.Same(strings.ToUpper(axis)))
	s.Section(lang.T("Lực gió theo tầng", "Forces by storey"))
	windOverallCoefficient(s, axis)
	top := len(heights) - 1
	levels, quiet := make([]windLevel, top+1), s.Scratch()
	for i, z := range slices.Backward(heights) {
		on := quiet
		if i == top {
			on = s
		}
		levels[i] = windFloorForce(on.Part(strconv.Itoa(i), title).Renamed("c", "c_"+axis), z, heights[max(i-1, 0)], heights[min(i+1, top)])
		levels[i].shear = levels[i].force
		if i < top {
			above := levels[i+1]
			levels[i].shear += above.shear
			levels[i].moment = above.moment + above.shear*(above.z-z)
		}
	}
	s.Table(lang.T("Các sàn: lực F, lực cắt V ngay dưới sàn, mô men lật M", "Levels: force F, shear V just below, overturning moment M"), work.Ref{},
		func() [][]lang.Text { return windLevelTable(levels) })
	s.Set("V_"+axis+" [kN]", levels[0].shear, lang.T("Lực cắt đáy, ΣF", "Base shear, ΣF"), work.Ref{})
	s.Set("M_"+axis+" [kN*m]", levels[0].moment, lang.T("Mô men lật, ΣF·z", "Overturning moment, ΣF·z"), work.Ref{})

	var forces, shears, moments []float64
	for _, level := range levels {
		forces, shears, moments = append(forces, level.force), append(shears, level.shear), append(moments, level.moment)
	}
	s.PublishList("forces_"+axis, forces)
	s.PublishList("shears_"+axis, shears)
	s.PublishList("moments_"+axis, moments)
	s.Draw(title, func(language lang.Code) sheet.Figure { return drawWindLevels(levels, language) })
}

// windFloorForce works the level at z, given the levels next to it, or itself where there is none.
func windFloorForce(s *work.Sheet, z, below, above float64) windLevel {
	band, bandTop := (above-below)/2, (z+above)/2
	// Under a taller storey most of the band is above the floor, where the pressure is greater.
	pressureAt := max(z, bandTop-band/2)
	// The ground's band lies wholly above it, and a band that reaches the step to ze = h would be underloaded at the floor's level.
	stepped := in2023.Holds(s.Values) && s.Choice("shape") == "building"
	if z == 0 || (stepped && bandTop > windStep(s)) {
		pressureAt = bandTop
	}
	s.Set("z [m]", pressureAt, lang.T("Cao độ sàn trên cùng", "Level of the top floor"), work.Ref{})
	s.Set("h_t [m]", band, lang.T("Chiều cao đón gió của sàn", "Height that the floor carries"), work.Ref{})
	windUnitPressure(s)
	force := "W_1 * c * b * h_t"
	if s.On("loggias") {
		force += " + W_f.w * h_t / h"
	}
	if s.Has("roof_friction") && above == z {
		force += " + W_f.r"
	}
	s.Let("F", force, lang.T("Lực gió tại sàn; các sàn khác tính tương tự", "Force at the floor; the others follow likewise"), windPressureRef(s))
	return windLevel{z: z, factor: s.Eval("k"), force: s.Eval("F")}
}

func windLevelTable(levels []windLevel) [][]lang.Text {
	heading := func(name, unit string) lang.Text { return work.Heading(lang.Same(name), unit) }
	rows := [][]lang.Text{{lang.Same("#"), heading("z", "m"), lang.Same("k"), heading("F", "kN"), heading("V", "kN"), heading("M", "kN*m")}}
	for i, level := range slices.Backward(levels) {
		row := []lang.Text{lang.Same(strconv.Itoa(i))}
		for _, value := range []float64{level.z / 1e3, level.factor, level.force / 1e3, level.shear / 1e3, level.moment / 1e6} {
			row = append(row, lang.Number(value, 4))
		}
		rows = append(rows, row)
	}
	return rows
}
