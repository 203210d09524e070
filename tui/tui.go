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

	"github.com/monge/monge/internal/session"
)

// Run shows the viewer until the user leaves it. It returns the arguments that
// would reopen it where it was left, or nil if there are none.
func Run(ctx context.Context, launch session.Launch) (reopen []string, err error) {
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
	err = show(ctx, &display{model: m, keyboard: keyboard})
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
	case err != nil:
		return nil, err
	}
	return m.reopenArgs(), nil
}

// show has the terminal for as long as the program runs. A panic is reported
// only after the terminal is restored, or it would vanish with the screen.
func show(ctx context.Context, d *display) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = internalError(r)
		}
		err = errors.Join(err, d.leave())
	}()
	program := tea.NewProgram(d, tea.WithContext(ctx), tea.WithInput(d.keyboard.reader()), tea.WithMouseCellMotion(),
		tea.WithoutRenderer(), tea.WithoutSignalHandler(), tea.WithoutCatchPanics())
	defer watchSize(program)()
	if err := d.enter(); err != nil {
		return err
	}
	d.keyboard.onBackground = func(light bool) { program.Send(backgroundMsg{light}) }
	d.keyboard.askBackground(d.look)
	_, err = program.Run()
	return err
}
