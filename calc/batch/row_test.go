package batch

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
)

func TestNumbersWithTwoReadings(t *testing.T) {
	const unsettled = "does not settle its decimal mark"
	for _, c := range []struct {
		name, text, decimal string
		loads               []string
		noticed             bool
	}{
		{"commas suggest a point", "N,M\n100.125,0", "", []string{"100.125"}, true},
		{"semicolons suggest a comma", "N;M\n99,125;0", "", []string{"99.125"}, true},
		{"a separator says nothing of groups", "N;M\n1.200;0\n100;0", "", []string{"can be 1.2 or 1200", "100"}, false},
		{"nor in quotes", "N,M\n\"1,200\",0", "", []string{unsettled}, false},
		{"a later comma decides", "N,M\n1.200,0\n\"100,5\",0", "", []string{"1200", "100.5"}, true},
		{"a later point decides", "N\tM\n1,200\t0\n99.125\t0\n100.5\t0", "", []string{"1200", "99.125", "100.5"}, true},
		{"evidence needs no notice", "N\tM\n99.125\t0\n100.5\t0", "", []string{"99.125", "100.5"}, false},
		{"tabs suggest nothing", "N\tM\n1.200\t0", "", []string{unsettled}, false},
		{"mixed marks decide nothing", "N;M\n1.200;0\n100,5;0\n100.5;0", "", []string{unsettled, "100.5", "100.5"}, false},
		{"limits decide", "N\tH\n100.125\t3.300\n100\t0.003", "", []string{"100.125", "out of range"}, false},
		{"limits contradict the separator", "N,H\n1.200,3.300\n100,3.300", "", []string{unsettled, "100"}, false},
		{"neither fits", "N\tH\n100\t199.999", "", []string{"whether its mark"}, false},
		{"told a comma", "N,M\n1.200,0\n100.5,0", "comma", []string{"1200", "100.5"}, false},
		{"told a point", "N;M\n1,200 kN;0", "point", []string{"1200"}, false},
		{"both marks", "N;M\n1.200,5;0\n1 200,5;0", "", []string{"1200.5", "1200.5"}, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			options := brickColumn()
			options.Decimal = c.decimal
			r := calculated(t, c.text, options)
			r.wantLoads(c.loads...)
			r.wantNotice("--decimal", c.noticed)
			calculated(t, r.text, brickColumn()).want("utilisation", r.column("utilisation")...)
		})
	}
}

func TestABadRowHasItsOwnErrorAndStaysBad(t *testing.T) {
	const text = "name,N,M,note\nshifted,100,5,0,x\nshifted onto a blank,100,5,0,\nshort,100\nword,abc,0,\nempty,,0,\nno note,100,0\n" +
		"ditto,100,0,\"\nlost,500,0,\"\ngood,100,,\"two\nlines\"\n"
	table := mustOpen(t, compression, text, brickColumn())
	r := resultsOf(t, table, Output{})
	r.wantLoads("has 5 cells, but the header has 4", "needs quotation marks", "has 2 cells", "cannot be read", "N: Missing", "100", "stray quotation mark", "100")
	if warning := r.column("warnings")[5]; !strings.Contains(warning, "has 3 cells") {
		t.Errorf("a short row warns %q", warning)
	}
	calculated(t, r.text, brickColumn()).want("verdict", r.column("verdict")...)
	for _, row := range rowsOf(t, table) {
		if sheet := calc.Run(row.Document(), calc.Options{}); (len(sheet.Errors) > 0) != (row.Result.Verdict == Invalid) {
			t.Errorf("line %d is %s, but its sheet has the errors %v", row.Line, row.Result.Verdict, sheet.Errors)
		}
	}
}

func TestNothingComesFromTheExample(t *testing.T) {
	calculated(t, "N,h\n100,330", Options{}).wantLoads("b: Missing")
}

func TestACommonValueOnlyFillsEmptyCells(t *testing.T) {
	options := brickColumn()
	options.Set["N"] = "10 T"
	r := calculated(t, "name,N [daN]\nown,10000\ncommon,", options)
	r.wantLoads("100", "98.0665")
	r.wantNotice("N = “10 T” (only where its column is empty)", true)
}

func TestWarningsAreKept(t *testing.T) {
	if r := calculated(t, "N,bf\n100,500", brickColumn()); !strings.Contains(r.column("warnings")[0], "bf") {
		t.Errorf("got %s", r.text)
	}
}

func TestListsTakeTheUnitOfTheirColumn(t *testing.T) {
	for text, want := range map[string]string{
		"spans [cm],EI\n400;4.5 m,1":     "4;4.5",
		"spans [m];EI\n\"4,5;3,125\";1":  "4.5;3.125",
		"spans [mm],EI\n\"4000,4500\",1": "4000,4500" + doubtMark,
	} {
		if got := rowsOf(t, mustOpen(t, "analysis.beam", text, Options{}))[0].Document().Inputs["spans"].Text; got != want {
			t.Errorf("%q gave %q, want %q", text, got, want)
		}
	}
}

func TestFormulasStayText(t *testing.T) {
	r := calculated(t, "=name,N,M\n=1+1,100,-0\n+A1,100,-0 kNm\n-B,100,0\n@SUM(A1),100,0\n-5,100,0\n\"a;=1\",100,0", brickColumn())
	r.want("'=name", "'=1+1", "'+A1", "'-B", "'@SUM(A1)", "-5", "a;=1")
	r.want("M", "-0", "'-0 kNm", "0", "0", "0", "0")
	if again := calculated(t, r.text, brickColumn()); again.text != r.text || !strings.Contains(r.text, `"a;=1"`) {
		t.Errorf("read again,\n%s\nbecame\n%s", r.text, again.text)
	}
}

func loadsFrom100(rows int) string {
	var text strings.Builder
	text.WriteString("N,M\n")
	for i := range rows {
		fmt.Fprintf(&text, "%d,0\n", 100+i)
	}
	return text.String()
}

func TestRowsComeOutInOrder(t *testing.T) {
	loads := make([]string, 10*chunkRows+1)
	for i := range loads {
		loads[i] = strconv.Itoa(100 + i)
	}
	calculated(t, loadsFrom100(len(loads)), brickColumn()).wantLoads(loads...)
}

func TestARunStops(t *testing.T) {
	table := mustOpen(t, compression, loadsFrom100(5000), brickColumn())
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	full := errors.New("disk full")
	for want, each := range map[error]func() error{full: func() error { return full }, context.Canceled: func() error { cancel(); return nil }} {
		rows := 0
		within := map[bool]context.Context{true: t.Context(), false: ctx}[errors.Is(want, full)]
		if _, err := table.Run(within, func(*Row) error { rows++; return each() }); !errors.Is(err, want) || rows != 1 {
			t.Errorf("got %v after %d rows, want %v", err, rows, want)
		}
	}
}

func TestTheLimitOfRows(t *testing.T) {
	if table := mustOpen(t, compression, "title\n"+loadsFrom100(3), Options{MostRows: 3}); table.Rows != 3 {
		t.Errorf("got %d rows", table.Rows)
	}
	wantRefusal(t, compression, loadsFrom100(4), Options{MostRows: 3}, "more than 3 rows")
	wantRefusal(t, compression, "N\n"+strings.Repeat("1\n", mostRows+1), Options{MostRows: 2 * mostRows}, "more than 1\u202f000\u202f000 rows")
}
