package session

import (
	"cmp"
	"context"
	"path/filepath"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/optimum"
	"github.com/monge/monge/trace"
)

// Session is a setup that has been run, ready to be shown at any step.
type Session struct {
	*trace.Timeline
	Narrator *explain.Narrator
}

// Run returns the setup's run: the recorded one, or else a new one.
func (s Setup) Run(ctx context.Context, progress func(float64)) (*algo.Run, error) {
	if s.Recording != nil {
		return s.Recording.Run, nil
	}
	options := s.Options()
	options.Progress = progress
	return algo.NewRun(ctx, s.Instance, options)
}

// Open runs the setup. It also finds the curve f if that is quick or the run
// must be held against it; otherwise that is left to [optimum.Curve].
func (s Setup) Open(ctx context.Context, catalog *i18n.Catalog, progress func(float64)) (*Session, error) {
	run, err := s.Run(ctx, progress)
	if err != nil {
		return nil, err
	}
	narrator := explain.NewNarrator(catalog, run.Graph())
	if _, meant, err := examples.Load(s.Example); err == nil && run.Method() == cmp.Or(meant, algo.Shrink) {
		narrator.Point = catalog.Say("example." + s.Example + ".point")
	}
	if s.Recording != nil && s.Args != nil {
		narrator.Heading = filepath.Base(s.Args[0])
	}
	if run.Forced() || IsSmall(s.Instance) {
		narrator.Optimum, err = optimum.Curve(ctx, s.Instance)
	}
	return &Session{trace.New(run), narrator}, err
}

// IsSmall reports whether every method is done with in before anyone could notice.
func IsSmall(in *algo.Instance) bool { return isSmall(in.Size()) }

// IsSmall is [IsSmall] for an instance that is not made yet.
func (r Random) IsSmall() bool { return isSmall(r.N, r.M) }

func isSmall(n, m int) bool { return n+m <= 80 }

// Scene returns the scene at a position.
func (s *Session) Scene(at trace.Position) *explain.Scene { return s.Narrator.Tell(s.At(at)) }
