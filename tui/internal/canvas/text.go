package canvas

import (
	"unicode/utf8"

	"github.com/monge/monge/internal/styled"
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

// Each pair is a symbol and the ASCII character that stands in for it.
var asciiPairs = func() map[rune]string {
	pairs := []rune("─-━=╌-╍x┄.│|┃#╏x┊:┼+┴+┬+╭+╮+╰+╯+●@○o◆*◇o■#▶>▸>▲^▼v▌|█#░.▒:▓%−-–-→>←<↑^↓v×x·.…~⋯~≈~Δ^∅0∞8≤<≥>σs✓+✗x‹<›>" +
		"₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9²2′'’'“\"”\"\ufffd?")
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
