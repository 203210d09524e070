package study

import (
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// task is something that a page asks the learner to do. Enter alone never does it.
type task interface {
	// update also reports whether the message was for the task.
	update(s mode.State, msg tea.Msg) (next task, cmd tea.Cmd, handled bool)
	isDone(s mode.State) bool

	// solved returns the task done, for a learner who skips it and still needs its step of the proof.
	solved(s mode.State) (task, tea.Cmd)
	// view sets the scene, its sentence, and the hints.
	view(s mode.State, screen pane.Screen) pane.Screen
}

// tasks is the table of tasks, by the names that course.toml uses. Each has a file.
var tasks = map[string]func(mode.State, brief) task{
	"build":   newBuilding,
	"uncross": newUncrossing,
	"step":    newStepping,
	"overlay": func(s mode.State, b brief) task { return overlayTask{b, newOverlaying(s, b.plan, b.narrator), 0} },
	"slide":   newSliding,
	"deepest": newDropping,
	"break":   newBreaking,
	"reason":  newReasoning,
	"rival":   newRivalling,
	"fees":    newMending,
	"round":   newWholeRound,
}

// newTask returns nil for a page that is only to be read.
func newTask(s mode.State, b brief) task {
	switch {
	case b.plan.Ask != "":
		return newAnswering(s, b)
	case b.plan.Task != "":
		return tasks[b.plan.Task](s, b)
	}
	return nil
}

// brief is what a task knows of its page.
type brief struct {
	plan     lesson.Page
	narrator *explain.Narrator
	lesson   lesson.Lesson
	page     int
}

// say returns one of the page's messages; see [lesson.Lesson.Text].
func (b brief) say(s mode.State, suffix string, args ...i18n.Args) styled.Text {
	return b.lesson.Text(b.page, suffix, s.Session, args...)
}

// instruction returns the page's text over a line on how the task stands, or once it
// is done, what the page says then.
func (b brief) instruction(s mode.State, isDone bool, status styled.Text, args ...i18n.Args) styled.Text {
	if isDone {
		return b.say(s, "_done", args...)
	}
	return lines(b.say(s, ""), status)
}

// moveInGrid moves a cursor by the arrows, or to a click on a thing of its kind.
// isPicked is true for such a click, and for Enter.
func moveInGrid(cursor scene.Ref, rows, columns int, msg tea.Msg) (moved scene.Ref, isPicked, handled bool) {
	click, _ := msg.(mode.ClickMsg)
	if ref, ok := click.Thing.(scene.Ref); ok && ref.Kind == cursor.Kind {
		return ref, true, true
	}
	if mode.Pressed(msg, "enter", " ") {
		return cursor, true, true
	}
	right, down := mode.Arrow(msg)
	cursor.I = max(0, min(cursor.I+down, rows-1))
	cursor.J = max(0, min(cursor.J+right, columns-1))
	return cursor, false, right != 0 || down != 0
}
