package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/tui/internal/browse"
	"github.com/monge/monge/tui/internal/debug"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
	"github.com/monge/monge/tui/internal/stepper"
	"github.com/monge/monge/tui/internal/study"
)

// residents are the modes that are always at the bottom of the stack. They get no
// keys: the table in keys.go turns those into their messages. They see nothing
// until there is a session.
var residents = []mode.Mode{stepper.Stepper{}, debug.Debugger{}, browse.Browser{}, study.Course{}}

// stack is the residents, and then the modes that were pushed.
type stack []mode.Mode

func newStack() stack { return slices.Clone(residents) }

func (s stack) base() stack    { return s[:len(residents)] }
func (s stack) hasOpen() bool  { return len(s) > len(residents) }
func (s stack) top() mode.Mode { return s[len(s)-1] }

func (s *stack) closeAll() { *s = s.base() }

func (s *stack) push(state mode.State, m mode.Mode) tea.Cmd {
	*s = append(*s, m)
	return s.updateTop(state, mode.StartMsg{})
}

func (s *stack) updateTop(state mode.State, msg tea.Msg) tea.Cmd {
	return s.update(len(*s)-1, state, msg)
}

func (s *stack) broadcast(state mode.State, msg tea.Msg) tea.Cmd {
	return s.update(firstAwake(state), state, msg)
}

// update sends a message to the modes from one upwards, and removes those that close.
func (s *stack) update(from int, state mode.State, msg tea.Msg) tea.Cmd {
	var cmds []tea.Cmd
	for i := from; i < len(*s); i++ {
		next, cmd := (*s)[i].Update(state, msg)
		(*s)[i] = next
		cmds = append(cmds, cmd)
	}
	*s = slices.DeleteFunc(*s, func(m mode.Mode) bool { return m == nil })
	return tea.Batch(cmds...)
}

func (s stack) view(state mode.State, screen pane.Screen) pane.Screen {
	for _, m := range s[firstAwake(state):] {
		screen = m.View(state, screen)
	}
	return screen
}

func firstAwake(state mode.State) int {
	if state.Session == nil {
		return len(residents)
	}
	return 0
}

// args returns the arguments that would restore the modes' own settings.
func (s stack) args() (args []string) {
	for _, m := range s {
		if owner, ok := m.(interface{ Args() []string }); ok {
			args = append(args, owner.Args()...)
		}
	}
	return args
}
