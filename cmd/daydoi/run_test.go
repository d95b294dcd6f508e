package main

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestRunOutputAndStatus(t *testing.T) {
	for _, c := range []struct {
		load, flags string
		status      int
		out, err    string
	}{
		{"114", "", 0, "\nĐẠT\nHệ số sử dụng: 0,99\n", ""},
		{"116", "", 1, "\nKHÔNG ĐẠT\nHệ số sử dụng: 1,01\n", ""},
		{"116", "--lang en", 1, "N = 116 kN > N_u = 115 kN", ""},
		{"114", "--format json", 0, `"verdict": "pass"`, ""},
		{"116", "--format json", 1, `"verdict": "fail"`, ""},
		{"116", "--format html", 1, `class="outcome fail"`, ""},
		{"-1", "", 2, "", "daydoi: “N”: Không được âm"},
		{"-1", "--format html --lang en", 2, "", "daydoi: “N”: Cannot be negative"},
		{"-1", "--format json", 2, `"field": "N"`, ""},
		{`"`, "--format json", 2, `"errors": [`, ""},
	} {
		got := invoke(t, columnDocument(c.load), strings.Fields("run - "+c.flags)...)
		got.require(t, c.status, c.out, c.err)
		if json.Valid([]byte(got.out)) != strings.Contains(c.flags, "json") {
			t.Errorf("%s: got %s", c.flags, got.out)
		}
	}
}

func TestLinkPrintsAFragmentThatRunsAlike(t *testing.T) {
	link := invoke(t, columnDocument("116"), "link", "-")
	link.require(t, 0, "#/v1/masonry.compression?begin=1&member=column&", "")
	if got, want := invoke(t, "", "run", "https://example.org/?fbclid=x"+link.out), invoke(t, columnDocument("116"), "run", "-"); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	invoke(t, "", "run", link.out[:len(link.out)-3], "--lang", "en").require(t, 2, "", "cut off")
}

func TestLinkRefusesBadInput(t *testing.T) {
	invoke(t, columnDocument("x"), "link", "-").require(t, 2, "", "“N”")
}
