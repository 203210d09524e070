package study

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// page is a mode that shows one page of a lesson, on the open session.
type page struct {
	PageMsg
	narrator  *explain.Narrator // with the lesson's heading
	task      task              // nil if the page is only to be read
	isSkipped bool
}

// textRows is the room for a page's text.
const textRows = 4

func (p page) lesson() lesson.Lesson { return lesson.Course()[p.Lesson] }
func (p page) plan() lesson.Page     { return p.lesson().Pages[p.Page] }

// PageOf returns the lesson and the page that a mode shows, if it shows one.
func PageOf(m mode.Mode) (name string, number int, ok bool) {
	p, ok := m.(page)
	return p.lesson().Name, p.Page, ok
}

func (p page) brief() brief {
	return brief{plan: p.plan(), narrator: p.narrator, lesson: p.lesson(), page: p.Page}
}

func (p page) isUnfinished(s mode.State) bool { return p.task != nil && !p.task.isDone(s) }

func (p page) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	if mode.Starts(msg) {
		narrator := *s.Session.Narrator
		narrator.Heading = s.SayPlain("learn.heading", i18n.Args{"number": p.Lesson + 1, "title": p.lesson().Title(s.Catalog)})
		narrator.Point = nil
		p.narrator = &narrator
		p.task = newTask(s, p.brief())
		return p, nil
	}
	if p.isUnfinished(s) {
		next, cmd, handled := p.task.update(s, msg)
		p.task = next
		if handled {
			return p, cmd
		}
	}
	return p.turn(s, msg)
}

func (p page) turn(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	var next tea.Msg = PageMsg{p.Lesson, p.Page + 1}
	if p.Page+1 == len(p.lesson().Pages) {
		next = ListMsg{p.Lesson + 1}
	}
	switch {
	case mode.GoesOn(msg) && p.isUnfinished(s):
		return p, mode.Send(mode.NoticeMsg{Text: s.Say("learn.unfinished")})
	case mode.Pressed(msg, "n") && p.isUnfinished(s):
		var cmd tea.Cmd
		p.task, cmd = p.task.solved(s)
		p.isSkipped = true
		return p, cmd
	case (mode.GoesOn(msg) || mode.Pressed(msg, "n")) && p.isSkipped:
		return p, mode.Send(next)
	case mode.GoesOn(msg), mode.Pressed(msg, "n"):
		return p, mode.Send(passedMsg{p.PageMsg}, next)
	case mode.Pressed(msg, "left", "h", "pgup", "b") && p.Page > 0:
		return p, mode.Send(PageMsg{p.Lesson, p.Page - 1})
	case mode.Pressed(msg, "L"):
		return p, mode.Send(ListMsg{p.Lesson})
	case mode.Pressed(msg, "?", "f1"):
		return p, mode.Send(mode.PushMsg{Mode: dialog.NewHelp()})
	}
	return p, mode.Pass(msg, "q", "t")
}

func (p page) View(s mode.State, screen pane.Screen) pane.Screen {
	l := p.lesson()
	screen.Show(p.narrator.Tell(s.Frame()))
	screen.NarrationRows, screen.Timeline, screen.TitleOnly = textRows, nil, l.Early
	if p.task == nil {
		screen.Sentence = l.Text(p.Page, "", s.Session)
	} else {
		screen = p.task.view(s, screen)
	}
	screen = p.illustrate(s, screen)

	if p.isUnfinished(s) {
		screen.Hints = append(screen.Hints, pane.Hints("n", "skip")...)
	} else {
		screen.Hints = pane.Hints("enter", "go_on", "←", "back")
	}
	screen.Hints = append(screen.Hints, pane.Hints("L", "lessons", "?", "terms", "q", "quit")...)
	screen.BarEnd = s.Say("learn.page", i18n.Args{"page": p.Page + 1, "pages": len(l.Pages)}).Toned(styled.Dim)
	return screen
}

// illustrate gives a page the picture that its plan asks for.
func (p page) illustrate(s mode.State, screen pane.Screen) pane.Screen {
	plan, text, own, hints := p.plan(), screen.Sentence, screen.Lower, screen.Hints
	switch plan.View {
	case "plots":
		if screen.Upper == nil {
			screen.Lower = func(a canvas.Area) { pane.BothChains(a, screen.Scene) }
		}
	case "overlay":
		screen = newOverlaying(s, plan, p.narrator).draw(screen, noPiece)
	case "choices":
		screen = drawAllChoices(s, screen, p.narrator)
	case "certificate", "first_fees":
		screen = drawCertificate(s, screen, p.brief())
	case "change":
		from, to := plan.Pairs.Matching(s.Session.Instance), plan.Other.Matching(s.Session.Instance)
		screen.Show(p.narrator.SketchChange(from, proof.Difference(from, to)))
	case "argument":
		screen.Body, screen.Status = func(a canvas.Area) { drawArgument(a, s, p.lesson()) }, nil
	}
	if own != nil { // a task's own pane stays under the picture
		screen.Lower = own
	}
	screen.Tell(text)
	screen.Hints = hints
	if plan.Rows != nil {
		screen.Lit = nil
	}
	paring := explain.Paring{OnlyWeights: plan.View == "weights", Rows: plan.Rows, IsEarly: p.lesson().Early}
	if plan.HasCaption {
		paring.Caption = p.brief().say(s, "_caption").String()
	}
	screen.Scene = p.narrator.Pared(screen.Scene, s.Frame(), paring)
	return screen
}

// drawArgument numbers the steps of a lesson's argument, which has one on each line.
func drawArgument(a canvas.Area, s mode.State, l lesson.Lesson) {
	const readableWidth, indent = 90, 4
	a = a.Titled(s.SayPlain("learn.argument")).Inset(max(a.W-readableWidth, 2) / 2)
	steps, rows := l.Argument(s.Catalog), 0
	for _, step := range steps {
		rows += len(styled.Wrap(step, a.W-indent))
	}
	gap := min(max(a.H-rows, 0)/len(steps), 1)
	y := gap
	for i, step := range steps {
		a.Write(0, y, styled.In(styled.Key, fmt.Sprint(i+1, ".")))
		y = a.Part(indent, 0, a.W, a.H).Paragraph(y, step) + gap
	}
}

// lines puts texts under each other.
func lines(texts ...styled.Text) styled.Text {
	return styled.Concat(styled.In(styled.Plain, "\n"), texts...)
}
