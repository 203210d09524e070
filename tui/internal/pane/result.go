package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Result lists the pairs of the final matching, in as many columns as fit.
func Result(a canvas.Area, s *scene.Scene) {
	a = a.Titled(s.SayPlain("table.pairs"))
	m := s.Matching
	if len(m) == 0 {
		a.Write(0, 1, s.Say("table.none").Toned(styled.Dim))
		return
	}
	if a.H > len(m)+1 {
		_, a = a.SplitTop(1)
	}
	const gutter, gap = 4, 1
	pairs, widths := pairsOf(s, a.H*max(a.W/16, 1))
	width := widths[0] + pairDash + widths[1] + gap + widths[2]
	columns, rows := (a.W+gutter)/(width+gutter), a.H
	if columns*rows < len(m) {
		rows = max(rows-1, 0)
		pairs = pairs[:min(columns*rows, len(pairs))]
		a.Paragraph(min(rows, len(pairs)), s.Say("pairs.more", i18n.Args{"count": len(m) - len(pairs)}).Toned(styled.Dim))
	}
	for i, pair := range pairs {
		x, y := i/rows*(width+gutter), i%rows
		a.Write(x, y, pair[0])
		a.Put(x+widths[0], y, " – ", dim)
		a.Write(x+widths[0]+pairDash, y, pair[1])
		a.Write(x+width-pair[2].Width(), y, pair[2])
		a.Tag(x, y, width, scene.EdgeRef(m[i].Source, m[i].Target))
	}
}

// pairDash is the width of what stands between a source and its target.
const pairDash = 3

// pairsOf describes the first pairs of the matching, and measures their three parts.
func pairsOf(s *scene.Scene, most int) (pairs [][3]styled.Text, widths [3]int) {
	for _, e := range s.Matching[:min(len(s.Matching), most)] {
		pair := s.Pair(e)
		for i, part := range pair {
			widths[i] = max(widths[i], part.Width())
		}
		pairs = append(pairs, pair)
	}
	return pairs, widths
}
