package explore

import (
	"slices"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
)

// Plot is utilisation over a range of one input or, for a calculation that checks nothing, its first main value.
type Plot struct {
	Figure sheet.Figure
	// Legend explains the marks. Stretches say the same as the figure in words, from left to right.
	Legend    string
	Stretches []string
}

// Plot runs the input between two ends, which are read as typed. The error of a bad end is a *lang.Error at "from" or "to".
func (in *Input) Plot(from, to string, progress Progress) (Plot, error) {
	low, high, err := in.readRange(from, to)
	if err != nil {
		return Plot{}, err
	}
	s, err := in.sweep(low, high, progress)
	switch {
	case err != nil:
		return Plot{}, err
	case len(s.points) == 0:
		return Plot{}, &lang.Error{Field: "to", Message: lang.T("Số liệu này không có giá trị nào trong khoảng đã chọn.", "This input has no value in that range.")}
	}
	return Plot{Figure: s.figure(), Legend: s.legend(), Stretches: s.stretches()}, nil
}

func (s *sweep) say(text lang.Text, args ...string) string {
	texts := make([]lang.Text, len(args))
	for i, arg := range args {
		texts[i] = lang.Same(arg)
	}
	return text.With(texts...).In(s.study.language)
}

// subject names what is plotted.
func (s *sweep) subject() string {
	switch {
	case s.output == nil:
		return s.say(lang.T("Hệ số sử dụng", "Utilisation"))
	case s.list:
		return s.say(lang.T("{0} (trị tuyệt đối lớn nhất)", "{0} (the largest in size)"), s.say(s.output.Label))
	}
	return s.say(s.output.Label)
}

func (s *sweep) outputUnit() unit.Unit {
	in, _ := unit.Named(s.output.Unit) // a declared unit is known
	return in
}

func (s *sweep) height(p point) string {
	if s.output == nil {
		return p.Sheet.UtilisationText()
	}
	return s.say(s.outputUnit().Print(p.y, 4))
}

// reading says what happens at one point.
func (s *sweep) reading(p point) string {
	switch {
	case p.state == sound && s.output == nil:
		return s.say(lang.T("đạt, hệ số sử dụng {0}.", "passes, with a utilisation of {0}."), s.height(p))
	case p.state == sound:
		return s.height(p)
	case p.state == blank && p.Sheet != nil && s.output != nil:
		return s.say(lang.T("không có giá trị này.", "there is no such value."))
	}
	return p.reason(s.study.language)
}

func (s *sweep) stretches() (lines []string) {
	for rest := s.points; len(rest) > 0; {
		first := rest[0]
		end := slices.IndexFunc(rest, func(p point) bool {
			return p.state != first.state || (p.state == broken && p.Sheet.Governing.ID != first.Sheet.Governing.ID)
		})
		if end < 0 {
			end = len(rest)
		}
		lines, rest = append(lines, s.stretch(rest[:end])), rest[end:]
	}
	return lines
}

// stretch words a run of points in one state.
func (s *sweep) stretch(points []point) string {
	first, last := points[0], points[len(points)-1]
	if len(points) == 1 {
		return first.worded + ": " + s.reading(first)
	}
	span := s.say(lang.T("Từ {0} đến {1}: ", "From {0} to {1}: "), first.worded, last.worded)
	if !first.drawn() {
		return span + s.reading(first)
	}
	least, most := first, first
	for _, p := range points {
		if p.y < least.y {
			least = p
		}
		if p.y > most.y {
			most = p
		}
	}
	pattern := lang.T("đạt; hệ số sử dụng thấp nhất {0} (tại {1}), cao nhất {2} (tại {3}).", "passes; utilisation is least {0} (at {1}) and most {2} (at {3}).")
	switch {
	case s.output != nil:
		pattern = lang.T("nhỏ nhất {0} (tại {1}), lớn nhất {2} (tại {3}).", "least {0} (at {1}), most {2} (at {3}).")
	case first.state == overload:
		pattern = lang.T("không đạt; hệ số sử dụng thấp nhất {0} (tại {1}), cao nhất {2} (tại {3}, “{4}”).",
			"fails; utilisation is least {0} (at {1}) and most {2} (at {3}, “{4}”).")
		return span + s.say(pattern, s.height(least), least.worded, s.height(most), most.worded, most.Sheet.Governing.Title)
	}
	return span + s.say(pattern, s.height(least), least.worded, s.height(most), most.worded)
}

func (s *sweep) legend() string {
	text := s.say(lang.T("Chạm vào đồ thị để đọc giá trị.", "Touch the plot to read it."))
	_, top := s.heights()
	for _, mark := range []struct {
		shown func(point) bool
		text  lang.Text
	}{
		{func(p point) bool { return p.state == broken }, lang.T(" ×: không đạt, không có hệ số sử dụng.", " ×: fails, with no utilisation.")},
		{func(p point) bool { return p.y > top }, lang.T(" ▲: không đạt, vượt quá thang đo.", " ▲: fails, off the scale.")},
		{func(p point) bool { return p.state == blank }, lang.T(" Dải xám: không có kết quả.", " Grey band: no result.")},
	} {
		if slices.ContainsFunc(s.points, mark.shown) {
			text += s.say(mark.text)
		}
	}
	return text
}
