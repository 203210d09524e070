package forest

import (
	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// Problem asks for a lightest matching of size K, or as large as there can be.
type Problem struct {
	Weights *decimal.Table // a row for each source; an infinity forbids a pair
	Listed  [][]int        // if not nil, the target of each weight
	N, M    int

	Supply, Demand []decimal.Number // both, or neither
	K              decimal.Number

	Maximize bool // the weights are to be negated
	WantFees bool

	// Report is called every round. Its error ends the work.
	Report func(done, total decimal.Number) error
}

// Pair is a source and a target with an amount.
type Pair struct {
	Source, Target int
	Amount         decimal.Number
	place          int // of its weight, in the source's row
}

// Round adds an amount to the matching, at a price for each unit: the slope of f there.
type Round struct{ Amount, Price decimal.Number }

// Result is an optimal matching. Its numbers are those of the negated weights, if
// the problem maximizes.
type Result struct {
	Pairs  []Pair // in order
	Rounds []Round

	// SourceFees, if they were wanted, go with the last price. For a matrix without amounts they are the least that do.
	SourceFees []decimal.Number

	// Rounded says that the prices and fees are those of rounded weights.
	Rounded bool

	// Scans counts the rows and columns that the rounds read.
	Scans int
}

// none stands where there is no row or column.
const none = -1

// Solve returns false if 128 bits cannot hold enough of the numbers.
func Solve(p Problem) (r Result, ok bool, err error) {
	exact := exactScale(p)
	solve := func(s scale) (Result, bool, error) { return solveMatrix(wide{}, p, s) }
	switch {
	case p.Listed != nil || p.Supply != nil:
		solve = solveList
	case exact.fitsInt64():
		return solveMatrix(narrow{}, p, exact)
	}
	if exact.holdsNegatives() {
		r, ok, err = solve(exact)
	}
	if ok || err != nil || !p.Weights.Rounded() {
		return r, ok, err
	}
	coarse := exact.coarsened()
	r, ok, err = solve(coarse)
	r.Rounded = true
	return r, ok && coarse.keepsDigits(r.Pairs), err
}

// solveMatrix returns false if the price comes near a weight that the scale has cut down.
func solveMatrix[T any](a arithmetic[T], p Problem, s scale) (Result, bool, error) {
	if err := p.Report(decimal.Number{}, p.K); err != nil {
		return Result{}, false, err
	}
	f := newForest(a, newMatrix(a, p, s))
	var r Result
	one := decimal.FromInt(1)
	for range int(p.K.Float64()) {
		grew := f.augment()
		if !grew {
			break
		}
		price := a.widen(f.price)
		if !s.allows(price) {
			return Result{}, false, nil
		}
		r.Rounds = append(r.Rounds, Round{one, decimal.FromInt128(price, s.exp)})
		if err := p.Report(decimal.FromInt(len(r.Rounds)), p.K); err != nil {
			return Result{}, false, err
		}
	}
	targets, _ := sides(f.transposed, f.columnOf, f.rowOf)
	for source, target := range targets {
		if target != none {
			r.Pairs = append(r.Pairs, Pair{source, target, one, target})
		}
	}
	r.Scans = f.scans
	if p.WantFees {
		for _, fee := range f.leastSourceFees() {
			r.SourceFees = append(r.SourceFees, decimal.FromInt128(a.widen(fee), s.exp))
		}
	}
	return r, true, nil
}

// arithmetic is the integers of one width, and the inner loops on them.
type arithmetic[T any] interface {
	add(x, y T) T
	sub(x, y T) T
	less(x, y T) bool
	widen(x T) int128.Int

	// forbidden is the weight of a forbidden pair. Any sum with it is out of reach,
	// and no other is.
	forbidden() T
	isOutOfReach(x T) bool

	// convert fills line with the weights of a source.
	convert(line []T, s *scale, source int)

	// relax offers each label the pair from one row, and returns what lowest would.
	relax(labels []label[T], weights []T, from member[T]) int

	// lowest returns the place of the first label whose reach + fee is least.
	lowest(labels []label[T]) int

	// nearest returns the least weight + fee among the members, and its row. It stops
	// early at floor, which must be a lower bound.
	nearest(members []member[T], weights []T, floor T) (reach T, row int32)
}
