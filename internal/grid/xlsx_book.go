package grid

import (
	"archive/zip"
	"encoding/xml"
	"io"
	"path"
	"strings"
)

// workbook reads the parts of an .xlsx file itself. The streaming reader of excelize does not say whether a cell is
// text, a number or a date, and its other reader holds many times the size of the sheet in memory.
type workbook struct {
	parts    map[string]*zip.File
	strings  []string
	formats  []format
	from1904 bool
	// uncalculated marks a file from a program that writes 0 for every formula, and asks for them to be calculated on opening.
	uncalculated bool
}

// richText leaves out the phonetic runs.
type richText struct {
	Plain string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (t richText) String() string { return clean(unescaped(t.Plain + strings.Join(t.Runs, ""))) }

type workbookPart struct {
	Properties struct {
		From1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnOpening bool `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name     string `xml:"name,attr"`
		State    string `xml:"state,attr"`
		Relation string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
}

type relationsPart struct {
	Relations []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

type stringsPart struct {
	Items []richText `xml:"si"`
}

type stylesPart struct {
	Formats []struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Styles []struct {
		Format int `xml:"numFmtId,attr"`
	} `xml:"cellXfs>xf"`
}

func openWorkbook(file *io.SectionReader) (Book, error) {
	archive, err := zip.NewReader(file, file.Size())
	if err != nil {
		return Book{}, errNotATable
	}
	w := &workbook{parts: map[string]*zip.File{}}
	var unpacked uint64 // package zip refuses a part that is longer than it declares
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, largestUnpacked+1); unpacked > largestUnpacked {
			return Book{}, refuse("Tệp giải nén ra hơn 500 MB. Hãy chia thành nhiều tệp.", "The file unpacks to more than 500 MB. Split it into several.")
		}
		w.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	listed, err := decode[workbookPart](w, "xl/workbook.xml")
	if err != nil {
		return Book{}, err
	}
	w.from1904, w.uncalculated = listed.Properties.From1904, listed.Calculation.OnOpening
	sheetParts, err := w.followRelations()
	var book Book
	for _, sheet := range listed.Sheets {
		if part, hasCells := sheetParts[sheet.Relation]; hasCells {
			book.Sheets = append(book.Sheets, Sheet{Name: clean(sheet.Name), Hidden: strings.HasSuffix(sheet.State, "idden"), Rows: w.rows(part)})
		}
	}
	if err == nil && len(book.Sheets) == 0 {
		err = errNotATable
	}
	return book, err
}

// followRelations reads the shared strings and the styles, and returns the part of each worksheet.
func (w *workbook) followRelations() (map[string]string, error) {
	related, err := decode[relationsPart](w, "xl/_rels/workbook.xml.rels")
	sheetParts := map[string]string{}
	for _, relation := range related.Relations {
		part, absolute := strings.CutPrefix(relation.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		switch kind := path.Base(relation.Type); {
		case err != nil:
		case kind == "worksheet":
			sheetParts[relation.ID] = part
		case kind == "sharedStrings" && w.strings == nil:
			err = w.readStrings(part)
		case kind == "styles" && w.formats == nil:
			err = w.readStyles(part)
		}
	}
	return sheetParts, err
}

func (w *workbook) open(name string) (io.ReadCloser, error) {
	if part := w.parts[strings.ToLower(name)]; part != nil {
		if content, err := part.Open(); err == nil {
			return content, nil
		}
	}
	return nil, errNotATable
}

func decode[Part workbookPart | relationsPart | stringsPart | stylesPart](w *workbook, name string) (part Part, err error) {
	content, err := w.open(name)
	if err != nil {
		return part, err
	}
	defer func() { _ = content.Close() }() // it was only read
	if xml.NewDecoder(content).Decode(&part) != nil {
		err = errNotATable
	}
	return part, err
}

func (w *workbook) readStrings(name string) error {
	part, err := decode[stringsPart](w, name)
	w.strings = make([]string, len(part.Items))
	for i, item := range part.Items {
		w.strings[i] = item.String()
	}
	return err
}

func (w *workbook) readStyles(name string) error {
	part, err := decode[stylesPart](w, name)
	custom := map[int]format{}
	for _, declared := range part.Formats {
		custom[declared.ID] = formatOf(declared.Code)
	}
	w.formats = make([]format, len(part.Styles))
	for i, style := range part.Styles {
		var declared bool
		if w.formats[i], declared = custom[style.Format]; !declared {
			w.formats[i] = builtInFormat(style.Format)
		}
	}
	return err
}
