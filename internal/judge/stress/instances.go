package stress

import (
	"math"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/codec"
)

// The groups by which results are counted.
const (
	small      = "small"
	ties       = "ties"
	extremes   = "extremes" // k = 0, k = n, n = 1
	rectangles = "rectangles"
	large      = "large"
	anyWeights = "any-weights"
	amounts    = "amounts"
)

// Groups lists those that the flags ask for.
func (c *Config) Groups() []string {
	isOff := map[string]bool{rectangles: !c.Rectangles, large: !c.Large, anyWeights: !c.AnyWeights, amounts: !c.Amounts}
	all := []string{small, ties, extremes, rectangles, large, anyWeights, amounts}
	return slices.DeleteFunc(all, func(name string) bool { return isOff[name] })
}

// recipe says what an instance is like. Its weights are whole numbers.
type recipe struct {
	family     string
	n, m, k    int
	lowerBy    float64 // so that some weights are negative
	stretch    int     // see [enlarged]
	hasAmounts bool
}

// plainRecipe returns a square one. Sizes grow with the cube of the run's number, since most bugs show on small instances.
func (c *Config) plainRecipe(run, runs int) recipe {
	families := []string{"points", "monge", "ties", "abs", "clusters", "shifted", "monge"}
	share := float64(run) / float64(max(runs-1, 1))
	n := min(1+min(run, 1)+run*8/runs+int(share*share*share*float64(c.Largest)), c.Largest)
	r := recipe{family: families[run%len(families)], n: n, m: n}
	if run%len(families) == len(families)-1 {
		r.lowerBy = 15
	}
	return r
}

// mixedRecipe combines all that the flags allow, which finds the most bugs.
func (c *Config) mixedRecipe(run int) recipe {
	r := c.plainRecipe(run, c.Runs)
	if c.Rectangles {
		r.m = max(1, r.n+[]int{0, 1, -1, 3, -2}[run%5])
	}
	if c.Large {
		r.stretch = run % stretches
	}
	if c.AnyWeights && (r.family == "monge" || r.family == "clusters") {
		r.family = "arbitrary"
	}
	r.hasAmounts = c.Amounts && r.family != "ties" && r.family != "shifted"
	// Mostly ask for many rounds, but try every k.
	full := min(r.n, r.m)
	r.k = []int{1, full, run % (full + 1), 0}[run%4]
	return r
}

// group returns the hardest that a mixed recipe belongs to.
func (r recipe) group() string {
	switch {
	case r.family == "arbitrary":
		return anyWeights
	case r.hasAmounts:
		return amounts
	case r.stretch > 0:
		return large
	case r.n != r.m:
		return rectangles
	case r.k == 0 || r.k == r.n || r.n == 1:
		return extremes
	case r.family == "ties":
		return ties
	}
	return small
}

// groupRecipe has the one difficulty of its group, so that a fault in one group costs no marks in another.
func (c *Config) groupRecipe(group string, run, runs int) recipe {
	r := c.plainRecipe(run, runs)
	r.n = max(r.n, 2)
	r.m, r.k = r.n, 1+run%(r.n-1)
	if r.family == "ties" {
		r.family = "points"
	}
	switch group {
	case ties:
		r.family = "ties"
	case extremes:
		r.k = r.n * (run % 2)
		if run%5 == 0 {
			r.n, r.m, r.k = 1, 1, run%2
		}
	case rectangles:
		r.m = max(1, r.n+[]int{1, -1, 3, -2}[run%4])
		r.k = min(r.k, r.m)
	case large:
		r.stretch = 1 + run%(stretches-1)
	case anyWeights:
		r.family = "arbitrary"
	case amounts:
		r.hasAmounts = true
	}
	return r
}

// instance returns that of a run, and its group.
func (c *Config) instance(run int) (p algo.Problem, group string, err error) {
	if run == 0 && c.Saved != nil {
		return c.withUnits(*c.Saved), small, nil
	}
	r := c.mixedRecipe(run)
	group = r.group()
	if groups := c.Groups(); c.All {
		group = groups[run%len(groups)]
		r = c.groupRecipe(group, run/len(groups), (c.Runs-1)/len(groups)+1)
	}
	seed := c.Seed + uint64(run)
	weights, err := r.weights(seed)
	if err != nil {
		return p, group, err
	}
	p = algo.Problem{Weights: weights, K: new(float64(r.k)), KeepOrder: true}
	if !r.hasAmounts && (r.n == r.m || !c.needsBalance()) {
		return c.withUnits(p), group, nil
	}
	lots, err := gen.New("transport", r.n, r.m, seed)
	p.Supply, p.Demand = lots.Supply, lots.Demand
	if c.needsBalance() || seed%2 == 0 {
		p = balanced(p)
	}
	p.K = new(math.Ceil(capacity(p) * float64(r.k) / float64(min(r.n, r.m))))
	return p, group, err
}

func (r recipe) weights(seed uint64) ([][]float64, error) {
	p, err := gen.New(r.family, r.n, r.m, seed)
	if err != nil {
		return nil, err
	}
	p.KeepOrder = p.Weights != nil // an arbitrary matrix may happen to be Monge in another order
	in, err := algo.New(p)
	if err != nil {
		return nil, err
	}
	lowered := mapped(MatrixOf(in), func(_, _ int, w, _ float64) float64 { return w - r.lowerBy })
	return enlarged(lowered, r.stretch), nil
}

// MatrixOf returns an instance's weights, in the solver's order.
func MatrixOf(in *algo.Instance) [][]float64 {
	n, m := in.Size()
	weights := make([][]float64, n)
	for i := range weights {
		for j := range m {
			weights[i] = append(weights[i], codec.Nearest(in.Weight(i, j)))
		}
	}
	return weights
}

func isMonge(p algo.Problem) bool {
	in, err := algo.New(p)
	return err == nil && in.Violation() == nil
}

// withUnits gives amounts of 1 to a side without any, if the program reads amounts.
func (c *Config) withUnits(p algo.Problem) algo.Problem {
	n, m := p.Size()
	if c.Amounts && p.Supply == nil {
		p.Supply = slices.Repeat([]float64{1}, n)
	}
	if c.Amounts && p.Demand == nil {
		p.Demand = slices.Repeat([]float64{1}, m)
	}
	return p
}

// needsBalance reports whether the program may follow Algorithm 2, which for unequal totals would have to print a stand-in.
func (c *Config) needsBalance() bool { return c.Amounts && c.JudgesSteps() && c.Method != algo.General }

// balanced makes the totals equal: it lowers the largest amount of the larger side while it can.
func balanced(p algo.Problem) algo.Problem {
	p.Supply, p.Demand = slices.Clone(p.Supply), slices.Clone(p.Demand)
	more, less := p.Supply, p.Demand
	if sum(more) < sum(less) {
		more, less = less, more
	}
	for sum(more) > sum(less) && len(less) > 0 {
		if largest := slices.Index(more, slices.Max(more)); more[largest] > 1 {
			more[largest]--
		} else {
			less[0]++
		}
	}
	return p
}

func capacity(p algo.Problem) float64 { return min(sum(p.Supply), sum(p.Demand)) }

func sum(values []float64) (total float64) {
	for _, x := range values {
		total += x
	}
	return total
}
