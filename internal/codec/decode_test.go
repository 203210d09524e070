package codec

import (
	"strings"
	"testing"
)

func TestDeepNestingIsToldFromBrokenJSON(t *testing.T) {
	brackets := strings.Repeat("[", 20_000)
	for text, want := range map[string]string{
		`{"weights":` + brackets:                          "nested too deeply",
		`{"title":"\"` + brackets + `","weights":[[1,]]}`: "the JSON is broken",
	} {
		_, _, err := Decode([]byte(text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: got %v, want %s", text, err, want)
		}
	}
}
