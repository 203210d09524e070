package study

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/teach/quiz"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Prediction is a mode that asks about each round before showing it.
type Prediction struct {
	narrator *explain.Narrator // blind
	stage    stage
	round    int
	question question
	pending  []quiz.Kind // the round's other questions
	scores   []score     // in the order first asked
}

type stage int

const (
	asking  stage = iota
	showing       // the round, after its questions
	finished
)

type score struct {
	kind         quiz.Kind
	right, asked int
}

// Update implements [mode.Mode].
func (p Prediction) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	if mode.Starts(msg) {
		return p.start(s)
	}
	if p.stage == asking {
		wasUntried := p.question.tries == 0
		var handled bool
		p.question, handled = p.question.update(s, msg)
		if wasUntried && p.question.tries > 0 {
			p.countFirstTry()
		}
		if handled {
			return p, nil
		}
	}
	stops := mode.Pressed(msg, "esc", "p")
	switch {
	case p.stage == finished && (stops || mode.GoesOn(msg)), stops && len(p.scores) == 0:
		return nil, nil
	case stops:
		p.stage = finished
	case mode.GoesOn(msg) && p.stage == showing:
		return p.beginRound(s, p.round+1)
	case mode.GoesOn(msg) && p.question.isOver():
		return p.nextQuestion(s)
	}
	return p, mode.Pass(msg, "?", "q", "t")
}

// start begins with the first round of which nothing decisive has been seen.
func (p Prediction) start(s mode.State) (mode.Mode, tea.Cmd) {
	rounds := s.Session.Run().Rounds()
	if rounds == 0 {
		return nil, mode.Send(mode.NoticeMsg{Text: s.Say("quiz.nothing")})
	}
	round := s.At.Round
	if first := s.Session.Phases(round)[0]; round == 0 || s.At.Phase != first || first != trace.ScanP1 {
		round++
	}
	if round > rounds {
		round = 1
	}
	p.narrator = s.Session.Narrator.Blind(s.SayPlain("quiz.heading"))
	return p.beginRound(s, round)
}

func (p Prediction) beginRound(s mode.State, round int) (mode.Mode, tea.Cmd) {
	goThere := mode.Send(mode.GoToMsg{At: s.Session.At(trace.Position{Round: round}).Position})
	if round > s.Session.Run().Rounds() {
		p.stage = finished
		return p, goThere
	}
	p.stage = showing
	p.round, p.pending = round, quiz.KindsFor(s.Session.Run(), round)
	next, cmd := p.nextQuestion(s)
	return next, tea.Batch(goThere, cmd)
}

// nextQuestion asks one, or after the last shows the round.
func (p Prediction) nextQuestion(s mode.State) (mode.Mode, tea.Cmd) {
	if len(p.pending) == 0 {
		p.stage = showing
		return p, mode.Send(mode.GoToMsg{At: trace.Position{Round: p.round, Phase: trace.Swap}})
	}
	knowsChain := p.stage == asking && p.question.Kind != quiz.Cell
	p.stage = asking
	p.question = newQuestion(s, quiz.New(s.Session.Timeline, p.narrator, p.pending[0], p.round))
	if knowsChain {
		p.question.lookAtPath()
	}
	p.pending = p.pending[1:]
	return p, nil
}

func (p *Prediction) countFirstTry() {
	p.scores = slices.Clone(p.scores)
	at := slices.IndexFunc(p.scores, func(s score) bool { return s.kind == p.question.Kind })
	if at < 0 {
		at = len(p.scores)
		p.scores = append(p.scores, score{kind: p.question.Kind})
	}
	p.scores[at].asked++
	if p.question.verdict.Right {
		p.scores[at].right++
	}
}

func (p Prediction) total() i18n.Args {
	right, asked := 0, 0
	for _, score := range p.scores {
		right += score.right
		asked += score.asked
	}
	return i18n.Args{"right": right, "asked": asked}
}

// View implements [mode.Mode].
func (p Prediction) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.View, screen.NarrationRows = pane.StepsView, 3 // a question and its hint
	switch p.stage {
	case finished:
		return p.viewScores(s, screen)
	case asking:
		screen = p.question.view(s, screen, nil)
	case showing:
		screen.Show(p.narrator.Tell(s.Frame()))
		screen.Upper, screen.Timeline = nil, nil
		screen.Hints = pane.Hints("enter", "go_on")
	}
	screen.Hints = append(screen.Hints, pane.Hints("esc", "finish")...)
	where := styled.In(styled.Plain, screen.Scene.Where)
	screen.BarEnd = styled.Concat(styled.In(styled.Dim, " · "), where, s.Say("quiz.score", p.total()))
	return screen
}

func (p Prediction) viewScores(s mode.State, screen pane.Screen) pane.Screen {
	var parts []styled.Text
	for _, score := range p.scores {
		parts = append(parts, styled.Text{
			{Text: s.SayPlain("quiz.kind."+string(score.kind)) + " ", Tone: styled.Dim},
			{Text: fmt.Sprint(score.right, "/", score.asked)},
		})
	}
	screen.Sentence = s.Say("quiz.final", p.total())
	screen.Remark = styled.Concat(styled.In(styled.Plain, "   "), parts...)
	screen.Hints = pane.Hints("enter", "back", "q", "quit")
	return screen
}
