package styled

import (
	"slices"
	"testing"
)

func TestSpansKeepTheirTones(t *testing.T) {
	text := Text{{"a", Plain}, {"b c", Key}}
	for name, c := range map[string]struct{ got, want Text }{
		"joined":  {Concat(In(Dim, ","), nil, In(Key, "a"), nil, In(Key, "b")), Text{{"a", Key}, {",", Dim}, {"b", Key}}},
		"toned":   {text.Toned(Dim), Text{{"a", Dim}, {"b c", Key}}},
		"merged":  {text.Toned(Key).Merged(), In(Key, "ab c")},
		"wrapped": {Wrap(text, 3)[0], Text{{"a", Plain}, {"b ", Key}}},
	} {
		if !slices.Equal(c.got, c.want) {
			t.Errorf("%s: got %#v", name, c.got)
		}
	}
}
