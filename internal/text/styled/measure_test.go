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

func TestWidthCountsColumns(t *testing.T) {
	for text, want := range map[string]int{"a−b": 3, "日本": 4, "e\u0301": 1, "❤\ufe0f": 2, "a\tb\a": 2} {
		if got := Width(text); got != want {
			t.Errorf("%q: got %d, want %d", text, got, want)
		}
	}
}

func TestShortenedTextFitsWithItsMark(t *testing.T) {
	for width, want := range []string{"", "…", "a…", "a…", "a日…", "a日本"} {
		if got := Shorten("a日本", width); got != want {
			t.Errorf("in %d columns: got %q, want %q", width, got, want)
		}
	}
}
