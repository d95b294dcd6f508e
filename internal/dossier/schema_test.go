package dossier

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
	"github.com/daydoi/daydoi/calc/project"
	"github.com/daydoi/daydoi/internal/dossier/request"
)

type rule struct {
	children   *regexp.Regexp
	attributes map[string]*regexp.Regexp
	required   []string
}

var schema = sync.OnceValue(func() map[string]rule {
	all, name := map[string]rule{}, regexp.MustCompile(`\w+:\w+`)
	for line := range strings.FieldsFuncSeq(rules, func(r rune) bool { return r == '\n' }) {
		columns := strings.SplitN(line, " |", 3)
		children := strings.NewReplacer(" ", "", "~", "|").Replace(name.ReplaceAllString(columns[1], "(?:$0,)"))
		each := rule{children: regexp.MustCompile("^" + children + "$"), attributes: map[string]*regexp.Regexp{}}
		for attribute := range strings.FieldsSeq(columns[2]) {
			key, pattern, _ := strings.Cut(attribute, "=")
			key, optional := strings.CutSuffix(key, "?")
			if pattern == "N" {
				pattern = `\d+`
			}
			if each.attributes[key] = regexp.MustCompile("(?s)^(?:" + pattern + ")$"); !optional {
				each.required = append(each.required, key)
			}
		}
		for element := range strings.FieldsSeq(columns[0]) {
			all[element] = each
		}
	}
	return all
})

// faults collects what is wrong with a package.
type faults []string

func (f *faults) unless(holds bool, parts ...string) {
	if !holds {
		*f = append(*f, strings.Join(parts, " "))
	}
}

func (f *faults) checkElement(parent string, n *node) {
	want, known := schema()[parent+"/"+n.name]
	if !known {
		want, known = schema()[n.name]
	}
	if f.unless(known, "unknown element", n.name); !known {
		return
	}
	var children strings.Builder
	for _, child := range n.children {
		children.WriteString(child.name + ",")
		f.checkElement(n.name, child)
	}
	f.unless(want.children.MatchString(children.String()), n.name, "cannot hold", children.String())
	f.unless(strings.TrimSpace(n.text) == "" || slices.Contains([]string{"w:t", "m:t", "w:instrText", "dc:title", "dc:creator"}, n.name), n.name, "holds text")
	for _, key := range want.required {
		_, given := n.attributes[key]
		f.unless(given, n.name, "lacks", key)
	}
	for key, value := range n.attributes {
		f.unless(want.attributes[key] != nil && want.attributes[key].MatchString(value), n.name, "cannot have", key, value)
	}
}

// checkParts finds the parts without a type, and those that no relationship reaches. It returns the body's relationships.
func (f *faults) checkParts(parts map[string][]byte, trees map[string]*node) (kinds map[string]string) {
	const wordType = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	wanted := map[string]string{
		"officeDocument": wordType + "document.main+xml", "styles": wordType + "styles+xml", "numbering": wordType + "numbering+xml",
		"settings": wordType + "settings+xml", "footer": wordType + "footer+xml", "image": "image/png",
		"core-properties": "application/vnd.openxmlformats-package.core-properties+xml",
	}
	types, reached := map[string]string{}, map[string]bool{"[Content_Types].xml": true}
	for _, entry := range trees["[Content_Types].xml"].children {
		name := strings.TrimPrefix(entry.attributes["PartName"], "/")
		f.unless(name == "" || parts[name] != nil, "a type for the missing part", name)
		types[name+entry.attributes["Extension"]] = entry.attributes["ContentType"]
	}
	f.unless(types["rels"] == "application/vnd.openxmlformats-package.relationships+xml", "relationships have no type")
	for _, list := range []string{"_rels/.rels", "word/_rels/document.xml.rels"} {
		kinds, reached[list] = map[string]string{}, true
		for _, relation := range trees[list].children {
			id, kind := relation.attributes["Id"], path.Base(relation.attributes["Type"])
			f.unless(kinds[id] == "", "two relationships are", id)
			f.unless((kind == "hyperlink") == (relation.attributes["TargetMode"] == "External"), "wrong mode for", id)
			if kinds[id] = kind; kind != "hyperlink" {
				target := path.Join(list, "../..", relation.attributes["Target"])
				reached[target] = true
				f.unless(parts[target] != nil, "no part", target)
				f.unless(types[target] == wanted[kind] || types[path.Ext(target)[1:]] == wanted[kind], "wrong type for", target)
			}
		}
	}
	for name := range parts {
		f.unless(reached[name], "nothing reaches", name)
	}
	return kinds
}

func (f *faults) checkReferences(trees map[string]*node, kinds map[string]string) {
	defined, depth := map[string]bool{}, 0
	definitions := map[string][2]string{ // the kind of name, and the attribute that holds it
		"w:style": {"style", "w:styleId"}, "w:num": {"list", "w:numId"}, "w:bookmarkStart": {"bookmark", "w:name"}, "w:bookmarkEnd": {"end", "w:id"},
		"wp:docPr": {"drawing", "id"}, "pic:cNvPr": {"drawing", "id"}, "wps:cNvPr": {"drawing", "id"},
	}
	everywhere := &node{children: []*node{trees["word/styles.xml"], trees["word/numbering.xml"], trees["word/document.xml"], trees["word/footer.xml"]}}
	everywhere.walk(func(n *node) {
		if definition, defines := definitions[n.name]; defines {
			name := definition[0] + " " + n.attributes[definition[1]]
			f.unless(!defined[name], name, "is there twice")
			defined[name] = true
		}
	})
	need := func(kind, name string) { f.unless(defined[kind+" "+name], "no", kind, name) }
	everywhere.walk(func(n *node) {
		switch a := n.attributes; n.name {
		case "w:pStyle", "w:rStyle", "w:tblStyle", "w:basedOn":
			need("style", a["w:val"])
		case "w:numId":
			need("list", a["w:val"])
		case "w:bookmarkStart":
			need("end", a["w:id"])
		case "w:instrText":
			if words := strings.Fields(n.text); words[0] == "PAGEREF" {
				need("bookmark", words[1])
			}
		case "w:hyperlink":
			f.unless(defined["bookmark "+a["w:anchor"]] || kinds[a["r:id"]] == "hyperlink", "a link leads nowhere")
		case "a:blip":
			f.unless(kinds[a["r:embed"]] == "image", "no image", a["r:embed"])
		case "w:footerReference":
			f.unless(kinds[a["r:id"]] == "footer", "no footer", a["r:id"])
		case "w:fldChar":
			depth += map[string]int{"begin": 1, "end": -1}[a["w:fldCharType"]]
		case "w:tbl":
			for _, row := range n.children[2:] {
				f.unless(len(row.all("w:tc")) == len(n.children[1].children), "a row does not fit its table's grid")
			}
		}
	})
	f.unless(depth == 0, "a field is left open")
}

func faultsOf(t *testing.T, parts map[string][]byte) (found faults) {
	t.Helper()
	trees := map[string]*node{}
	for name, content := range parts {
		if path.Ext(name) != ".png" {
			trees[name] = parse(t, content)
			found.checkElement("", trees[name])
		}
	}
	found.checkReferences(trees, found.checkParts(parts, trees))
	return found
}

func wantValid(t *testing.T, name string, file File) {
	t.Helper()
	if found := faultsOf(t, unzip(t, file.Data)); len(found) > 0 {
		t.Errorf("%s has %d faults: %q", name, len(found), found[:min(len(found), 5)])
	}
}

func TestEveryExampleIsAValidWordFile(t *testing.T) {
	for i, calculator := range calc.List(lang.Vietnamese) {
		language := []lang.Code{lang.Vietnamese, lang.English}[i%2]
		wantValid(t, calculator.ID, must(jobFor(request.Word, request.Full, language).Document(must(calc.Example(calculator.ID)))))
	}
	for _, p := range []project.Project{project.Example(lang.Vietnamese), {}} {
		wantValid(t, fmt.Sprint("a project of ", len(p.Calculations)), must(jobFor(request.Word, request.Summary, lang.Vietnamese).Project(p)))
	}
}

func TestTheSchemaCheckFindsFaults(t *testing.T) {
	file := must(jobFor(request.Word, request.Summary, lang.English).Document(column("100")))
	const body = "word/document.xml"
	for _, c := range []struct{ part, from, to, want string }{
		{body, "<w:cantSplit/><w:tblHeader/>", "<w:tblHeader/><w:cantSplit/>", "w:trPr cannot hold"},
		{body, ` w:gutter="0"`, "", "w:pgMar lacks w:gutter"},
		{body, `w:val="center"`, `w:val="centre"`, "cannot have w:val centre"},
		{body, "<w:b/>", "<w:bold/>", "unknown element"},
		{body, `w:val="Title"`, `w:val="Titel"`, "no style Titel"},
		{body, `w:name="calculation_1"`, `w:name="part_1"`, "bookmark part_1 is there twice"},
		{body, `r:embed="`, `r:embed="x`, "no image"},
		{body, `"end"`, `"separate"`, "left open"},
		{"[Content_Types].xml", "styles+xml", "style+xml", "wrong type for word/styles.xml"},
		{"word/_rels/document.xml.rels", `"footer.xml"`, `"foot.xml"`, "nothing reaches word/footer.xml"},
	} {
		parts := unzip(t, file.Data)
		parts[c.part] = []byte(strings.Replace(string(parts[c.part]), c.from, c.to, 1))
		if found := strings.Join(faultsOf(t, parts), "\n"); !strings.Contains(found, c.want) {
			t.Errorf("with %s: got %q, want %q", c.to, found, c.want)
		}
	}
}
