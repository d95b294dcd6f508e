//go:build js && wasm

package app

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc/explore"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

func (p *explorer) panel() app.UI {
	in, scan, ready := p.subject(), p.scan, p.Verdict != "" && (p.overview() || p.subject() != nil)
	if scan == nil {
		scan = &exploration{}
	}
	title, action := lang.T("Khảo sát số liệu", "Explore an input"), lang.T("Vẽ đồ thị", "Plot")
	if p.Verdict == sheet.Fail {
		title, action = lang.T("Làm sao để đạt?", "What would make it pass?"), lang.T("Tìm", "Search")
	}
	if scan.running {
		action = lang.T("Dừng", "Stop")
	}
	return app.Section().ID("explorer").Class("group").TabIndex(-1).Aria("label", p.say(title)).
		DataSet("running", strconv.FormatBool(scan.running)).Body(
		app.Header().Body(app.H2().Text(p.say(title)),
			app.Button().ID("explorer-close").Type("button").OnClick(p.close).Aria("label", p.say(lang.T("Đóng", "Close"))).Body(icon(crossIcon))),
		when(p.applied != nil, p.appliedNotice),
		when(ready, func() app.UI { return p.chooser(in) }),
		when(ready && in != nil && in.From != "", func() app.UI { return p.ends(in, scan.problem) }),
		app.Div().Class("run").Body(
			app.Button().ID("explorer-run").Type("button").Class("button primary").Disabled(!ready).OnClick(p.startOrStop).Text(p.say(action)),
			app.P().Role("status").Text(p.status(scan)),
			app.Progress().Aria("hidden", "true").Hidden(!scan.running).Max(1).Value(scan.share),
		),
		p.findings(scan.found),
		when(scan.plot != nil, func() app.UI { return explorerPlot(scan) }),
	)
}

func (p *explorer) status(scan *exploration) string {
	offers := 0
	for _, found := range scan.found {
		if found.Miss == "" {
			offers++
		}
	}
	switch {
	case p.Verdict == "":
		return p.say(lang.T("Cần có kết quả tính trước đã.", "The calculation needs a result first."))
	case !p.overview() && p.subject() == nil:
		return p.say(lang.T("Bài tính này không có số liệu nào để khảo sát.", "This calculation has no input to vary."))
	case scan.running:
		return p.say(lang.T("Đang thử…", "Trying…"))
	case scan.stopped:
		return p.say(lang.T("Đã dừng khi chưa thử hết.", "Stopped before the end."))
	case scan.problem != nil:
		return p.say(scan.problem.Message)
	case offers > 0:
		return p.say(lang.T("Mỗi cách chỉ đổi một số liệu, và đã được tính lại.", "Each offer changes one input, and has been calculated."))
	case len(scan.found) > 0:
		return p.say(lang.T("Không giá trị nào đã thử là đạt. Có thể phải đổi nhiều số liệu cùng lúc.", "Nothing that was tried passes. More than one input may have to change."))
	}
	return ""
}

func (p *explorer) chooser(subject *explore.Input) app.UI {
	var groups, options []app.UI
	if p.Verdict == sheet.Fail {
		groups = append(groups, app.Option().Value(everyInput).Text(p.say(lang.T("Thử mọi số liệu chính", "Try every main input"))))
	}
	for i, in := range p.inputs {
		if in.From != "" || p.Verdict == sheet.Fail || in == subject {
			options = append(options, app.Option().Value(in.Key).Text(in.Label+": "+in.Value))
		}
		if len(options) > 0 && (i+1 == len(p.inputs) || p.inputs[i+1].Group != in.Group) {
			groups, options = append(groups, app.OptGroup().Label(in.Group).Body(options...)), nil
		}
	}
	return app.Label().Body(app.Text(p.say(lang.T("Số liệu cần thay đổi", "Input to vary"))),
		app.Select().ID("explorer-input").OnChange(p.choose).Body(groups...))
}

func (p *explorer) ends(in *explore.Input, problem *lang.Error) app.UI {
	end := func(name string, label lang.Text, usual string) app.UI {
		if in.Unit != "" {
			label = lang.Same("{0} ({1})").With(label, lang.Same(in.Unit))
		}
		return app.Label().Body(app.Text(p.say(label)),
			app.Input().ID("explorer-"+name).Type("text").Attr("autocomplete", "off").Placeholder(usual).OnInput(p.setRange).
				Aria("invalid", strconv.FormatBool(problem != nil && problem.Field == name)))
	}
	return app.Div().Class("ends").Body(end("from", lang.T("Vẽ từ", "Plot from"), in.From), end("to", lang.T("đến", "to"), in.To))
}

func (p *explorer) appliedNotice() app.UI {
	a := p.applied
	text := lang.T("{0} vẫn là {1}: không sửa được ở đây. Nếu số liệu này lấy từ bài tính khác, hãy sửa ở đó hoặc bỏ liên kết.",
		"{0} is still {1}: it cannot be changed here. If it is linked to another calculation, change it there or unlink it.")
	if a.taken {
		text = lang.T("Đã đổi {0}: {1} → {2}.", "Changed {0}: {1} → {2}.")
	}
	return app.Div().ID("explorer-applied").TabIndex(-1).Role("status").Body(
		app.P().Text(p.say(text.With(lang.Same(a.input.Label), lang.Same(a.input.Value), lang.Same(a.value)))),
		when(a.taken, func() app.UI {
			return app.Button().ID("explorer-undo").Type("button").Class("button").OnClick(p.undo).Text(p.say(lang.T("Hoàn tác", "Undo")))
		}),
	)
}

// findings lists the offers, each kind under its caution, and then the inputs that did not help.
// Offers only ever join the end of their list, so none moves from under a finger during a scan.
func (p *explorer) findings(found []explorerFinding) app.UI {
	var offers, misses []app.UI
	caution := ""
	for _, f := range found {
		if f.Miss != "" {
			misses = append(misses, app.Li().Body(app.B().Text(f.input.Label+". "), app.Text(f.Miss)))
			continue
		}
		if f.input.Caution != caution {
			caution = f.input.Caution
			offers = append(offers, app.Li().Class("caution").Text(caution))
		}
		offers = append(offers, p.offer(f))
	}
	return app.Div().Hidden(len(found) == 0).Body(app.Ul().Class("offers").Body(offers...), app.Ul().Class("misses").Body(misses...))
}

func (p *explorer) offer(f explorerFinding) app.UI {
	use := p.say(lang.T("Dùng", "Use"))
	return app.Li().Class("offer").Body(
		app.Div().Body(
			app.P().Text(f.input.Label),
			app.P().Body(app.Text(f.input.Value+" → "), app.B().Text(f.Value)),
			app.Small().Body(app.Text(p.say(lang.T("Đạt, hệ số sử dụng ", "Passes, utilisation "))+f.Utilisation),
				when(len(f.Warnings) > 0, func() app.UI { return app.Span().Class("tag warn").Text(p.say(lang.T("có lưu ý", "has warnings"))) })),
		),
		app.Button().Type("button").Class("button").DataSet("key", f.input.Key).DataSet("offer", f.Text).
			Aria("label", use+": "+f.input.Label+" "+f.Value).OnClick(p.apply).Text(use),
	)
}

func explorerPlot(scan *exploration) app.UI {
	var stretches []app.UI
	for _, stretch := range scan.plot.Stretches {
		stretches = append(stretches, app.Li().Text(stretch))
	}
	return app.Figure().Body(app.FigCaption().Text(scan.plot.Figure.Caption), app.Raw(scan.drawing),
		app.Small().Text(scan.plot.Legend), app.Ul().Class("stretches").Body(stretches...))
}
