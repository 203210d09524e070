package styled

import (
	"fmt"
	"testing"
)

func TestWrapping(t *testing.T) {
	for text, want := range map[string]string{
		"one two three": "[one two  three]",
		"abcdefghijk":   "[abcdefgh ijk]",
		"a\nb":          "[a b]",
		"交互道は、長さをもつ。":   "[交互道 は、長さ をもつ。]",
	} {
		if got := fmt.Sprint(Wrap(In(Plain, text), 8)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
