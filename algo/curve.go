package algo

import (
	"errors"
	"slices"
)

// Curve is f(k), the best cost of each size from 0 up. In an assignment problem
// it has a point for every k; with amounts, one for each breakpoint.
type Curve []Point

// Point is the cost of a matching of size K.
type Point struct {
	K, Cost Number

	// Slope is the cost of each unit since the point before.
	Slope Number
}

// At returns f(k), or false if k is off the curve.
func (c Curve) At(k Number) (Number, bool) {
	at := c.Index(k)
	if k.Sign() < 0 || at == len(c) {
		return Number{}, false
	}
	next := c[at]
	return next.Cost.Sub(next.Slope.Mul(next.K.Sub(k))), true
}

// Index returns the position of the first point at or after k.
func (c Curve) Index(k Number) int {
	at, _ := slices.BinarySearchFunc(c, k, func(p Point, k Number) int { return p.K.Cmp(k) })
	return at
}

// Negated returns −f. It turns the curve of a problem that maximizes into the
// one that its rounds go by.
func (c Curve) Negated() Curve {
	negated := make(Curve, len(c))
	for i, p := range c {
		negated[i] = Point{K: p.K, Cost: p.Cost.Neg(), Slope: p.Slope.Neg()}
	}
	return negated
}

// curve returns f in the problem's own sign.
func (s *solver) curve(method Method, found answer) (Curve, error) {
	in := s.in
	points, err := s.findCurve(method, found)
	if err != nil {
		return nil, err
	}
	kept := points[:0]
	for _, p := range points {
		// With amounts, only breakpoints stay.
		last := len(kept) - 1
		if in.HasAmounts() && last > 0 && kept[last].Slope.Cmp(p.Slope) == 0 {
			kept = kept[:last]
		}
		kept = append(kept, p)
	}
	if in.problem.Maximize {
		return kept.Negated(), nil
	}
	return kept, nil
}

// findCurve runs the method to its end, unless the shortcut that found an answer can do that.
func (s *solver) findCurve(method Method, found answer) (Curve, error) {
	switch {
	case found.forest != nil:
		if f, err := s.forestCurve(*found.forest); !errors.Is(err, errUnsuited) {
			return f, err
		}
	case s.takesFarthestFirst(method):
		m := s.farthestFirst(s.in.Capacity())
		return sumCurve(len(m), func(i int) curveSegment { return curveSegment{m[i].Amount, m[i].Weight} }), nil
	}
	run, err := s.run(method, nil)
	if err != nil {
		return nil, err
	}
	return run.history.curve(), nil
}

// curveSegment is one round's share of a curve.
type curveSegment struct{ amount, slope Number }

// sumCurve adds up segments, which are in the order of increasing k. It starts
// from k = 0 even for a run that went down, so that the rounding error of a huge
// slope never gets into a small cost.
func sumCurve(count int, at func(i int) curveSegment) Curve {
	c := make(Curve, count+1)
	for i := range count {
		s := at(i)
		rise := s.slope.Mul(s.amount)
		c[i+1] = Point{K: c[i].K.Add(s.amount), Cost: c[i].Cost.Add(rise), Slope: s.slope}
	}
	return c
}
