// Package tui is the viewer: a Bubble Tea program that steps through a run.
//
// What is on screen is a function of the frame, the view settings and the
// window's size. Going back draws an earlier frame; nothing is ever undone.
//
// This package is the root: it keeps a stack of modes, and turns keys into
// messages by the table in keys.go. Package internal/mode says what a mode is.
//
// The package serves the monge command, and is not a library: its one entry
// point takes a type that only this module can name.
package tui

import (
	"cmp"
	"context"
	"errors"
	"os"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/tui/internal/editor"
)

// Run shows the viewer until the user leaves it or ctx ends. It returns the arguments
// that would reopen it where it was left, or nil if there are none.
func Run(ctx context.Context, launch session.Launch) (reopen []string, err error) {
	m := newModel(ctx, launch, detectLook(launch, os.Environ()))
	m.startup = m.launch(launch)
	if m.outcome.err != nil {
		return nil, m.outcome.err
	}
	err = show(ctx, m)
	if draft := m.state.Draft(); draft.IsUnsaved() && !m.outcome.isSettled {
		err = errors.Join(err, editor.Rescue(draft, os.Stderr, launch.Catalog))
	}
	if err := cmp.Or(m.outcome.err, ctx.Err(), err); err != nil {
		return nil, err
	}
	return m.reopenArgs(), nil
}

// show has the terminal for as long as the program runs.
func show(ctx context.Context, m *model) error {
	keyboard, err := openKeyboard()
	if err != nil {
		return phrase.Errorf("the viewer needs a terminal to read keys from: %w", err)
	}
	program := tea.NewProgram(m,
		tea.WithContext(ctx),
		tea.WithInput(keyboard.reader()),
		tea.WithAltScreen(),
		tea.WithMouseCellMotion(),
		tea.WithoutSignalHandler(), // signals end ctx
	)
	keyboard.onBackground = func(light bool) { program.Send(backgroundMsg{light}) }
	if canAskTerminal && !m.look.isSettled {
		m.startup = tea.Batch(m.startup, keyboard.askBackground)
	}
	if _, err := program.Run(); err != nil {
		return err
	}
	return keyboard.swallowLateAnswer()
}
