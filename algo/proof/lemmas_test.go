package proof

import (
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
)

// Optima from two methods on tied weights differ in many pieces.
func TestOnePieceLeadsToTheNextOptimum(t *testing.T) {
	several := 0
	for seed := range uint64(200) {
		in := must(algo.New(must(gen.New("ties", 7, 8, seed))))
		m := must(algo.NewRun(t.Context(), in, algo.Options{Method: algo.Shrink})).Matching(2)
		n := must(algo.NewRun(t.Context(), in, algo.Options{Method: algo.General})).Matching(len(m) - 1)
		pieces, all, reached := Pieces(m, n), m, false
		for _, piece := range pieces {
			all = piece.Apply(all)
			if piece.Growth() == 0 && piece.Length().Sign() != 0 {
				t.Fatalf("seed %d: %v keeps the size but changes the cost", seed, piece)
			}
			reached = reached || piece.Growth() == -1 && piece.Apply(m).Cost().Cmp(n.Cost()) == 0
		}
		if left := Difference(all, n); !reached || len(left.Remove)+len(left.Add) > 0 {
			t.Fatalf("seed %d: %v to %v by %v", seed, m, n, pieces)
		}
		if len(pieces) > 1 {
			several++
		}
	}
	if several == 0 {
		t.Error("no difference had more than one piece")
	}
}

func TestEveryChoiceIsAPieceOfAChain(t *testing.T) {
	for seed := range uint64(100) {
		in := must(algo.New(must(gen.New("monge", 6, 6, seed))))
		round := must(algo.NewRun(t.Context(), in, algo.Options{})).Round(2)
		for p, row := range Choices(in, round.Before) {
			for q, choice := range row {
				chain, first, last := round.P1, p, q
				if choice.Via == algo.ViaP2 {
					chain, first, last = round.P2, q, p
				}
				length := chain.A[last].Sub(chain.B[first])
				isWronglyRanked := choice.Via != "" && choice.IsBest != (length.Cmp(chain.Length) == 0)
				if choice.Length().Cmp(length) != 0 || choice.Growth() != -1 || isWronglyRanked {
					t.Fatalf("seed %d: freeing %d and %d gives %+v", seed, p, q, choice)
				}
			}
		}
	}
}

func TestTheBestOfARouteHasItsLength(t *testing.T) {
	for seed := range uint64(50) {
		in := must(algo.New(must(gen.New("points", 6, 7, seed))))
		for _, method := range []algo.Method{algo.Shrink, algo.Grow} {
			round := must(algo.NewRun(t.Context(), in, algo.Options{Method: method})).Round(3)
			if best, ok := BestIn(round, round.Path.Via); !ok || best.Length().Cmp(round.Path.Length) != 0 {
				t.Fatalf("seed %d, %s: got %v for %v", seed, method, best, round.Path)
			}
		}
	}
}

func TestAPathBetweenTwoVerticesHasTheShortestLength(t *testing.T) {
	for family, method := range map[string]algo.Method{"points": algo.Shrink, "monge": algo.Grow, "arbitrary": algo.General} {
		run := must(algo.NewRun(t.Context(), must(algo.New(must(gen.New(family, 6, 6, 1)))), algo.Options{Method: method}))
		for cell := range 36 {
			length := run.Between(3, cell/6, cell%6)
			if length.IsInf() {
				continue
			}
			if path := PathBetween(run, run.Round(3), cell/6, cell%6); path == nil || path.Length().Cmp(length) != 0 {
				t.Errorf("%s, cell %d: got %v, want the length %v", method, cell, path, length)
			}
		}
	}
}
