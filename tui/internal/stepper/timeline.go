package stepper

import (
	"errors"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// TimelineGrain is the grain of the bar. Cells would make the early rounds crowd out the rest.
func TimelineGrain(s mode.State) trace.Grain { return min(s.Grain, trace.ByPhase) }

// OnTimeline returns the position of a step that was clicked on the bar.
func OnTimeline(s mode.State, step pane.Step) trace.Position {
	return s.Session.Position(TimelineGrain(s), int(step))
}

func (st Stepper) timeline(s mode.State, shown *scene.Scene) *pane.Progress {
	grain, rounds := TimelineGrain(s), s.Session.Run().Rounds()
	p := &pane.Progress{Step: s.Session.Step(grain, s.At), Steps: s.Session.Len(grain)}
	const columnsForATick = 6
	for round := 1; round <= rounds+1 && rounds <= s.Width/columnsForATick; round++ {
		p.Ticks = append(p.Ticks, s.Session.Step(grain, trace.Position{Round: round}))
	}

	steps := number.Count(s.Session.Len(trace.ByPhase))
	label := func(where, step string) styled.Text {
		return s.Say("viewer.place", i18n.Args{"where": where, "step": step, "steps": steps})
	}
	widestStep := steps
	if s.Grain == trace.ByCell {
		n, m := s.Session.Instance.Size()
		widestStep += fmt.Sprint(".", 3*max(n, m))
	}
	lastRound := s.SayPlain("about.round", i18n.Args{"round": number.Count(rounds), "rounds": number.Count(rounds)})
	step := number.Count(s.Session.Step(trace.ByPhase, s.At) + 1)
	if s.At.Cell > 0 {
		step += fmt.Sprint(".", s.At.Cell)
	}
	p.Label = label(shown.Where, step)
	p.LabelWidth = max(p.Label.Width(), label(lastRound, widestStep).Width())
	if st.player.playing {
		speed := fmt.Sprint("▶ ", st.player.speed(), "×  ")
		if st.player.isLapse {
			speed = "▶▶  "
		}
		p.Label = slices.Concat(styled.In(styled.Key, speed), p.Label)
		p.LabelWidth += styled.Width("▶ 0.5×  ")
	}
	return p
}

// goToPrompt returns the mode that asks for a step, a round or a size.
func goToPrompt(s mode.State) dialog.Prompt {
	accept := func(s mode.State, text string) (tea.Cmd, error) {
		if at, found := s.Session.FindPlace(text); found {
			return goTo(at), nil
		}
		if text == "" {
			return nil, nil
		}
		return nil, errors.New(s.SayPlain("goto.unknown", i18n.Args{"text": text}))
	}
	guide := s.Say("goto.guide", i18n.Args{"steps": s.Session.Len(trace.ByPhase), "goal": s.Session.Narrator.Goal()})
	return dialog.Prompt{Label: s.SayPlain("goto.label"), Guide: guide, Accept: accept}
}
