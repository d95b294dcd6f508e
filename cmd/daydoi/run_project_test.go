package main

import (
	"strings"
	"testing"
)

func projectOf(documents ...string) string {
	for i, document := range documents {
		documents[i] = strings.Replace(document, `"version": 1`, `"id": "c`+strings.Repeat("1", i)+`", "name": "<b>T\u001b"`, 1)
	}
	return `{"version": 1, "project": {"job": "<i>"}, "calculations": [` + strings.Join(documents, ",") + `]}`
}

func TestAProjectExitsWithItsWorstStatus(t *testing.T) {
	passes, fails, invalid := columnDocument("80"), columnDocument("200"), columnDocument("x")
	invoke(t, projectOf(), "run", "-", "--format", "json").require(t, 0, "{\n  \"verdict\": \"none\"", "")
	invoke(t, projectOf(passes), "run", "-").require(t, 0, "1. <b>T: Đạt 0,76", "")
	invoke(t, projectOf(fails, passes), "run", "-", "--format", "json").require(t, 1, "{\n  \"verdict\": \"fail\"", "")
	invoke(t, projectOf(invalid, fails), "run", "-", "--format", "json").require(t, 2, "{\n  \"verdict\": \"error\"", "")
	invoke(t, projectOf(fails, invalid), "run", "-", "--lang", "en").require(t, 2, "2. <b>T: invalid inputs", "“N”: ")
}

func TestAProjectsNamesStayTextInHTML(t *testing.T) {
	got := invoke(t, projectOf(columnDocument("80")), "run", "-", "--format", "html")
	if got.require(t, 0, "&lt;b&gt;T", ""); strings.Contains(got.out, ". <b>T") || strings.Contains(got.out, ": <i>") {
		t.Error("a name became markup")
	}
}

func TestTheExampleProjectRunsAndHasNoLink(t *testing.T) {
	house := invoke(t, "", "example", "project").out
	invoke(t, house, "run", "-").require(t, 0, "lấy theo liên kết", "")
	invoke(t, house, "link", "-", "--lang", "en").require(t, 2, "", "This is a project")
	invoke(t, strings.Replace(house, `"version": 1`, `"version": 2`, 1), "run", "-", "--format", "json", "--lang", "en").require(t, 2, "newer than", "")
}
