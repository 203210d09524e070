package cli

import (
	"context"
	"errors"
	"math"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
)

// The numbers in flags that are more than a plain decimal.

var (
	withUnit  = regexp.MustCompile(`^(.*[\d.]) ?(sd|s|min|h|d)$`)
	secondsIn = map[string]float64{"s": 1, "min": 60, "h": 3600, "d": 86400}
)

// parseDistance reads a difference of measurements, such as 5, 0.2sd or 3d. An error reads on from the text.
func parseDistance(text string, p algo.Problem) (float64, error) {
	parts := withUnit.FindStringSubmatch(strings.ToLower(width.Fold.String(text)))
	if parts == nil {
		x, err := parseNumber(text)
		if errors.Is(err, codec.ErrNotANumber) {
			err = phrase.Errorf("%w; its unit may be sd, or for times s, min, h or d", err)
		}
		return x, err
	}
	count, err := parseNumber(parts[1])
	switch unit := parts[2]; {
	case err != nil:
		return 0, err
	case unit == "sd" && p.Weights != nil:
		return 0, phrase.Errorf("needs measurements, and these are weights; give a plain number")
	case unit == "sd":
		return number.Trusted(algo.NumberOf(count * standardDeviation(slices.Concat(p.Sources, p.Targets)))).Float64(), nil
	case !result.AreTimes(p):
		return 0, phrase.Errorf("is for dates and times; give a plain number, in the unit of the data")
	default:
		return algo.NumberOf(count).Mul(algo.NumberOf(secondsIn[unit])).Float64(), nil
	}
}

// standardDeviation is that of a sample.
func standardDeviation(values []float64) float64 {
	var mean, squares float64
	for i, x := range values { // Welford's method, which loses nothing to a large mean
		step := x - mean
		mean += step / float64(i+1)
		squares += step * (x - mean)
	}
	return math.Sqrt(squares / float64(max(len(values)-1, 1)))
}

// parseBudget returns the most that a result may cost. The costs of rounded data are
// printed short, so there it is the greatest cost that would be printed as the text.
func parseBudget(text string, in *algo.Instance) (algo.Number, error) {
	if _, err := parseNumber(text); err != nil && !errors.Is(err, codec.ErrTooManyDigits) {
		return algo.Number{}, err
	}
	budget, err := algo.ParseNumber(width.Fold.String(text))
	if err != nil || !in.Rounded() {
		return budget, err
	}
	return number.Ceiling(budget), nil
}

// spend is [algo.Instance.WithinBudget] for a budget that may lie between two float64s.
func spend(ctx context.Context, in *algo.Instance, budget algo.Number, options algo.Options) (*algo.Instance, error) {
	above := codec.Nearest(budget) // too large is refused below
	if algo.NumberOf(above).Cmp(budget) < 0 {
		above = math.Nextafter(above, math.Inf(1))
	}
	posed, err := in.WithinBudget(ctx, above, options)
	if err != nil || in.Rounded() || algo.NumberOf(above).Cmp(budget) == 0 {
		return posed, err
	}
	solution, err := algo.Solve(ctx, posed, options)
	if err != nil || solution.Cost.Cmp(budget) <= 0 {
		return posed, err
	}
	return in.WithinBudget(ctx, math.Nextafter(above, math.Inf(-1)), options)
}
