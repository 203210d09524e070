// Package gen makes random instances. A family, a size and a seed give the same
// instance on every platform and in every release.
package gen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// family is one kind of random instance.
type family struct {
	name   string
	matrix bool
	build  func(r *random, n, m int) algo.Problem
}

var families = []family{
	{"points", false, points},
	{"abs", false, absolute},
	{"clusters", false, clusters},
	{"shifted", false, shifted},
	{"normal", false, normal},
	{"monge", true, mongeMatrix},
	{"ties", false, ties},
	{"transport", false, transport},
	{"shuffled", true, shuffled},
	{"arbitrary", true, arbitrary},
}

// Families lists the names of the families. All but "arbitrary" are Monge;
// monge gen --help describes each.
func Families() []string {
	names := make([]string, len(families))
	for i, f := range families {
		names[i] = f.name
	}
	return names
}

// New returns the problem with n sources and m targets that the seed picks from
// the named family.
func New(name string, n, m int, seed uint64) (algo.Problem, error) {
	at := slices.Index(Families(), name)
	if at < 0 {
		known := strings.Join(Families(), ", ")
		return algo.Problem{}, phrase.Errorf("there is no family %q; choose one of %s", name, known)
	}
	if min(n, m) < 1 || max(n, m) > algo.MaxSide {
		return algo.Problem{}, phrase.Errorf("the size %d×%d is out of range; choose n and m from 1 to %d",
			n, m, algo.MaxSide)
	}
	if families[at].matrix && int64(n)*int64(m) > algo.MaxCells {
		return algo.Problem{}, phrase.Errorf("a %d×%d matrix is over the limit of %d cells; "+
			"choose a smaller size, or a family of points", n, m, algo.MaxCells)
	}
	p := families[at].build(&random{seed}, n, m)
	p.Title = fmt.Sprintf("%s, seed %d", name, seed)
	return p, nil
}
