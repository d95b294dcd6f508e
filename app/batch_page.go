//go:build js && wasm

package app

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/daydoi/daydoi/calc/lang"
)

type batchPage struct {
	app.Compo

	// Route is what follows "#/batch/".
	Route    string
	Language lang.Code
}

func (p *batchPage) Render() app.UI { return app.H1().TabIndex(-1) }
