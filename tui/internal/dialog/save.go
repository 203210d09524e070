package dialog

import (
	"context"
	"errors"
	"io"
	"io/fs"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Save is a mode that asks for the name of a file, and writes it. It replaces a file
// only after a warning, when the same name is entered again.
type Save struct {
	Name  string // the one to suggest
	Guide styled.Text
	// Own, if not empty, is a file that needs no warning.
	Own string
	// Contents returns what to write under a name, or why that name will not do.
	Contents func(name string) (func(io.Writer) error, error)
	// Saved returns what to send afterwards.
	Saved   func(name string) tea.Cmd
	IsQuick bool

	prompt   Prompt
	warned   string
	isSaving bool // keys wait, so that quitting cannot cut the file short
}

type savedMsg struct{ err error }

// Update implements [mode.Mode].
func (v Save) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	name := v.prompt.input.Text()
	switch saved, isSaved := msg.(savedMsg); {
	case isSaved && saved.err == nil:
		return nil, v.Saved(name)
	case isSaved:
		v.isSaving, v.prompt.err = false, saved.err
		if errors.Is(saved.err, fs.ErrExist) {
			v.warned, v.prompt.err = name, errors.New(s.SayPlain("edit.exists", i18n.Args{"name": name}))
		}
	case v.isSaving:
	case mode.Starts(msg):
		v.prompt = Prompt{Label: s.SayPlain("edit.save_as"), Initial: v.Name, Guide: v.Guide}.edited(s, msg)
	case mode.Pressed(msg, "esc"):
		return nil, nil
	case mode.Pressed(msg, "enter"):
		return v.start(s, name)
	default:
		v.prompt = v.prompt.edited(s, msg)
	}
	return v, nil
}

func (v Save) start(s mode.State, name string) (mode.Mode, tea.Cmd) {
	write, err := v.Contents(name)
	if err != nil {
		v.prompt.err = err
		return v, nil
	}
	saver := save.Create
	switch {
	case s.Download != nil:
		saver = s.Download
	case name != "" && (name == v.warned || name == v.Own):
		saver = save.Replace
	}
	task := func(context.Context, func(float64)) tea.Msg { return savedMsg{saver(name, write)} }
	v.isSaving = true
	return v, mode.Send(mode.WorkMsg{Name: "save", Task: task, Label: s.Say("pairs.saving"), Quick: v.IsQuick})
}

// View implements [mode.Mode].
func (v Save) View(s mode.State, screen pane.Screen) pane.Screen { return v.prompt.View(s, screen) }
