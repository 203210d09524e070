//go:build unix

package tui

import (
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// suspend stands in for tea.Suspend, which waits for ever where there is no job
// control: the system then discards the signal to stop, and none to continue follows.
func suspend() tea.Cmd {
	return tea.Exec(stopProcess{}, func(err error) tea.Msg { return resumedMsg{err} })
}

// stopProcess is a tea.ExecCommand, and so runs while the terminal is given back.
type stopProcess struct{}

func (stopProcess) SetStdin(io.Reader)  {}
func (stopProcess) SetStdout(io.Writer) {}
func (stopProcess) SetStderr(io.Writer) {}

func (stopProcess) Run() error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	select {
	case <-continued:
	case <-time.After(250 * time.Millisecond): // it was never stopped
	}
	return nil
}
