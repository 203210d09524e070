// Package survey runs a method over many seeds, on all cores: to gather
// statistics, or to find an instance with a round of some kind.
package survey

import (
	"context"
	"errors"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/condition"
	"github.com/monge/monge/internal/text/phrase"
)

// Plan says which instances to run: Seeds of them, from the recipe's own seed on.
type Plan struct {
	session.Random
	Seeds    int
	K        *float64
	Method   algo.Method
	Progress func(done float64)

	skipsSmall bool // an instance that cannot hold K is passed over, and is no error
}

var errTooSmall = errors.New("too small")

// visitor looks at the run of one seed, and reports whether more are wanted.
type visitor func(ctx context.Context, index int, s session.Setup, run *algo.Run) (more bool, err error)

// each calls visit with the run of every seed, in no order, until that returns
// false. Every earlier seed is still visited, so results do not depend on timing.
func (p Plan) each(ctx context.Context, visit visitor) error {
	var next, done atomic.Int64
	var enough atomic.Bool
	group, ctx := errgroup.WithContext(ctx)
	for range runtime.GOMAXPROCS(0) {
		group.Go(func() error {
			for !enough.Load() && ctx.Err() == nil {
				index := int(next.Add(1) - 1)
				if index >= p.Seeds {
					return nil
				}
				s, run, err := p.run(ctx, index)
				if errors.Is(err, errTooSmall) {
					done.Add(1)
					continue
				} else if err != nil {
					return err
				}
				more, err := visit(ctx, index, s, run)
				if err != nil {
					return err
				}
				if !more {
					enough.Store(true)
				}
				p.Progress(float64(done.Add(1)) / float64(p.Seeds))
			}
			return ctx.Err()
		})
	}
	return group.Wait()
}

func (p Plan) run(ctx context.Context, index int) (session.Setup, *algo.Run, error) {
	p.Seed += uint64(index)
	s, err := session.FromRandom(p.Random)
	if err != nil {
		return s, nil, err
	}
	if p.skipsSmall && p.K != nil && *p.K > s.Instance.Capacity().Float64() {
		return s, nil, errTooSmall
	}
	s.Instance, err = s.Instance.WithK(p.K)
	if err != nil {
		return s, nil, err
	}
	s.Method = p.Method
	run, err := s.WithTextbookTies().Solve(ctx, nil)
	return s, run, err
}

// Find returns the smallest instance, with the lowest seed, that has a round in
// which the condition holds. The plan's size is the largest to try. If there is
// none, the round is 0.
func Find(ctx context.Context, p Plan, text string) (found session.Setup, round int, err error) {
	sample, err := session.FromRandom(session.Random{Family: p.Family, N: 1, M: 1})
	if err != nil {
		return found, 0, err
	}
	test, err := condition.Compile(text, sample.Instance)
	if err != nil {
		return found, 0, err
	}
	var mu sync.Mutex
	sizes, lowest, anyRan := min(p.N, p.M), math.MaxInt, false
	for size := 1; size <= sizes && round == 0 && err == nil; size++ {
		smaller := p
		smaller.skipsSmall = true
		smaller.N, smaller.M = p.N-sizes+size, p.M-sizes+size
		smaller.Progress = func(done float64) { p.Progress((float64(size-1) + done) / float64(sizes)) }
		err = smaller.each(ctx, func(ctx context.Context, index int, s session.Setup, run *algo.Run) (bool, error) {
			rounds, err := test.Rounds(ctx, run, 1, nil)
			mu.Lock()
			defer mu.Unlock()
			anyRan = true
			if len(rounds) > 0 && index < lowest {
				found, round, lowest = s, rounds[0], index
			}
			return len(rounds) == 0, err
		})
	}
	if err == nil && !anyRan && p.K != nil {
		err = phrase.Errorf("no instance up to %d×%d is large enough for k = %v; lower -k or raise -n", p.N, p.M, *p.K)
	}
	return found, round, err
}
