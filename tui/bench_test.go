package tui

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/trace"
)

// BenchmarkFrame times a move and its frame at 200×50. Steps are through the
// first rounds, which are the largest; jumps go anywhere.
func BenchmarkFrame(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 1))
	var floats algo.Problem
	for range 5000 {
		floats.Sources, floats.Targets = append(floats.Sources, r.NormFloat64()), append(floats.Targets, r.NormFloat64())
	}
	for _, s := range []session.Setup{
		random("normal", 10, 10), random("normal", 5000, 5000), random("shifted", 5000, 5000), problem(floats),
		by(algo.Grow, random("clusters", 5000, 5000)), random("transport", 5000, 5000),
	} {
		v := open(b, s).size(200, 50)
		n, _ := s.Instance.Size()
		name, steps := fmt.Sprintf("%.6s/n=%d/", v.state.Scene().Title, n), v.state.Session.Len(trace.ByPhase)
		for _, move := range []string{"step", "jump"} {
			b.Run(name+move, func(b *testing.B) {
				for step := 0; b.Loop(); step++ {
					v.state.At = v.state.Session.Position(trace.ByPhase, step%min(steps, 700))
					if move == "jump" {
						v.state.At = v.state.Session.Position(trace.ByPhase, r.IntN(steps))
					}
					v.View()
				}
			})
		}
	}
}
