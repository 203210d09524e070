package study

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/lesson"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// page is a mode that shows one page of a lesson, on the open session.
type page struct {
	PageMsg
	narrator *explain.Narrator // with the lesson's heading
	task     task              // nil if the page is only to be read
}

// task is something that a page asks the learner to do.
type task interface {
	// update also reports whether the message was for the task.
	update(s mode.State, msg tea.Msg) (next task, cmd tea.Cmd, handled bool)
	isDone(s mode.State) bool

	// view sets the scene and the hints. It gets the page's text, and puts that and
	// its own words in the scene's sentence.
	view(s mode.State, screen pane.Screen, text styled.Text) pane.Screen
}

// textRows is the room for a page's text.
const textRows = 4

func (p page) lesson() lesson.Lesson { return lesson.Course()[p.Lesson] }
func (p page) plan() lesson.Page     { return p.lesson().Pages[p.Page] }

func (p page) isUnfinished(s mode.State) bool { return p.task != nil && !p.task.isDone(s) }

func (p page) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	if mode.Starts(msg) {
		narrator := *s.Session.Narrator
		narrator.Heading = s.Plain("learn.heading", i18n.Args{"number": p.Lesson + 1, "title": p.lesson().Title(s.Catalog)})
		narrator.Point = nil
		p.narrator = &narrator
		p.task = newTask(s, p.plan(), p.narrator)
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
	goesOn := mode.GoesOn(msg) || mode.Pressed(msg, "n")
	switch {
	case mode.GoesOn(msg) && p.isUnfinished(s):
		return p, mode.Send(mode.NoticeMsg{Text: s.Say("learn.unfinished")})
	case goesOn && p.Page+1 < len(p.lesson().Pages):
		return p, mode.Send(PageMsg{p.Lesson, p.Page + 1})
	case goesOn:
		return p, mode.Send(ListMsg{p.Lesson + 1})
	case mode.Pressed(msg, "left", "h", "pgup", "b") && p.Page > 0:
		return p, mode.Send(PageMsg{p.Lesson, p.Page - 1})
	case mode.Pressed(msg, "L"):
		return p, mode.Send(ListMsg{p.Lesson})
	}
	return p, mode.Pass(msg, "q", "t")
}

func (p page) View(s mode.State, screen pane.Screen) pane.Screen {
	l := p.lesson()
	if screen.View != pane.CompareView {
		screen.Scene = p.narrator.Tell(s.Session.At(s.At))
	}
	screen.Scene.Narrator = p.narrator
	screen.NarrationRows, screen.Timeline, screen.TitleOnly = textRows, nil, l.Early

	text := l.Text(p.Page, "", s.Session)
	if p.task == nil {
		screen.Scene.Sentence = text
	} else {
		if p.task.isDone(s) && p.plan().Ask == "" {
			text = l.Text(p.Page, "_done", s.Session)
		}
		screen = p.task.view(s, screen, text)
	}
	screen.Scene.Remark = nil
	if p.plan().View == "weights" {
		screen.Scene.Tables = nil
	}
	if l.Early {
		screen.Scene.Simplify()
	}

	if p.isUnfinished(s) {
		screen.Hints = append(screen.Hints, pane.Hints("n", "skip")...)
	} else {
		screen.Hints = pane.Hints("enter", "go_on", "←", "back")
	}
	screen.Hints = append(screen.Hints, pane.Hints("L", "lessons", "q", "quit")...)
	screen.BarEnd = s.Say("learn.page", i18n.Args{"page": p.Page + 1, "pages": len(l.Pages)}).Toned(styled.Dim)
	return screen
}

// lines puts texts under each other.
func lines(texts ...styled.Text) styled.Text {
	return styled.Concat(styled.In(styled.Plain, "\n"), texts...)
}
