//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc/lang"
)

type reportDialog struct {
	app.Compo

	// Source returns the JSON of a document or a project.
	Source   func() string
	Language lang.Code
}

func (p *reportDialog) Render() app.UI { return app.Div() }

func openReport() {}
