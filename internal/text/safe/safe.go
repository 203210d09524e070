// Package safe keeps text from users' files harmless where it is shown.
package safe

import (
	"strings"
	"unicode"
)

// Line returns text as one line that cannot control a terminal. White space
// becomes spaces; control characters, direction overrides and invalid bytes
// become U+FFFD.
func Line(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n' || r == '\r' || r == '\u2028' || r == '\u2029':
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == '\ufffe' || r == '\uffff':
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// mostRunes is far more than any screen or figure has room for.
const mostRunes = 500

// Brief is [Line] for text that is drawn, so that drawing takes no longer for a text of any length.
func Brief(text string) string {
	count := 0
	for at := range text {
		count++
		if count > mostRunes {
			return Line(text[:at]) + "…"
		}
	}
	return Line(text)
}

// Lines applies [Line] to each line of text.
func Lines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = Line(line)
	}
	return strings.Join(lines, "\n")
}

// Cell returns text as a CSV field that no spreadsheet takes for a formula.
func Cell(text string) string {
	text = Line(text)
	if strings.IndexAny(strings.TrimSpace(text), "=+-@＝＋－＠") == 0 {
		return "'" + text
	}
	return text
}

// Command returns words as a POSIX shell would need them typed.
func Command(words ...string) string {
	needsQuotes := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./:=,+@", r)
	}
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = Line(word)
		if word == "" || strings.ContainsFunc(word, needsQuotes) {
			quoted[i] = "'" + strings.ReplaceAll(quoted[i], "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
