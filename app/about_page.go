//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc/lang"
)

type aboutPage struct {
	app.Compo

	// Route is what follows "#/about/".
	Route    string
	Language lang.Code
}

func (p *aboutPage) Render() app.UI { return app.H1().TabIndex(-1) }
