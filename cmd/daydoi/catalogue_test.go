package main

import (
	"encoding/json"
	"testing"
)

func TestListAsText(t *testing.T) {
	invoke(t, "", "list").require(t, 0, "Tường, trụ chịu nén", "")
}

func TestEveryListedCalculatorHasASchemaAndAnExampleThatRuns(t *testing.T) {
	var listed []map[string]string
	if err := json.Unmarshal([]byte(invoke(t, "", "list", "--format", "json").out), &listed); err != nil || len(listed) == 0 {
		t.Fatalf("got %v, %v", listed, err)
	}
	for _, calculator := range listed {
		id := calculator["id"]
		invoke(t, "", "schema", id).require(t, 0, `"const": "`+id+`"`, "")
		invoke(t, invoke(t, "", "example", id).out, "run", "-").require(t, 0, calculator["title"], "")
	}
}

func TestAnUnknownCalculatorIsBadInput(t *testing.T) {
	for _, command := range []string{"example", "schema"} {
		invoke(t, "", command, "masonry.baring").require(t, 2, "", "Có phải là “masonry.bearing”?")
	}
}
