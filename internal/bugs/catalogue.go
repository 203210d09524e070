// Package bugs is a catalogue of the mistakes that are usual in Algorithms 1 and 2, each
// as a solver that makes it. It names a program's mistake by running them side by side.
package bugs

import "slices"

// bug is one mistake.
type bug struct {
	Name string // a trace.Slip, and a key under [slip] in the viewer's messages
	Text string // follows "It looks as if"

	// forms are the ways in which programs make it. Each spoils a right solver.
	forms []form
	only  method
}

type form = func(*solver)

var catalogue = []bug{
	{Name: "misses_first", Text: "the scan misses the first edge of M; start it at the first index.", forms: []form{
		func(s *solver) { s.firstStart, s.firstEnd = 1, 1 },
		func(s *solver) { s.firstEnd = 1 },
	}},
	{Name: "misses_last", Text: "the scan misses the last edge of M; let it run to the last index.", forms: []form{
		func(s *solver) { s.missedAtEnd = 1 },
	}},
	{Name: "link_sign", Text: "the links count as minus; an edge outside M adds its weight to b.", forms: []form{
		func(s *solver) { s.linkSign = -1 },
	}},
	{Name: "edge_sign", Text: "the edges of M count as plus; each takes its weight off a.", forms: []form{
		func(s *solver) { s.edgeSign = 1 },
	}},
	{Name: "max_not_updated", Text: "the running maximum of b is never updated, so every path starts at the first edge.",
		forms: []form{func(s *solver) { s.updatesPeak = false }}},
	{Name: "max_kept_between_rounds", Text: "the running maximum of b is not reset between rounds.", forms: []form{
		func(s *solver) { s.resetsEachRound = false },
		func(s *solver) { s.resetsEachRound, s.sharesPeak = false, true },
		func(s *solver) { s.resetsEachRound, s.forgetsPeakPlace = false, true },
	}},
	{Name: "max_kept_between_chains", Text: "the running maximum of b is not reset between P1 and P2.", forms: []form{
		func(s *solver) { s.sharesPeak = true },
	}},
	{Name: "drop_backwards", Text: "a drop may end before it starts; take the greatest b at or before each a.",
		forms: []form{func(s *solver) { s.peakLead = farAhead }}},
	{Name: "no_single_edge", Text: "a path of one edge is never tried; a path may start and end at the same edge.",
		forms: []form{
			func(s *solver) { s.peakLead = -1 },
			func(s *solver) { s.triesGaps = false },
		}},
	{Name: "p2_ends", Text: "a path in P2 takes the ends of one in P1; in P2 the target comes first.", forms: []form{
		func(s *solver) { s.mirrorsP2 = true },
	}},
	{Name: "round_too_many", Text: "the loop makes one round too many; stop as soon as M has k edges.", forms: []form{
		func(s *solver) { s.extraRounds = 1 },
	}},
	{Name: "round_too_few", Text: "the loop stops one round early, or the last matching is not printed.", forms: []form{
		func(s *solver) { s.extraRounds = -1 },
	}},
	{Name: "wraps", Text: "sums overflow 32 bits; use 64-bit integers for every length and cost.", forms: []form{
		func(s *solver) { s.length, s.cost = wrapped, wrapped },
		func(s *solver) { s.length, s.cost, s.triesEveryStart = wrapped, wrapped, true },
		func(s *solver) { s.cost = wrapped },
	}},
	{Name: "heaviest", Text: "the heaviest edge is dropped; a longer path can save more.", only: shrink, forms: []form{
		func(s *solver) { s.singleEdgesOnly = true },
	}},
	{Name: "lightest", Text: "the lightest free edge is added; a longer path can cost less.", only: grow, forms: []form{
		func(s *solver) { s.triesP1, s.triesP2 = false, false },
		func(s *solver) { s.triesP1, s.triesP2, s.mayCross = false, false, true },
	}},
	{Name: "skips_p2", Text: "P2 is never tried: this is the best path in P1, but P2 has a shorter one.", forms: []form{
		func(s *solver) { s.triesP2 = false },
	}},
	{Name: "skips_p1", Text: "P1 is never tried: this is the best path in P2, but P1 has a shorter one.", forms: []form{
		func(s *solver) { s.triesP1 = false },
	}},
	{Name: "local_a", Text: "a_l is measured from i_l; measure it from the start of the chain, i_1, as b_l is.",
		forms: []form{
			func(s *solver) { s.aIsLocal = true },
			func(s *solver) { s.aIsLocal, s.bFollowsA = true, true },
		}},
	{Name: "no_start", Text: "the starting matching is not printed: the full one for shrink, the empty one for grow.",
		forms: []form{func(s *solver) { s.printsStart = false }}},
	{Name: "from_zero", Text: "indices count from 0; in a trace they count from 1.", forms: []form{
		func(s *solver) { s.printedOffset = -1 },
	}},
}

func wrapped(x int64) int64 { return int64(int32(x)) }

// Names lists the bugs.
func Names() (names []string) {
	for _, b := range catalogue {
		names = append(names, b.Name)
	}
	return names
}

// Describe returns a bug's text, or "" if there is no such bug.
func Describe(name string) string {
	at := slices.IndexFunc(catalogue, func(b bug) bool { return b.Name == name })
	if at < 0 {
		return ""
	}
	return catalogue[at].Text
}
