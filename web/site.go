package web

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/daydoi/daydoi/calc/report"
	"github.com/daydoi/daydoi/internal/release"
)

//go:embed static
var static embed.FS

// site maps file names to their content.
type site map[string][]byte

// The files with fixed names. Every other name at the top carries a hash of its content, so two releases never share a stale file.
const (
	indexFile    = "index.html"
	workerFile   = "sw.js"
	manifestFile = "manifest.webmanifest"
	oneFile      = "daydoi.html"
	noticesFile  = "third-party-notices.txt"
)

var hashedName = regexp.MustCompile(`^(app|worker|engine|text|icon(-\d+)?)\.[0-9a-f]{12}\.[a-z]+$`)

func asset(name string) string {
	content, err := static.ReadFile("static/" + name)
	if err != nil {
		panic(err) // the name is a constant and the file is embedded
	}
	return string(content)
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:6])
}

// allowed names one inline script or style in a Content-Security-Policy.
func allowed(content string) string {
	sum := sha256.Sum256([]byte(content))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

const barePolicy = "default-src 'none'; base-uri 'none'; form-action 'none'; "

func styles() []byte {
	all := report.CSS()
	for _, name := range []string{"base", "home", "editor", "form", "project", "batch", "explorer", "report", "about"} {
		all += asset(name + ".css")
	}
	return []byte(all)
}

// assemble returns the files that the page needs offline.
func assemble(page compiled, packed packer) site {
	files, loaderStyle, guard := site{}, asset("loader.css"), asset("guard.js")
	placeholders := []string{
		"{{app-size}}", strconv.Itoa(len(page.binary)), "{{version}}", release.Version(), "{{loader.css}}", loaderStyle, "{{guard.js}}", guard,
		"{{policy}}", barePolicy + "script-src 'self' 'wasm-unsafe-eval' " + allowed(guard) + "; style-src 'self' " + allowed(loaderStyle) +
			"; img-src 'self'; connect-src 'self'; worker-src 'self'; manifest-src 'self'",
	}
	add := func(name string, content []byte) string {
		extension := path.Ext(name)
		hashed := strings.TrimSuffix(name, extension) + "." + digest(content) + extension
		files[hashed], placeholders = content, append(placeholders, "{{"+name+"}}", hashed)
		return hashed
	}
	fill := func(name string) []byte { return []byte(strings.NewReplacer(placeholders...).Replace(asset(name))) }
	script := func(name string) []byte {
		return slices.Concat(page.loader, []byte("\n"+asset("unpack.js")), fill(name))
	}

	add("app.bin", page.binary)
	add("engine.bin", page.engine)
	addresses := map[string]string{}
	for name, text := range texts() {
		addresses[name] = add("text.bin", packed("text-"+digest([]byte(name)), []byte(text)))
	}
	listed, _ := json.Marshal(addresses) // strings always encode
	placeholders = append(placeholders, `"{{texts}}"`, string(listed))
	add("engine.js", script("engine.js"))
	add("worker.js", slices.Concat(page.loader, []byte("\n"), fill("worker.js")))
	add("app.js", script("boot.js"))
	add("app.css", styles())
	add("icon.svg", iconSVG())
	for _, side := range []int{180, 192, 512} {
		add("icon-"+strconv.Itoa(side)+".png", iconPNG(side))
	}
	files[manifestFile] = fill(manifestFile)

	// These three name every other file by its hash, so together they identify the release.
	placeholders = append(placeholders, "{{release}}", digest(slices.Concat(fill(indexFile), files[manifestFile], fill(workerFile))))
	files[indexFile] = fill(indexFile)
	names, _ := json.Marshal(slices.Sorted(maps.Keys(files))) // strings always encode
	placeholders = append(placeholders, `["{{files}}"]`, string(names))
	files[workerFile] = slices.Concat([]byte(asset("unpack.js")), fill(workerFile))
	return files
}

// named returns the name that a file such as "app.js" has with its hash.
func (s site) named(plain string) string {
	stem, extension, _ := strings.Cut(plain, ".")
	for name := range s {
		if strings.HasPrefix(name, stem+".") && strings.HasSuffix(name, "."+extension) {
			return name
		}
	}
	return ""
}
