package algo_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/dev/oracle"
)

func TestWorkedExample(t *testing.T) {
	t.Parallel()
	r := run(must(algo.New(shafts)), algo.Shrink)
	first := r.Round(1)
	for want, got := range map[string]string{
		"[0 4 -28 -44 -23 4]":   fmt.Sprint(first.P1.B),
		"[0 -32 -44 -48 -32 0]": fmt.Sprint(first.P1.A),
		"1 3 -52 -36":           fmt.Sprint(first.P1.First, first.P1.Last, first.P1.Length, first.P2.Length),
		"p2":                    string(r.Round(2).Path.Via),

		"[{0 0 0} {1 0 0} {2 0 0} {3 1 1} {4 5 4} {5 17 12} {6 69 52}]": fmt.Sprint(curveBy(r.Instance(), algo.Auto)),
	} {
		if got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

// lengthTo sums a chain edge by edge from its first vertex to its vertex number end.
func lengthTo(in *algo.Instance, m algo.Matching, via algo.Route, end int) (length algo.Number) {
	for hop := range end {
		switch l := hop / 2; {
		case hop%2 == 0:
			length = length.Sub(in.Weight(m[l].Source, m[l].Target))
		case via == algo.ViaP1:
			length = length.Add(in.Weight(m[l+1].Source, m[l].Target))
		default:
			length = length.Add(in.Weight(m[l].Source, m[l+1].Target))
		}
	}
	return length
}

func eachRound(t *testing.T, method algo.Method, check func(*algo.Instance, *algo.Round) error) {
	t.Helper()
	for seed := range sweep(1500) {
		p, _ := smallProblem(seed)
		in := must(algo.New(p))
		r := run(in, method)
		for number := 1; number <= r.Rounds(); number++ {
			if err := check(in, r.Round(number)); err != nil {
				t.Fatalf("%+v\n%s, round %d: %v", p, method, number, err)
			}
		}
	}
}

func TestArraysAreLengthsSummedEdgeByEdge(t *testing.T) {
	t.Parallel()
	for _, method := range mongeMethods {
		eachRound(t, method, func(in *algo.Instance, r *algo.Round) error {
			for l := range r.Before {
				for _, c := range []*algo.Chain{r.P1, r.P2} {
					b := lengthTo(in, r.Before, c.Via, 2*l)
					a := lengthTo(in, r.Before, c.Via, 2*l+1)
					if c.B[l].Cmp(b) != 0 || c.A[l].Cmp(a) != 0 {
						return fmt.Errorf("%s: wrong a or b at %d: %v, %v", c.Via, l, c.A, c.B)
					}
				}
			}
			return nil
		})
	}
}

func TestThroughIsTheShortestPathThroughEachEdge(t *testing.T) {
	t.Parallel()
	eachRound(t, algo.Shrink, func(_ *algo.Instance, r *algo.Round) error {
		for _, c := range []*algo.Chain{r.P1, r.P2} {
			for through := range r.Before {
				var lengths []algo.Number
				for p := 0; p <= through; p++ {
					for q := through; q < len(r.Before); q++ {
						lengths = append(lengths, c.A[q].Sub(c.B[p]))
					}
				}
				if want := slices.MinFunc(lengths, algo.Number.Cmp); c.Through[through].Cmp(want) != 0 {
					return fmt.Errorf("%s through %d: got %v, want %v", c.Via, through, c.Through[through], want)
				}
			}
		}
		return nil
	})
}

func TestTiesGoToP1ThenSmallestQThenLargestP(t *testing.T) {
	t.Parallel()
	eachRound(t, algo.Shrink, func(_ *algo.Instance, r *algo.Round) error {
		for _, c := range []*algo.Chain{r.P1, r.P2} {
			for q := range r.Before {
				for p := q; p >= 0; p-- {
					if c.A[q].Sub(c.B[p]).Cmp(r.Path.Length) > 0 {
						continue
					}
					if c.Via != r.Path.Via || c.First != p || c.Last != q {
						return fmt.Errorf("took %s, want %s from %d to %d", r.Path.Via, c.Via, p, q)
					}
					return nil
				}
			}
		}
		return fmt.Errorf("no path has length %v", r.Path.Length)
	})
}

func TestPathIsTheSymmetricDifference(t *testing.T) {
	t.Parallel()
	for _, method := range allMethods {
		eachRound(t, method, func(_ *algo.Instance, r *algo.Round) error {
			edges := map[[2]int]int{}
			for sign, lists := range map[int][][]algo.Edge{1: {r.Before, r.Path.Add}, -1: {r.After, r.Path.Remove}} {
				for _, e := range slices.Concat(lists...) {
					edges[[2]int{e.Source, e.Target}] += sign
				}
			}
			for edge, count := range edges {
				if count != 0 {
					return fmt.Errorf("edge %v is unaccounted for", edge)
				}
			}
			lastHop := r.Path.Walk[len(r.Path.Walk)-1]
			if r.Cost.Add(r.Path.Length).Cmp(r.NextCost) != 0 || lastHop.Length.Cmp(r.Path.Length) != 0 {
				return fmt.Errorf("%v + %v is not %v", r.Cost, r.Path.Length, r.NextCost)
			}
			return nil
		})
	}
}

func TestMongeMethodsNeverCross(t *testing.T) {
	t.Parallel()
	for _, method := range mongeMethods {
		eachRound(t, method, func(_ *algo.Instance, r *algo.Round) error {
			if !slices.IsSortedFunc(r.After, func(a, b algo.Edge) int { return a.Target - b.Target }) {
				return fmt.Errorf("%v crosses", r.After)
			}
			return nil
		})
	}
}

func TestReplayedRoundsMatchTheRun(t *testing.T) {
	t.Parallel()
	r := run(family("transport", 300, 1200, 1), algo.General)
	curve := curveBy(r.Instance(), algo.General)
	for _, number := range []int{1, 2, 201, 202, 203, r.Rounds()} {
		round := r.Round(number)
		amount := round.After.Amount()
		want, _ := curve.At(amount)
		if round.NextCost.Cmp(want) != 0 || amount.Cmp(r.Matching(number).Amount()) != 0 {
			t.Errorf("round %d ends at %v, want %v", number, round.NextCost, want)
		}
	}
}

func TestFollowTakesTheGivenSideOfATie(t *testing.T) {
	t.Parallel()
	in := must(algo.New(algo.Problem{Weights: [][]float64{{1, 1}, {1, 1}}}))
	options := algo.Options{Method: algo.Shrink}
	r := must(algo.Follow(t.Context(), in, options, [][][2]int{{{0, 0}, {1, 1}}, {{0, 1}}}))
	if round := r.Round(1); r.Rounds() != 2 || round.Path.Via != algo.ViaP2 || round.P2.Last != 1 {
		t.Errorf("got %d rounds, the first by %+v", r.Rounds(), round.Path)
	}
	if _, err := algo.Follow(t.Context(), in, options, [][][2]int{{{0, 1}, {1, 0}}}); err == nil {
		t.Error("a crossing matching was followed")
	}
}

func TestChangesAreTheRoundsInWhichAnEdgeComesOrGoes(t *testing.T) {
	t.Parallel()
	for seed := range sweep(150) {
		in := family([]string{"ties", "points", "transport"}[seed%3], 2+seed%5, 2+seed%4, seed)
		for _, method := range allMethods {
			if method == algo.Grow && in.HasAmounts() {
				continue
			}
			r := run(in, method)
			n, m := in.Size()
			for edge := range n * m {
				var want []int
				for round := 1; round <= r.Rounds(); round++ {
					_, before := r.Matching(round-1).Find(edge/m, edge%m)
					if _, after := r.Matching(round).Find(edge/m, edge%m); before != after {
						want = append(want, round)
					}
				}
				if got := r.Changes(edge/m, edge%m); !slices.Equal(got, want) {
					t.Fatalf("seed %d, %s, edge %d: got %v, want %v", seed, method, edge, got, want)
				}
			}
		}
	}
}

func TestBetweenIsTheCostOfMatchingOrFreeingTwoVertices(t *testing.T) {
	t.Parallel()
	for seed := range sweep(200) {
		p, weights := smallProblem(seed)
		in := must(algo.New(p))
		n, m := in.Size()
		for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
			r := run(in, method)
			number := 1 + seed%r.Rounds()
			round := r.Round(number)
			for pair := range n * m {
				rows, columns := map[int]bool{pair / m: true}, map[int]bool{pair % m: true}
				for _, e := range round.Before {
					rows[e.Source], columns[e.Target] = !rows[e.Source], !columns[e.Target]
				}
				var block [][]*big.Rat
				for i := range n {
					var row []*big.Rat
					for j := range m {
						if rows[i] && columns[j] {
							row = append(row, weights[in.Source(i).Index][in.Target(j).Index])
						}
					}
					if row != nil {
						block = append(block, row)
					}
				}
				got, size := r.Between(number, pair/m, pair%m), len(round.After)
				if len(block) != size || size > 0 && len(block[0]) != size {
					if !got.IsInf() {
						t.Fatalf("seed %d, %s, pair %d: got %v, want no path", seed, method, pair, got)
					}
				} else if size > 0 && (got.IsInf() || exact(round.Cost.Add(got)).Cmp(oracle.Curve(block)[size]) != 0) {
					t.Fatalf("seed %d, %s, pair %d: got %v", seed, method, pair, got)
				}
			}
		}
	}
}

func TestAGapSaysWhetherSMAWKSearchedIt(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		family string
		n, m   int
		want   bool
	}{
		{"points", 5, 40, true}, {"points", 4, 40, false}, {"points", 40, 4, false}, {"arbitrary", 20, 20, false},
	} {
		in := family(c.family, c.n, c.m, 1)
		got := in.Examine(algo.Grow, nil).Gaps[0].BySMAWK
		reads := solve(in, 1, algo.Options{Method: algo.Grow, Force: true, Textbook: true}).Reads
		if readWhole := reads == int64(c.n*c.m); got != c.want || got == readWhole {
			t.Errorf("%+v: BySMAWK is %v after %d reads", c, got, reads)
		}
	}
}

func TestExamineHasNoRoundWhereEveryPathIsForbidden(t *testing.T) {
	in := must(algo.New(algo.Problem{Weights: [][]float64{{1, inf}, {inf, inf}}}))
	if r := in.Examine(algo.Grow, run(in, algo.General).Matching(1)); r != nil {
		t.Errorf("got a round that leads to %v", r.After)
	}
}
