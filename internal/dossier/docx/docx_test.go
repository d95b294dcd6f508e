package docx

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/internal/dossier/layout"
)

func number(text string) sheet.Math { return sheet.Math{Kind: sheet.Number, Text: text} }

func sign(text string) sheet.Math { return sheet.Math{Kind: sheet.Operator, Text: text} }

func of(kind sheet.MathKind, parts ...sheet.Math) sheet.Math {
	return sheet.Math{Kind: kind, Parts: parts}
}

var runMarkup = regexp.MustCompile(`<m:r>.*?<m:t [^>]*>|</m:t></m:r>|</?m:oMath>|</?m:oMathPara>|<m:oMathParaPr>.*?Pr>|\x{200b}|m:`)

func TestEachKindOfFormulaHasItsOwnStructure(t *testing.T) {
	depth := sheet.Math{Kind: sheet.Symbol, Text: "h", Detail: "0"}
	for want, formula := range map[string]sheet.Math{
		"<f><num>1</num><den><sSub><e>h</e><sub>0</sub></sSub></den></f>": of(sheet.Fraction, number("1"), depth),
		"<sSubSup><e>h</e><sub>0</sub><sup>2</sup></sSubSup>":             of(sheet.Power, depth, number("2")),
		"<sSup><e>3</e><sup>2</sup></sSup>":                               of(sheet.Power, number("3"), number("2")),
		`<rad><radPr><degHide val="1"/></radPr><deg/><e>2</e></rad>`:      of(sheet.Root, number("2")),
		"<rad><deg>3</deg><e>8</e></rad>":                                 {Kind: sheet.Root, Text: "3", Parts: []sheet.Math{number("8")}},
		`<d><dPr><begChr val="|"/><endChr val="|"/></dPr><e>−1</e></d>`:   {Kind: sheet.Fenced, Text: "|", Detail: "|", Parts: []sheet.Math{number("−1")}},
		"1,5\u00a0kN&lt;2": of(sheet.Row, sheet.Math{Kind: sheet.Number, Text: "1,5", Detail: "kN"}, sign("<"), number("2")),
	} {
		if got := runMarkup.ReplaceAllString(omml(formula), ""); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestALongFormulaBreaksAtItsWeakestSign(t *testing.T) {
	a, b := number(strings.Repeat("1", 30)), number(strings.Repeat("2", 30))
	for want, formula := range map[string]sheet.Math{
		"9=A+B":       of(sheet.Row, number("9"), sign("="), a, sign("+"), b),
		"9=A| =A+B":   of(sheet.Row, number("9"), sign("="), a, sign("="), a, sign("+"), b),
		"9=A| +A×B":   of(sheet.Row, number("9"), sign("="), a, sign("+"), a, sign("×"), b),
		"(A+B| +A)/B": of(sheet.Row, of(sheet.Fraction, of(sheet.Row, a, sign("+"), b, sign("+"), a), b)),
	} {
		got := runMarkup.ReplaceAllString(strings.Join(equations(formula), "|"), "")
		if got = strings.NewReplacer(a.Text, "A", b.Text, "B", "\u2003", " ").Replace(got); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestADrawingKeepsItsScaleAndTurnsItsLabels(t *testing.T) {
	// 4000 twips are 2 540 000 EMU, so a unit of this figure is 6350.
	got := (&writer{}).figure(sheet.Figure{Width: 400, Height: 200, Shapes: []sheet.Shape{
		{Style: sheet.Solid, Closed: true, Points: []sheet.Point{{X: 100, Y: 20}, {X: 300, Y: 20}, {X: 100, Y: 120}}},
		{Style: sheet.Solid, Points: []sheet.Point{{X: 0, Y: 0}, {X: 10, Y: 0}}},
		{Style: sheet.Dimension, Label: "Trụ", Vertical: true, Points: []sheet.Point{{X: 50, Y: 100}}},
	}}, 4000)
	for _, want := range []string{
		`<wp:extent cx="2540000" cy="1270000"/>`, `<a:off x="635000" y="127000"/><a:ext cx="1270000" cy="635000"/>`,
		`<a:pt x="0" y="635000"/></a:lnTo><a:close/></a:path></a:pathLst></a:custGeom><a:solidFill>`,
		`<a:pt x="63500" y="0"/></a:lnTo></a:path></a:pathLst></a:custGeom><a:noFill/>`, `vert="vert270"`, `<w:sz w:val="12"/>`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
}

func TestATableFitsThePageAndRepeatsItsHeader(t *testing.T) {
	for columns, shrinks := range map[int]bool{3: false, 14: true, 40: true} {
		row := slices.Repeat([]layout.Line{{{Text: "123,45"}}}, columns)
		table, total := layout.Table{Kind: layout.Grid, Rows: [][]layout.Line{row, row, row}}, 0
		points, widths := fit(table)
		for _, width := range widths {
			total += width
		}
		if total > textWidth || (points < 11) != shrinks || points < 7 || strings.Count((&writer{}).table(table), "<w:tblHeader/>") != 1 {
			t.Errorf("%d columns: %d twips at %v pt", columns, total, points)
		}
	}
}
