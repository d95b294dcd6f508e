package dossier

import (
	"net/url"
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/layout"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

// check refuses a bad request, and leaves its address as a link can be built on.
func (j *Job) check() error {
	switch {
	case !slices.Contains([]request.Format{request.HTML, request.Word, request.Body}, j.Format):
		return &lang.Error{Field: "format", Message: lang.T("Định dạng phải là html hoặc docx.", "The format must be html or docx.")}
	case j.Depth != request.Summary && j.Depth != request.Full:
		return &lang.Error{Field: "depth", Message: lang.T("Mức chi tiết phải là summary hoặc full.", "The depth must be summary or full.")}
	case j.Address == "":
		return nil
	}
	address, err := url.Parse(strings.TrimSpace(j.Address))
	if err != nil || (address.Scheme != "http" && address.Scheme != "https") || address.Hostname() == "" || address.User != nil {
		return &lang.Error{Field: "address", Message: lang.T(
			"Cần địa chỉ của trang Dây Dọi, bắt đầu bằng https:// hoặc http://, không kèm tên đăng nhập.",
			"The address of a Dây Dọi page is needed, starting with https:// or http://, and with no user name.")}
	}
	j.Address = (&url.URL{Scheme: address.Scheme, Host: address.Host, Path: address.Path, RawPath: address.RawPath}).String()
	return nil
}

// fileName is plain ASCII, which every file system and chat app keeps.
func fileName(doc layout.Document) string {
	const longest = 80
	words := strings.FieldsFunc(lang.Fold(lang.T("thuyet minh ", "report ").In(doc.Language)+doc.Title), func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < '0' || r > '9')
	})
	name := strings.Join(words, "-")
	return strings.TrimSuffix(name[:min(len(name), longest)], "-")
}
