package calc_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/daydoi/daydoi/calc"
	"github.com/daydoi/daydoi/calc/lang"
)

func TestSchemaDescribesEachKindOfInput(t *testing.T) {
	data, err := calc.Schema("masonry.compression", lang.English)
	var compact bytes.Buffer
	if err != nil || json.Compact(&compact, data) != nil {
		t.Fatalf("got %s, %v", data, err)
	}
	var schema struct {
		Properties map[string]struct {
			Const                json.RawMessage
			Properties           map[string]json.RawMessage
			Required             []string
			AdditionalProperties json.RawMessage
		}
	}
	if err := json.Unmarshal(compact.Bytes(), &schema); err != nil {
		t.Fatal(err)
	}
	inputs := schema.Properties["inputs"]
	for key, want := range map[string]string{
		"b":          `"anyOf":[{"type":"number","minimum":50,"maximum":30000},{"type":"string"}],"x-unit":"mm","x-applies-when":"shape ≠ circle"`,
		"life":       `"anyOf":[{"enum":[100,50,25]},{"type":"string"}],"default":100`,
		"edition":    `"type":"string","enum":["2011"],"default":"2011"`,
		"own_weight": `"type":"boolean","default":false`,
	} {
		if got := string(inputs.Properties[key]); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", key, got, want)
		}
	}
	for key, want := range map[string]bool{"N": true, "H": true, "b": false, "M": false, "l0": false} {
		if slices.Contains(inputs.Required, key) != want {
			t.Errorf("%s is always required: %v", key, !want)
		}
	}
	if string(inputs.AdditionalProperties) != "false" || string(schema.Properties["version"].Const) != "1" {
		t.Errorf("unknown keys or versions are allowed: %s", data)
	}
}

func TestSchemaOfAnUnknownCalculator(t *testing.T) {
	_, err := calc.Schema("x", lang.English)
	requireError(t, err, "calc", "no calculator")
}
