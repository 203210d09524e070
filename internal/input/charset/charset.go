// Package charset turns the bytes of a text file into UTF-8.
package charset

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/japanese"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/monge/monge/internal/text/phrase"
)

var errNotText = phrase.Errorf("this is not text; save it as CSV or xlsx, or name its encoding with --encoding")

// Check refuses the first bytes of a file if they cannot begin a text.
func Check(head []byte, name string) error {
	enc, _, err := find(head, strings.ToLower(name))
	if err == nil && enc != nil {
		head, err = enc.NewDecoder().Bytes(head)
	}
	if err != nil {
		return nil //nolint:nilerr // the head may end within a character; Decode sees the whole
	}
	controls, plain := 0, 0
	for _, b := range head {
		switch {
		case b == 0:
			return errNotText
		case b < '\t' || b > '\r' && b < '\x1a' || b == '\x7f':
			controls++
		case b < utf8.RuneSelf:
			plain++
		}
	}
	const longLine = 1000 // bytes without a digit, a delimiter or a line end
	if controls > len(head)/10 || plain == 0 && len(head) > longLine {
		return errNotText
	}
	return nil
}

// Decode returns text as UTF-8, without a mark and with lines ending in \n. If the
// encoding has no name it is detected, and legacy names it unless it is Unicode.
func Decode(data []byte, name string) (text []byte, legacy string, err error) {
	enc, legacy, err := find(data, strings.ToLower(name))
	if err != nil {
		return nil, "", err
	}
	if enc != nil {
		data, err = enc.NewDecoder().Bytes(data)
		if err != nil {
			return nil, "", phrase.Errorf("the text cannot be decoded (%w); name its encoding with --encoding", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, "", errNotText
	}
	data = bytes.TrimSuffix(bytes.TrimPrefix(data, []byte("\ufeff")), []byte("\x1a")) // DOS marks the end of a file
	for _, ending := range []string{"\r\r\n", "\r\n", "\r"} {
		if bytes.Contains(data, []byte(ending)) {
			data = bytes.ReplaceAll(data, []byte(ending), []byte("\n"))
		}
	}
	return data, legacy, nil
}

// find returns a nil encoding for UTF-8.
func find(data []byte, name string) (enc encoding.Encoding, legacy string, err error) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case name != "" && name != "utf-16" && name != "utf16":
		enc, err = namedEncoding(name)
		return enc, "", err
	case starts("\xff\xfe\x00\x00") || starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "", nil
	case starts("\xfe\xff") || hasZerosAt(data, 0):
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM), "", nil
	case starts("\xff\xfe") || hasZerosAt(data, 1) || name != "":
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM), "", nil
	case utf8.Valid(data):
		return nil, "", nil
	case isDamagedUTF8(data):
		line := 1 + bytes.Count(data[:bytes.IndexRune(data, utf8.RuneError)], []byte("\n"))
		return nil, "", phrase.Errorf("line %d: a stray byte in text that is otherwise UTF-8; "+
			"remove it, or name the encoding with --encoding", line)
	case isShiftJIS(data):
		return japanese.ShiftJIS, "Shift_JIS", nil
	}
	return charmap.Windows1252, "Windows-1252", nil
}

// hasZerosAt reports whether many of the even bytes, or of the odd ones, are 0, as in UTF-16.
func hasZerosAt(data []byte, parity int) bool {
	var zeros [2]int
	head := data[:min(len(data), 4096)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	return zeros[parity] > len(head)/8 && zeros[parity] > 4*zeros[1-parity]
}

// aliases turn the names that Python and Windows use into those that IANA or browsers know.
var aliases = strings.NewReplacer(
	"cp932", "shift_jis", "shiftjis", "shift_jis", "shift-jis", "shift_jis", "sjis", "shift_jis",
	"cp949", "euc-kr", "ms949", "euc-kr", "uhc", "euc-kr", "cp936", "gbk", "cp950", "big5", "cp874", "windows-874",
	"cp125", "windows-125", "latin-", "latin", "iso8859", "iso-8859", "mac-roman", "macintosh", "macroman", "macintosh",
	"utf8", "utf-8", "utf16", "utf-16", "16-", "16", "-sig", "",
)

func namedEncoding(name string) (encoding.Encoding, error) {
	for _, spelling := range []string{name, strings.ReplaceAll(name, "_", "-")} {
		if enc, err := ianaindex.IANA.Encoding(aliases.Replace(spelling)); err == nil && enc != nil {
			return enc, nil
		}
		if enc, err := htmlindex.Get(aliases.Replace(spelling)); err == nil && enc != encoding.Replacement {
			return enc, nil
		}
	}
	return nil, phrase.Errorf("the encoding %q is unknown; try utf-8, utf-16, shift_jis or windows-1252", name)
}

// isShiftJIS tells Japanese from Western text. An accented letter and its
// neighbour can form a valid kanji, but that then stands alone in a Latin word.
func isShiftJIS(data []byte) bool {
	decoded, err := japanese.ShiftJIS.NewDecoder().Bytes(data)
	if err != nil || bytes.ContainsRune(decoded, utf8.RuneError) {
		return false
	}
	isLatin := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	var before, current rune
	for _, after := range string(decoded) + " " {
		halfWidth := '｡' <= current && current <= 'ﾟ'
		inLatinWord := isLatin(before) || isLatin(after)
		plausibleAlone := !halfWidth && (!inLatinWord || !unicode.Is(unicode.Han, current))
		if current >= utf8.RuneSelf && (after >= utf8.RuneSelf || plausibleAlone) {
			return true
		}
		before, current = current, after
	}
	return false
}

// isDamagedUTF8 reports whether valid UTF-8 sequences far outnumber the invalid bytes.
func isDamagedUTF8(data []byte) bool {
	valid, invalid := 0, 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			invalid++
		} else if r >= utf8.RuneSelf {
			valid++
		}
	}
	return valid > 2*invalid
}
