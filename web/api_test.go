package web

import (
	"encoding/json"
	"maps"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func theAPI(t *testing.T) site {
	theSite(t)
	page, _ := compiledPage()
	return apiFiles(page)
}

// The native results are the expected ones, apart from weakColumn's.
func TestTheAPIRunsInNode(t *testing.T) {
	native := map[string]calc.Result{}
	for _, calculator := range calc.List(lang.English) {
		doc, _ := calc.Example(calculator.ID)
		native[calculator.ID] = calc.Run(doc, calc.Options{Language: lang.English})
	}
	expected, err := json.Marshal(native)
	if err != nil {
		t.Fatal(err)
	}
	files, folder := theAPI(t), t.TempDir()
	files["native.json"] = expected
	files["use.mjs"] = []byte(`
		import assert from "node:assert/strict";
		import { readFileSync } from "node:fs";
		import { load } from "./api/daydoi.js";
		const daydoi = await load(), english = { language: "en" }, native = JSON.parse(readFileSync("native.json"));
		assert.deepEqual(daydoi.list().map((c) => c.id).sort(), Object.keys(native));
		for (const id in native) assert.deepEqual(daydoi.run(daydoi.example(id), english), native[id]);

		const second = await load({ binary: readFileSync("api/daydoi.bin") }), weak = second.run(` + quote(weakColumn) + `);
		assert.equal(weak.verdict, "fail");
		assert.ok(Math.abs(weak.values.Nu.value - 97.0002) < 1e-3);
		const pier = daydoi.example("masonry.compression");
		assert.deepEqual(daydoi.run(daydoi.link(pier), english), native[pier.calc]);
		assert.deepEqual(daydoi.run(JSON.stringify(pier), english), native[pier.calc]);
		assert.match(daydoi.html(pier, english), /<math/);
		assert.equal(daydoi.schema(pier.calc).type, "object");
		for (const M of [NaN, undefined, null, "abc"]) {
			const result = daydoi.run({ ...pier, inputs: { ...pier.inputs, M } });
			assert.deepEqual([result.verdict, result.errors[0].field], [undefined, "M"]);
		}
		for (const nonsense of [undefined, null, 5, "", [], {}]) assert.ok(daydoi.run(nonsense).errors.length);
		assert.throws(() => daydoi.example("masonry.compresion", english), { field: "calc", message: /Did you mean/ });
		assert.throws(() => daydoi.link({ ...pier, inputs: {} }), /Chưa nhập/);
		assert.throws(() => daydoi.list({ language: "fr" }), RangeError);
		await assert.rejects(load({ binary: new Uint8Array(20) }), /damaged/);
		assert.equal(globalThis.Go, undefined);
		console.log("finished");`)
	files["typed.mts"] = []byte(`
		import { load } from "./api/daydoi.js";
		const daydoi = await load(), result = daydoi.run({ version: 1, calc: "analysis.beam", inputs: { spans: [6, "5 m"], loads: [{ w: 12 }] } });
		// @ts-expect-error a result may be a refusal
		result.checks;
		export const passes: boolean = !result.errors && result.verdict === "pass" && result.checks.every((check) => check.ok);`)
	files[indexFile], files[workerFile] = nil, nil
	if err := files.write(folder); err != nil {
		t.Fatal(err)
	}
	if printed := runIn(t, folder, "node", "use.mjs"); !strings.Contains(printed, "finished") {
		t.Errorf("Node printed %q", printed)
	}
	compiler, err := filepath.Abs("../bin/node_modules/.bin/tsc")
	if err != nil {
		t.Fatal(err)
	}
	runIn(t, folder, compiler, "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.mts")
}

func TestTheAPIRunsInAnyPage(t *testing.T) {
	host, files := startHost(t, "/"), site{indexFile: []byte("<!doctype html>")}
	maps.Copy(files, theAPI(t))
	host.publish(files)
	p := openBrowser(t)
	p.do(chromedp.Navigate(host.address))
	p.check(`(await (await import("/api/daydoi.js")).load()).run(` + quote(weakColumn) + `).verdict === "fail"`)
}
