package layout

import (
	"strconv"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/request"
	"github.com/daydoi/daydoi/internal/wording"
)

func (ch *chapter) everyStep() {
	for _, section := range ch.Sheet.Sections {
		ch.part(section.Title)
		for _, step := range section.Steps {
			ch.step(step)
		}
	}
}

// decidingSteps are the governing check and every failing one, whose remark may be all that says why it fails.
func (ch *chapter) decidingSteps() {
	titled := false
	for _, section := range ch.Sheet.Sections {
		for _, step := range section.Steps {
			if step.Check == nil || (step.Check.OK && step.Check.ID != ch.Sheet.Governing.ID) {
				continue
			}
			if !titled {
				title := wording.Governing
				if ch.Sheet.Verdict == sheet.Fail {
					title = lang.T("Các điều kiện không đạt", "Failing checks")
				}
				ch.part(ch.say(title))
				titled = true
			}
			step.Notes = nil
			ch.step(step)
		}
	}
}

func (ch *chapter) step(step sheet.Step) {
	block := Step{Title: referenced(step.Title, step.Reference), Tables: grids(step.Cells), Formulas: step.Lines, Remark: step.Remark}
	for _, note := range step.Notes {
		block.Title = append(block.Title, Span{Text: " (" + ch.say(wording.Note) + "\u00a0" + strconv.Itoa(note+1) + ")"})
	}
	if check := step.Check; check != nil {
		verdict := ch.verdict(lookOf(*check))
		verdict.Text = "→ " + verdict.Text + " (" + check.RatioText(ch.Language) + ")"
		block.Verdict = Line{verdict}
	}
	ch.add(block)
}

func (ch *chapter) sourceNotes() {
	notes := ch.Sheet.Notes
	if len(notes) == 0 {
		return
	}
	ch.part(ch.say(wording.Notes))
	if ch.Depth == request.Summary {
		ch.add(Paragraph{Line: plain(ch.say(counted(lang.T(
			"Bài tính có {0} ghi chú về cách đọc hoặc hiệu đính tiêu chuẩn; xem bản đầy đủ.",
			"The full report has notes on how the standard was read or corrected ({0})."), len(notes))))})
		return
	}
	list := List{Numbered: true}
	for i, note := range notes {
		list.Items = append(list.Items, Line{{Text: "(" + strconv.Itoa(i+1) + ") " + note.Kind + ". ", Look: Strong}, {Text: note.Text}})
	}
	ch.add(list)
}
