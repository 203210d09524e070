package canvas

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/monge/monge/internal/words"
)

// glyphs yields the visible characters of text with their widths, and line ends. Every width
// in the viewer comes from here.
func glyphs(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for text != "" {
			r, size := utf8.DecodeRuneInString(text)
			glyph, width := text[:size], 1
			if next, _ := utf8.DecodeRuneInString(text[size:]); !isSimple(r) || size < len(text) && !isSimple(next) {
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
	for _, width := range glyphs(text) {
		columns += width
	}
	return columns
}

// TextWidth is [Width] for text with tones.
func TextWidth(text words.Text) (columns int) {
	for _, span := range text {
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
	for glyph, w := range glyphs(text) {
		if width -= w; width < 1 {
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
func Wrap(text words.Text, width int) (lines []words.Text) {
	var line, word words.Text
	flush := func() {
		trimmed := Width(strings.TrimRight(word.String(), " "))
		if len(line) > 0 && TextWidth(line)+trimmed > width {
			lines, line = append(lines, line), nil
		}
		line, word = append(line, word...), nil
	}
	previous, previousWidth, wordWidth := "", 0, 0
	for _, span := range text {
		for glyph, w := range glyphs(span.Text) {
			if glyph == "\n" {
				flush()
				lines, line, previous, wordWidth = append(lines, line), nil, "", 0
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
				word = append(word, words.Span{Text: glyph, Tone: span.Tone})
			}
			previous, previousWidth, wordWidth = glyph, w, wordWidth+w
		}
	}
	if flush(); len(line) > 0 {
		lines = append(lines, line)
	}
	return lines
}

// Paragraph writes wrapped text from row y, and returns the row after it. If
// rows run out, the last ends in an ellipsis.
func (a Area) Paragraph(y int, text words.Text) int {
	lines := Wrap(text, a.W)
	for i, line := range lines {
		end := a.Write(0, y+i, line)
		if y+i == a.H-1 && i < len(lines)-1 {
			a.Put(min(end, a.W-1), y+i, "…", Toned(words.Dim))
		}
	}
	return y + len(lines)
}

// Each pair is a symbol and the ASCII character that stands in for it.
var asciiPairs = func() map[rune]string {
	pairs := []rune("─-━=╌-╍=┄.│|┃#╏x┊:┼+┴+┬+╭+╮+╰+╯+●@○o◆*◇o■#▶>▸>▲^▼v▌|█#░.▒:▓%−-–-→>←<↑^↓v×x·.…~⋯~≈~Δ^∅0∞8≤<≥>σs✓+✗x‹<›>" +
		"₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9²2’'“\"”\"\ufffd?")
	table := map[rune]string{}
	for i := 0; i < len(pairs); i += 2 {
		table[pairs[i]] = string(pairs[i+1])
	}
	return table
}()

func toASCII(glyph string) string {
	if r, _ := utf8.DecodeRuneInString(glyph); asciiPairs[r] != "" {
		return asciiPairs[r]
	}
	return glyph
}
