// Package docx writes a report as a Word file (ECMA-376, transitional), with native equations and drawings.
package docx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/internal/dossier/layout"
)

const (
	declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas     = "http://schemas.openxmlformats.org/"
	relations   = schemas + "officeDocument/2006/relationships"
	wordSchemas = "http://schemas.microsoft.com/office/word/"
	wordTypes   = "application/vnd.openxmlformats-officedocument.wordprocessingml."

	groupNamespace   = wordSchemas + "2010/wordprocessingGroup"
	pictureNamespace = schemas + "drawingml/2006/picture"
	textNamespaces   = ` xmlns:w="` + schemas + `wordprocessingml/2006/main" xmlns:m="` + schemas + `officeDocument/2006/math"`
	bodyNamespaces   = textNamespaces + ` xmlns:r="` + relations + `" xmlns:a="` + schemas + `drawingml/2006/main"` +
		` xmlns:wp="` + schemas + `drawingml/2006/wordprocessingDrawing" xmlns:pic="` + pictureNamespace + `"` +
		` xmlns:wpg="` + groupNamespace + `" xmlns:wps="` + wordSchemas + `2010/wordprocessingShape"` +
		` xmlns:mc="` + schemas + `markup-compatibility/2006" xmlns:w15="` + wordSchemas + `2012/wordml" mc:Ignorable="w15"`
)

// The page is A4 with a wide margin for binding. Lengths are in twips, a twentieth of a point.
const (
	pageWidth, pageHeight   = 11906, 16838
	leftMargin, rightMargin = 1418, 850
	textWidth               = pageWidth - leftMargin - rightMargin
)

// part is a file in the package. One without a content type has that of its extension.
type part struct{ name, contentType, content string }

// writer collects what the body refers to.
type writer struct {
	parts     []part
	relations []string
	lastID    int
}

// Write returns the file, whose bytes depend on the document alone. Progress hears the share of the blocks that is written.
func Write(doc layout.Document, progress func(float64)) ([]byte, error) {
	w := &writer{}
	w.attach("styles", styles(doc.Language))
	w.attach("numbering", numbering)
	w.attach("settings", settings)
	foot := w.attach("footer", footer(doc))
	var body strings.Builder
	for i, block := range doc.Blocks {
		body.WriteString(w.block(block) + "\n")
		progress(float64(i+1) / float64(len(doc.Blocks)))
	}
	fmt.Fprintf(&body, `<w:sectPr><w:footerReference w:type="default" r:id="%s"/><w:pgSz w:w="%d" w:h="%d"/>`+
		`<w:pgMar w:top="1134" w:right="%d" w:bottom="1134" w:left="%d" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>`,
		foot, pageWidth, pageHeight, rightMargin, leftMargin)
	return pack(append([]part{
		{"_rels/.rels", "", relationships(
			`<Relationship Id="rId1" Type="`+relations+`/officeDocument" Target="word/document.xml"/>`,
			`<Relationship Id="rId2" Type="`+schemas+`package/2006/relationships/metadata/core-properties" Target="docProps/core.xml"/>`)},
		{"word/document.xml", wordTypes + "document.main+xml", declaration + "<w:document" + bodyNamespaces + "><w:body>" + body.String() + "</w:body></w:document>"},
		{"word/_rels/document.xml.rels", "", relationships(w.relations...)},
		{"docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml", properties(doc)},
	}, w.parts...))
}

// newID numbers a bookmark, a drawing or a shape.
func (w *writer) newID() int {
	w.lastID++
	return w.lastID
}

func (w *writer) relate(kind, target string) (id string) {
	mode := ""
	if kind == "hyperlink" {
		mode = ` TargetMode="External"`
	}
	id = fmt.Sprint("rId", len(w.relations)+1)
	w.relations = append(w.relations, `<Relationship Id="`+id+`" Type="`+relations+"/"+kind+`" Target="`+escaped(target)+`"`+mode+"/>")
	return id
}

func (w *writer) attach(kind, content string) (id string) {
	w.parts = append(w.parts, part{"word/" + kind + ".xml", wordTypes + kind + "+xml", declaration + content})
	return w.relate(kind, kind+".xml")
}

func relationships(list ...string) string {
	return declaration + `<Relationships xmlns="` + schemas + `package/2006/relationships">` + strings.Join(list, "") + "</Relationships>"
}

func properties(doc layout.Document) string {
	return declaration + `<cp:coreProperties xmlns:cp="` + schemas + `package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
		element("dc:title", escaped(doc.Title)) + element("dc:creator", escaped(doc.Author)) + "</cp:coreProperties>"
}

func footer(doc layout.Document) string {
	return "<w:ftr" + textNamespaces + ">" + paragraph("Footer", "",
		run("", doc.RunningTitle+"\t"+lang.T("Trang ", "Page ").In(doc.Language)), field("PAGE"), run("", " / "), field("NUMPAGES")) + "</w:ftr>"
}

func pack(parts []part) ([]byte, error) {
	types := declaration + `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>`
	for _, each := range parts {
		if each.contentType != "" {
			types += `<Override PartName="/` + each.name + `" ContentType="` + each.contentType + `"/>`
		}
	}
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, each := range append([]part{{name: "[Content_Types].xml", content: types + "</Types>"}}, parts...) {
		entry, err := archive.Create(each.name) // with no date
		if err == nil {
			_, err = io.WriteString(entry, each.content)
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}
