package sheet

// MathKind tells what a Math node is.
type MathKind int

// The kinds of node, each with the fields that it uses.
const (
	// Row is Parts side by side.
	Row MathKind = iota
	// Number is Text, with the unit in Detail.
	Number
	// Symbol is Text, with the subscript in Detail.
	Symbol
	// Operator is a sign, relation or separator in Text.
	Operator
	// Word is upright Text, such as a function's name.
	Word
	// Fraction is Parts[0] over Parts[1].
	Fraction
	// Power is Parts[0] raised to Parts[1].
	Power
	// Root is the root of Parts[0], with the index in Text unless it is a square root.
	Root
	// Fenced is Parts[0] between the brackets Text and Detail.
	Fenced
)

// Math is a typeset formula.
type Math struct {
	Kind         MathKind
	Text, Detail string
	Parts        []Math
}
