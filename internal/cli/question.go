package cli

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/phrase"
)

// question holds the flags that say which pairs may be made, and how many.
type question struct {
	cmd                             *cobra.Command
	caliper, atLeast, ratio, budget string
	isQuiet                         bool // it shows no progress
}

func (q *question) addTo(cmd *cobra.Command) {
	q.cmd = cmd
	set := cmd.Flags()
	set.StringVar(&q.caliper, "caliper", "",
		"forbid pairs whose |target − source − offset|, or in a matrix whose weight, exceeds `C`, such as 5, 0.2sd or 3d")
	set.StringVar(&q.atLeast, "at-least", "", "in a matrix or a list of pairs, forbid those that weigh less than `W`")
	set.StringVar(&q.ratio, "ratio", "", "let each source take up to `R` targets; k counts pairs")
	set.StringVar(&q.budget, "budget", "", "in place of -k, the largest k whose optimum costs at most `B`")
}

// restrict writes the caliper, the least weight and the ratio into a problem.
func (q *question) restrict(p *algo.Problem) error {
	return cmp.Or(q.setCaliper(p), q.forbidLightPairs(p), q.setRatio(p))
}

func (q *question) setCaliper(p *algo.Problem) error {
	if !q.cmd.Flags().Changed("caliper") {
		return nil
	}
	caliper, err := parseDistance(q.caliper, *p)
	switch {
	case err != nil:
		return phrase.Errorf("--caliper %q %w", q.caliper, err)
	case caliper < 0:
		return phrase.Errorf("--caliper %s is negative; give the largest difference to allow, 0 or more", q.caliper)
	}
	p.Caliper = &caliper
	if math.IsInf(caliper, 1) { // the way to lift a file's own
		p.Caliper = nil
	}
	return nil
}

func (q *question) forbidLightPairs(p *algo.Problem) error {
	if !q.cmd.Flags().Changed("at-least") {
		return nil
	}
	least, err := cell.ParseNumber(q.atLeast, '.')
	switch {
	case err != nil:
		return phrase.Errorf("--at-least %q %w", q.atLeast, err)
	case p.Weights == nil:
		return phrase.Errorf("--at-least is for weights, and these are measurements; limit their difference with --caliper")
	}
	p.Weights = slices.Clone(p.Weights) // an example's own must not change
	for i := range p.Weights {
		p.Weights[i] = slices.Clone(p.Weights[i])
		for j, w := range p.Weights[i] {
			if w < least.Value {
				p.Weights[i][j] = math.Inf(1)
			}
		}
	}
	return nil
}

func (q *question) setRatio(p *algo.Problem) error {
	if !q.cmd.Flags().Changed("ratio") {
		return nil
	}
	ratio, err := parseNumber(q.ratio)
	switch {
	case err != nil || ratio < 1 || ratio != math.Trunc(ratio) || math.IsInf(ratio, 0):
		return phrase.Errorf("--ratio %q is not a whole number of 1 or more; for two targets a source, give --ratio 2", q.ratio)
	case p.Supply != nil:
		return phrase.Errorf("--ratio gives every source the same supply, and these have their own; leave out one or the other")
	case ratio > 1: // without amounts, every method can run
		n, _ := p.Size()
		p.Supply = slices.Repeat([]float64{ratio}, n)
	}
	return nil
}

// countsPairs reports whether the problem's only amounts are those of --ratio, so that k is whole.
func (q *question) countsPairs(p algo.Problem) bool {
	return q.cmd.Flags().Changed("ratio") && p.Demand == nil
}

// pose returns in, which has no k, with the size that is asked for: k, or else what the budget allows.
// kFlag is the flag that gave k, or "" if k is the instance's own. The note is for the user.
func (q *question) pose(in *algo.Instance, k *float64, kFlag string) (
	posed *algo.Instance, note phrase.Text, err error,
) {
	switch {
	case !q.cmd.Flags().Changed("budget"):
		posed, err = q.withK(in, k, kFlag)
		return posed, note, err
	case kFlag != "":
		return nil, note, phrase.Errorf("--budget chooses k, so it does not go with %s; leave out one of them", kFlag)
	}
	posed, err = q.withinBudget(in)
	if err != nil {
		return nil, note, err
	}
	note = phrase.New("--budget %s allows k = %v", q.budget, algo.NumberOf(*posed.Problem().K))
	if k != nil {
		note = phrase.New("%v, which overrides the instance's k = %v", note, algo.NumberOf(*k))
	}
	return posed, note, nil
}

func (q *question) withinBudget(in *algo.Instance) (*algo.Instance, error) {
	budget, err := parseBudget(q.budget, in)
	switch {
	case err != nil:
		return nil, phrase.Errorf("--budget %q %w; give the most that all the pairs may cost together", q.budget, err)
	case in.Problem().Maximize:
		return nil, phrase.Errorf("--budget limits a cost, and this instance maximizes; choose the size with -k")
	}
	progress, finish := func(float64) {}, func() {}
	if !q.isQuiet {
		progress, finish = showProgress(q.cmd, phrase.New("finding k"))
	}
	posed, err := spend(q.cmd.Context(), in, budget, algo.Options{Progress: progress})
	finish()
	if err != nil {
		return nil, phrase.Errorf("--budget %s: %w", q.budget, err)
	}
	if q.countsPairs(in.Problem()) { // an amount could be split to spend the rest, but a pair cannot
		return posed.WithK(new(math.Floor(*posed.Problem().K)))
	}
	return posed, nil
}

// withK is [algo.Instance.WithK], with errors in the terms of the flags.
func (q *question) withK(in *algo.Instance, k *float64, kFlag string) (*algo.Instance, error) {
	if k == nil {
		return in, nil
	}
	p := in.Problem()
	if q.countsPairs(p) && (*k < 0 || *k != math.Trunc(*k)) {
		return nil, phrase.Errorf("with --ratio, k counts pairs; give a whole number of 0 or more, not %v", algo.NumberOf(*k))
	}
	posed, err := in.WithK(k)
	isRestricted := p.Caliper != nil || p.SourceStrata != nil || q.countsPairs(p)
	if err == nil || !isRestricted || *k <= in.Capacity().Float64() {
		return posed, err
	}
	largest := in.Capacity()
	if in.Violation() != nil { // then forbidden pairs may allow less than the sizes do
		solution, err := algo.Solve(q.cmd.Context(), in, algo.Options{})
		if err != nil {
			return nil, err
		}
		largest = solution.K
	}
	failure := outOfReach(p, algo.NumberOf(*k), largest, kFlag)
	if _, isInfeasible := errors.AsType[*algo.InfeasibleError](err); isInfeasible {
		return nil, refusal{failure}
	}
	return nil, failure
}

// outOfReach says how large a k can be had, and what stands in the way of more.
func outOfReach(p algo.Problem, k, largest algo.Number, kFlag string) error {
	asked, cure := phrase.New("%s %v", kFlag, k), phrase.New("ask for no more")
	if kFlag == "" {
		asked, cure = phrase.New("the instance's k = %v", k), phrase.New("ask for no more with -k")
	}
	if p.Caliper != nil {
		cure = phrase.New("%v, or widen --caliper", cure)
	}
	if p.Caliper != nil && result.AreTimes(p) {
		cure = phrase.New("%v (a bare number counts seconds; 3d is three days)", cure)
	}
	if p.SourceStrata != nil {
		cure = phrase.New("%v, or use coarser strata in --within", cure)
	}
	return phrase.Errorf("%s is out of reach: the largest k that can be had is %v; %s", asked, largest, cure)
}

// explainReach rewords the error of a method that has found, as it ran, that a caliper or strata put k out of reach.
func (f *instanceFlags) explainReach(in *algo.Instance, err error) error {
	infeasible, isInfeasible := errors.AsType[*algo.InfeasibleError](err)
	if p := in.Problem(); isInfeasible && (p.Caliper != nil || p.SourceStrata != nil) {
		return refusal{outOfReach(p, infeasible.K, infeasible.Largest, f.given("k", "q"))}
	}
	return err
}
