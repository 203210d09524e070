// Package tui is the viewer: a Bubble Tea program that steps through a run.
//
// What is on screen is a function of the frame, the view settings and the
// window's size. Going back draws an earlier frame; nothing is ever undone.
//
// The package serves the monge command, and is not a library: its one entry
// point takes a type that only this module can name.
package tui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/subject"
)

// Run shows the viewer until the user leaves it. It returns the arguments that
// would reopen it where it was left, or nil if there are none.
func Run(ctx context.Context, launch subject.Launch) (reopen []string, err error) {
	ctx, stop := signal.NotifyContext(ctx, syscall.SIGHUP) // or else raw mode would stay on
	defer stop()

	m := newModel(ctx, launch, detectLook(launch, os.Getenv))
	if m.failure != nil {
		return nil, m.failure
	}
	keyboard, err := openKeyboard()
	if err != nil {
		return nil, fmt.Errorf("the viewer needs a terminal to read keys from: %w", err)
	}
	program := tea.NewProgram(m, tea.WithContext(ctx), tea.WithInput(keyboard.reader()),
		tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	keyboard.onBackground = func(light bool) { program.Send(backgroundMsg{light}) }
	m.firstSize = func() { keyboard.askBackground(m.look) }

	_, err = program.Run() // m is changed in place, so the returned model, nil after a panic, is not needed
	if m.draft.isUnsaved() && !m.discarded {
		if name, err := m.draft.rescue(); err == nil {
			fmt.Fprintln(os.Stderr, "The unsaved edits are in", name)
		}
	}
	switch {
	case m.failure != nil:
		return nil, m.failure
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil && !errors.Is(err, tea.ErrInterrupted):
		return nil, err
	}
	return m.reopenArgs(), nil
}
