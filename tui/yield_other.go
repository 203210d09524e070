//go:build !js

package tui

import "context"

// yielding has nothing to add where goroutines are preempted.
func yielding(ctx context.Context) context.Context { return ctx }
