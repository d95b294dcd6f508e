package calc_test

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/calc/sheet"
)

func TestPrintedArithmeticIsTrue(t *testing.T) {
	eachTrial(t, func(t *testing.T, _ *work.Calculator, trial trial) {
		for _, language := range languages {
			for _, line := range formulaLines(t, trial.results[language].Sheet) {
				if err := verifyLine(line, language); err != nil {
					t.Errorf("%s: %v", line, err)
				}
			}
		}
	})
}

func TestVerifyLineTellsTrueFromFalse(t *testing.T) {
	for line, want := range map[string]bool{
		"A = b·h = 200 mm × 0.3 m = 60\u202f000 mm²":               true,
		"A = b·h = 200 mm × 0.3 m = 60\u202f100 mm²":               false,
		"A = b·h = 200 mm × 300 mm = 60\u202f000 mm":               false,
		"e = M / N = 8 kN·m / 320 kN = 25 mm":                      true,
		"i = √(4·10⁶ mm⁴ / 100 mm²) = 200 mm":                      true,
		"x = min(|−3|, 2^2) − (−1) = 4":                            true,
		"N = 5 kN ≤ 0.5·N_u,b = 0.5 × 10 kN = 5 kN":                true,
		"N = 5 kN < N_u = 5 kN":                                    false,
		"N = 5 kN > N_u = 6 kN":                                    false,
		"φ(750) = 0.8 + (0.6 − 0.8) × (11 − 10) / (12 − 10) = 0.7": true,
		"x = 1,5": false,
		"x = y":   false,
	} {
		if err := verifyLine(line, lang.English); (err == nil) != want {
			t.Errorf("%s: got %v, want %v", line, err, want)
		}
	}
}

// formulaLines picks the formulas out of the printed sheet.
func formulaLines(t *testing.T, page *sheet.Sheet) (lines []string) {
	var remarks []string
	count := 0
	for _, section := range page.Sections {
		for _, step := range section.Steps {
			remarks, count = append(remarks, step.Remark), count+len(step.Lines)
		}
	}
	for line := range strings.SplitSeq(report.Text(page), "\n") {
		line, indented := strings.CutPrefix(line, "      ")
		if indented && !strings.HasPrefix(line, "| ") && !strings.HasPrefix(line, "→") && !slices.Contains(remarks, line) {
			lines = append(lines, line)
		}
	}
	if len(lines) != count {
		t.Errorf("%d of %d formulas are printed", len(lines), count)
	}
	return lines
}

var relationSign = regexp.MustCompile(` [<≤>≥] `)

func verifyLine(line string, language lang.Code) error {
	var sides []reading
	for _, chain := range relationSign.Split(line, 2) {
		value, err := verifyChain(chain, language)
		if err != nil {
			return err
		}
		sides = append(sides, value)
	}
	if len(sides) == 1 {
		return nil
	}
	a, b := sides[0].value, sides[1].value
	equal := near(a, b, 1e-9)
	holds := map[string]bool{" < ": a < b && !equal, " ≤ ": a < b || equal, " > ": a > b && !equal, " ≥ ": a > b || equal}
	if !holds[relationSign.FindString(line)] || sides[0].powers != sides[1].powers {
		return fmt.Errorf("the relation is false of %v and %v", sides[0], sides[1])
	}
	return nil
}

// verifyChain checks that every numeric member of "a = b = c" gives the last, and returns that.
func verifyChain(chain string, language lang.Code) (result reading, err error) {
	const fourDigits = 6e-4 // half a unit in the fourth digit of 1.000, and a little
	members := strings.Split(chain, " = ")
	for i, member := range slices.Backward(members) {
		got, symbolic, err := readPrinted(member, language)
		switch {
		case err != nil:
			return result, err
		case i == len(members)-1 && (symbolic || math.IsNaN(got.value)):
			return result, fmt.Errorf("%s is not a number", member)
		case i == len(members)-1:
			result = got
		case !symbolic && (!near(got.value, result.value, fourDigits) || got.powers != result.powers):
			return result, fmt.Errorf("%s gives %v, not %v", member, got, result)
		}
	}
	return result, nil
}
