package masonry

import (
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

// family is what decides the table that gives R.
type family int

const (
	brick family = 1 + iota
	concrete
	stone
	earth // adobe and laterite
	rubble
	rubbleConcrete
)

// material is one kind of unit, with its place in each table. A zero is a value that the standard does not give.
type material struct {
	key    string
	label  lang.Text
	family family
	// hollow marks a brick with holes. Concrete units have the input "voids".
	hollow, silicate, aerated bool
	// working is the factor of 7.1.4.
	working float64
	// smallAlpha and largeAlpha are its rows in Table 14, for courses under and from 500 mm.
	smallAlpha, largeAlpha float64
	// creep is ν of 7.2.4, and creepColumn its column in Table 19.
	creep, creepColumn float64
	// shrinkage is the strain of 7.2.7 times 10⁴, and expansion that of Table 15 times 10⁶.
	shrinkage, expansion float64
	// brittle marks item 2 of Table 18, where ω = 1.
	brittle bool
	// unlisted marks a unit that Tables 14, 19 and 20 do not all name.
	unlisted bool
}

const largeBlockCourse = 500 // mm

var materials = []material{
	clayBrick("clay-plastic", lang.T("Gạch đất sét ép dẻo, đặc", "Solid clay brick, plastic-pressed"), plasticBrick, false),
	clayBrick("clay-plastic-hollow", lang.T("Gạch đất sét ép dẻo, lỗ đứng", "Perforated clay brick, plastic-pressed"), plasticBrick, true),
	clayBrick("clay-semidry", lang.T("Gạch đất sét ép nửa khô, đặc", "Solid clay brick, semi-dry pressed"), semidryBrick, false),
	clayBrick("clay-semidry-hollow", lang.T("Gạch đất sét ép nửa khô, lỗ đứng", "Perforated clay brick, semi-dry pressed"), semidryBrick, true),
	{key: "ceramic", label: lang.T("Gạch gốm, lỗ đứng rộng tới 12 mm", "Ceramic unit, vertical slots up to 12 mm"), family: brick,
		hollow: true, working: 1, smallAlpha: ceramicBrick, creep: 1.8, creepColumn: creepOfClay, expansion: 5},
	{key: "silicate", label: lang.T("Gạch silicát, đặc", "Solid silicate brick"), family: brick,
		silicate: true, working: 1, smallAlpha: silicateBrick, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "silicate-hollow", label: lang.T("Gạch silicát, độ rỗng dưới 25 %", "Silicate brick, voids under 25 %"), family: brick,
		hollow: true, silicate: true, working: 1, smallAlpha: silicateBrick, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "concrete-heavy", label: lang.T("Gạch, blốc bê tông nặng", "Heavy concrete unit"), family: concrete,
		working: 1.1, smallAlpha: smallHeavy, largeAlpha: largeHeavy, creep: 2.8, creepColumn: creepOfClay, shrinkage: 3, expansion: 10},
	{key: "concrete-light", label: lang.T("Gạch, blốc bê tông cốt liệu rỗng", "Lightweight-aggregate concrete unit"), family: concrete,
		working: 1, smallAlpha: plasticBrick, largeAlpha: largeLight, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "concrete-slag", label: lang.T("Gạch, blốc bê tông xỉ", "Slag concrete unit"), family: concrete, unlisted: true,
		working: 1, smallAlpha: plasticBrick, largeAlpha: largeLight, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "concrete-silicate", label: lang.T("Gạch, blốc bê tông silicát", "Silicate concrete unit"), family: concrete, unlisted: true, silicate: true,
		working: 0.9, smallAlpha: silicateBrick, largeAlpha: largeLight, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "no-fines-heavy", label: lang.T("Bê tông lỗ rỗng lớn, cốt liệu nặng", "No-fines concrete, heavy aggregate"), family: concrete, unlisted: true, brittle: true,
		working: 0.8, smallAlpha: plasticBrick, largeAlpha: largeHeavy, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "no-fines-light", label: lang.T("Bê tông lỗ rỗng lớn, cốt liệu nhẹ", "No-fines concrete, light aggregate"), family: concrete, unlisted: true, brittle: true,
		working: 0.8, smallAlpha: plasticBrick, largeAlpha: largeLight, creep: 3, creepColumn: creepOfSilicate, shrinkage: 3, expansion: 10},
	{key: "aerated-autoclaved", label: lang.T("Bê tông tổ ong chưng áp (AAC)", "Autoclaved aerated concrete (AAC)"), family: concrete, aerated: true, brittle: true,
		working: 0.7, smallAlpha: smallAutoclaved, largeAlpha: largeAutoclaved, creep: 3.5, creepColumn: creepOfSilicate, shrinkage: 4, expansion: 8},
	{key: "aerated", label: lang.T("Bê tông tổ ong không chưng áp", "Non-autoclaved aerated concrete"), family: concrete, aerated: true, brittle: true,
		working: 0.7, smallAlpha: smallAerated, largeAlpha: largeAerated, creep: 4, creepColumn: creepOfSilicate, shrinkage: 8, expansion: 8},
	{key: "stone-heavy", label: lang.T("Đá thiên nhiên nặng (từ 1800 kg/m³)", "Heavy natural stone (from 1800 kg/m³)"), family: stone, brittle: true,
		working: 1.1, smallAlpha: smallHeavy, largeAlpha: largeHeavy, creepColumn: creepOfClay, expansion: 8},
	{key: "stone-light", label: lang.T("Đá thiên nhiên nhẹ", "Light natural stone"), family: stone, brittle: true,
		working: 1, smallAlpha: plasticBrick, largeAlpha: largeLight, creepColumn: creepOfClay, expansion: 8},
	{key: "laterite", label: lang.T("Đá ong", "Laterite"), family: earth, brittle: true,
		working: 1, smallAlpha: plasticBrick, creepColumn: creepOfClay, expansion: 8},
	{key: "adobe", label: lang.T("Gạch mộc", "Adobe"), family: earth, unlisted: true, working: 1, creepColumn: creepOfSilicate},
	{key: "rubble", label: lang.T("Đá hộc", "Rubble"), family: rubble, brittle: true,
		working: 1, smallAlpha: smallHeavy, creepColumn: creepOfClay, expansion: 8},
	{key: "rubble-concrete", label: lang.T("Bê tông đá hộc", "Rubble concrete"), family: rubbleConcrete,
		working: 1, creepColumn: creepOfClay, expansion: 10},
}

func clayBrick(key string, label lang.Text, alphaRow float64, hollow bool) material {
	return material{key: key, label: label, family: brick, hollow: hollow,
		working: 1, smallAlpha: alphaRow, creep: 2.2, creepColumn: creepOfClay, expansion: 5}
}

// materialOf returns the zero material while the field is invalid.
func materialOf(v *input.Values) *material {
	key := v.Choice("material")
	for i := range materials {
		if materials[i].key == key {
			return &materials[i]
		}
	}
	return &material{}
}

func materialIs(test func(*material) bool) input.Condition {
	var keys []string
	for i := range materials {
		if test(&materials[i]) {
			keys = append(keys, materials[i].key)
		}
	}
	return input.Is("material", keys...)
}

func (m *material) isRubble() bool { return m.family == rubble || m.family == rubbleConcrete }

func (m *material) isClay() bool { return m.family == brick && !m.silicate }

// takesTable2 leaves out ceramic units and hollow silicate brick, which the standard sends to Table 1 by name.
func (m *material) takesTable2() bool {
	return m.family == brick && m.smallAlpha != ceramicBrick && (!m.silicate || !m.hollow)
}

func isLargeBlock(v *input.Values) bool { return v.Number("course") >= largeBlockCourse }

func isHollow(v *input.Values) bool { return materialOf(v).hollow || v.Number("voids") > 0 }

func isVibrated(v *input.Values) bool { return v.Has("laying") && v.Choice("laying") != "hand" }
