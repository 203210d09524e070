//go:build unix

package tui

import (
	"errors"
	"os"
	"time"

	"golang.org/x/sys/unix"
)

const (
	terminalDevice = "/dev/tty"
	canAskTerminal = true
)

// hasInputWithin waits for something to read. It uses select, since poll does not
// work on a terminal of macOS.
func hasInputWithin(file *os.File, wait time.Duration) bool {
	var files unix.FdSet
	files.Set(int(file.Fd()))
	timeout := unix.NsecToTimeval(wait.Nanoseconds())
	ready, err := unix.Select(int(file.Fd())+1, &files, nil, nil, &timeout)
	if errors.Is(err, unix.EINTR) {
		return hasInputWithin(file, wait)
	}
	return err == nil && ready > 0
}
