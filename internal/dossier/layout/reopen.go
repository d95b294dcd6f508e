package layout

import (
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/qr"
)

// longestLink keeps a link from filling pages.
const longestLink = 16_000

// reopen names its calculation, since a page break can leave it over the next one.
func (c *composer) reopen(name, fragment string) Reopen {
	if len(fragment) > longestLink {
		return Reopen{Line: plain(c.say(lang.T(
			"Liên kết của bài tính này quá dài để làm mã QR hay in ra. Hãy gửi kèm tệp số liệu.",
			"This calculation's link is too long for a QR code or for print. Send its file with the report.")))}
	}
	if c.Address == "" {
		return Reopen{Line: Line{
			{Text: c.say(lang.T("Để mở lại bài tính, thêm đoạn sau vào cuối địa chỉ trang Dây Dọi:\n", "To reopen this calculation, add this to the address of a Dây Dọi page:\n"))},
			{Text: fragment, Look: Literal},
		}}
	}
	link := Span{Text: c.say(lang.T("Mở lại “{0}” trong Dây Dọi", "Reopen “{0}” in Dây Dọi").With(lang.Same(name))), URL: c.Address + fragment}
	remark := lang.T("Quét mã QR hoặc bấm vào liên kết. Mọi số liệu nằm ngay trong mã.", "Scan the code or follow the link. Every input is in the code itself.")
	code, err := qr.Encode(link.URL)
	if err != nil {
		remark = lang.T("Liên kết quá dài để làm mã QR.", "The link is too long for a QR code.")
	}
	return Reopen{Code: code, Line: Line{link, {Text: "\n" + c.say(remark)}}}
}
