package work

import (
	"strconv"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Check records "demand <= capacity" and reports whether it holds.
// A zero, negative or undefined capacity fails, and so does an undefined demand.
func (s *Sheet) Check(id, comparison string, title lang.Text, ref Ref) bool {
	e := expr.Must(comparison)
	left, _, right := e.Sides()
	mustBeAtMost(e)
	demand, capacity := left.Eval(s.quantity), right.Eval(s.quantity)
	holds := expr.Holds(demand, "<=", capacity)
	var check sheet.Check
	var step sheet.Step
	switch ratio := (expr.Quantity{Value: demand.Value / capacity.Value}); {
	case capacity.Value > 0 && ratio.Defined():
		if holds {
			ratio.Value = min(ratio.Value, 1) // equal within rounding
		}
		check = sheet.Check{Ratio: new(ratio.Value), OK: holds}
	case capacity.Value > 0 && !demand.Defined():
		step.Remark = s.say(lang.T("Không xác định được giá trị cần kiểm tra, nên điều kiện này không đạt.",
			"The value to be checked cannot be found, so this check fails."))
	default:
		s.page.Unbounded = true
		s.Warn(lang.T("Có khả năng chịu lực bằng không hoặc không xác định được, nên các tỉ số trên bảng tính không cho biết mức quá tải.",
			"A capacity is zero or cannot be found, so the ratios on this sheet do not show how far the member is overloaded."))
		step.Remark = s.say(lang.T("Khả năng chịu lực không dương hoặc không xác định được, nên điều kiện này không đạt.",
			"The capacity is not positive or cannot be found, so this check fails."))
	}
	if s.record && demand.Defined() && capacity.Defined() {
		step.Lines = []sheet.Math{s.compared(e)}
	}
	s.addCheck(id, check, step, title, ref)
	return check.OK
}

func mustBeAtMost(comparison *expr.Expr) {
	if _, relation, _ := comparison.Sides(); relation != "<=" {
		panic("work: a check is written demand <= capacity")
	}
}

// Limit is Check for a bound that says nothing of how hard the member works, such as a method's range.
// It appears only when it is broken, so it never sets the utilisation of a passing member.
func (s *Sheet) Limit(id, comparison string, title lang.Text, ref Ref) bool {
	mustBeAtMost(expr.Must(comparison))
	return s.Holds(comparison) || s.Check(id, comparison, title, ref)
}

// Fail records a broken rule that has no ratio.
func (s *Sheet) Fail(id string, title, reason lang.Text, ref Ref) {
	s.addCheck(id, sheet.Check{}, sheet.Step{Remark: s.say(reason)}, title, ref)
}

// Decide records a comparison with its numbers and what follows from it, and reports whether it holds.
func (s *Sheet) Decide(comparison string, ifTrue, ifFalse lang.Text, ref Ref) bool {
	holds := s.Holds(comparison)
	if !s.record {
		return holds
	}
	e := expr.Must(comparison)
	if left, _, right := e.Sides(); left.Eval(s.quantity).Defined() && right.Eval(s.quantity).Defined() {
		title := ifFalse
		if holds {
			title = ifTrue
		}
		s.add(sheet.Step{Lines: []sheet.Math{s.compared(e)}}, title, ref)
	}
	return holds
}

func (s *Sheet) addCheck(id string, check sheet.Check, step sheet.Step, title lang.Text, ref Ref) {
	check.Title, check.Reference = s.say(title), ref.text(s.page.Language)
	if s.part != nil {
		id, check.Title = id+"-"+s.part.tag(), s.say(s.part.title)+titleJoint+check.Title
	}
	check.ID = id
	check.Outside = ref.source != lang.Text{}
	for n := 2; s.hasCheck(check.ID); n++ {
		check.ID = id + "-" + strconv.Itoa(n)
	}
	if s.page.Checks == nil {
		s.page.Checks = make([]sheet.Check, 0, 4)
	}
	s.page.Checks, s.failed = append(s.page.Checks, check), s.failed || !check.OK
	if s.record {
		step.Check = new(check)
		s.add(step, title, ref)
	}
}

func (s *Sheet) hasCheck(id string) bool {
	for i := range s.page.Checks {
		if s.page.Checks[i].ID == id {
			return true
		}
	}
	return false
}

// Verdict returns the verdict of the checks so far.
func (s *Sheet) Verdict() sheet.Verdict {
	switch {
	case len(s.page.Checks) == 0:
		return sheet.None
	case s.failed:
		return sheet.Fail
	}
	return sheet.Pass
}

// conclude names the worst check. A failure with a ratio ranks above one without, which usually follows from it.
func (s *Sheet) conclude() {
	severity := func(c *sheet.Check) float64 {
		if c.Ratio == nil {
			return 1 + 1e-10
		}
		return *c.Ratio
	}
	s.page.Verdict = s.Verdict()
	for i := range s.page.Checks {
		if check := &s.page.Checks[i]; s.page.Governing == nil || severity(check) > severity(s.page.Governing) {
			s.page.Governing = check
		}
	}
}
