package tui

import (
	"fmt"
	"slices"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/pane"
)

// barGrain is the grain of the timeline. Cells would make the early rounds crowd out the rest.
func (m *model) barGrain() trace.Grain { return min(m.grain, trace.ByPhase) }

func (m *model) progress(scene *explain.Scene) pane.Progress {
	grain, rounds := m.barGrain(), m.doc.Session.Run().Rounds()
	p := pane.Progress{Step: m.doc.Step(grain, m.at), Steps: m.doc.Len(grain)}
	for round := 1; round <= rounds+1 && rounds <= m.width/6; round++ {
		p.Ticks = append(p.Ticks, m.doc.Step(grain, trace.Position{Round: round}))
	}
	for _, step := range m.marks() {
		if grain != trace.ByPhase {
			step = m.doc.Step(grain, m.doc.Position(trace.ByPhase, step))
		}
		p.Marks = append(p.Marks, step)
	}
	steps := m.doc.Len(trace.ByPhase)
	label := func(where, step string) styled.Text {
		return m.Say("viewer.place", i18n.Args{"where": where, "step": step, "steps": steps})
	}
	widest := fmt.Sprint(steps)
	if m.grain == trace.ByCell {
		n, columns := m.doc.Instance.Size()
		widest += fmt.Sprint(".", 3*max(n, columns))
	}
	p.Label = label(scene.Where(), m.doc.StepName(m.at))
	p.LabelWidth = max(p.Label.Width(), label(m.Plain("about.round", i18n.Args{"round": rounds, "rounds": rounds}), widest).Width())
	if m.playing {
		p.Label = slices.Concat(styled.In(styled.Key, fmt.Sprint("▶ ", speeds[m.speed], "×  ")), p.Label)
		p.LabelWidth += 8
	}
	return p
}
