package web

import (
	"encoding/base64"
	"fmt"
	"html"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
)

var (
	policyValue = regexp.MustCompile(regexp.QuoteMeta(barePolicy) + `[^"]*`)
	installTags = regexp.MustCompile(`<link rel="(manifest|apple-touch-icon)".*\n`)
)

// inOneFile returns the page with every file that it uses inside it. boot.js finds each by its name as an id.
func (s site) inOneFile(address string, notices []byte) []byte {
	style, script, icon := s.named("app.css"), s.named("app.js"), s.named("icon.svg")
	var inside strings.Builder
	for _, name := range slices.Sorted(maps.Keys(s)) {
		if hashedName.MatchString(name) && (path.Ext(name) == ".bin" || (path.Ext(name) == ".js" && name != script)) {
			fmt.Fprintf(&inside, "<script type=\"text/plain\" id=%q>%s</script>\n", name, base64.StdEncoding.EncodeToString(s[name]))
		}
	}
	policy := barePolicy + "script-src 'wasm-unsafe-eval' " + allowed(string(s[script])) + " " + allowed(asset("guard.js")) +
		"; style-src " + allowed(string(s[style])) + " " + allowed(asset("loader.css")) + "; img-src data:; worker-src blob:"
	page := policyValue.ReplaceAllLiteralString(installTags.ReplaceAllString(string(s[indexFile]), ""), policy)
	return []byte(strings.NewReplacer(
		"<html ", `<html data-one-file="true" data-address="`+html.EscapeString(address)+`" `,
		icon, "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString(s[icon]),
		`<link rel="stylesheet" href="`+style+`">`, "<style>"+string(s[style])+"</style>",
		`<script src="`+script+`"></script>`, inside.String()+"<script>"+string(s[script])+"</script>",
		"</body>", "<template>"+html.EscapeString(string(notices))+"</template>\n</body>",
	).Replace(page))
}
