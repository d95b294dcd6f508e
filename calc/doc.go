// Package calc runs structural calculations to Vietnamese standards. It uses no browser, file or clock.
//
// A [Document] names a calculator and gives its inputs; [Run] turns it into a [Result].
// Every error that this package returns is a *lang.Error, which a user can read in either language.
package calc
