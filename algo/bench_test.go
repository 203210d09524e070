package algo_test

import (
	"fmt"
	"testing"

	"github.com/monge/monge/algo"
)

func benchmarkSolve(b *testing.B, name string, p algo.Problem, k int, method algo.Method) {
	b.Run(name, func(b *testing.B) {
		in := must(algo.New(p))
		for b.Loop() {
			solve(in, float64(k), algo.Options{Method: method})
		}
	})
}

// BenchmarkShrink takes full-precision normal samples down to k = n/2. Package
// fast has its baseline, on the same samples.
func BenchmarkShrink(b *testing.B) {
	for _, c := range []struct{ n, apart int }{{10_000, 0}, {100_000, 0}, {20_000, 2}} {
		name := fmt.Sprintf("n=%d/apart=%d/solve", c.n, c.apart)
		benchmarkSolve(b, name, normalSamples(c.n, c.n, float64(c.apart), 1), c.n/2, algo.Shrink)
	}
}

// BenchmarkAuto covers small k and unequal sides, on typed and on full-precision data.
func BenchmarkAuto(b *testing.B) {
	for _, c := range []struct {
		family  string
		n, m, k int
	}{
		{"floats", 20_000, 20_000, 1}, {"floats", 20_000, 20_000, 20},
		{"floats", 200, 50_000, 1}, {"floats", 200, 50_000, 20},
		{"normal", 20_000, 20_000, 2}, {"normal", 20_000, 20_000, 10}, {"normal", 20_000, 20_000, 100},
		{"shifted", 20_000, 20_000, 10}, {"shifted", 20_000, 20_000, 300}, {"shifted", 10_000, 10_000, 1000},
		{"points", 1000, 100_000, 5}, {"points", 1000, 100_000, 100}, {"points", 30, 200_000, 30},
		{"monge", 1000, 1000, 3}, {"monge", 1000, 1000, 300},
	} {
		p := normalSamples(c.n, c.m, 0, 1)
		if c.family != "floats" {
			p = family(c.family, c.n, c.m, 1).Problem()
		}
		for _, method := range []algo.Method{algo.Auto, algo.Shrink, algo.Grow} {
			benchmarkSolve(b, fmt.Sprintf("%s/%dx%d/k=%d/%s", c.family, c.n, c.m, c.k, method), p, c.k, method)
		}
	}
}

func BenchmarkCertificate(b *testing.B) {
	for _, power := range []float64{2, 1.5} {
		b.Run(fmt.Sprint("power ", power), func(b *testing.B) {
			p := normalSamples(100_000, 100_000, 0, 1)
			p.Power, p.K = power, new(90_000.0)
			r := run(must(algo.New(p)), algo.Shrink)
			var c *algo.Certificate
			for b.Loop() {
				c = must(r.Certificate(b.Context(), r.Rounds()))
			}
			b.ReportMetric(c.Tolerance.Float64()/r.Matching(r.Rounds()).Cost().Float64(), "tolerance/cost")
		})
	}
}
