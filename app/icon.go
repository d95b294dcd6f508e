//go:build js && wasm

package app

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// Icons are the contents of a 24 × 24 stroked drawing.
const (
	logoIcon    = `<path d="M12 1.5v7"/><path class="bob" d="M9.5 8.5h5l2.5 4.5-5 9.5-5-9.5z"/>`
	backIcon    = `<path d="M15 5l-7 7 7 7"/>`
	forwardIcon = `<path d="M9 5l7 7-7 7"/>`
	themeIcon   = `<circle cx="12" cy="12" r="8"/><path fill="currentColor" d="M12 4a8 8 0 0 1 0 16z"/>`
	searchIcon  = `<circle cx="10.5" cy="10.5" r="6.5"/><path d="M15.5 15.5L21 21"/>`
	passIcon    = `<path d="M4.5 12.5l5 5 10-11"/>`
	crossIcon   = `<path d="M6 6l12 12M18 6L6 18"/>`
	errorIcon   = `<path d="M12 5v9M12 18.5v.5"/>`
	resultIcon  = `<path d="M5 9h14M5 15h14"/>`
	inputsIcon  = `<path d="M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5"/>`
	sheetIcon   = `<path d="M6 3h12v18H6zM9.5 8h5M9.5 12h5M9.5 16h3"/>`
	shareIcon   = `<path d="M12 15V3M8 7l4-4 4 4M5 12v8h14v-8"/>`
	enlargeIcon = `<path d="M14 4h6v6M10 20H4v-6M20 4l-6 6M4 20l6-6"/>`
	addIcon     = `<path d="M12 5v14M5 12h14"/>`
	copyIcon    = `<path d="M9 9h11v11H9zM5 15H4V4h11v1"/>`
	raiseIcon   = `<path d="M12 19V5M6 11l6-6 6 6"/>`
	undoIcon    = `<path d="M8 5L4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3"/>`
	redoIcon    = `<path d="M16 5l4 4-4 4M20 9H10a5 5 0 0 0 0 10h3"/>`
	lowerIcon   = `<path d="M12 5v14M6 13l6 6 6-6"/>`
	moreIcon    = `<path stroke-width="3" d="M12 5v.1M12 12v.1M12 19v.1"/>`
	linkIcon    = `<path d="M9 7H7a5 5 0 0 0 0 10h2M15 7h2a5 5 0 0 1 0 10h-2M8 12h8"/>`
	folderIcon  = `<path d="M3 5h7l2 3h9v11H3z"/>`
	saveIcon    = `<path d="M12 3v12M8 11l4 4 4-4M5 16v4h14v-4"/>`
	blankIcon   = `<path d="M6 3h8l4 4v14H6z"/>`
	reportIcon  = `<path d="M12 6C9 4 6 4 3 5v14c3-1 6-1 9 1 3-2 6-2 9-1V5c-3-1-6-1-9 1v14"/>`
	printIcon   = `<path d="M7 8V3h10v5M7 17H4V8h16v9h-3M7 13h10v8H7z"/>`
)

func icon(drawing string) app.UI { return app.Raw(iconMarkup(drawing)) }

func iconMarkup(drawing string) string {
	return `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">` + drawing + "</svg>"
}
