package cli

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// How long a command has to end by itself after a signal. Some work cannot be
// cancelled, such as waiting for input, and is then cut short.
const (
	usualGrace  = 250 * time.Millisecond
	stressGrace = 5 * time.Second // it can always be cancelled, and must first end the user's program
)

// cancelOnSignal returns a context that ends when the command is told to stop.
func cancelOnSignal(command string) (context.Context, context.CancelFunc) {
	signals, grace := []os.Signal{os.Interrupt, syscall.SIGTERM}, usualGrace
	if command == "stress" {
		// The user's program has a process group of its own, which the terminal's
		// signals do not reach. If one of them simply ended us, it would run on.
		signals, grace = append(signals, syscall.SIGQUIT), stressGrace
		if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
			signals = append(signals, syscall.SIGHUP)
		}
	}
	ctx, stop := signal.NotifyContext(context.Background(), signals...)
	disarm := context.AfterFunc(ctx, func() {
		time.Sleep(grace)
		os.Exit(exitInterrupted)
	})
	return ctx, func() {
		disarm() // or on a busy machine a command that has ended well could still exit as interrupted
		stop()
	}
}
