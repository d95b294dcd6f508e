package work

import "testing"

func TestViewsKeepTheirOwnSymbols(t *testing.T) {
	requireLines(t, worked(t, func(s *Sheet) {
		across := s.Renamed("h", "b").Tagged("b", "y", "y_1")
		across.Let("y", "h / 2", title, clause)
		across.Let("y_1", "y / 2", title, clause)
		if !across.Bound("y") || s.Bound("y") {
			t.Error("y should be bound on the tagged view alone")
		}
		s.Borrowed("z", across, "y_1").Let("y", "3 * z", title, clause)
	}), "y_b = b / 2 = 200 mm / 2 = 100 mm", "y_1,b = y_b / 2 = 100 mm / 2 = 50 mm", "y = 3·y_1,b = 3 × 50 mm = 150 mm")
}

func TestAScratchCopyHasTheSymbolsOfItsMomentAlone(t *testing.T) {
	worked(t, func(s *Sheet) {
		first := s.Scratch()
		s.Assign("x", 1)
		first.Assign("y", 2)
		second := first.Scratch()
		first.Assign("x", 3)
		if s.Bound("y") || second.Bound("x") || s.Eval("x") != 1 || first.Eval("x") != 3 || second.Eval("y * b") != 400 {
			t.Error("a symbol has crossed between a sheet and its copies")
		}
	})
	if _, problem := attempt(func(s *Sheet) { s.Scratch().Assign("b", 1) }); problem == nil {
		t.Error("a copy assigned a symbol of its origin again")
	}
}
