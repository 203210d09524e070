package session

import (
	"cmp"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// Work is what is being found for a setup.
type Work int

// The kinds of work.
const (
	OneAnswer Work = iota
	WholeCurve
	EveryStep
)

// SlowNotice returns a warning once work has shown that it is long, and otherwise nothing. The share
// that is done goes by rounds. Later ones may be much slower, so only a long estimate is worth giving.
func (s Setup) SlowNotice(work Work, done float64, elapsed time.Duration) phrase.Text {
	const toJudgeBy, patience, long = time.Second, 4 * time.Second, 10 * time.Second
	left := time.Duration(elapsed.Seconds()*(1-done)/max(done, 1e-6)) * time.Second
	switch {
	case elapsed >= toJudgeBy && done > 0 && left >= long:
		return phrase.New("at this rate it will take about %v more; %v", left.Round(long/2), s.quicker(work))
	case elapsed >= patience && (s.Instance.Violation() != nil || s.Method == algo.General):
		return phrase.New("the general method's last rounds are its slowest, so this may take minutes; %v", s.quicker(work))
	}
	return phrase.Text{}
}

func (s Setup) quicker(work Work) phrase.Text {
	in := s.Instance
	p, isMonge := in.Problem(), in.Violation() == nil
	switch {
	case !isMonge && !in.IsMatrix() && p.Caliper != nil:
		return phrase.New("a smaller -k would be quicker, and so would leaving out the caliper or the maximizing")
	case work == EveryStep && !isMonge:
		return phrase.New("monge solve skips the steps, and is quicker; so is a smaller -k")
	case cmp.Or(s.Method, algo.Auto) != algo.Auto:
		return phrase.New("monge solve with the method auto would be quicker")
	case in.IsMatrix():
		return phrase.New("a smaller -k or fewer vertices would be quicker")
	case work == OneAnswer:
		return phrase.New("values with fewer digits, or without far outliers, would be quicker")
	case in.HasAmounts() || p.Power == 0 || p.Power == 1 || p.Power == 2:
		return phrase.New("monge solve for one size, without --curve, would be quicker")
	}
	return phrase.New("--cost square or abs would be quicker, and so would monge solve without --curve")
}
