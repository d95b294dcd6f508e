// Package expr parses a formula once, then evaluates it with dimensions and typesets it.
//
// A formula has + - * / ^ and brackets, the constant π, the functions in function.go, and at most one
// comparison (< <= > >=). A name may have a subscript after "_", where a dot prints as a comma: R_t.tb.
// A literal may have a unit in square brackets: 20[mm]. An empirical formula divides by its unit: sqrt(R / 1[MPa]).
package expr
