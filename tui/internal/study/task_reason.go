package study

import (
	"fmt"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// reasoning has the learner pick the reason for a step of a proof. Each wrong one is
// answered in its own words.
type reasoning struct {
	brief
	picked  int  // from 1, or 0 for none yet
	isGiven bool // the learner did not pick it
}

// reason is what a click on one finds.
type reason int

const reasons = 3

func newReasoning(_ mode.State, b brief) task { return reasoning{brief: b} }

func (r reasoning) isDone(mode.State) bool { return r.picked == r.plan.Answer }

func (r reasoning) solved(mode.State) (task, tea.Cmd) {
	r.picked, r.isGiven = r.plan.Answer, true
	return r, nil
}

func (r reasoning) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	click, _ := msg.(mode.ClickMsg)
	for number := 1; number <= reasons; number++ {
		if mode.Pressed(msg, strconv.Itoa(number)) || click.Thing == reason(number) {
			r.picked = number
			return r, nil, true
		}
	}
	return r, nil, false
}

func (r reasoning) view(s mode.State, screen pane.Screen) pane.Screen {
	screen.Sentence = r.say(s, "")
	if r.picked > 0 {
		mark := s.Say("learn.not_that")
		if r.isGiven {
			mark = s.Say("learn.answer", i18n.Args{"number": r.picked})
		} else if r.isDone(s) {
			mark = s.Say("quiz.right")
		}
		screen.Sentence = s.Sentences(mark, r.say(s, fmt.Sprint("_reply", r.picked)))
	}
	screen.Lower = func(a canvas.Area) { r.drawReasons(a, s) }
	screen.Hints = pane.Hints("1/2/3", "answer")
	return screen
}

func (r reasoning) drawReasons(a canvas.Area, s mode.State) {
	a = a.Titled(r.say(s, "_question").String())
	y := 0
	for number := 1; number <= reasons; number++ {
		tone := styled.Plain
		switch {
		case number == r.picked && r.isDone(s):
			tone = styled.Join
		case number == r.picked:
			tone = styled.Leave
		}
		a.Write(0, y, styled.In(styled.Key, strconv.Itoa(number)))
		end := a.Part(3, 0, a.W-4, a.H).Paragraph(y, r.say(s, fmt.Sprint("_reason", number)).Toned(tone))
		for ; y < end; y++ {
			a.Tag(0, y, a.W, reason(number))
		}
		if a.H > 2*reasons {
			y++
		}
	}
}
