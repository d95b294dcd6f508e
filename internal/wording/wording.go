// Package wording names the parts of a sheet, alike in every medium.
package wording

import "github.com/daydoi/daydoi/calc/lang"

// The headings and labels.
var (
	Checks      = lang.T("Các điều kiện kiểm tra", "Checks")
	Warnings    = lang.T("Lưu ý", "Warnings")
	Results     = lang.T("Kết quả chính", "Main results")
	Inputs      = lang.T("Số liệu", "Inputs")
	Assumptions = lang.T("Giả thiết", "Assumptions")
	NotChecked  = lang.T("Bảng tính này không kiểm tra", "Not checked on this sheet")
	Notes       = lang.T("Ghi chú về nguồn", "Notes on the sources")
	Note        = lang.T("ghi chú", "note")
	Utilisation = lang.T("Hệ số sử dụng", "Utilisation")
	Governing   = lang.T("Điều kiện quyết định", "Governing check")
)
