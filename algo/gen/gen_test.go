package gen_test

import (
	"fmt"
	"hash/crc32"
	"strings"
	"testing"

	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

// Seeds are a promise: this golden file may gain lines but must not change any.
func TestSeedsAreStable(t *testing.T) {
	var out strings.Builder
	for _, f := range gen.Families() {
		for _, size := range [][2]int{{3, 4}, {200, 150}} {
			p, err := gen.New(f, size[0], size[1], 7)
			if err != nil {
				t.Fatal(err)
			}
			text := fmt.Sprint(p.Weights, p.Sources, p.Targets, p.Power, p.Supply, p.Demand)
			if size[0] > 3 {
				text = fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text)))
			}
			fmt.Fprintln(&out, f, size, text)
		}
	}
	golden.RequireEqual(t, out.String())
}

func TestFamiliesAreMonge(t *testing.T) {
	for _, f := range gen.Families() {
		for seed := range 100 {
			p, err := gen.New(f, 1+seed%11, 1+seed%7, uint64(seed))
			if err != nil {
				t.Fatal(err)
			}
			p.KeepOrder = f != "shuffled"
			if in, err := algo.New(p); err != nil || f != "arbitrary" && in.Violation() != nil {
				t.Fatalf("%s, seed %d: not a Monge instance (%v)", f, seed, err)
			}
		}
	}
}

func TestBadRequestsAreRefused(t *testing.T) {
	for name, n := range map[string]int{"nonesuch": 3, "points": 0, "abs": 1 << 30, "monge": 100_000} {
		if _, err := gen.New(name, n, n, 1); err == nil {
			t.Errorf("%s with n = %d was made", name, n)
		}
	}
}
