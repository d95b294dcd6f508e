// Package project groups named calculations under a title block, and feeds the outputs of one into the inputs of another.
package project

import (
	"encoding/json"
	"slices"
	"strings"
	"unicode"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/internal/catalogue"
	"github.com/daydoi/daydoi/calc/internal/work"
	"github.com/daydoi/daydoi/calc/lang"
)

// Version is the newest format of projects that this release reads, and the one that it writes.
const Version = 1

// Project is the calculations of one job, in the order of its report.
type Project struct {
	Title        TitleBlock
	Calculations []Calculation
}

// TitleBlock is free text, the date too.
type TitleBlock struct {
	Job     string `json:"job"`
	Member  string `json:"member"`
	Author  string `json:"author"`
	Checker string `json:"checker"`
	Date    string `json:"date"`
}

// Calculation is a named document.
type Calculation struct {
	// ID is what links call it by.
	ID     string                `json:"id"`
	Name   string                `json:"name,omitempty"`
	Notes  string                `json:"notes,omitempty"`
	Calc   string                `json:"calc"`
	Inputs map[string]calc.Input `json:"inputs,omitempty"`
	// Links gives an input, or a cell such as "storeys[2].g", the sum of its terms, in place of any entry in Inputs.
	Links map[string][]Term `json:"links,omitempty"`
}

// Term is an output of another calculation, times a factor. Without From, it is the factor alone.
type Term struct {
	From   string `json:"from,omitempty"`
	Output string `json:"output,omitempty"`
	// Item picks from an output that is a list, counting from 1.
	Item int `json:"item,omitempty"`
	// Of, unless 0, is how long that list was when the item was picked. At any other length the link is an error.
	Of int `json:"of,omitempty"`
	// Factor is a product of numbers that may have units, such as "-1", "3.6 m × 2.1 m" or "/ 3 m".
	Factor string `json:"factor,omitempty"`
}

// MarshalJSON writes the project's file.
func (p Project) MarshalJSON() ([]byte, error) {
	return json.Marshal(struct {
		Version      int           `json:"version"`
		Title        TitleBlock    `json:"project"`
		Calculations []Calculation `json:"calculations"`
	}{Version, p.Title, append([]Calculation{}, p.Calculations...)})
}

// Index returns the place of a calculation, or -1.
func (p Project) Index(id string) int {
	return slices.IndexFunc(p.Calculations, func(c Calculation) bool { return c.ID == id })
}

// Dependents returns the IDs of the calculations that take a number from this one, directly or through others.
func (p Project) Dependents(id string) map[string]bool { return p.readers().reach(id) }

// graph lists, for each calculation, those that link to it.
type graph map[string][]string

func (p Project) readers() graph {
	readers := graph{}
	for _, c := range p.Calculations {
		for _, terms := range c.Links {
			for _, term := range terms {
				if known := readers[term.From]; term.From != "" && (known == nil || known[len(known)-1] != c.ID) {
					readers[term.From] = append(known, c.ID)
				}
			}
		}
	}
	return readers
}

func (g graph) reach(id string) map[string]bool {
	reached := map[string]bool{}
	for queue := []string{id}; len(queue) > 0; queue = queue[1:] {
		for _, reader := range g[queue[0]] {
			if !reached[reader] {
				reached[reader], queue = true, append(queue, reader)
			}
		}
	}
	return reached
}

// Heading returns the name on one line, or the calculator's title if there is no name.
func (c Calculation) Heading(language lang.Code) string {
	words := strings.FieldsFunc(c.Name, func(r rune) bool { return unicode.IsSpace(r) || unicode.In(r, unicode.Cc, unicode.Bidi_Control) })
	if len(words) > 0 {
		return strings.Join(words, " ")
	}
	if calculator := c.calculator(); calculator != nil {
		return calculator.Title.In(language)
	}
	return c.ID
}

func (c Calculation) quoted() lang.Text {
	return lang.T("“"+c.Heading(lang.Vietnamese)+"”", "“"+c.Heading(lang.English)+"”")
}

func (c Calculation) calculator() *work.Calculator {
	if i := slices.IndexFunc(catalogue.All, func(known *work.Calculator) bool { return known.ID == c.Calc }); i >= 0 {
		return catalogue.All[i]
	}
	return nil
}
