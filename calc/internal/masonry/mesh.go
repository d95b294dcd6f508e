package masonry

import (
	"slices"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Mesh checks or chooses the bed-joint mesh of a member in compression, to 8.2.1.
var Mesh = &work.Calculator{
	ID:    "masonry.mesh",
	Title: lang.T("Trụ, tường đặt lưới thép ngang", "Pier or wall with bed-joint mesh"),
	Summary: lang.T("Nén đúng tâm và lệch tâm nhỏ: kiểm tra, hoặc chọn đường kính, ô lưới và khoảng cách lưới.",
		"Axial and slightly eccentric compression: check the mesh, or choose its wire, cell and spacing."),
	Keywords: "cột gạch cốt thép lưới zíc zắc gia cường mạch vữa column brick reinforced wire zigzag",
	Standard: standard,
	Covers:   []string{"8.2.1", "10.11"},
	Form:     meshForm,
	Outputs: slices.Concat(Compression.Outputs, []work.Output{
		meshRatioOutput, meshStrengthOutput,
		{Key: "Rtku", Symbol: "R_tku", Unit: "MPa", Label: meshEccentricTitle},
		{Key: "Rt_mesh", Symbol: "R_t", Unit: "MPa", Label: steelTitles[steelMesh]},
		{Key: "alpha1", Symbol: "α_1", Label: reinforcedAlphaTitle},
		{Key: "mu_max", Symbol: "μ_max", Unit: "%", Label: meshMostTitle},
		{Key: "mesh", Label: lang.T("Lưới được chọn", "Mesh chosen"), Main: true},
		{Key: "mesh_d", Symbol: "d_t", Unit: "mm", Label: meshWireTitle},
		{Key: "mesh_cell", Symbol: "c_t", Unit: "mm", Label: meshCellTitle},
		{Key: "mesh_spacing", Symbol: "s_t", Unit: "mm", Label: meshSpacingTitle},
		{Key: "courses", Symbol: "n", Label: meshCoursesTitle},
	}),
	Example: map[string]string{
		"member": "column", "shape": "rect", "b": "450", "h": "680", "H": "4200", "support": "pinned", "N": "560", "M": "15",
		"material": "clay-plastic", "brick_grade": "100", "mortar": "7.5", "mortar_kind": "cement",
		"mode": "check", "mesh_steel": "Bp-I", "mesh_d": "4", "mesh_cell": "50", "mesh_spacing": "210",
	},
	Run: meshMember,
}

func meshMember(s *work.Sheet) {
	s = s.Using(meshUnasked, nil)
	refuseContradictions(s)
	meshRefuseTallCourses(s)
	describeSection(s)
	effectiveHeights(s)
	m := &strut{Sheet: s}
	cases := m.loadCases()
	m.meshed = m.meshInRange(cases)
	if s.Has("mesh_d") {
		s.Section(meshTitle)
		m.meshed = meshRatio(s) && m.meshed
	}
	masonry := memberUse(s)
	needsMesh := masonry.round // its R is found for a circle with mesh
	masonry.round = masonry.round && !m.meshed
	compressiveStrength(s, masonry)
	elasticCharacteristic(s)
	if m.meshed {
		meshSteel(s, masonry)
		steelCharacteristicStrength(s, s.Choice("mesh_steel"))
		unreinforcedMean(s)
		m.meshed = s.Has("mesh_d") || meshChoose(s, needsMesh)
	} else {
		s.Warn(meshIgnored)
	}
	m.checkWithMesh(cases)
	if m.meshed {
		meshDetailing(s)
	}
	memberHeightRatio(s)
	if s.Bound("d_t") {
		s.Draw(lang.T("Lưới thép trên mặt bằng (mm)", "The mesh in plan (mm)"), func(language lang.Code) sheet.Figure { return meshDrawPlan(s, language) })
		s.Draw(lang.T("Bố trí lưới theo chiều cao (mm)", "The meshes up the height (mm)"), func(language lang.Code) sheet.Figure { return meshDrawCourses(s, language) })
	}
	m.describe()
}

// checkWithMesh is checkCases, with R_tk and α_1 where the mesh counts.
func (m *strut) checkWithMesh(cases []loadCase) {
	if m.meshed {
		meshAxialStrength(m.Sheet)
		meshElasticity(m.Sheet)
		for _, d := range []*direction{m.main, m.cross} {
			d.Sheet = d.Renamed("α", "α_1")
		}
	}
	m.checkCases(cases)
}

// meshInRange reports whether 8.2.1 applies to the member's slenderness and eccentricity.
func (m *strut) meshInRange(cases []loadCase) bool {
	title := lang.T("Phạm vi dùng lưới thép", "Range of use of mesh")
	m.Section(title)
	slender, limit := m.main, "53"
	if m.cross.relativeSlenderness() > slender.relativeSlenderness() {
		slender = m.cross
	}
	if slender.rectangle {
		limit = "15"
	}
	inRange := slender.Decide(slender.slenderness+" <= "+limit, lang.T("Độ mảnh trong phạm vi dùng lưới", "The slenderness is within the range of mesh"),
		lang.T("Cấu kiện quá mảnh để lưới phát huy tác dụng", "The member is too slender for mesh to work"), at("10.11.2").Marked(noteMeshRange))
	for _, c := range cases {
		if c.cross != nil {
			m.State(title, lang.T("Tiêu chuẩn không cho cách tính lưới thép khi nén lệch tâm xiên.", "The standard has no method for mesh in biaxial compression."), at("8.2.1.2"))
			return false
		}
		inRange = c.main.direction.Decide(c.main.offset(c.main.moment, "N")+" <= "+meshKern(c.main),
			lang.T("Lực nằm trong lõi tiết diện", "The force is inside the kern"),
			lang.T("Lực nằm ngoài lõi tiết diện, lưới không phát huy tác dụng", "The force is outside the kern, where mesh does not work"), at("8.2.1.2")) && inRange
	}
	return inRange
}

// meshKern returns the largest eccentricity. That of a T also keeps to the textbook's 0.33y, so that the gain stays positive.
func meshKern(b *bending) string {
	switch {
	case b.direction.rectangle:
		return "0.17 * h"
	case b.direction.Choice("shape") == "circle":
		return "d / 8"
	case b.towardRib:
		return "min(I / (A * y_f), 0.33 * y_s)"
	}
	return "min(I / (A * y_s), 0.33 * y_f)"
}
