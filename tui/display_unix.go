//go:build unix

package tui

import (
	"os"
	"os/signal"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
)

const canSuspend = true

// watchSize tells the program of each new size, until it is stopped.
func watchSize(program *tea.Program) (stop func()) {
	changes := make(chan os.Signal, 1)
	signal.Notify(changes, syscall.SIGWINCH)
	go func() {
		for range changes {
			program.Send(windowSize())
		}
	}()
	return func() {
		signal.Stop(changes)
		close(changes)
	}
}
