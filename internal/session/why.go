package session

import (
	"context"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/trace"
)

// Why returns the proof for the matching after some rounds; see [explain.Narrator.Certifiable].
func (s *Session) Why(ctx context.Context, rounds int) (*explain.Why, error) {
	return s.Narrator.Why(ctx, s.Run(), rounds)
}

// ClosingWhy returns the proof for the run's result, or nil if the run was forced. A run
// that went down to nothing for want of a k closes on the proof for its largest optimum.
func (s *Session) ClosingWhy(ctx context.Context) (*explain.Why, error) {
	run := s.Run()
	if run.Forced() {
		return nil, nil
	}
	rounds := run.Rounds()
	if s.Scene(trace.Position{Round: rounds + 1, Phase: trace.Done}).EndsOnCurve {
		rounds = standInRounds(run)
	}
	return s.Why(ctx, rounds)
}
