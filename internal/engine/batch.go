package engine

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/batch"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/sheet"
	"github.com/daydoi/daydoi/calc/unit"
	"github.com/daydoi/daydoi/internal/batchjob"
)

// The page has controls where the command has flags.
var withoutFlags = strings.NewReplacer(" (--decimal)", "", " (--sheet)", "", " (--encoding)", "")

// doBatch is cancelled by ending its worker.
func doBatch(job Job) (Reply, error) {
	var request batchjob.Request
	if err := json.Unmarshal(job.Request, &request); err != nil {
		return Reply{}, err
	}
	var out bytes.Buffer
	format := map[string]batch.Format{"csv": batch.ExcelCSV, "xlsx": batch.XLSX}[request.Format]
	if request.Template {
		err := batch.Template(&out, request.Calc, format, request.Language)
		return Reply{Data: out.Bytes()}, err
	}
	file := io.NewSectionReader(bytes.NewReader(job.Data), 0, int64(len(job.Data)))
	table, err := batch.Open(context.Background(), request.Calc, file, batch.Options{
		Language: request.Language, Set: request.Set, Map: request.Map,
		Sheet: request.Sheet, Encoding: request.Encoding, Decimal: request.Decimal, MostRows: batchjob.MostRows,
	})
	progress := func(rows int) {
		if job.Progress != nil {
			job.Progress(float64(rows) / float64(table.Rows))
		}
	}
	if request.Format != "" {
		if err == nil {
			_, err = table.Write(context.Background(), &out, batch.Output{Format: format, Progress: progress})
		}
		return Reply{Data: out.Bytes()}, err
	}
	response := batchjob.Response{Sheets: batch.Sheets(file)}
	if table != nil {
		for _, column := range table.Columns {
			response.Columns = append(response.Columns, batchjob.Column(column))
		}
	}
	if err == nil {
		for _, notice := range table.Notices {
			response.Notices = append(response.Notices, withoutFlags.Replace(notice))
		}
		err = listBatch(table, &out, &response, request.Language, progress)
	}
	if err != nil {
		response.Problem = withoutFlags.Replace(calc.Refused(err, request.Language).Errors[0].Message)
	}
	encoded, err := json.Marshal(response)
	return Reply{Response: encoded, Data: out.Bytes()}, err
}

// listedRow keeps of a row only what orders it, and its item.
type listedRow struct {
	rank *batch.Row
	item string
}

func listBatch(table *batch.Table, out *bytes.Buffer, response *batchjob.Response, language lang.Code, progress func(rows int)) error {
	listed := func(row *batch.Row) listedRow {
		return listedRow{&batch.Row{Result: calc.Result{Verdict: row.Result.Verdict, Utilisation: row.Result.Utilisation}}, batchItem(row, language).String()}
	}
	write := func(rows []listedRow) {
		slices.SortStableFunc(rows, func(a, b listedRow) int { return batch.Compare(a.rank, b.rank) })
		for _, row := range rows {
			out.WriteString(row.item)
		}
	}
	rows := make([]listedRow, 0, table.Rows)
	summary, err := table.Run(context.Background(), func(row *batch.Row) error {
		rows = append(rows, listed(row))
		progress(len(rows))
		return nil
	})
	if err != nil {
		return err
	}
	write(rows)
	rows = rows[:0]
	for _, row := range summary.Governing {
		rows = append(rows, listed(row))
	}
	write(rows)
	for i, verdict := range batchjob.Groups {
		response.Counts[i] = summary.Counts[sheet.Verdict(verdict)]
	}
	response.Counts[len(response.Counts)-1] = len(rows)
	return nil
}

func batchItem(row *batch.Row, language lang.Code) batchjob.Item {
	result := &row.Result
	item := batchjob.Item{
		Line: strconv.Itoa(row.Line), Name: row.Name(), Verdict: string(result.Verdict), Detail: withoutFlags.Replace(row.Problem()),
		Warnings: strings.Join(result.Warnings, " "), Inputs: row.Document().Inputs,
	}
	if result.Utilisation != nil {
		item.Ratio = sheet.Check{Ratio: result.Utilisation, OK: result.Verdict == sheet.Pass}.RatioText(language)
	}
	for key, value := range row.Main() {
		if value.List != nil {
			continue
		}
		if item.Detail = key + " = " + value.Text; value.Text == "" {
			item.Detail += unit.Unit{Name: value.Unit}.Print(value.Value, 4).In(language)
		}
		break
	}
	return item
}
