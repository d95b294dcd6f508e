package batch

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/internal/grid"
)

// role is what a column is in a member-force table of ETABS or SAP2000.
type role uint8

const (
	noRole role = iota
	memberName
	loadCase
	place
	force
)

// forceName is loose, and also takes the axis written twice, as in M3-3 and V22.
func forceName(name string) string {
	name = loose(name)
	if slices.Contains([]string{"v22", "v33", "m22", "m33"}, name) {
		return name[:2]
	}
	return name
}

func roleOf(name string) role {
	switch forceName(name) {
	case "story", "column", "beam", "brace", "frame", "pier", "spandrel", "label", "member", "uniquename", "tang", "caukien", "phantu",
		"name", "ten", "tencaukien", "kihieu", "kyhieu", "cot", "tencot", "dam", "tendam", "vach", "tenvach", "tuong", "tentuong", "thanh":
		return memberName
	case "outputcase", "loadcase/combo", "loadcase", "load", "case", "combo", "tohop":
		return loadCase
	case "casetype", "steptype", "stepnumber", "stepnum", "steplabel", "station", "location", "loc", "element", "frameelem", "elemstation":
		return place
	case "p", "v2", "v3", "t", "m2", "m3":
		return force
	}
	return noRole
}

func (t *Table) hasColumn(names ...string) bool {
	return slices.ContainsFunc(t.columns, func(c column) bool { return slices.Contains(names, forceName(c.name)) })
}

func (t *Table) hasRole(wanted role) bool {
	return slices.ContainsFunc(t.columns, func(c column) bool { return roleOf(c.name) == wanted })
}

func (t *Table) isForce(column int) bool {
	return t.forceTable && roleOf(t.columns[column].name) == force && t.columns[column].fields == nil
}

// findForceTable keeps the headings of such a table from the inputs of the same name: its M2 is a moment about axis 2,
// whatever M2 is to the calculator. A column that holds an input's options, and a small p or t, stay inputs.
func (t *Table) findForceTable(below []grid.Row) {
	axial := slices.ContainsFunc(t.columns, func(c column) bool { return c.name == "P" && (len(c.fields) == 0 || c.fields[0].Key != "P") })
	t.forceTable = t.hasColumn("v2", "v3", "m3") || (axial && t.hasRole(loadCase) && t.hasRole(memberName))
	for i := range t.columns {
		c := &t.columns[i]
		if !t.forceTable || roleOf(c.name) == noRole || len(c.fields) == 0 {
			continue
		}
		field := c.fields[0]
		holdsOptions := slices.ContainsFunc(below, func(row grid.Row) bool {
			value := chosen(field, row.At(i).Text)
			return field.Kind == input.Choice && slices.ContainsFunc(field.Choices, func(o input.Option) bool { return o.Value == value })
		})
		small := field.Key == c.name && len(c.name) == 1 && c.name == strings.ToLower(c.name)
		if !holdsOptions && !small {
			c.fields = nil
		}
	}
}

// automatic binds a force by the keys that the calculators share, and by how each words the sense of its input.
func (t *Table) automatic(column int) binding {
	if !t.isForce(column) {
		return binding{}
	}
	name := forceName(t.columns[column].name)
	if t.axesSwapped() && (name == "m2" || name == "m3") {
		name = map[string]string{"m2": "m3", "m3": "m2"}[name]
	}
	switch name {
	case "p":
		if field := t.load("kN", "N"); worded(field, "tens") {
			return binding{field: field}
		} else if worded(field, "compress", "axial force") {
			return binding{field: field, sign: reversed}
		}
	case "v2":
		if field := t.load("kN", "Q"); worded(field, "shear") {
			return binding{field: field, sign: removed}
		}
	case "t":
		if field := t.load("kN*m", "T"); field != nil {
			return binding{field: field, sign: removed}
		}
	case "m3":
		return t.moment("M", "Mx")
	case "m2":
		return t.moment("Mb", "My")
	}
	return binding{}
}

// axesSwapped reports whether M2 is the moment along h. Where Options.Map gives one moment its input, the other takes the input that is left.
func (t *Table) axesSwapped() bool {
	for _, b := range t.bindings {
		if name := forceName(t.columns[b.column].name); b.told && (name == "m2" || name == "m3") {
			switch b.field {
			case t.moment("M", "Mx").field:
				return name == "m2"
			case t.moment("Mb", "My").field:
				return name == "m3"
			}
		}
	}
	return t.acrossPier()
}

// acrossPier reports whether M is out of the plane of a wall. For a pier that is M2, since its axis 2 runs along it.
func (t *Table) acrossPier() bool {
	field := t.load("kN*m", "M")
	return t.hasColumn("pier") && field != nil && strings.Contains(field.Help.EN, "out of its plane")
}

// moment drops the sign only for an input that takes none, and does not depend on the face that is in tension.
func (t *Table) moment(key, ofSection string) binding {
	field := t.load("kN*m", key)
	if field == nil && t.load("kN", "N") != nil {
		field = t.load("kN*m", ofSection)
	}
	if field == nil || field.Min < 0 || strings.Contains(field.Help.EN, "tension") || strings.Contains(field.Help.EN, "reverses") {
		return binding{field: field}
	}
	return binding{field: field, sign: removed}
}

func (t *Table) load(unitName, key string) *input.Field {
	for _, field := range t.names.fields {
		if field.Key == key && field.Unit == unitName && field.Kind == input.Number {
			return field
		}
	}
	return nil
}

func worded(field *input.Field, parts ...string) bool {
	return field != nil && slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(strings.ToLower(field.Label.EN), part) })
}

// findMember settles the columns that name a member, and the forces that nothing checks.
func (t *Table) findMember() error {
	for _, name := range t.options.Member {
		at, err := t.findColumn(name)
		if err != nil {
			return err
		}
		t.member = append(t.member, at)
	}
	for i, c := range t.columns {
		switch {
		case !t.forceTable || t.bound(i):
		case t.isForce(i):
			t.unchecked = append(t.unchecked, i)
		case roleOf(c.name) == memberName && len(t.options.Member) == 0:
			t.member = append(t.member, i)
		}
		situates := roleOf(c.name) == loadCase || slices.Contains([]string{"station", "location", "loc", "steptype"}, loose(c.name))
		if !c.dropped && !t.bound(i) && (!t.forceTable || situates || slices.Contains(t.member, i)) {
			t.naming = append(t.naming, i)
		}
	}
	if len(t.options.Member) == 0 && len(t.member) == 1 && slices.Contains([]string{"story", "tang"}, loose(t.columns[t.member[0]].name)) {
		t.member = nil // a storey alone would make one member of all that stand on it
	}
	return nil
}

// nonZero is also true of a cell that cannot be read.
func nonZero(cell grid.Cell) bool {
	return strings.ContainsFunc(cell.Text, func(r rune) bool { return r != '0' && r != '.' && r != ',' && r != '-' && r != '+' && r != ' ' })
}
