package report

import (
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

var responsibility = lang.T(
	"Dây Dọi chưa được kỹ sư độc lập thẩm tra. Kỹ sư ký hồ sơ chịu trách nhiệm về số liệu và kết quả.",
	"Dây Dọi has had no independent engineering review. The signing engineer is responsible for the inputs and results.")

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
