package explore

import (
	"cmp"
	"math"
	"slices"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
)

// Finding is the outcome of a search: an offer that passes, or else a Miss.
type Finding struct {
	// Text is what to type, and Value is the same for a reader.
	Text, Value string
	Utilisation string
	Warnings    []string
	// Miss gives the range that was tried, and the check that still fails.
	Miss string
}

// Nearest finds the passing value that is nearest to the present one, on either side.
func (in *Input) Nearest(progress Progress) (Finding, error) {
	list, present := in.candidates()
	slices.Reverse(list) // of two that are as near, the larger comes first
	slices.SortStableFunc(list, func(a, b candidate) int {
		return cmp.Compare(tidy(math.Abs(a.at-present)), tidy(math.Abs(b.at-present)))
	})
	return in.scan(list, progress, 0, len(list))
}

// EachSide finds the nearest passing value below the present one, and then above it. A side with nothing to try is left out.
func (in *Input) EachSide(progress Progress) ([]Finding, error) {
	list, present := in.candidates()
	split, _ := slices.BinarySearchFunc(list, present, func(c candidate, at float64) int { return cmp.Compare(c.at, at) })
	slices.Reverse(list[:split])
	var findings []Finding
	for i, side := range [][]candidate{list[:split], list[split:]} {
		if len(side) == 0 && (i == 0 || len(findings) > 0) {
			continue
		}
		finding, err := in.scan(side, progress, i*split, len(list))
		if err != nil {
			return nil, err
		}
		findings = append(findings, finding)
	}
	return findings, nil
}

// scan tries every candidate in turn. It cannot bisect: the values that pass need not be one interval.
func (in *Input) scan(list []candidate, progress Progress, done, total int) (Finding, error) {
	language := in.study.language
	if len(list) == 0 {
		return Finding{Miss: lang.T("Không có giá trị nào khác để thử.", "There is no other value to try.").In(language)}, nil
	}
	var best trial
	var bestAt candidate
	for i, c := range list {
		if progress.stops(float64(done+i) / float64(total)) {
			return Finding{}, ErrStopped
		}
		doc := in.with(c.text)
		t := in.study.run(doc)
		if t.is(sheet.Pass) {
			// An offer is built on, so it must also pass by the road that every other result takes.
			result := calc.Run(doc, calc.Options{Language: language, SkipSheet: true})
			if len(result.Errors) > 0 {
				t = trial{refusal: result.Errors[0].Message}
			} else if result.Verdict == sheet.Pass {
				return Finding{Text: c.text, Value: c.worded, Utilisation: t.Sheet.UtilisationText(), Warnings: t.Sheet.Warnings}, nil
			}
		}
		if i == 0 || t.shortfall() < best.shortfall() {
			best, bestAt = t, c
		}
	}
	miss := lang.T("Không giá trị nào từ {0} đến {1} đạt. Với {2}: {3}", "Nothing from {0} to {1} passes. At {2}, {3}")
	if len(list) == 1 {
		miss = lang.T("Chỉ có {2} để thử: {3}", "There is only {2} to try: {3}")
	}
	return Finding{Miss: miss.With(lang.Same(slices.MinFunc(list, byPlace).worded), lang.Same(slices.MaxFunc(list, byPlace).worded),
		lang.Same(bestAt.worded), lang.Same(best.reason(language))).In(language)}, nil
}

// shortfall ranks trials that do not pass: the lowest ratio, then a failure with none, then a refusal.
func (t trial) shortfall() float64 {
	if ratio, rated := t.ratio(); rated {
		return ratio
	}
	if t.is(sheet.Fail) {
		return math.MaxFloat64
	}
	return math.Inf(1)
}
