package batch

import (
	"slices"
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
)

// describe fills in Columns. A dropped column keeps its place, with no heading.
func (t *Table) describe() {
	t.Columns = make([]Column, len(t.columns))
	for i, c := range t.columns {
		if !c.dropped || t.bound(i) {
			t.Columns[i] = Column{Heading: t.title(i), Unit: c.unit, Inputs: map[string]string{}}
		}
	}
	for _, b := range t.bindings {
		entry := b.sign.around("#" + strconv.Itoa(b.column+1))
		if t.columns[b.column].unit == "" {
			entry = withUnit(entry, b.unit)
		}
		t.Columns[b.column].Inputs[b.field.Key] = entry
	}
}

// title is a column's heading, or its place if it has none.
func (t *Table) title(column int) string {
	if heading := t.columns[column].heading; heading != "" {
		return heading
	}
	return "#" + strconv.Itoa(column+1)
}

func (t *Table) noticeFindings(f *findings) {
	t.noticeBindings()
	var loaded []lang.Text
	for _, i := range t.unchecked {
		if f.loaded[i] {
			loaded = append(loaded, lang.Same(t.columns[i].name))
		}
	}
	t.noticeIgnored()
	t.noticeCommon()
	if len(loaded) > 0 {
		t.notice("Các nội lực khác 0 này không ứng với số liệu nào nên không được kiểm tra: {0}.",
			"These forces are not zero, but no input takes them, so they were not checked: {0}.", lang.Join(", ", loaded...))
	}
	if f.envelope {
		t.notice("Các dòng Max và Min là đường bao: các nội lực trong một dòng không xảy ra đồng thời, và cặp bất lợi nhất có thể không có trong bảng.",
			"Max and Min rows are an envelope: the forces of one row do not act together, and the worst pair may not be in the table.")
	}
	if f.hidden > 0 {
		t.notice("Số dòng bị ẩn trong trang tính: {0}. Các dòng này vẫn được tính.", "Rows hidden in the sheet: {0}. They were calculated too.", count(f.hidden))
	}
}

func labelled(field *input.Field) lang.Text {
	return lang.Same("{0} ({1})").With(lang.Same(field.Key), field.Label)
}

func (t *Table) noticeBindings() {
	var pairs []lang.Text
	for _, b := range t.bindings {
		if b.told || t.isForce(b.column) {
			name := t.columns[b.column].name
			pairs = append(pairs, lang.Join(" = ", labelled(b.field), lang.Same(withUnit(b.sign.around(name), b.unit))))
		}
	}
	switch list := lang.Join("; ", pairs...); {
	case !t.forceTable && len(pairs) > 0:
		t.notice("Đã gán cột: {0}.", "Columns as mapped: {0}.", list)
	case t.forceTable && t.axesSwapped() != t.acrossPier():
		t.notice("Bảng nội lực ETABS hoặc SAP2000, lực nén mang dấu âm: {0}.", "A force table of ETABS or SAP2000, where compression is negative: {0}.", list)
	case t.forceTable && t.acrossPier():
		t.notice("Bảng nội lực ETABS hoặc SAP2000, lực nén mang dấu âm: {0}. Với vách (Pier), h là chiều dày và M2 là mô men ngoài mặt phẳng.",
			"A force table of ETABS or SAP2000, where compression is negative: {0}. For a pier, h is the thickness and M2 is out of its plane.", list)
	case t.forceTable:
		t.notice("Bảng nội lực ETABS hoặc SAP2000, lực nén mang dấu âm: {0}. M3 và V2 tác dụng theo cạnh h, dọc trục địa phương 2.",
			"A force table of ETABS or SAP2000, where compression is negative: {0}. M3 and V2 act along h, which lies on local axis 2.", list)
	}
}

// noticeCommon records the inputs that the output has no column for.
func (t *Table) noticeCommon() {
	var values []lang.Text
	for _, field := range t.names.fields {
		if given, common := t.common[field.Key]; common {
			value := lang.Join(" = ", lang.Same(field.Key), lang.Quote(given.Text))
			if t.bindingOf(field) >= 0 {
				value = lang.T("{0} (chỉ cho các ô trống của cột)", "{0} (only where its column is empty)").With(value)
			}
			values = append(values, value)
		}
	}
	if len(values) > 0 {
		t.notice("Số liệu chung: {0}.", "Common values: {0}.", lang.Join("; ", values...))
	}
}

// noticeIgnored names the columns that give no input, since a misspelt one leaves its input at a default that may be favourable.
// The rows also warn of one that resembles a number's, as the output is often read without the notices.
func (t *Table) noticeIgnored() {
	free := slices.DeleteFunc(slices.Clone(t.names.fields), func(f *input.Field) bool { return t.bindingOf(f) >= 0 })
	var ignored []lang.Text
	for i, c := range t.columns {
		if c.dropped || t.bound(i) || slices.Contains(t.member, i) || (t.forceTable && roleOf(c.name) != noRole) {
			continue
		}
		if near := resembling(c, free); near != nil && len(c.fields) == 0 {
			t.notice("Cột {0} không phải số liệu nên không được dùng để tính. Có phải là {1}?",
				"The column {0} is not an input, so it was not used. Did you mean {1}?", lang.Quote(c.heading), labelled(near))
			if quantity(near) != nil {
				t.unchecked = append(t.unchecked, i)
			}
		} else {
			ignored = append(ignored, lang.Quote(t.title(i)))
		}
	}
	if len(ignored) > 0 {
		t.notice("Các cột được giữ lại nhưng không dùng để tính: {0}.", "Columns that were kept but not used: {0}.", lang.Join(", ", ignored...))
	}
}
