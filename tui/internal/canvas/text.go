package canvas

import (
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/monge/monge/internal/text/styled"
)

// Paragraph writes wrapped text from row y, and returns the row after it. If
// rows run out, the last ends in an ellipsis.
func (a Area) Paragraph(y int, text styled.Text) int {
	lines := styled.Wrap(text, a.W)
	for i, line := range lines {
		end := a.Write(0, y+i, line)
		if y+i == a.H-1 && i < len(lines)-1 {
			a.Put(min(end, a.W-1), y+i, "…", Toned(styled.Dim))
		}
	}
	return y + len(lines)
}

// Embed places what a Bubbles component or Lip Gloss has rendered, clipped to the area.
func (a Area) Embed(x, y int, rendered string) {
	for i, line := range strings.Split(rendered, "\n") {
		line = ansi.Truncate(line, a.W-x, "")
		if a.canvas.ascii {
			line = strings.Map(toASCIIRune, line)
		}
		width := ansi.StringWidth(line)
		for column := range width {
			a.set(x+column, y+i, cell{})
		}
		for column := 0; column < width && a.at(x+column, y+i) != nil; column++ {
			*a.at(x+column, y+i) = cell{text: line, covered: column > 0, embedded: true}
		}
	}
}

// asciiPairs gives each symbol the ASCII character that stands in for it.
var asciiPairs = func() map[rune]string {
	pairs := []rune("─-━=╌-╍x┄.│|┃#║%═%╏x┊:┼+┤+┴+┬+╭+╮+╰+╯+" +
		"●@○o◆*◇o■#▶>▸>▲^▼v▌|█#░.▒:▓%" +
		"−-–-→>←<↑^↓v×x·.…~⋯~≈~Δ^∅0∞8≤<≥>σs✓+✗x‹<›>" +
		"₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9²2′'’'“\"”\"\ufffd?")
	table := map[rune]string{}
	for i := 0; i < len(pairs); i += 2 {
		table[pairs[i]] = string(pairs[i+1])
	}
	return table
}()

func toASCIIRune(r rune) rune {
	if plain := asciiPairs[r]; plain != "" {
		return rune(plain[0])
	}
	return r
}

func toASCII(glyph string) string {
	if r, _ := utf8.DecodeRuneInString(glyph); asciiPairs[r] != "" {
		return asciiPairs[r]
	}
	return glyph
}
