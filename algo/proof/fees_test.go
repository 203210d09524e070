package proof

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

func TestMovesInAnyOrderEndOnTheCertificatesFees(t *testing.T) {
	for seed := range uint64(600) {
		r := rand.New(rand.NewPCG(seed, 0))
		p, err := gen.New([]string{"points", "ties", "arbitrary"}[seed%3], 2+r.IntN(5), 2+r.IntN(5), seed)
		if err != nil {
			t.Fatal(err)
		}
		p.K = new(float64(1 + r.IntN(min(p.Size()))))
		in, _ := algo.New(p)
		run, _ := algo.NewRun(t.Context(), in, algo.Options{})
		want, err := Certify(t.Context(), run, run.Rounds())
		if err != nil || !want.CanFindFees() {
			t.Fatal(seed, err)
		}
		c := want.FirstFees()
		for short := c.Short(); short != nil; short = c.Short() {
			e := short[r.IntN(len(short))]
			c, _ = c.Mend(e.Source, e.Target)
		}
		if got, want := fmt.Sprint(c.SourceFees, c.TargetFees), fmt.Sprint(want.SourceFees, want.TargetFees); got != want {
			t.Fatalf("seed %d: got %s, want %s", seed, got, want)
		}
	}
}
