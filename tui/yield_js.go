package tui

import (
	"context"
	"sync"
	"time"
)

// In a browser no goroutine is preempted, and keys come in only while all of them wait.
// So long work must pause now and then, and does when it asks whether it is cancelled.

const (
	workBetweenPauses = 30 * time.Millisecond
	pauseLength       = time.Millisecond
)

// pause is shared, so that two jobs rest together and not in turns.
var pause struct {
	sync.Mutex
	ended time.Time
}

type yieldingContext struct{ context.Context }

func yielding(ctx context.Context) context.Context { return yieldingContext{ctx} }

func (ctx yieldingContext) Err() error {
	pause.Lock()
	defer pause.Unlock()
	if time.Since(pause.ended) > workBetweenPauses {
		time.Sleep(pauseLength)
		pause.ended = time.Now()
	}
	return ctx.Context.Err()
}
