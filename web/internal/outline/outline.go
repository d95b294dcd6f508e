// Package outline rewrites package variables for the browser's binaries, with their meaning and line numbers unchanged.
//
// Go joins the code of all a package's variables into one function. For the calculators that is up to a megabyte, which a browser
// spends many seconds optimising after it has run. So a text becomes a literal, which needs no code, and each large value gets a function of its own.
package outline

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
)

// results holds the type of the calls that take most of a package's start.
var results = map[string]string{"input.NewForm": "*input.Form", "table.New": "*table.Table"}

const textCall = "lang.T"

// Rewrite returns the new source of a file.
func Rewrite(source []byte) ([]byte, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	changes := edits{}
	for _, declaration := range file.Decls {
		if variables, ok := declaration.(*ast.GenDecl); ok && variables.Tok == token.VAR {
			changes.walk(variables, true)
		}
	}
	for _, at := range slices.Backward(slices.Sorted(maps.Keys(changes))) {
		from := files.Position(at).Offset
		source = slices.Concat(source[:from], []byte(changes[at].text), source[from+changes[at].replaces:])
	}
	return source, nil
}

type edits map[token.Pos]edit

type edit struct {
	text     string
	replaces int
}

func (e edits) walk(root ast.Node, mayOutline bool) {
	ast.Inspect(root, func(node ast.Node) bool {
		var result, closing string
		switch node := node.(type) {
		case *ast.FuncLit:
			return false
		case *ast.UnaryExpr: // the result of a function has no address
			if literal, ok := node.X.(*ast.CompositeLit); ok && isLarge(literal) {
				e.walk(literal, false)
				return false
			}
		case *ast.CallExpr:
			name := types.ExprString(node.Fun)
			if result, closing = results[name], ")"; name == textCall {
				e[node.Pos()], e[node.Rparen] = edit{"lang.Text{", len(textCall + "(")}, edit{"}", 1}
			}
		case *ast.CompositeLit:
			if isLarge(node) {
				result, closing = types.ExprString(node.Type), "}"
			}
		}
		if !mayOutline || result == "" {
			return true
		}
		e[node.Pos()], e[node.End()-1] = edit{text: "func() " + result + " { return "}, edit{closing + " }()", 1}
		e.walk(node, false)
		return false
	})
}

// isLarge reports a map, or a slice, field or group that the compiler cannot lay out as data.
func isLarge(literal *ast.CompositeLit) bool {
	switch kind := literal.Type.(type) {
	case *ast.MapType:
		return true
	case *ast.ArrayType:
		return kind.Len == nil && hasCall(literal)
	case *ast.SelectorExpr:
		return slices.Contains([]string{"input.Field", "input.Group"}, types.ExprString(kind)) && hasCall(literal)
	}
	return false
}

func hasCall(root ast.Node) bool {
	for node := range ast.Preorder(root) {
		if call, ok := node.(*ast.CallExpr); ok && types.ExprString(call.Fun) != textCall {
			return true
		}
	}
	return false
}
