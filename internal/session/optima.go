package session

import (
	"context"
	"sort"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/trace"
)

// Optima is a run that meets an optimum of every size, or with amounts of every breakpoint.
// They are numbered by size, from 0 for the empty matching to Last.
type Optima struct {
	Last int

	run      *algo.Run
	narrator *explain.Narrator
}

// EndsOnChoice reports whether the run has met every optimum, and has no k to choose among them.
func (s *Session) EndsOnChoice() bool {
	return s.Instance.Problem().K == nil && !s.Run().Forced() && s.Run().Rounds() > 0 && s.Recording == nil
}

// Optima makes a second run unless [Session.EndsOnChoice]. That keeps to the session's method
// if it is sound, so that both runs break ties alike.
func (s *Session) Optima(ctx context.Context, progress func(float64)) (*Optima, error) {
	if s.EndsOnChoice() {
		return s.OwnOptima(), nil
	}
	in, err := s.Instance.WithK(nil)
	if err != nil {
		return nil, err
	}
	run, err := algo.NewRun(ctx, in, algo.Options{Method: suitableMethod(in, s.Method), Progress: progress})
	if err != nil {
		return nil, err
	}
	return newOptima(run, explain.NewNarrator(s.Narrator.Catalog, run.Graph())), nil
}

// OwnOptima returns those of the session's own run, if [Session.EndsOnChoice].
func (s *Session) OwnOptima() *Optima { return newOptima(s.Run(), s.Narrator) }

func newOptima(run *algo.Run, narrator *explain.Narrator) *Optima {
	return &Optima{Last: run.Rounds() - standInRounds(run), run: run, narrator: narrator}
}

// standInRounds counts the rounds that empty a stand-in. They come first, and meet no optimum.
func standInRounds(run *algo.Run) int {
	if !run.Graph().HasAmounts() {
		return 0
	}
	return sort.Search(run.Rounds(), func(done int) bool { return !run.Round(done + 1).StandIn })
}

// Method returns the method that met the optima.
func (o *Optima) Method() algo.Method { return o.run.Method() }

// Rounds returns the number of rounds after which the run holds optimum i.
func (o *Optima) Rounds(i int) int {
	if o.run.Method() == algo.Shrink {
		return o.run.Rounds() - i
	}
	return i
}

// Frame returns optimum i as if the run had ended on it, in the time of [algo.Run.Matching].
func (o *Optima) Frame(i int) trace.Frame {
	m := o.run.Matching(o.Rounds(i))
	end := trace.Position{Round: o.run.Rounds() + 1, Phase: trace.Done}
	return trace.Frame{Position: end, Run: o.run, Matching: m, Amount: m.Amount(), Cost: m.Cost()}
}

// Scene returns the scene of optimum i, with as much of f as the session knows by now.
func (o *Optima) Scene(s *Session, i int) *scene.Scene {
	narrator := *o.narrator
	if o.run == s.Run() {
		narrator = *s.Narrator
	}
	narrator.Optimum, narrator.NoOptimum = s.Narrator.Optimum, s.Narrator.NoOptimum
	return narrator.Choice(o.Frame(i))
}

// Nearest returns the optimum whose size is nearest to k.
func (o *Optima) Nearest(k float64) int {
	size := func(i int) float64 { return float64(i) }
	if o.run.Graph().HasAmounts() {
		size = func(i int) float64 { return o.run.Matching(o.Rounds(i)).Amount().Float64() }
	}
	i := sort.Search(o.Last, func(i int) bool { return size(i) >= k })
	if i > 0 && k-size(i-1) < size(i)-k {
		return i - 1
	}
	return i
}

// Suggest returns the optimum to offer first: the one that the session's run ends on, or if that
// is empty, the bend of f.
func (o *Optima) Suggest(s *Session) int {
	if result := s.Result(); len(result) > 0 {
		return o.Nearest(result.Amount().Float64())
	}
	curve := s.Narrator.Optimum
	if len(curve) < 2 {
		return o.Last
	}
	return o.Nearest(plot.Bend(curve))
}
