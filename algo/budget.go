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
	f, err := in.newCostFunction(ctx, Options{Progress: options.Progress})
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
	at      func(k Number) (Number, error)
}

// newCostFunction returns f. On sorted measurements it solves for each k when asked,
// which takes about linear time. Otherwise it finds the whole curve at once.
func (in *Instance) newCostFunction(ctx context.Context, options Options) (costFunction, error) {
	f := costFunction{largest: in.Capacity(), step: in.stepOfK()}
	if in.sorted {
		f.at = func(k Number) (Number, error) {
			found, err := newSolver(ctx, in, options).solve(Shrink, &k)
			return found.pairs.Cost(), err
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
	f.at = func(k Number) (Number, error) {
		cost, _ := solution.Curve.At(k) // every k asked for is on the curve
		return cost, nil
	}
	return f, nil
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

// largestWithin returns the largest k with f(k) ≤ budget. It narrows a range between a
// k that fits and one that does not. Two guesses in three interpolate between the costs
// at its ends; the third halves it, which bounds the number of guesses.
func (f costFunction) largestWithin(budget Number) (Number, error) {
	if f.lowest.Cost.Cmp(budget) > 0 {
		return Number{}, phrase.Errorf("no k fits the budget of %v: the least cost is %v, at k = %v",
			budget, f.lowest.Cost, f.lowest.K)
	}
	most, err := f.at(f.largest)
	if err != nil || most.Cmp(budget) <= 0 {
		return f.largest, err
	}
	// Near its lowest point f grows about as a cube.
	height := func(cost Number) float64 { return math.Cbrt(cost.Sub(f.lowest.Cost).Float64()) }
	inSteps := func(k Number) float64 { return math.Round(k.Float64() / f.step.Float64()) }
	fits, exceeds := inSteps(f.lowest.K), inSteps(f.largest)+1
	low, high := 0.0, height(most)
	for guesses := 0; exceeds-fits > 1; guesses++ {
		share := 0.5
		if guesses%3 < 2 && low < high && isFinite(high) {
			share = (height(budget) - low) / (high - low)
		}
		steps := max(fits+1, min(math.Round(fits+share*(exceeds-fits)), exceeds-1))
		cost, err := f.at(least(NumberOf(steps).Mul(f.step), f.largest))
		if err != nil {
			return Number{}, err
		}
		if cost.Cmp(budget) <= 0 {
			fits, low = steps, height(cost)
		} else {
			exceeds, high = steps, height(cost)
		}
	}
	return NumberOf(fits).Mul(f.step), nil
}
