package session

import (
	"context"
	"errors"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/scene/explain"
)

// ComparedMethods are those of the comparison, in its order.
var ComparedMethods = []algo.Method{algo.Shrink, algo.Grow, algo.General}

// A trial is given up once its own progress shows that it will outlast longestTrial.
const (
	longestTrial = 45 * time.Second
	warmUp       = time.Second
)

var errTooSlow = errors.New("the method would take too long")

// Trial runs a method as the paper has it, as far as the session's own run goes,
// and counts the weights that it reads.
func (s *Session) Trial(ctx context.Context, method algo.Method) explain.Trial {
	in, err := s.Instance.WithK(codec.SizeAsK(s.Result().Amount()))
	if err != nil { // the amount is the total, and has more digits than a float64
		in = s.Instance
	}
	limited, giveUp := context.WithTimeout(ctx, 2*longestTrial)
	defer giveUp()
	started := time.Now()
	watch := func(done float64) {
		elapsed := time.Since(started)
		isTooSlow := elapsed > warmUp && elapsed.Seconds() > done*longestTrial.Seconds()
		if ctx.Err() != nil || isTooSlow { // in a browser, asking ctx is what lets keys in
			giveUp()
		}
	}
	options := algo.Options{Method: method, Force: true, Curve: true, Textbook: true, Progress: watch}
	solution, err := algo.Solve(limited, in, options)
	switch {
	case err != nil && limited.Err() != nil:
		err = errTooSlow
	case err == nil && in.Problem().Maximize: // as every other pane has them
		solution.Cost, solution.Curve = solution.Cost.Neg(), solution.Curve.Negated()
	}
	return explain.Trial{Method: method, Solution: solution, Err: err}
}
