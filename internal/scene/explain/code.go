package explain

import (
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

// CodeLine is a line of pseudocode, and the phases during which it runs.
type CodeLine struct {
	Text   string
	Phases []trace.Phase
}

// Pseudocode returns that of a run.
func (n *Narrator) Pseudocode(run *algo.Run) []CodeLine {
	line := func(key string, phases ...trace.Phase) CodeLine { return CodeLine{n.SayPlain("code." + key), phases} }
	start, loop, apply := "empty", "while_below", "apply"
	var body []CodeLine
	switch run.Method() {
	case algo.Grow:
		body = []CodeLine{
			line("gaps", trace.Gaps), line("path1", trace.ScanP1, trace.BestP1),
			line("path2", trace.ScanP2, trace.BestP2), line("of_three", trace.Choose),
		}
	case algo.General:
		body = []CodeLine{line("search", trace.Search), line("nearest", trace.Choose)}
		if n.HasAmounts() {
			loop, apply = "while_less", "push"
		}
	default:
		body = []CodeLine{
			line("drop1", trace.ScanP1, trace.BestP1),
			line("drop2", trace.ScanP2, trace.BestP2),
			line("of_two", trace.Choose),
		}
		start, loop = "diagonal", "while_above"
		if n.HasAmounts() {
			start, loop, apply = "corner", "while_more", "push"
		} else if run.Band() != nil {
			start = "band"
		}
		if n.closesPairs() && run.Band() == nil {
			start = "largest"
		}
	}
	return slices.Concat(
		[]CodeLine{line(start, trace.Band, trace.Traceback, trace.Corner, trace.Start), line(loop)},
		body,
		[]CodeLine{line(apply, trace.Swap, trace.Apply), line("done", trace.Done)},
	)
}

func (s *teller) tellCode() {
	s.Code.Title = s.SayPlain("method." + string(s.Frame.Run.Method()))
	for i, line := range s.Pseudocode(s.Frame.Run) {
		s.Code.Lines = append(s.Code.Lines, line.Text)
		if slices.Contains(line.Phases, s.Frame.Phase) {
			s.Code.Running = i + 1
		}
	}
}
