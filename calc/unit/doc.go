// Package unit defines dimensions and units, and reads quantities as people type them.
//
// The base units are the newton, millimetre, second, degree Celsius and radian,
// so a stress in base units is in MPa.
package unit
