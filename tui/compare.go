package tui

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/session"
)

// maxTrialWork bounds a trial to what takes well under a minute.
const maxTrialWork = 2e9

// prepareView starts the comparison when it is first shown.
func (m *model) prepareView() tea.Cmd {
	d := m.doc
	if m.view != compareView || d.trials != nil {
		return nil
	}
	run := d.Session.Run()
	in, err := d.Instance.WithK(new(run.Matching(run.Rounds()).Amount().Float64()))
	if err != nil {
		in = d.Instance
	}
	var cmds []tea.Cmd
	for i, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
		d.trials = append(d.trials, explain.Trial{Method: method})
		work := func() event {
			trial := explain.Trial{Method: method, Err: errors.New("too large")}
			if trialWork(in, method) <= maxTrialWork {
				trial.Solution, trial.Err = algo.Solve(d.ctx, in, algo.Options{Method: method, Force: true, Curve: true, Textbook: true})
			}
			if s := trial.Solution; s != nil && in.Problem().Maximize {
				s.Cost, s.Curve = s.Cost.Neg(), s.Curve.Negated() // as every other pane has them
			}
			return func(*model) tea.Cmd {
				d.trials[i] = trial
				return nil
			}
		}
		if session.IsSmall(in) {
			work()(m)
		} else {
			cmds = append(cmds, inBackground(work))
		}
	}
	return tea.Batch(cmds...)
}

func trialWork(in *algo.Instance, method algo.Method) float64 {
	n, m := in.Size()
	if method == algo.General || method == algo.Grow && in.Violation() != nil {
		return float64(n) * float64(m) * float64(min(n, m))
	}
	return 10 * float64(n) * float64(m)
}
