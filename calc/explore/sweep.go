package explore

import (
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/sheet"
)

// state is what a plot shows at one value.
type state int

const (
	blank    state = iota // refused, or with nothing to plot
	sound                 // a pass, or the value of a calculation that checks nothing
	overload              // a failure that its ratio measures
	broken                // a failure that no ratio measures
)

type point struct {
	candidate
	trial
	state state
	y     float64
	// joined is true when the curve runs here from the point before, with no jump or gap.
	joined bool
}

func (p point) drawn() bool { return p.state == sound || p.state == overload }

// sweep runs an input over a range.
type sweep struct {
	*Input
	from, to float64
	// output is what is plotted, or nil for utilisation.
	output  *work.Output
	list    bool
	present point
	points  []point

	progress Progress
	share    float64
	runs     int
	stopped  bool
	// scale is the size of y against which a jump is judged.
	scale float64
}

const (
	intervals  = 24
	halvings   = 6
	mostRuns   = 400
	mostPoints = 120
	// tolerance is the share of the scale, under a pixel, by which a curve may miss its chord.
	tolerance = 0.003
)

func (in *Input) sweep(from, to float64, progress Progress) (*sweep, error) {
	s := &sweep{Input: in, from: from, to: to, progress: progress, scale: 1}
	now := in.study.run(in.study.doc)
	if at := slices.IndexFunc(now.Values, isMainNumber); now.is(sheet.None) && at >= 0 {
		s.output, s.list, s.scale = now.Values[at].Output, now.Values[at].List != nil, 0
	}
	s.present = s.place(candidate{worded: in.Value, at: in.value.Number}, now)
	samples, smooth := s.samples()
	weight := 1.0
	if smooth {
		weight = 0.3 // the rest is for the runs between the samples
	}
	var first []point
	for i, c := range samples {
		s.share = weight * float64(i) / float64(len(samples))
		first = append(first, s.try(c))
		if s.output != nil {
			s.scale = max(s.scale, math.Abs(first[i].y))
		}
	}
	for i, p := range first {
		if s.share = weight + (1-weight)*float64(i)/float64(len(first)); smooth && i > 0 {
			s.bridge(first[i-1], p, halvings)
		} else {
			s.points = append(s.points, p)
		}
	}
	if s.stopped {
		return nil, ErrStopped
	}
	return s, nil
}

func isMainNumber(v work.Value) bool {
	return v.Output.Main && v.Text == "" && (v.List == nil || len(v.List) > 0)
}

// samples returns the first values to run, and whether the input can take those between them.
func (s *sweep) samples() (samples []candidate, smooth bool) {
	switch field := s.value.Field; {
	case field.Kind == input.Listed:
		samples, _ = s.options()
	case !s.continuous():
		samples = s.bars()
	case isBarDiameter(field):
		for _, diameter := range stockDiameters {
			samples = append(samples, s.numbered(diameter))
		}
	case field.Whole:
		for count := math.Ceil(s.from); count <= s.to; count += math.Ceil((s.to - s.from) / mostPoints) {
			samples = append(samples, s.numbered(tidy(count)))
		}
	default:
		smooth, samples = true, []candidate{s.numbered(s.from), s.numbered(s.to)}
		for i := 1.0; i < intervals; i++ {
			samples = append(samples, s.numbered(s.snap(s.from+(s.to-s.from)*i/intervals, intervals)))
		}
		if s.value.Set {
			samples = append(samples, s.numbered(s.value.Number))
		}
	}
	slices.SortStableFunc(samples, byPlace)
	return slices.DeleteFunc(slices.Compact(samples), func(c candidate) bool { return c.at < s.from || c.at > s.to }), smooth
}

// snap rounds a value to the fewest digits that tell so many parts of the range apart.
func (s *sweep) snap(value, parts float64) float64 {
	quantum := math.Pow10(int(math.Floor(math.Log10((s.to - s.from) / parts))))
	return tidy(math.Round(value/quantum) * quantum)
}

func (s *sweep) try(c candidate) point {
	if s.stopped = s.stopped || s.progress.stops(s.share); s.stopped {
		return point{candidate: c}
	}
	s.runs++
	return s.place(c, s.study.run(s.with(c.text)))
}

func (s *sweep) place(c candidate, t trial) point {
	p := point{candidate: c, trial: t}
	ratio, rated := t.ratio()
	switch {
	case t.is(sheet.Fail) && (!rated || s.output != nil):
		p.state = broken
	case t.is(sheet.Fail):
		p.state, p.y = overload, ratio
	case s.output == nil && rated:
		p.state, p.y = sound, ratio
	}
	for _, value := range t.Values {
		if value.Output == s.output && p.state == blank && isMainNumber(value) {
			p.state, p.y = sound, value.Number
			for _, item := range value.List {
				if math.Abs(item) > math.Abs(p.y) {
					p.y = item
				}
			}
		}
	}
	return p
}

// bridge adds the points after a, up to b. It halves the interval until the middle lies on the chord,
// which at a jump it never does, and until it has found where the verdict changes.
func (s *sweep) bridge(a, b point, depth int) {
	at := s.snap((a.at+b.at)/2, math.Ldexp(8*intervals, halvings-depth))
	if s.stopped || s.runs >= mostRuns || at <= a.at || at >= b.at || (!a.drawn() && a.state == b.state && depth < halvings) {
		s.points = append(s.points, b)
		return
	}
	middle := s.try(s.numbered(at))
	chord := a.y + (b.y-a.y)*(at-a.at)/(b.at-a.at)
	near := func(y, other float64) bool { return math.Abs(y-other) <= tolerance*max(s.scale, math.Abs(y)) }
	straight := a.drawn() && middle.drawn() && b.drawn() && near(middle.y, chord)
	if depth > 0 && (!straight || a.state != middle.state || middle.state != b.state) {
		s.bridge(a, middle, depth-1)
		s.bridge(middle, b, depth-1)
		return
	}
	middle.joined = straight || (a.drawn() && middle.drawn() && near(middle.y, a.y))
	b.joined = straight || (middle.drawn() && b.drawn() && near(middle.y, b.y))
	s.points = append(s.points, middle, b)
}
