// Package gen makes random instances. A family, a size and a seed give the same
// instance on every platform and in every release.
package gen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
)

// Family is one kind of random instance.
type Family struct {
	Name    string
	Summary string

	matrix bool
	build  func(r *random, n, m int) algo.Problem
}

// Families lists every family.
func Families() []Family {
	return []Family{
		{"points", "uniform points, squared difference", false, points},
		{"abs", "uniform points, absolute difference", false, absolute},
		{"clusters", "clumps of unequal size, so some points have no near partner", false, clusters},
		{"shifted", "two groups with means 2σ apart, so paths are long", false, shifted},
		{"normal", "two samples of one normal distribution", false, normal},
		{"monge", "a general Monge matrix, not made from points", true, mongeMatrix},
		{"ties", "few distinct values, so many paths are equally short", false, ties},
		{"transport", "points with supplies and demands", false, transport},
		{"shuffled", "a Monge matrix with its rows and columns shuffled", true, shuffled},
		{"arbitrary", "independent weights, almost never Monge", true, arbitrary},
	}
}

// New returns the problem with n sources and m targets that the seed picks from
// the named family.
func New(family string, n, m int, seed uint64) (algo.Problem, error) {
	families := Families()
	at := slices.IndexFunc(families, func(f Family) bool { return f.Name == family })
	if at < 0 {
		names := make([]string, len(families))
		for i, f := range families {
			names[i] = f.Name
		}
		return algo.Problem{}, fmt.Errorf("there is no family %q; choose one of %s", family, strings.Join(names, ", "))
	}
	if min(n, m) < 1 || max(n, m) > algo.MaxSide {
		return algo.Problem{}, fmt.Errorf("the size %d×%d is out of range; choose n and m from 1 to %d", n, m, algo.MaxSide)
	}
	if families[at].matrix && int64(n)*int64(m) > algo.MaxCells {
		return algo.Problem{}, fmt.Errorf("a %d×%d matrix is over the limit of %d cells; choose a smaller size, or a family of points", n, m, algo.MaxCells)
	}
	p := families[at].build(&random{seed}, n, m)
	p.Title = fmt.Sprintf("%s, seed %d", family, seed)
	return p, nil
}
