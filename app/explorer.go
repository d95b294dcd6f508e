//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

type explorer struct {
	app.Compo

	Document calc.Document
	Form     calc.Form
	// Enter gives a control new text, as if it were typed.
	Enter    func(key, text string)
	Language lang.Code
}

func (p *explorer) Render() app.UI { return app.Div() }
