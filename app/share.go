//go:build js && wasm

package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/app/internal/browser"
	"github.com/daydoi/daydoi/app/internal/qr"
	"github.com/daydoi/daydoi/calc/lang"
)

// share is the share dialog, as of when it was last opened.
type share struct {
	link, code string
	status     lang.Text
}

func (s *shell) openShare(app.Context, app.Event) {
	opened := share{link: browser.Address() + s.editor.form.Link}
	var err error
	if opened.code, err = qr.SVG(opened.link); err != nil {
		opened.status = lang.T("Liên kết quá dài để làm mã QR.", "The link is too long for a QR code.")
	}
	s.editor.share = opened
	s.showDialog("#share-dialog")
}

func (s *shell) showDialog(selector string) {
	s.afterRender(func() { browser.Find(selector).Call("showModal") })
}

func closeDialogs() {
	for _, open := range browser.Document().Call("querySelectorAll", browser.Of("dialog[open]")).Items() {
		open.Call("close")
	}
}

var closeWord = lang.T("Đóng", "Close")

// dialog rises from the foot of the screen. The id of "share-dialog" gives its close button that of "close-share".
func (s *shell) dialog(id string, title lang.Text, body ...app.UI) app.UI {
	head := app.Header().Body(
		app.H2().Text(s.say(title)),
		app.Button().ID("close-"+strings.TrimSuffix(id, "-dialog")).Type("button").Aria("label", s.say(closeWord)).Body(icon(crossIcon)),
	)
	return app.Dialog().ID(id).Class("share").Aria("label", s.say(title)).OnClick(s.dismissDialog).On("close", s.dialogClosed).
		Body(app.Div().Body(append([]app.UI{head}, body...)...))
}

func (s *shell) shareDialog() app.UI {
	current := s.editor.share
	return s.dialog("share-dialog", lang.T("Chia sẻ bảng tính", "Share this sheet"),
		when(current.code != "", func() app.UI {
			return app.Div().Class("qr").Role("img").Aria("label", s.say(lang.T("Mã QR của liên kết", "QR code of the link"))).Body(app.Raw(current.code))
		}),
		app.P().Text(s.say(lang.T("Mọi số liệu nằm ngay trong liên kết; không có gì được lưu trên máy chủ.", "Every input is in the link itself; nothing is stored on a server."))),
		app.Input().ID("link").Type("url").ReadOnly(true).Aria("label", s.say(lang.T("Liên kết", "Link"))).Value(current.link),
		app.P().Class("status").Role("status").Text(s.say(current.status)),
		app.Div().Class("buttons").Body(
			app.Button().ID("copy").Class("button").Type("button").OnClick(s.copyLink).Text(s.say(lang.T("Sao chép liên kết", "Copy the link"))),
			when(browser.CanShare(), func() app.UI {
				return app.Button().ID("send").Class("button primary").Type("button").OnClick(s.sendLink).Text(s.say(lang.T("Gửi…", "Send…")))
			}),
		),
	)
}

// dismissDialog closes a dialog on a tap on its close button or its backdrop.
func (s *shell) dismissDialog(_ app.Context, event app.Event) {
	if browser.From(event.Value).Get("target").Call("matches", browser.Of("dialog, header button, header button *")).Truthy() {
		closeDialogs()
	}
}

// dialogClosed takes a project's dialogs off the page, where they would cost time at every keystroke.
func (s *shell) dialogClosed(app.Context, app.Event) {
	if s.editor != nil && !browser.Find("dialog[open]").Truthy() {
		s.editor.link, s.editor.saving = linkDraft{}, false
	}
}

func (s *shell) sendLink(app.Context, app.Event) {
	browser.Share(s.editor.form.Calculator.Title, s.editor.share.link)
}

func (s *shell) copyLink(app.Context, app.Event) {
	current := &s.editor.share
	browser.Copy(browser.Find("#link"), func(copied bool) {
		current.status = lang.T("Trình duyệt không cho sao chép. Hãy tự sao chép liên kết đã chọn ở trên.", "The browser refused. Copy the selected link above.")
		if copied {
			current.status = lang.T("Đã sao chép liên kết.", "The link is copied.")
		}
		s.Update()
	})
}
