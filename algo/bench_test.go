package algo_test

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/monge/monge/algo"
)

// BenchmarkShrink takes full-precision normal samples down to k = n/2. Package
// fast has its baseline, on the same samples.
func BenchmarkShrink(b *testing.B) {
	for _, c := range []struct{ n, apart int }{{10_000, 0}, {100_000, 0}, {20_000, 2}} {
		b.Run(fmt.Sprintf("n=%d/apart=%d/solve", c.n, c.apart), func(b *testing.B) {
			p := normalSamples(c.n, c.n, float64(c.apart), 1)
			p.K = new(float64(c.n / 2))
			in := must(algo.New(p))
			for b.Loop() {
				must(algo.Solve(b.Context(), in, algo.Options{Method: algo.Shrink}))
			}
		})
	}
}

// benchmarkAuto also gives the time of Solve in sorts: times that of slices.Sort on the same values, shuffled.
func benchmarkAuto(b *testing.B, name string, problem func() algo.Problem) {
	b.Run(name, func(b *testing.B) {
		p := problem()
		in, values := must(algo.New(p)), slices.Concat(p.Sources, p.Targets)
		seeded(1).Shuffle(len(values), func(i, j int) { values[i], values[j] = values[j], values[i] })
		started := time.Now()
		slices.Sort(values)
		sorting := time.Since(started)
		for b.Loop() {
			must(algo.Solve(b.Context(), in, algo.Options{}))
		}
		b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/sorting.Seconds(), "sorts")
	})
}

func BenchmarkAuto(b *testing.B) {
	sides := [][2]int{{100_000, 100_000}, {100_000, 110_000}, {100_000, 1_000_000}, {1_000_000, 1_000_000}}
	for _, side := range sides {
		for _, shape := range shapes {
			for _, power := range []float64{2, 1} {
				for _, percent := range []int{1, 10, 50, 90, 99, 100} {
					name := fmt.Sprintf("%dx%d/%s/power=%v/k=%d%%", side[0], side[1], shape.name, power, percent)
					benchmarkAuto(b, name, func() algo.Problem {
						p := shape.problem(seeded(1), side[0], side[1])
						p.Power, p.K = power, new(float64(side[0]*percent/100))
						return p
					})
				}
			}
		}
	}
}

// BenchmarkAmounts moves half of what can be moved.
func BenchmarkAmounts(b *testing.B) {
	for _, n := range []int{1000, 10_000} {
		for _, shape := range shapes {
			benchmarkAuto(b, fmt.Sprintf("n=%d/%s", n, shape.name), func() algo.Problem {
				r := seeded(1)
				p, amount := shape.problem(r, n, n), func() float64 { return float64(1 + r.IntN(1000)) }
				p.Supply, p.Demand, p.K = fill(n, amount), fill(n, amount), new(float64(250*n))
				return p
			})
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
