// Package section finds the part of a cross-section whose centroid lies at a given depth.
// That part is the compressed zone under a uniform stress block.
package section

import "math"

// SegmentAngle returns the half angle θ, in radians, of the segment of a circle of diameter d
// whose centroid is at the distance e from the centre: e = 2d sin³θ / (3(2θ − sin 2θ)). It needs 0 ≤ e < d/2.
func SegmentAngle(d, e float64) float64 {
	low, high := 0.0, math.Pi
	for range 60 { // the distance falls as θ grows
		angle := (low + high) / 2
		sin := math.Sin(angle)
		if 2*d*sin*sin*sin > 3*e*(2*angle-math.Sin(2*angle)) {
			low = angle
		} else {
			high = angle
		}
	}
	return (low + high) / 2
}

// SegmentGyration returns the radius of gyration of that segment, about the axis through its centroid parallel to its chord.
//
// The closed form loses every digit to cancellation in a thin segment, so it integrates by Simpson's rule.
func SegmentGyration(d, angle float64) float64 {
	const panels = 256
	var area, first, second float64
	for i := range panels + 1 {
		weight := float64(2 + 2*(i%2))
		if i == 0 || i == panels {
			weight = 1
		}
		t := angle * float64(i) / panels
		sin, half := math.Sin(t), math.Sin(t/2)
		strip, depth := weight*sin*sin, d*half*half
		area += strip
		first += strip * depth
		second += strip * depth * depth
	}
	centroid := first / area
	return math.Sqrt(second/area - centroid*centroid)
}
