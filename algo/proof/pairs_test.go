package proof

import (
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestUncrossingEndsOnTheDiagonalAndNeverCostsMore(t *testing.T) {
	const n = 6
	for seed := range uint64(200) {
		in, r := must(algo.New(must(gen.New("monge", n, n, seed)))), rand.New(rand.NewPCG(seed, 0))
		var m algo.Matching
		for source, target := range r.Perm(n) {
			m = Toggle(m, Edge(in, source, target))
		}
		for all := Crossings(in, m); len(all) > 0; all = Crossings(in, m) {
			next := Uncross(m, all[r.IntN(len(all))])
			if len(next) != n || next.Cost().Cmp(m.Cost()) > 0 {
				t.Fatalf("seed %d: %v became %v", seed, m, next)
			}
			m = next
		}
		for _, e := range m {
			if e.Source != e.Target {
				t.Fatalf("seed %d ends on %v", seed, m)
			}
		}
	}
}
