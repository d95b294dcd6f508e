// Package web builds the static site and serves it.
package web
