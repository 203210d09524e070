package export

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/trace"
)

// longestList keeps the account of a large run in proportion to its rounds.
const longestList = 24

// Text writes a run as plain sentences, for screen readers and pipes, from the
// given step on. It ends with the certificate.
func Text(w io.Writer, opened *session.Session, from trace.Position) error {
	if _, err := fmt.Fprintf(w, "%s\n%s\n", opened.Narrator.Title(), about(opened)); err != nil {
		return err
	}
	for step, round := opened.Step(trace.ByPhase, from), -1; step < opened.Len(trace.ByPhase); step++ {
		s := opened.Scene(opened.Position(trace.ByPhase, step))
		var lines []string
		if s.Frame.Round != round {
			round, lines = s.Frame.Round, []string{"", "[" + s.Where() + "]"}
		}
		lines = append(lines, fmt.Sprintf("%d. %s", step+1, s.Narration()))
		for _, detail := range details(s) {
			lines = append(lines, "   "+detail)
		}
		if _, err := fmt.Fprintln(w, strings.Join(lines, "\n")); err != nil {
			return err
		}
	}
	closing, err := Passage{Session: opened, LastRound: opened.Run().Rounds()}.certificate()
	if err != nil || closing == nil {
		return err
	}
	_, err = fmt.Fprintln(w, strings.Join(certificateLines(closing), "\n"))
	return err
}

// details spells out what the step's picture would show.
func details(s *explain.Scene) (lines []string) {
	m := s.Frame.Matching
	switch s.Frame.Phase {
	case trace.Start, trace.Apply:
		if len(m) > 0 {
			lines = append(lines, "M: "+listLinks(s, s.Links[:len(m)]))
		}
	case trace.Swap:
		lines = append(lines, "P*: "+listLinks(s, s.Focus))
	case trace.Done:
		if s.EndsOnCurve() {
			for _, p := range s.Optimum {
				lines = append(lines, fmt.Sprintf("f(%s) = %s", number.Exact(p.K), s.Full(p.Cost)))
			}
		}
		for _, e := range m {
			pair := s.Pair(e)
			lines = append(lines, fmt.Sprintf("%s – %s: %s", pair[0], pair[1], pair[2]))
		}
	case trace.Gaps, trace.Search, trace.ScanP1, trace.ScanP2, trace.BestP1, trace.BestP2:
		t := s.Tables[s.Active]
		for _, row := range t.Rows {
			if row.Derived == t.ShowDerived {
				entry := func(c int) string { return cmp.Or(row.Cell(c).Text, "·") }
				lines = append(lines, row.Name+": "+listOf(t.Columns, entry))
			}
		}
	}
	return lines
}

func listLinks(s *explain.Scene, links []scene.Link) string {
	return listOf(len(links), func(l int) string {
		return s.EdgeName(*links[l].Edge) + " (" + s.Label(links[l]) + ")"
	})
}

func listOf(count int, item func(int) string) string {
	var items []string
	for i := range min(count, longestList) {
		items = append(items, item(i))
	}
	if count > longestList {
		items = append(items, "…")
	}
	return strings.Join(items, ", ")
}

// certificateLines spells out a certificate for the plain account.
func certificateLines(w *explain.Why) []string {
	fees := func(title string, count int, ref func(int) scene.Ref) string {
		fee := func(i int) string { return w.Name(ref(i)) + " " + w.Number(w.Fee(ref(i))) }
		return fmt.Sprintf("   %s: %s", w.SayPlain(title), listOf(count, fee))
	}
	n, m := w.Graph.Size()
	return []string{
		"",
		"[" + w.SayPlain("why.title") + "]",
		w.Argument().String(),
		"   " + w.SayPlain("why.spares"),
		fees("why.source_fees", n, scene.SourceRef),
		fees("why.target_fees", m, scene.TargetRef),
	}
}
