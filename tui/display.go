package tui

import (
	"errors"
	"os"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"github.com/muesli/termenv"
)

// display puts a model on the terminal. It stands in for Bubble Tea's renderer,
// which wakes sixty times a second even when nothing happens, and holds each
// frame back until it next does.
type display struct {
	*model
	keyboard *keyboard

	cooked *term.State // nil while the terminal is as we found it
	shown  []string
}

const (
	enterScreen = ansi.SetModeAltScreenSaveCursor + ansi.HideCursor + ansi.ResetModeAutoWrap +
		ansi.SetModeMouseButtonEvent + ansi.SetModeMouseExtSgr + ansi.SetModeBracketedPaste
	leaveScreen = ansi.ResetModeBracketedPaste + ansi.ResetModeMouseExtSgr + ansi.ResetModeMouseButtonEvent +
		ansi.SetModeAutoWrap + ansi.ShowCursor + ansi.ResetModeAltScreenSaveCursor
)

func (d *display) enter() (err error) {
	_, _ = termenv.EnableVirtualTerminalProcessing(termenv.NewOutput(os.Stdout)) // needed only by old Windows consoles
	if d.cooked, err = term.MakeRaw(d.keyboard.Fd()); err != nil {
		return err
	}
	size := windowSize()
	d.resize(size.Width, size.Height)
	d.shown = nil
	_, err = os.Stdout.WriteString(enterScreen)
	return err
}

func (d *display) leave() error {
	cooked := d.cooked
	if cooked == nil {
		return nil
	}
	d.cooked = nil
	_, err := os.Stdout.WriteString(leaveScreen)
	return errors.Join(err, term.Restore(d.keyboard.Fd(), cooked))
}

func windowSize() (size tea.WindowSizeMsg) {
	size.Width, size.Height, _ = term.GetSize(os.Stdout.Fd()) // unknown is 0×0, which the model allows for
	return size
}

func (d *display) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		if msg.Type == tea.KeyCtrlZ && canSuspend {
			d.failure = d.leave()
			return d, tea.Suspend
		}
	case tea.ResumeMsg:
		d.failure = d.enter()
	case tea.WindowSizeMsg:
		d.shown = nil
	}
	_, cmd := d.model.Update(msg)
	return d, cmd
}

// View writes the lines that have changed, all at once.
func (d *display) View() string {
	if d.cooked == nil {
		return ""
	}
	lines := strings.Split(d.model.View(), "\n")
	var out strings.Builder
	for y, line := range lines {
		if y >= len(d.shown) || d.shown[y] != line {
			out.WriteString(ansi.CursorPosition(1, y+1) + ansi.EraseEntireLine + line)
		}
	}
	if d.shown = lines; out.Len() > 0 {
		_, _ = os.Stdout.WriteString(ansi.SetModeSynchronizedOutput + out.String() + ansi.ResetModeSynchronizedOutput) // a lost terminal ends the input too
	}
	return ""
}
