package algo

import (
	"context"
	"math"
	"slices"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/internal/text/phrase"
)

// WithinBudget returns the instance with the largest [Problem.K] whose optimum costs at
// most budget. With amounts, K is a multiple of their last decimal place, and so is whole
// if they are. Of the options it heeds only Progress.
func (in *Instance) WithinBudget(ctx context.Context, budget float64, options Options) (*Instance, error) {
	if in.problem.Maximize {
		return nil, phrase.Errorf("a budget limits a cost, so it does not go with maximizing; give a k instead")
	}
	if !isFinite(budget) {
		return nil, phrase.Errorf("the budget is %v; give a finite number", budget)
	}
	f, err := in.newCostFunction(ctx, NumberOf(budget), Options{Progress: options.Progress})
	if err != nil {
		return nil, err
	}
	k, err := f.largestWithin(NumberOf(budget))
	if err != nil {
		return nil, err
	}
	return in.WithK(new(k.Float64()))
}

// costFunction is f(k) where it rises: from its lowest point to the largest k.
type costFunction struct {
	lowest  Point
	largest Number
	step    Number
	at      func(k Number) (Point, error)

	// doubt is the share by which rounding may have moved a cost.
	doubt Number
}

// newCostFunction returns f. It finds the whole curve, unless on sorted measurements that would be slow
// or rounded. There it solves for each k when asked, which takes about linear time.
func (in *Instance) newCostFunction(ctx context.Context, budget Number, options Options) (costFunction, error) {
	f := costFunction{largest: in.Capacity(), step: in.stepOfK()}
	if in.sorted && (in.Rounded() || in.HasAmounts() || !newSolver(ctx, in, options).shrinksAtOnce()) {
		if in.Rounded() {
			f.doubt = NumberOf(1e-7)
		}
		f.at = func(k Number) (Point, error) {
			return newSolver(ctx, in, options).pointAt(k, budget, budget.Mul(f.doubt))
		}
		return f, nil
	}
	whole := *in
	whole.problem.K, options.Curve = nil, true
	solution, err := Solve(ctx, &whole, options)
	if err != nil {
		return f, err
	}
	f.lowest = slices.MinFunc(solution.Curve, func(a, b Point) int { return a.Cost.Cmp(b.Cost) })
	f.largest = solution.K
	f.at = func(k Number) (Point, error) {
		cost, _ := solution.Curve.At(k) // every k asked for is on the curve
		return Point{K: k, Cost: cost, Slope: solution.Curve[solution.Curve.Index(k)].Slope}, nil
	}
	return f, nil
}

// pointAt solves for one size. On rounded data the curve may put that a little lower, and a
// cost from the curve must buy its own k; so the curve decides if the budget is missed by less than doubt.
func (s *solver) pointAt(k, budget, doubt Number) (Point, error) {
	found, err := s.solve(Shrink, &k)
	if err != nil {
		return Point{}, err
	}
	proof, err := s.in.leastFees(s.ctx, found.pairs)
	if err != nil {
		return Point{}, err
	}
	p := Point{K: k, Cost: found.pairs.Cost(), Slope: proof.Price}
	isCurveQuick := !s.in.HasAmounts() && (s.shrinksAtOnce() || s.in.isSmall(Shrink))
	if excess := p.Cost.Sub(budget); excess.Sign() <= 0 || excess.Cmp(doubt) > 0 || !isCurveQuick {
		return p, nil
	}
	curve, err := s.curve(Shrink, found)
	p.Cost, _ = curve.At(k) // k has just been reached
	return p, err
}

// stepOfK returns the unit of the amounts' last decimal place, or 1 without amounts. It
// takes a larger unit if k would otherwise have too many digits for a float64.
func (in *Instance) stepOfK() Number {
	const keptDigits = 14
	exp := int32(0)
	for _, amount := range slices.Concat(in.sources.amounts, in.targets.amounts) {
		exp = min(exp, decimal.Exponent(amount.d))
	}
	finest := math.Ceil(math.Log10(max(in.Capacity().Float64(), 1e-280))) - keptDigits
	return NumberOf(math.Pow10(max(int(exp), int(finest))))
}

// largestWithin returns the largest k with f(k) ≤ budget. It narrows a range between a k that fits and
// one that does not. The guesses are Newton's, and if those do not settle it, halve the range.
func (f costFunction) largestWithin(budget Number) (Number, error) {
	if f.lowest.Cost.Cmp(budget) > 0 {
		return Number{}, phrase.Errorf("no k fits the budget of %v: the least cost is %v, at k = %v",
			budget, f.lowest.Cost, f.lowest.K)
	}
	inSteps := func(k Number) float64 { return math.Round(k.Float64() / f.step.Float64()) }
	best, fits, exceeds := f.lowest.K, inSteps(f.lowest.K), inSteps(f.largest)+1
	if NumberOf(exceeds-1).Mul(f.step).Cmp(f.largest) < 0 { // the largest has more digits than a step
		exceeds++
	}
	const newtonGuesses = 12 // it usually takes 3 to 6
	guess := math.NaN()
	for guesses := 0; exceeds-fits > 1; guesses++ {
		if isUseful := guess > max(fits-1, 0); !isUseful || guesses > newtonGuesses {
			guess = (fits + exceeds) / 2
		}
		// A budget is often just the cost of some k, and its guess may then fall a little short.
		steps := max(fits+1, min(math.Floor(guess+0.05), exceeds-1))
		p, err := f.at(least(NumberOf(steps).Mul(f.step), f.largest))
		switch {
		case err != nil:
			return Number{}, err
		case p.Cost.Cmp(budget) > 0:
			exceeds = steps
		case f.isNextOver(p, budget):
			return p.K, nil
		default:
			best, fits = p.K, steps
		}
		guess = f.aim(p, budget) / f.step.Float64()
	}
	return best, nil
}

// isNextOver reports whether the slope at p alone shows that one more step is over the budget. It can only rise.
func (f costFunction) isNextOver(p Point, budget Number) bool {
	step := least(f.step, f.largest.Sub(p.K))
	return p.Cost.Add(p.Slope.Mul(step)).Cmp(budget.Add(budget.Abs().Mul(f.doubt))) > 0
}

// aim returns the k at which f would meet the budget if, from its lowest point, it were the power
// of k that has p's cost and slope.
func (f costFunction) aim(p Point, budget Number) float64 {
	run, rise := p.K.Sub(f.lowest.K).Float64(), p.Cost.Sub(f.lowest.Cost).Float64()
	power := p.Slope.Float64() * run / rise
	return f.lowest.K.Float64() + run*math.Pow(budget.Sub(f.lowest.Cost).Float64()/rise, 1/power)
}
