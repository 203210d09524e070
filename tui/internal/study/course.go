package study

import (
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/lesson"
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

// Course is always on the stack. It opens the lessons.
type Course struct{}

// Update implements [mode.Mode].
func (c Course) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case ListMsg:
		return c, mode.Send(mode.PushMsg{Mode: lessonList(s, msg.Lesson)})
	case PageMsg:
		return c, openPage(s, msg)
	}
	return c, nil
}

// View implements [mode.Mode].
func (Course) View(_ mode.State, screen pane.Screen) pane.Screen { return screen }

func lessonList(s mode.State, cursor int) dialog.List {
	var items []dialog.Item
	for i, l := range lesson.Course() {
		items = append(items, dialog.Item{
			Name:        strconv.Itoa(i + 1),
			Title:       l.Title(s.Catalog),
			Description: l.Summary(s.Catalog),
			Then:        mode.LeaveMsg{Then: PageMsg{Lesson: i}},
		})
	}
	leave := dialog.Item{Title: s.Plain("learn.leave"), Description: s.Plain("learn.leave_about"), Then: mode.CloseMsg{}}
	return dialog.NewList(s.Plain("learn.title"), append(items, leave), cursor)
}

func openPage(s mode.State, which PageMsg) tea.Cmd {
	p := lesson.Course()[which.Lesson].Pages[which.Page]
	setup, err := p.Setup(s.Catalog)
	if err != nil {
		return mode.Send(mode.Complaint(err))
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
