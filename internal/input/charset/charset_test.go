package charset

import (
	"strings"
	"testing"
)

func TestTextBecomesUTF8WithPlainLineEnds(t *testing.T) {
	for _, c := range []struct{ data, name, want, legacy string }{
		{"\ufeffé\r\n1\r2\r\r\n\x1a", "", "é\n1\n2\n", ""},
		{"\xff\xfe\xe5\x65", "", "日", ""},
		{"\xfe\xff\x65\xe5", "", "日", ""},
		{"1\x002\x00", "", "12", ""},
		{"\x001\x002", "", "12", ""},
		{"\xff\xfe\x00\x001\x00\x00\x00", "", "1", ""},
		{"\x93\xfa\x96\x7b,1", "", "日本,1", "Shift_JIS"},
		{"Ren\xe9e,1", "", "Renée,1", "Windows-1252"}, // ée is also a kanji in Shift_JIS
		{"Ren\x93\xfa", "CP932", "Ren日", ""},
		{"\xe5\x65", "utf-16", "日", ""},
	} {
		text, legacy, err := Decode([]byte(c.data), c.name)
		if err != nil || string(text) != c.want || legacy != c.legacy {
			t.Errorf("%q: got %q from %q, %v", c.data, text, legacy, err)
		}
	}
}

func TestWhatCannotBeDecodedIsToldWhy(t *testing.T) {
	for _, c := range []struct{ data, name, want string }{
		{"日本語\n\xff", "", "line 2: a stray byte"},
		{"1,2,3,4,5,6,7,8\x00", "", "not text"},
		{"1", "nonesuch", "is unknown"},
	} {
		if _, _, err := Decode([]byte(c.data), c.name); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.data, err, c.want)
		}
	}
}

func TestABinaryFileIsKnownByItsHead(t *testing.T) {
	for head, isText := range map[string]bool{
		"1\t2\r\n":                true,
		"1\x002\x00":              true,
		"1,2,3,4,5\x01":           true,
		"1,2,3,4,\x01\x02":        false,
		"1,2,3,4,5,6,7,8\x00":     false,
		strings.Repeat("日", 1000): false,
	} {
		if err := Check([]byte(head), ""); (err == nil) != isText {
			t.Errorf("%.20q: got %v", head, err)
		}
	}
}
