package editor

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// savePrompt returns the mode that saves the draft, and then sends a message, which may be nil.
func savePrompt(s mode.State, then tea.Msg) dialog.Save {
	draft := s.Draft()
	write := func(w io.Writer) error { return codec.Encode(w, draft.Problem()) }
	return dialog.Save{
		Name: cmp.Or(draft.File, "instance.json"), Own: draft.File, Guide: s.Say("edit.save_guide"), IsQuick: true,
		Contents: func(string) (func(io.Writer) error, error) { return write, nil },
		Saved: func(name string) tea.Cmd {
			notice := mode.NoticeMsg{Text: s.Say("edit.written", i18n.Args{"name": name})}
			return mode.Send(mode.DraftMsg{Draft: draft.SavedAs(name)}, notice, then)
		},
	}
}

// Unsaved is a mode that asks what to do with edits before Then would drop them.
type Unsaved struct{ Then tea.Msg }

// Update implements [mode.Mode].
func (u Unsaved) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch {
	case mode.Pressed(msg, "s"):
		return nil, mode.Send(mode.PushMsg{Mode: savePrompt(s, u.Then)})
	case mode.Pressed(msg, "d"):
		return nil, mode.Send(u.Then)
	case mode.Pressed(msg, "esc"):
		return nil, nil
	}
	return u, nil
}

// View implements [mode.Mode].
func (Unsaved) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.Tell(s.Say("edit.confirm"))
	screen.Dialog = nil
	screen.Hints = pane.Hints("s", "save", "d", "discard", "esc", "cancel")
	return screen
}

// Rescue saves edits when there is no asking, and tells the user where. If no file
// can be written, the edits themselves go to the user.
func Rescue(draft *session.Draft, user io.Writer, catalog *i18n.Catalog) error {
	file, err := os.CreateTemp("", "monge-unsaved-*.json")
	if err == nil {
		err = errors.Join(codec.Encode(file, draft.Problem()), file.Close())
	}
	if err == nil {
		_, err = fmt.Fprintln(user, catalog.SayPlain(phrase.New("The unsaved edits are in %s", file.Name())))
		return err
	}
	apology := phrase.New("The unsaved edits could not be saved (%v). Copy them from here:", err)
	if _, err := fmt.Fprintln(user, catalog.SayPlain(apology)); err != nil {
		return err
	}
	return codec.Encode(user, draft.Problem())
}
