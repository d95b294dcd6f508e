package grid

import (
	"strings"

	"github.com/daydoi/daydoi/calc/unit"
)

// format is what the display of a number adds to its meaning.
type format struct {
	percentage, date bool
	// unit follows the number, as in the format 0.0 "T". A reader of the sheet takes it for part of the cell.
	unit string
	// grade comes before the number, as in the format "M"0. M10 is not 10 MPa.
	grade string
}

// builtInFormat follows the list of ECMA-376, part 1, 18.8.30, with its East Asian dates.
func builtInFormat(id int) format {
	return format{percentage: id == 9 || id == 10, date: (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)}
}

// formatOf reads the first section of a number format, and tells its literal parts from its codes: 0 "mm" is no date.
func formatOf(code string) format {
	for _, letter := range []string{"M", "B"} {
		if strings.HasPrefix(code, `"`+letter+`"`) || strings.HasPrefix(code, `\`+letter) {
			if rest := strings.TrimLeft(code, `"\`+letter); rest == "General" || (rest != "" && strings.Trim(rest, "0#.") == "") {
				return format{grade: letter}
			}
		}
	}
	suffix := ""
	for rest := code; rest != "" && rest[0] != ';'; {
		first, literal := rest[0], ""
		switch rest = rest[1:]; first {
		case '"':
			literal, rest, _ = strings.Cut(rest, `"`)
		case '\\':
			literal, rest = rest[:min(1, len(rest))], rest[min(1, len(rest)):]
		case '_', '*':
			rest = rest[min(1, len(rest)):]
		case '[':
			_, rest, _ = strings.Cut(rest, "]")
		case '0', '#', '?', 'l': // a digit, or the end of General
			suffix = ""
		case '%':
			return format{percentage: true}
		case 'd', 'm', 'y', 'h', 's', 'D', 'M', 'Y', 'H', 'S':
			return format{date: true}
		}
		suffix += literal
	}
	suffix = strings.Trim(suffix, " ()")
	if _, known := unit.Named(suffix); known && suffix != "" {
		return format{unit: " " + suffix}
	}
	return format{}
}
