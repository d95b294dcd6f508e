package project

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/input"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/rowtext"
)

// The limits of a project. Texts are measured in characters, and the file in bytes.
const (
	LargestFile      = 8 << 20
	MostCalculations = 200
	MostTerms        = 20
	LongestName      = 200
	LongestNotes     = 20_000
)

// Parse reads a project from UTF-8 JSON. It checks the form of the file; Run checks the inputs and links,
// so that unfinished work can be saved and opened. The error is a *lang.Error.
func Parse(data []byte) (Project, error) {
	data = bytes.TrimPrefix(data, byteOrderMark)
	if problem := checkFile(data); problem != nil {
		return Project{}, problem
	}
	var r reader
	parts := r.object("", data, "version", "project", "calculations")
	title := r.object("project", parts["project"], "job", "member", "author", "checker", "date")
	line := func(key string) string { return r.text("project."+key, title[key], LongestName) }
	p := Project{Title: TitleBlock{line("job"), line("member"), line("author"), line("checker"), line("date")}}
	for i, item := range r.list("calculations", parts["calculations"], MostCalculations) {
		path := rowtext.Path("calculations", i+1, "")
		c := r.calculation(path, item)
		if p.Index(c.ID) >= 0 {
			r.refuse(path+".id", lang.T("Có hai bài tính cùng mã {0}.", "Two calculations have the id {0}.").With(lang.Quote(c.ID)))
		}
		p.Calculations = append(p.Calculations, c)
	}
	if r.problem != nil {
		return Project{}, r.problem
	}
	return p, nil
}

// reader keeps the first problem, so that its callers need not stop at each step.
type reader struct{ problem *lang.Error }

func (r *reader) refuse(path string, message lang.Text) {
	if r.problem == nil {
		r.problem = &lang.Error{Field: path, Message: message}
	}
}

func (r *reader) calculation(path string, data []byte) Calculation {
	parts := r.object(path, data, "id", "name", "notes", "calc", "inputs", "links")
	c := Calculation{
		ID: r.text(path+".id", parts["id"], LongestName), Name: r.text(path+".name", parts["name"], LongestName),
		Notes: r.text(path+".notes", parts["notes"], LongestNotes), Calc: r.text(path+".calc", parts["calc"], LongestName),
	}
	if c.ID == "" || strings.Trim(c.ID, idCharacters) != "" {
		r.refuse(path+".id", lang.T("Cần một mã chỉ gồm chữ không dấu, số, dấu - và _.", "An id is needed, of plain letters, digits, - and _."))
	}
	if c.Calc == "" {
		r.refuse(path+".calc", lang.T("Chưa ghi tên bài toán.", "No calculator is named."))
	}
	if r.object(path+".inputs", parts["inputs"]) != nil && r.problem == nil {
		// An export's indentation must not count towards the limit of a document.
		document := bytes.NewBufferString(`{"version":1,"calc":"","inputs":`)
		_ = json.Compact(document, parts["inputs"]) // the file is well formed
		doc, err := calc.ParseDocument(append(document.Bytes(), '}'))
		if c.Inputs = doc.Inputs; err != nil {
			vi, en := calc.Refused(err, lang.Vietnamese).Errors[0], calc.Refused(err, lang.English).Errors[0]
			r.refuse(strings.TrimSuffix(path+".inputs."+en.Field, "."), lang.T(vi.Message, en.Message))
		}
	}
	links := r.object(path+".links", parts["links"])
	for _, field := range slices.Sorted(maps.Keys(links)) {
		if c.Links == nil {
			c.Links = map[string][]Term{}
		}
		c.Links[field] = r.terms(path+".links."+field, links[field])
	}
	return c
}

const idCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

func (r *reader) terms(link string, data []byte) (terms []Term) {
	for i, item := range r.list(link, data, MostTerms) {
		path := rowtext.Path(link, i+1, "")
		parts := r.object(path, item, "from", "output", "item", "of", "factor")
		term := Term{From: r.text(path+".from", parts["from"], LongestName), Output: r.text(path+".output", parts["output"], LongestName)}
		if _, err := strconv.ParseFloat(string(parts["factor"]), 64); err == nil {
			parts["factor"] = []byte(strconv.Quote(string(parts["factor"])))
		}
		term.Factor = r.text(path+".factor", parts["factor"], LongestName)
		term.Item, term.Of = r.counted(path+".item", parts["item"]), r.counted(path+".of", parts["of"])
		if (term.From == "") != (term.Output == "") || (term.From == "" && (term.Factor == "" || term.Item+term.Of > 0)) {
			r.refuse(path, incompleteTerm)
		}
		terms = append(terms, term)
	}
	if terms == nil {
		r.refuse(link, incompleteTerm)
	}
	return terms
}

var incompleteTerm = lang.T(`Mỗi số hạng cần có "from" và "output", hoặc chỉ có "factor".`, `Each term needs "from" and "output", or "factor" alone.`)

// object takes any keys if none is named. Like list and text, it reads an absent value as empty.
func (r *reader) object(path string, data []byte, keys ...string) (parts map[string]json.RawMessage) {
	if data != nil && (json.Unmarshal(data, &parts) != nil || parts == nil) {
		r.refuse(path, notAnObject)
	}
	for _, key := range slices.Sorted(maps.Keys(parts)) {
		if keys != nil && r.problem == nil && !slices.Contains(keys, key) {
			r.refuse(path, lang.T("Không có mục {0}. Có phải là {1}?", "There is no key {0}. Did you mean {1}?").
				With(lang.Quote(key), lang.Quote(input.Nearest(key, keys))))
		}
	}
	return parts
}

var notAnObject = lang.T("Cần một đối tượng JSON, dạng {…}.", "A JSON object is needed, as in {…}.")

func (r *reader) list(path string, data []byte, most int) (items []json.RawMessage) {
	if data != nil && (json.Unmarshal(data, &items) != nil || items == nil) {
		r.refuse(path, lang.T("Cần một danh sách JSON, dạng […].", "A JSON array is needed, as in […]."))
	}
	if len(items) > most {
		r.refuse(path, lang.T("Có {0} mục; nhiều nhất là {1}.", "There are {0} items; the most is {1}.").With(count(len(items)), count(most)))
		return nil
	}
	return items
}

func (r *reader) text(path string, data []byte, longest int) (text string) {
	if data != nil && (data[0] != '"' || json.Unmarshal(data, &text) != nil) {
		r.refuse(path, lang.T("Cần một chuỗi, viết trong dấu nháy kép.", "A string is needed, in double quotes."))
	}
	if utf8.RuneCountInString(text) > longest {
		r.refuse(path, lang.T("Dài quá {0} kí tự.", "Longer than {0} characters.").With(count(longest)))
	}
	return text
}

func (r *reader) counted(path string, data []byte) int {
	number := wholeNumber(data)
	if data != nil && number < 1 {
		r.refuse(path, lang.T("Cần một số nguyên, đếm từ 1.", "A whole number is needed, counting from 1."))
	}
	return number
}

// wholeNumber reads 2, 2.0 or "2", as other programs write it. Anything else is 0.
func wholeNumber(data []byte) int {
	if number, err := strconv.ParseFloat(strings.Trim(string(data), `"`), 64); err == nil && number == float64(int32(number)) {
		return int(number)
	}
	return 0
}

func count(n int) lang.Text { return lang.Same(strconv.Itoa(n)) }
