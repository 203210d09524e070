package pane

import (
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// drawComparison sets the methods side by side: the weights that each read, and the
// f(k) that each found.
func drawComparison(a canvas.Area, s *explain.Scene, trials []explain.Trial) {
	upper, lower := a.SplitTop(min(a.H/2+2, 2+3*len(trials)))
	upper = upper.Titled(s.ReadsTitle(trials))
	names, most := 0, int64(1)
	for _, t := range trials {
		names = max(names, styled.Width(s.TrialName(t)))
		if t.Solution != nil {
			most = max(most, t.Solution.Reads)
		}
	}
	stride := max(min(upper.H/len(trials), 3), 1)
	for i, t := range trials {
		y, x := stride*i+stride/3, names+2
		tone, barTone := styled.Plain, styled.Faint
		if t.Method == s.Frame.Run.Method() {
			tone, barTone = styled.Key, styled.Key
		}
		upper.Put(0, y, s.TrialName(t), canvas.Toned(tone))
		if t.Solution == nil {
			upper.Write(x, y, s.TrialNote(t))
			continue
		}
		room := upper.W - x - len(number.Count(int(most))) - 2
		length := int((t.Solution.Reads*int64(room) + most - 1) / most)
		upper.Repeat(x, y, length, "█", canvas.Toned(barTone))
		upper.Show(x+max(length, 0)+1, y, number.Count(int(t.Solution.Reads)), canvas.Toned(styled.Strong), nil)
		if stride > 1 {
			upper.Part(x, y+1, upper.W, 1).Paragraph(0, s.TrialNote(t))
		}
	}
	Table(lower, s, s.TrialTable(trials))
}
