package study

import (
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/tui/internal/debug"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// What can be asked of the course. Lessons and pages count from 0.
type (
	// ListMsg opens the list of lessons, with the cursor on one.
	ListMsg struct{ Lesson int }

	// PageMsg opens a page of a lesson.
	PageMsg struct{ Lesson, Page int }
)

// Course is always on the stack. It opens the lessons, and knows which are finished.
type Course struct {
	finished []string  // the names of the lessons finished since the start
	passed   []PageMsg // the pages that were read, or whose tasks were done
}

type passedMsg struct{ page PageMsg }

// Update implements [mode.Mode].
func (c Course) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case ListMsg:
		return c, c.showList(s, msg.Lesson)
	case PageMsg:
		return c, openPage(s, msg)
	case passedMsg:
		if err := c.pass(msg.page, s.Marks); err != nil {
			return c, mode.Send(mode.ErrorMsg{Err: err})
		}
	}
	return c, nil
}

// showList reads the marks only now, so that a broken file does not trouble someone who takes no lessons.
func (c Course) showList(s mode.State, cursor int) tea.Cmd {
	if s.Marks == nil {
		return mode.Send(mode.PushMsg{Mode: c.list(s, cursor)})
	}
	earlier, err := s.Marks.Finished()
	c.finished = slices.Concat(c.finished, earlier)
	list := mode.PushMsg{Mode: c.list(s, cursor)}
	if err != nil {
		return mode.Send(list, mode.ErrorMsg{Err: err})
	}
	return mode.Send(list)
}

// pass finishes a lesson with the last of its pages to be passed.
func (c *Course) pass(page PageMsg, marks session.Marks) error {
	c.passed = append(slices.Clip(c.passed), page)
	l := lesson.Course()[page.Lesson]
	for number := range l.Pages {
		if !slices.Contains(c.passed, PageMsg{page.Lesson, number}) {
			return nil
		}
	}
	c.finished = append(slices.Clip(c.finished), l.Name)
	if marks == nil {
		return nil
	}
	return marks.Finish(l.Name)
}

// View implements [mode.Mode].
func (Course) View(_ mode.State, screen pane.Screen) pane.Screen { return screen }

func (c Course) list(s mode.State, cursor int) dialog.List {
	var items []dialog.Item
	for i, l := range lesson.Course() {
		title := l.Title(s.Catalog)
		if slices.Contains(c.finished, l.Name) {
			title += " " + s.SayPlain("learn.finished")
		}
		items = append(items, dialog.Item{
			Name:        strconv.Itoa(i + 1),
			Title:       title,
			Description: l.Summary(s.Catalog),
			Then:        mode.LeaveMsg{Then: PageMsg{Lesson: i}},
		})
	}
	leave := dialog.Item{Title: s.SayPlain("learn.leave"), Description: s.SayPlain("learn.leave_about"), Then: mode.CloseMsg{}}
	return dialog.NewList(s.SayPlain("learn.title"), append(items, leave), cursor)
}

func openPage(s mode.State, which PageMsg) tea.Cmd {
	p := lesson.Course()[which.Lesson].Pages[which.Page]
	setup, err := p.Setup(s.Catalog)
	if err != nil {
		return mode.Send(mode.ErrorMsg{Err: err})
	}
	settings := mode.DefaultSettings
	if pane.View(p.View) == pane.CompareView {
		settings.View = pane.CompareView
	}
	then := []tea.Msg{
		mode.GoToMsg{At: p.Position()},
		mode.ShowMsg{Settings: settings},
		mode.PushMsg{Mode: page{PageMsg: which}},
	}
	return mode.Send(debug.ClearMsg{}, mode.OpenMsg{Source: setup, Then: then})
}
