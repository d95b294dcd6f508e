package layout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

// Calculation is one calculation of a report, in the report's language.
type Calculation struct {
	// Name is the user's, and may be empty. Calculator is the title of what was run.
	Name, Calculator string
	Notes            string
	// Sheet is nil when there are Errors.
	Sheet  *sheet.Sheet
	Errors []string
	// Link is the fragment that reopens it.
	Link string
}

func (c Calculation) name() string { return cmp.Or(oneLine(c.Name), c.Calculator) }

func (c Calculation) look() Look {
	if c.Sheet == nil {
		return Error
	}
	return Look(c.Sheet.Verdict)
}

type composer struct {
	request.Report
	calculations []Calculation
	blocks       []Block
	headings     []Heading
}

var reportTitle = lang.T("Thuyết minh tính toán", "Calculation report")

// Compose lays out a report. The request's notes are those on the whole of it.
func Compose(wanted request.Report, calculations []Calculation) Document {
	c := &composer{Report: wanted, calculations: calculations}
	c.cover()
	c.overview()
	contentsAt := len(c.blocks)
	for i := range calculations {
		c.calculation(i)
	}
	contents := Contents{Title: c.say(lang.T("Mục lục", "Contents")), Deepest: 1}
	if len(calculations) == 1 {
		contents.Deepest = 2
	}
	contents.Headings = slices.DeleteFunc(c.headings, func(h Heading) bool { return h.Level > contents.Deepest })
	c.add(Paragraph{Notice, plain(report.Responsibility(c.Language))})
	return Document{
		Language: c.Language, Title: cmp.Or(c.subject(), c.say(reportTitle)), Author: oneLine(c.Title.Author),
		RunningTitle: joined(shortened(c.subject(), 64), "Dây Dọi "+c.Release),
		Blocks:       slices.Insert(c.blocks, contentsAt, Block(contents)),
	}
}

func (c *composer) say(text lang.Text) string { return text.In(c.Language) }

func (c *composer) add(blocks ...Block) { c.blocks = append(c.blocks, blocks...) }

func (c *composer) heading(heading Heading) {
	heading.Anchor = cmp.Or(heading.Anchor, "part_"+strconv.Itoa(len(c.headings)+1))
	c.headings = append(c.headings, heading)
	c.add(heading)
}

func (c *composer) subject() string {
	if len(c.calculations) == 1 {
		return joined(c.Title.Job, cmp.Or(oneLine(c.Title.Member), c.calculations[0].name()))
	}
	return joined(c.Title.Job, c.Title.Member)
}

func (c *composer) cover() {
	fact := func(label lang.Text, value string) []Line { return []Line{plain(c.say(label)), plain(value)} }
	signature := func(label lang.Text, name string) Line {
		return Line{{Text: c.say(label), Look: Strong}, {Text: "\n\n\n" + cmp.Or(oneLine(name), "……………………")}}
	}
	depth := lang.T("Đầy đủ, có từng bước tính", "Full, with every step")
	if c.Depth == request.Summary {
		depth = lang.T("Tóm tắt, lược các bước tính trung gian", "Summary, without the intermediate steps")
	}
	c.add(
		Paragraph{Title, plain(c.say(reportTitle))},
		Paragraph{Subtitle, plain(c.subject())},
		Table{Facts, [][]Line{
			fact(lang.T("Công trình", "Job"), c.Title.Job),
			fact(lang.T("Hạng mục, cấu kiện", "Member"), c.Title.Member),
			fact(lang.T("Ngày", "Date"), c.Title.Date),
			fact(lang.T("Tiêu chuẩn áp dụng", "Editions used"), c.editions()),
			fact(lang.T("Phần mềm", "Software"), "Dây Dọi "+c.Release),
			fact(lang.T("Mức chi tiết", "Depth"), c.say(depth)),
		}},
		Paragraph{Notice, plain(report.Responsibility(c.Language))},
		Table{Signatures, [][]Line{{
			signature(lang.T("Người tính", "Calculated by"), c.Title.Author),
			signature(lang.T("Người kiểm tra", "Checked by"), c.Title.Checker),
		}}},
	)
	if strings.TrimSpace(c.Notes) != "" {
		c.heading(Heading{Level: 1, Text: c.say(lang.T("Ghi chú chung", "General notes"))})
		c.add(Paragraph{Line: plain(c.Notes)})
	}
}

func (c *composer) editions() string {
	var names []string
	for _, calculation := range c.calculations {
		if calculation.Sheet != nil {
			names = append(names, calculation.Sheet.Standard)
		}
	}
	slices.Sort(names)
	return strings.Join(slices.Compact(names), "\n")
}
