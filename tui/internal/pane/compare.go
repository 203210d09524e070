package pane

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// drawComparison sets the methods side by side: the weights that each read, and the
// f(k) that each found.
func drawComparison(a canvas.Area, s *scene.Scene, c *scene.Comparison) {
	trials := c.Trials
	upper, lower := a.SplitTop(min(a.H/2+2, 2+3*len(trials)))
	upper = upper.Titled(c.Title)
	names, most := 0, int64(1)
	for _, t := range trials {
		names = max(names, styled.Width(t.Name))
		most = max(most, t.Reads)
	}
	stride := max(min(upper.H/len(trials), 3), 1)
	for i, t := range trials {
		y, x := stride*i+stride/3, names+2
		tone, barTone := styled.Plain, styled.Faint
		if t.IsCurrent {
			tone, barTone = styled.Key, styled.Key
		}
		upper.Put(0, y, t.Name, canvas.Toned(tone))
		if !t.IsFinished {
			upper.Write(x, y, t.Note)
			continue
		}
		room := upper.W - x - len(number.Count(int(most))) - 2
		length := int((t.Reads*int64(room) + most - 1) / most)
		upper.Repeat(x, y, length, "█", canvas.Toned(barTone))
		upper.Show(x+max(length, 0)+1, y, number.Count(int(t.Reads)), canvas.Toned(styled.Strong), nil)
		if stride > 1 {
			upper.Part(x, y+1, upper.W, 1).Paragraph(0, t.Note)
		}
	}
	Table(lower, s, c.Curves)
}
