package report

import (
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var (
	checksHeading      = lang.T("Các điều kiện kiểm tra", "Checks")
	warningsHeading    = lang.T("Lưu ý", "Warnings")
	resultsHeading     = lang.T("Kết quả chính", "Main results")
	inputsHeading      = lang.T("Số liệu", "Inputs")
	assumptionsHeading = lang.T("Giả thiết", "Assumptions")
	notCheckedHeading  = lang.T("Bảng tính này không kiểm tra", "Not checked on this sheet")
	notesHeading       = lang.T("Ghi chú về nguồn", "Notes on the sources")
	noteWord           = lang.T("ghi chú", "note")
	utilisationWord    = lang.T("Hệ số sử dụng", "Utilisation")
	governingWord      = lang.T("Điều kiện quyết định", "Governing check")
	responsibility     = lang.T(
		"Dây Dọi chưa được kỹ sư độc lập thẩm tra. Kỹ sư ký hồ sơ chịu trách nhiệm về số liệu và kết quả.",
		"Dây Dọi has had no independent engineering review. The signing engineer is responsible for the inputs and results.")
)

// Responsibility is the notice that ends every sheet.
func Responsibility(language lang.Code) string { return responsibility.In(language) }

// Verdict names a verdict for a reader.
func Verdict(verdict sheet.Verdict, language lang.Code) string {
	switch verdict {
	case sheet.Pass:
		return lang.T("Đạt", "Pass").In(language)
	case sheet.Fail:
		return lang.T("Không đạt", "Fail").In(language)
	default:
		return lang.T("Đã tính, không có điều kiện kiểm tra", "Calculated, with nothing to check").In(language)
	}
}

func verdictOf(check *sheet.Check) sheet.Verdict {
	if check.OK {
		return sheet.Pass
	}
	return sheet.Fail
}
