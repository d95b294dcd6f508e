package work

import (
	"slices"
	"strings"

	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
)

// naming says which symbol a name stands for on one view of a sheet. It is a layer on the naming of the view
// that it was made from: either aliases, or the start of a part, or of the whole sheet.
type naming struct {
	// marks are those of the names that have an alias. They are 0 only on a layer with none.
	marks   uint64
	aliases []alias
	// tagged are names that gain the subscript. Each joins the aliases when it is first used, which most never are.
	tagged    []string
	subscript string
	// part is the innermost one, or nil.
	part  *part
	outer *naming
}

type alias struct{ name, symbol expr.Name }

type part struct {
	// name has the part's tag and no stem.
	name  expr.Name
	title lang.Text
}

func newPart(tag string, title lang.Text) *part { return &part{expr.NameOf("#" + tag), title} }

func (p *part) tag() string { return p.name.String()[1:] }

// tags reports whether a name gains the tag of a part. One that has a tag already does not.
func (n *naming) tags(name expr.Name) bool { return n.part != nil && !name.HasTag() }

func (n *naming) mayAlias(name expr.Name) bool { return n.marks&name.Marks() != 0 }

// aliasOf returns the symbol that this layer gives a name.
func (n *naming) aliasOf(name expr.Name) (symbol expr.Name, ok bool) {
	for i := len(n.aliases) - 1; i >= 0; i-- {
		if n.aliases[i].name == name {
			return n.aliases[i].symbol, true
		}
	}
	if !slices.Contains(n.tagged, name.String()) {
		return symbol, false
	}
	symbol = withSubscript(n.outer.target(name), n.subscript)
	n.aliases = append(slices.Clip(n.aliases), alias{name, symbol}) // a copy of the view shares the array
	return symbol, true
}

func withSubscript(symbol expr.Name, subscript string) expr.Name {
	joint := "_"
	if strings.Contains(symbol.Stem(), "_") {
		joint = "."
	}
	return expr.NameOf(symbol.Stem() + joint + subscript).WithTagOf(symbol)
}

// target returns the symbol that an assignment to a name makes.
func (n *naming) target(name expr.Name) expr.Name {
	for ; n.marks != 0; n = n.outer {
		if n.mayAlias(name) {
			if symbol, ok := n.aliasOf(name); ok {
				return symbol
			}
		}
	}
	if n.tags(name) {
		return name.WithTagOf(n.part.name)
	}
	return name
}

// find looks for a name from this view outwards, and returns nil if it is not assigned.
func (s *Sheet) find(name expr.Name) *symbol {
	for n := &s.naming; n.outer != nil; n = n.outer {
		if n.mayAlias(name) {
			if symbol, ok := n.aliasOf(name); ok {
				return s.symbols.find(symbol)
			}
		} else if n.marks == 0 && n.tags(name) {
			if found := s.symbols.find(name.WithTagOf(n.part.name)); found != nil {
				return found
			}
		}
	}
	return s.symbols.find(name)
}

// Name returns the symbol that a name stands for on this view. That of a part can be used in a formula on any view.
func (s *Sheet) Name(name string) string { return s.resolve(expr.NameOf(name)).String() }

func (s *Sheet) resolve(name expr.Name) expr.Name {
	if found := s.find(name); found != nil {
		return found.name
	}
	return s.target(name)
}

// OwnName is Name for a symbol that this view is yet to assign.
func (s *Sheet) OwnName(name string) string { return s.target(expr.NameOf(name)).String() }
