package main

import (
	"embed"
	"errors"
	"html/template"
	"io/fs"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"github.com/daydoi/daydoi/calc/internal/evidence"
	"github.com/daydoi/daydoi/calc/internal/expr"
	"github.com/daydoi/daydoi/calc/lang"
)

//go:embed *.html
var templates embed.FS

var guideFile = lang.T("docs/huong-dan.md", "docs/guide.md")

// addTexts adds the HTML fragments that the page shows under #/about, in one language.
func addTexts(files map[string]string, root fs.FS, v verification, language lang.Code) error {
	name := func(text string) string { return "web/texts/" + text + lang.T(".vi", ".en").In(language) + ".html" }
	var verificationErr, notesErr, guideErr error
	files[name("verification")], verificationErr = render("verification.html", v, language)
	files[name("notes")], notesErr = render("notes.html", notesByKind(standards()), language)
	files[name("guide")], guideErr = guide(root, language)
	return errors.Join(verificationErr, notesErr, guideErr)
}

func render[T verification | []kindOfNote](name string, data T, language lang.Code) (string, error) {
	parsed, err := template.New(name).Funcs(template.FuncMap{
		"say":     func(text lang.Text) string { return text.In(language) },
		"t":       func(vi, en string) string { return lang.T(vi, en).In(language) },
		"symbol":  expr.Symbol,
		"outcome": outcomeName,
		"agrees":  func(outcome evidence.Outcome) bool { return outcome == evidence.Agrees },
	}).ParseFS(templates, name)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	err = parsed.Execute(&out, data)
	return out.String(), err
}

var toRoutes = strings.NewReplacer(`href="verification.md"`, `href="#/about/verification"`, `href="source-notes.md"`, `href="#/about/notes"`)

// guide converts the user guide from its first section on; the page has its own title and language switch.
func guide(root fs.FS, language lang.Code) (string, error) {
	source, err := fs.ReadFile(root, guideFile.In(language))
	if err != nil {
		return "", err
	}
	_, sections, _ := strings.Cut(string(source), "\n## ")
	var out strings.Builder
	err = goldmark.New(goldmark.WithExtensions(extension.Table)).Convert([]byte("## "+sections), &out)
	return toRoutes.Replace(out.String()), err
}
