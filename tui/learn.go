package tui

import (
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/lesson"
	"github.com/monge/monge/internal/quiz"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// learning is one page of a lesson, on the open document.
type learning struct {
	lesson.Lesson
	number, page int
	narrator     *explain.Narrator
	task         task // nil if the page is only to be read
}

// task is something that a page asks the learner to do.
type task interface {
	// press returns whether the key was for the task.
	press(m *model, k tea.KeyMsg) bool
	click(m *model, thing any)
	done(m *model) bool
	// dress sets the scene, with a sentence on how the task stands, and the hints.
	dress(m *model, l *learning, s *screen)
}

// lessonRows is the room for a page's text.
const lessonRows = 4

func (m *model) pickLesson(cursor int) tea.Cmd {
	p := &picker{title: m.Plain("learn.title"), cursor: cursor, behind: m.mode}
	for i, l := range lesson.Course() {
		p.items = append(p.items, pickerItem{strconv.Itoa(i + 1), l.Title(m.Catalog), l.Summary(m.Catalog)})
	}
	p.items = append(p.items, pickerItem{"", m.Plain("learn.leave"), m.Plain("learn.leave_about")})
	p.choose = func(m *model, index int) tea.Cmd {
		if index == len(lesson.Course()) {
			m.doc.Narrator.Heading = ""
			return nil
		}
		return m.leaving(func(m *model) tea.Cmd { return m.openPage(index, 0) })
	}
	m.playing, m.mode = false, p
	return nil
}

func (m *model) openPage(number, page int) tea.Cmd {
	l := &learning{Lesson: lesson.Course()[number], number: number, page: page}
	p := l.Pages[page]
	s, err := p.Setup(m.Catalog)
	if err != nil {
		m.complain(err)
		return nil
	}
	m.debugger = debugger{}
	return m.open(s, func(m *model) (tea.Cmd, error) {
		heading := m.Plain("learn.heading", i18n.Args{"number": number + 1, "title": l.Title(m.Catalog)})
		m.doc.Narrator.Heading, m.doc.Narrator.Point, l.narrator = heading, nil, m.doc.Narrator
		m.mode, m.draft, m.at, m.view, m.zoom, m.grain = l, nil, m.doc.At(p.Position()).Position, stepsView, noZoom, trace.ByPhase
		if view(p.View) == compareView {
			m.view = compareView
		}
		switch {
		case p.Ask != "":
			l.narrator = l.narrator.Blind(heading)
			l.task = answering{newQuestion(quiz.New(m.doc.Timeline, l.narrator, p.Ask, p.Round))}
		case p.Task == "build":
			l.task = &building{pairs: pairsFrom(p)}
		case p.Task == "uncross":
			l.task = &uncrossing{pairs: pairsFrom(p)}
		case p.Task == "step":
			l.task = stepping{m.at}
		}
		return nil, nil
	})
}

func (l *learning) press(m *model, k tea.KeyMsg) tea.Cmd {
	if l.task != nil && !l.task.done(m) && l.task.press(m, k) {
		return nil
	}
	direction, _ := arrow(k)
	switch onward := pressed(k, "enter", " ") || direction > 0; {
	case onward && l.task != nil && !l.task.done(m):
		m.notice = m.Say("learn.unfinished")
	case (onward || pressed(k, "n")) && l.page+1 < len(l.Pages):
		return m.openPage(l.number, l.page+1)
	case onward || pressed(k, "n"):
		m.mode = nil
		return m.pickLesson(l.number + 1)
	case (direction < 0 || pressed(k, "b")) && l.page > 0:
		return m.openPage(l.number, l.page-1)
	case pressed(k, "L"):
		return m.pickLesson(l.number)
	case pressed(k, "q", "t"):
		return m.command(k)
	}
	return nil
}

func (l *learning) click(m *model, thing any, _, _ int) {
	if l.task != nil && !l.task.done(m) {
		l.task.click(m, thing)
	}
}

func (l *learning) dress(m *model, s *screen) {
	text, own := l.Text(l.page, "", m.doc.Session), styled.Text(nil)
	s.talkRows, s.bar, s.hints = lessonRows, nil, []hint{{"enter", "go_on"}, {"←", "back"}}
	if l.task != nil {
		l.task.dress(m, l, s)
		if own = s.scene.Sentence; !l.task.done(m) {
			s.hints = append(s.hints, hint{"n", "skip"})
		} else if s.hints = []hint{{"enter", "go_on"}, {"←", "back"}}; l.Pages[l.page].Ask == "" {
			text, own = l.Text(l.page, "_done", m.doc.Session), nil
		} else {
			text = nil
		}
	}
	if steps, ok := l.task.(stepping); ok && m.at != steps.from && own != nil {
		text, own = nil, s.scene.Narration()
	}
	s.scene.Sentence, s.scene.Remark = styled.Concat(styled.In(styled.Plain, "\n"), text, own), nil
	if l.Pages[l.page].View == "weights" {
		s.scene.Tables = nil
	}
	if s.titleOnly = l.Early; l.Early {
		s.scene.Simplify()
	}
	s.hints = append(s.hints, hint{"L", "lessons"}, hint{"q", "quit"})
	s.endBarWith(m.Say("learn.page", i18n.Args{"page": l.page + 1, "pages": len(l.Pages)}).Toned(styled.Dim))
}
