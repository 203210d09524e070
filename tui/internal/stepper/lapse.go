package stepper

import (
	"time"

	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
)

// A time-lapse shows one step of a round, and skips rounds if it must, so that a run of
// any length takes about a minute at most.
const (
	lapseTime    = 50 * time.Second
	quickestPace = 40 * time.Millisecond
	slowestLapse = 400 * time.Millisecond
)

// lapseOf returns how many rounds each frame of a time-lapse moves on, and how long it stays.
func lapseOf(rounds int) (stride int, pace time.Duration) {
	stride = 1 + rounds/int(lapseTime/quickestPace)
	return stride, min(lapseTime/time.Duration(max(rounds/stride, 1)), slowestLapse)
}

// nextInLapse returns the step at which a later round has chosen its path, or the end.
func nextInLapse(s mode.State) trace.Position {
	rounds := s.Session.Run().Rounds()
	stride, _ := lapseOf(rounds)
	if s.At.Round+stride > rounds {
		return s.Session.End()
	}
	return trace.Position{Round: s.At.Round + stride, Phase: trace.Choose}
}
