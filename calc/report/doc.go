// Package report lays a sheet out as HTML, with MathML and SVG, or as plain text.
// All text that it takes from the sheet is escaped.
package report
