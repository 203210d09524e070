package lesson

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

// Each claim is something that a page's text says of its run, and that no number in the text shows.
func TestWhatThePagesClaimIsSo(t *testing.T) {
	type stage struct {
		trace.Frame
		Page
		in *algo.Instance
	}
	has := func(m algo.Matching, e algo.Edge) bool { _, found := m.Find(e.Source, e.Target); return found }
	greed := func(s stage) algo.Matching { m, _, _ := proof.Greedy(s.in, int(*s.in.Problem().K)); return m }
	result := func(s stage) algo.Matching { return s.Run.Matching(s.Run.Rounds()) }
	claims := map[string]func(s stage) bool{
		"problem 3 the lightest pairs fit together": func(s stage) bool { return greed(s).Cost().Cmp(result(s).Cost()) == 0 },
		"problem 4 the pairs given are greed's, and the optimum lacks the lightest": func(s stage) bool {
			return greed(s).Cost().Cmp(s.Pairs.Matching(s.in).Cost()) == 0 && !has(result(s), proof.Edge(s.in, 2, 1))
		},
		"problem 5 the change keeps the heaviest pair": func(s stage) bool { return has(s.Work.After, *s.Work.Heaviest) },
		"paths 2 the path has one more edge of M":      func(s stage) bool { return len(s.Work.Path.Remove) == len(s.Work.Path.Add)+1 },
		"uncrossing 2 it saves 2(8 − 3)(10 − 4) = 60": func(s stage) bool {
			saved := s.Pairs.Matching(s.in).Cost().Sub(s.Other.Matching(s.in).Cost())
			return fmt.Sprint(s.in.Problem().Sources, s.in.Problem().Targets, saved) == "[3 8] [4 10] 60"
		},
		"uncrossing 3 any step leaves fewer crossings, at no more cost": func(s stage) bool { return uncrossesWell(s.in, s.Pairs.Matching(s.in)) },
		"chains 5 the least is in P2":                                   func(s stage) bool { return s.Run.Round(1).P2.Length.Cmp(s.Run.Round(1).P1.Length) < 0 },
		"growing 4 there are three ways through P1": func(s stage) bool {
			closed := func(e algo.Edge) bool { return e.Weight.IsInf() }
			return len(s.Work.P1.Edges) == 2 && !slices.ContainsFunc(slices.Concat(s.Work.P1.Enter, s.Work.P1.Exit), closed)
		},
		"growing 6 P1 wins":                   func(s stage) bool { return s.Work.Path.Via == algo.ViaP1 && len(s.Work.Path.Remove) == 1 },
		"growing 7 the path moves every edge": func(s stage) bool { return len(s.Work.Path.Remove) == len(s.Work.Before) },
		"transport 4 a cell's signs add up":   func(s stage) bool { return signsAddUp(s.Run.Round(1)) },
		"monge 2 the optimum has crossings":   func(s stage) bool { return len(proof.Crossings(s.in, result(s))) > 0 },
		"certificate 7 the price is above every pair of M": func(s stage) bool {
			c := must(proof.Certify(t.Context(), s.Run, s.Run.Rounds()))
			return !slices.ContainsFunc(c.Matching, func(e algo.Edge) bool { return e.Weight.Cmp(c.Price) >= 0 })
		},
		"certificate 8 some spares are negative": func(s stage) bool {
			return len(must(proof.Certify(t.Context(), s.Run, s.Run.Rounds())).FirstFees().Short()) > 1
		},
	}
	for claim, holds := range claims {
		words := strings.Fields(claim)
		page := Course()[must(Find(words[0]))].Pages[must(strconv.Atoi(words[1]))-1]
		opened := must(must(page.Setup(i18n.English)).Open(t.Context(), i18n.English, nil))
		if !holds(stage{opened.At(page.Position()), page, opened.Instance}) {
			t.Error(claim)
		}
	}
}

func uncrossesWell(in *algo.Instance, m algo.Matching) bool {
	crossings := proof.Crossings(in, m)
	for _, crossing := range crossings {
		next := proof.Uncross(m, crossing)
		if len(proof.Crossings(in, next)) >= len(crossings) || next.Cost().Cmp(m.Cost()) > 0 || !uncrossesWell(in, next) {
			return false
		}
	}
	return true
}

func signsAddUp(r *algo.Round) bool {
	chain, signs := r.Chain(r.Path.Via), map[[2]int]string{}
	for l := chain.First; l <= chain.Last; l++ {
		signs[[2]int{chain.Edges[l].Source, chain.Edges[l].Target}] += "-"
		if l < chain.Last {
			signs[[2]int{chain.Links[l].Source, chain.Links[l].Target}] += "+"
		}
	}
	amount := func(m algo.Matching, cell [2]int) float64 {
		if at, found := m.Find(cell[0], cell[1]); found {
			return m[at].Amount.Float64()
		}
		return 0
	}
	for cell, met := range signs {
		net := float64(strings.Count(met, "+") - strings.Count(met, "-"))
		if amount(r.After, cell)-amount(r.Before, cell) != net*r.Path.Amount.Float64() {
			return false
		}
	}
	return true
}
