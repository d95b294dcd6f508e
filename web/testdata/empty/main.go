// Command empty is the least go-app page, which the benchmarks set beside the real one.
package main

import "github.com/maxence-charriere/go-app/v9/pkg/app"

type empty struct{ app.Compo }

func (*empty) Render() app.UI { return app.Div().Class("shell").Body(app.H1().Text("Empty")) }

func main() {
	app.RouteWithRegexp(".*", &empty{})
	app.RunWhenOnBrowser()
}
