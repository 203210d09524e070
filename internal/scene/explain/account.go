package explain

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/trace"
)

// longestList keeps the account of a large run in proportion to its rounds.
const longestList = 24

// Spell returns the scene of a frame, and in words what its picture would show.
func (n *Narrator) Spell(f trace.Frame) (told *scene.Scene, lines []string) {
	s := n.tell(f)
	m := s.Matching
	switch s.Frame.Phase {
	case trace.Start, trace.Apply:
		if len(m) > 0 {
			lines = append(lines, "M: "+s.listLinks(s.Links[:len(m)]))
		}
	case trace.Swap:
		lines = append(lines, "P*: "+s.listLinks(s.Focus))
	case trace.Done:
		if s.EndsOnCurve {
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
	return s.Scene, lines
}

func (s *teller) listLinks(links []scene.Link) string {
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

// Spell returns the certificate in words.
func (w *Why) Spell() []string {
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
