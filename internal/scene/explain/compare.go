package explain

import (
	"errors"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
)

// Trial is one method's part in a comparison. With neither a Solution nor an
// Err it is still at work.
type Trial struct {
	Method   algo.Method
	Solution *algo.Solution // with its curve and its counted reads
	Err      error
}

// Compare sets some trials side by side, with that of one method marked.
func (n *Narrator) Compare(trials []Trial, current algo.Method) *scene.Comparison {
	c := &scene.Comparison{Title: n.readsTitle(trials), Curves: n.trialTable(trials)}
	for _, t := range trials {
		told := scene.Trial{Name: n.trialName(t), Note: n.trialNote(t), IsCurrent: t.Method == current}
		if t.Solution != nil {
			told.IsFinished, told.Reads = true, t.Solution.Reads
		}
		c.Trials = append(c.Trials, told)
	}
	return c
}

func (n *Narrator) trialName(t Trial) string { return n.SayPlain("method." + string(t.Method)) }

func (n *Narrator) readsTitle(trials []Trial) string {
	for _, t := range trials {
		if t.Solution != nil {
			return n.SayPlain("compare.reads", i18n.Args{"goal": n.Goal(), "k": number.Exact(t.Solution.K)})
		}
	}
	return n.SayPlain("compare.waiting")
}

// trialNote gives a trial's result, or says why there is none.
func (n *Narrator) trialNote(t Trial) styled.Text {
	_, notMonge := errors.AsType[*algo.Violation](t.Err)
	switch {
	case notMonge:
		return n.Say("compare.needs_monge").Toned(styled.Dim)
	case t.Err != nil && t.Method == algo.Grow && n.HasAmounts():
		return n.Say("compare.no_amounts").Toned(styled.Dim)
	case t.Err != nil:
		return n.Say("compare.too_large").Toned(styled.Dim)
	case t.Solution == nil:
		return n.Say("compare.waiting").Toned(styled.Dim)
	}
	bound := string(t.Method)
	if rows, columns := n.Size(); n.HasAmounts() {
		bound += "_amounts"
	} else if t.Method == algo.Shrink && rows != columns {
		bound = "rectangle"
	}
	note := n.Say("compare.result", i18n.Args{
		"cost":   n.Number(t.Solution.Cost),
		"rounds": t.Solution.Rounds,
		"bound":  n.Say("compare.bound." + bound),
	})
	if !t.Solution.Optimal {
		note = styled.Concat(styled.In(styled.Plain, " · "), n.Say("about.forced"), note)
	}
	return note.Toned(styled.Dim)
}

// trialTable lists the f that each finished trial found, and marks the values
// that differ from an exact method'n.
func (n *Narrator) trialTable(trials []Trial) *scene.Table {
	t := &scene.Table{Title: n.SayPlain("compare.curves", i18n.Args{"goal": n.Goal()})}
	at := slices.IndexFunc(trials, func(t Trial) bool { return t.Solution != nil && t.Solution.Optimal })
	if at < 0 {
		t.Note = n.SayPlain("compare.waiting")
		return t
	}
	best := trials[at].Solution.Curve
	here := min(best.Index(trials[at].Solution.K), len(best)-1)
	t.Columns, t.Focus = len(best), [2]int{here, here}
	t.Rows = []scene.Row{headingRow(n.Goal(), func(i int) string { return n.Number(best[i].K) })}
	for _, trial := range trials {
		if trial.Solution != nil {
			t.Rows = append(t.Rows, scene.Row{Name: n.trialName(trial), Cell: func(i int) scene.Cell {
				cost, known := trial.Solution.Curve.At(best[i].K)
				if !known {
					return scene.Cell{Text: "·", Tone: styled.Dim}
				}
				if !trial.Solution.Optimal && cost.Cmp(best[i].Cost) != 0 {
					return scene.Cell{Text: n.Number(cost) + " ✗", Tone: styled.Leave}
				}
				return scene.Cell{Text: n.Number(cost)}
			}})
		}
	}
	return t
}
