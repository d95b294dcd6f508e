// Package work is what calculators are written on: each call computes one step and records it on the sheet.
//
// Symbols are assigned once. When a table refuses a look-up, the sheet gains a failing check and the symbol is
// undefined; so is everything computed from it, and a check on an undefined value fails.
// A calculator therefore needs no error handling, and cannot pass on a number that it does not have.
package work
