package styled

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
)

// Glyphs yields the visible characters of text with their widths, and line ends. Every width
// comes from here.
func Glyphs(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for text != "" {
			r, size := utf8.DecodeRuneInString(text)
			glyph, width := text[:size], 1
			next, _ := utf8.DecodeRuneInString(text[size:])
			if !isSimple(r) || size < len(text) && !isSimple(next) {
				glyph, width = ansi.FirstGraphemeCluster(text, ansi.GraphemeWidth)
			}
			text = text[max(len(glyph), 1):]
			if (glyph == "\n" || width > 0 && !unicode.IsControl(r)) && !yield(glyph, width) {
				return
			}
		}
	}
}

// isSimple reports whether r is sure to be one narrow character on its own.
func isSimple(r rune) bool { return ' ' <= r && r <= '~' || '─' <= r && r <= '◯' || r == '−' }

// Width returns the columns that text takes.
func Width(text string) (columns int) {
	for _, width := range Glyphs(text) {
		columns += width
	}
	return columns
}

// Width returns the columns that the text takes.
func (t Text) Width() (columns int) {
	for _, span := range t {
		columns += Width(span.Text)
	}
	return columns
}

// Shorten cuts text to a width, and marks the cut.
func Shorten(text string, width int) string {
	if Width(text) <= width {
		return text
	}
	if width < 1 {
		return ""
	}
	var kept strings.Builder
	for glyph, w := range Glyphs(text) {
		width -= w
		if width < 1 {
			break
		}
		kept.WriteString(glyph)
	}
	return kept.String() + "…"
}

// What may not begin or end a line of Japanese.
const (
	neverFirst = "、。）」：？ーっゃゅょ"
	neverLast  = "（「"
)

// Wrap breaks text into lines of at most width columns: at spaces, and between
// Japanese characters where the rules of Japanese typesetting allow it.
func Wrap(text Text, width int) (lines []Text) {
	var line, word Text
	flush := func() {
		trimmed := Width(strings.TrimRight(word.String(), " "))
		if len(line) > 0 && line.Width()+trimmed > width {
			lines, line = append(lines, line.Merged()), nil
		}
		line, word = append(line, word...), nil
	}
	previous, previousWidth, wordWidth := "", 0, 0
	for _, span := range text {
		for glyph, w := range Glyphs(span.Text) {
			if glyph == "\n" {
				flush()
				lines, line, previous, wordWidth = append(lines, line.Merged()), nil, "", 0
				continue
			}
			mayBreak := previous == " " || (w > 1 || previousWidth > 1) && !strings.ContainsAny(previous, neverLast)
			if glyph != " " && (mayBreak && !strings.ContainsAny(glyph, neverFirst) || wordWidth+w > width) {
				flush()
				wordWidth = 0
			}
			if last := len(word) - 1; last >= 0 && word[last].Tone == span.Tone {
				word[last].Text += glyph
			} else {
				word = append(word, Span{Text: glyph, Tone: span.Tone})
			}
			previous, previousWidth, wordWidth = glyph, w, wordWidth+w
		}
	}
	flush()
	if len(line) > 0 {
		lines = append(lines, line.Merged())
	}
	return lines
}
