package cli

import (
	"context"
	"os"
	"os/signal"
	"slices"
	"sync/atomic"
	"syscall"
	"time"
)

// How long a command has to end by itself after a signal. Some work cannot be
// cancelled, such as waiting for input, and is then cut short.
const (
	usualGrace = 250 * time.Millisecond
	tidyGrace  = 5 * time.Second
)

var mustTidyUp atomic.Bool

// allowTimeToTidyUp gives the longer grace until done is called. It is for work that can always
// be cancelled, and must then put something right: the terminal, or the user's running program.
func allowTimeToTidyUp() (done func()) {
	mustTidyUp.Store(true)
	return func() { mustTidyUp.Store(false) }
}

// cancelOnSignal returns a context that ends when the command is told to stop.
// A signal that came ignored, as under nohup, stays so; Go can tell that only of SIGINT and SIGHUP.
// If the command outlasts its grace, the program exits after cleanUp.
func cancelOnSignal(cleanUp func()) (context.Context, context.CancelFunc) {
	const hangUp = syscall.Signal(1) // SIGHUP, a name that the build for browsers lacks
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, hangUp}
	ctx, stop := signal.NotifyContext(context.Background(), slices.DeleteFunc(signals, signal.Ignored)...)
	disarm := context.AfterFunc(ctx, func() {
		time.Sleep(usualGrace)
		if mustTidyUp.Load() {
			time.Sleep(tidyGrace - usualGrace)
		}
		cleanUp()
		os.Exit(exitInterrupted)
	})
	return ctx, func() {
		disarm() // or on a busy machine a command that has ended well could still exit as interrupted
		stop()
	}
}
