package input

import "strings"

// Nearest returns the candidate that takes the fewest edits to reach, ignoring case.
func Nearest(word string, candidates []string) string {
	const longest = 64
	word = strings.ToLower(word[:min(len(word), longest)])
	best, fewest := "", 0
	for _, candidate := range candidates {
		if edits := editDistance(word, strings.ToLower(candidate)); best == "" || edits < fewest {
			best, fewest = candidate, edits
		}
	}
	return best
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j+1]+1, row[j]+1)
		}
	}
	return row[len(b)]
}
