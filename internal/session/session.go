// Package session holds what is open: an instance and where it came from, its
// run, its curve f, and its edits.
package session

import (
	"cmp"
	"context"
	"path/filepath"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

// Session is a setup that has been run, ready to be shown at any step. It does
// not change once it is made.
type Session struct {
	Setup
	*trace.Timeline
	Narrator *explain.Narrator
}

// Solve returns the setup's run: the recorded one, or else a new one.
func (s Setup) Solve(ctx context.Context, progress func(float64)) (*algo.Run, error) {
	if s.Recording != nil {
		return s.Recording.Run, nil
	}
	options := s.Options()
	options.Progress = progress
	return algo.NewRun(ctx, s.Instance, options)
}

// Open runs the setup. It also finds the curve f if that is quick, or if a forced
// run must be compared with it; otherwise that is left to [Session.FindCurve].
func (s Setup) Open(ctx context.Context, catalog *i18n.Catalog, progress func(float64)) (*Session, error) {
	run, err := s.Solve(ctx, progress)
	if err != nil {
		return nil, err
	}
	k := run.Graph().Problem().K
	if s.Recording != nil {
		k = cmp.Or(s.Recording.K, k)
	}
	narrator := explain.NewNarratorTo(catalog, run.Graph(), k)
	if _, meant, err := examples.Load(s.Example); err == nil && run.Method() == cmp.Or(meant, algo.Shrink) {
		narrator.Point = catalog.Say("example." + s.Example + ".point")
	}
	if s.Recording != nil && s.Args != nil {
		narrator.Heading = filepath.Base(s.Args[0])
	}
	opened := &Session{Setup: s, Timeline: trace.New(run), Narrator: narrator}
	if run.Forced() || s.IsSmall() {
		narrator.Optimum, err = opened.FindCurve(ctx)
	}
	return opened, err
}

// FindCurve returns f as the rounds see it.
func (s *Session) FindCurve(ctx context.Context) (algo.Curve, error) {
	return proof.LeastCosts(ctx, s.Instance)
}

// WithCurve returns the session with the outcome of [Session.FindCurve].
func (s Session) WithCurve(curve algo.Curve, err error) *Session {
	narrator := *s.Narrator
	narrator.Optimum, narrator.NoOptimum = curve, err
	s.Narrator = &narrator
	return &s
}

// WithDraft returns the session with a draft of the same problem, as when it has been saved.
func (s Session) WithDraft(d *Draft) *Session {
	if d.File != "" || s.Draft != nil {
		s.Args, s.Recording = d.Args(), nil
	}
	s.Draft = d
	return &s
}

// Scene returns the scene at a position.
func (s *Session) Scene(at trace.Position) *scene.Scene { return s.Narrator.Tell(s.At(at)) }

// Result returns the matching on which the run ends.
func (s *Session) Result() algo.Matching { return s.Run().Matching(s.Run().Rounds()) }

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
