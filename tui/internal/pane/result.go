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
	const gutter, dash, gap = 4, 3, 1
	var pairs [][3]styled.Text
	var widths [3]int
	for _, e := range m[:min(len(m), a.H*max(a.W/16, 1))] {
		pair := s.Pair(e)
		for i, part := range pair {
			widths[i] = max(widths[i], part.Width())
		}
		pairs = append(pairs, pair)
	}
	width := widths[0] + dash + widths[1] + gap + widths[2]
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
		a.Write(x+widths[0]+dash, y, pair[1])
		a.Write(x+width-pair[2].Width(), y, pair[2])
		a.Tag(x, y, width, scene.EdgeRef(m[i].Source, m[i].Target))
	}
}
