package session

import (
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// SlowNotice returns a warning once work has shown that it will be long, and otherwise nothing.
// The share that is done goes by rounds, and later ones may take longer or less.
func (s Setup) SlowNotice(done float64, elapsed time.Duration) phrase.Text {
	const toJudgeBy, long = time.Second, 10 * time.Second
	left := time.Duration(elapsed.Seconds()*(1-done)/max(done, 1e-6)) * time.Second
	if elapsed < toJudgeBy || done == 0 || left < long {
		return phrase.Text{}
	}
	return phrase.New("at this rate it will take about %v more; %v", left.Round(long/2), s.quicker())
}

// quicker says what would take less time than running every round of the setup, or than finding its whole curve.
func (s Setup) quicker() phrase.Text {
	p, isMonge := s.Instance.Problem(), s.Instance.Violation() == nil
	switch {
	case !isMonge && !s.Instance.IsMatrix() && p.Caliper != nil:
		return phrase.New("a smaller -k would be quicker, and so would leaving out the caliper or the maximizing")
	case s.Method == algo.Shrink || s.Method == algo.Grow || isMonge && s.Method == algo.General:
		return phrase.New("monge solve without --algo would be quicker")
	case !isMonge || s.Instance.IsMatrix():
		return phrase.New("monge solve without --algo skips the steps; a smaller instance would be quicker too")
	case s.Instance.HasAmounts():
		return phrase.New("monge solve without --curve would be quicker; -q or --budget chooses the amount")
	case p.Power != 0 && p.Power != 1 && p.Power != 2:
		return phrase.New("--cost square or abs would be quicker, and so would monge solve without --curve")
	}
	return phrase.New("values with fewer digits, or without far outliers, would be quicker")
}
