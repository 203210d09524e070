// Package bugs is a catalogue of the mistakes that are usual in Algorithms 1 and 2, each
// as a solver that makes it. It names a program's mistake by running them side by side.
package bugs

import (
	"slices"

	"github.com/monge/monge/internal/text/phrase"
)

// bug is one mistake.
type bug struct {
	name string      // a trace.Slip, and a key under [slip] in the viewer's messages
	text phrase.Text // follows "a solver in which"

	// forms are the ways in which programs make it. Each spoils a right solver.
	forms []form
	only  method
}

type form = func(*solver)

var catalogue = []bug{
	{
		name: "misses_first",
		text: phrase.New("the scan misses the first edge of M; start it at the first index."),
		forms: []form{
			func(s *solver) { s.firstStart, s.firstEnd = 1, 1 },
			func(s *solver) { s.firstEnd = 1 },
		},
	},
	{
		name:  "misses_last",
		text:  phrase.New("the scan misses the last edge of M; let it run to the last index."),
		forms: []form{func(s *solver) { s.missedAtEnd = 1 }},
	},
	{
		name:  "link_sign",
		text:  phrase.New("the links count as minus; an edge outside M adds its weight to b."),
		forms: []form{func(s *solver) { s.linkSign = -1 }},
	},
	{
		name:  "edge_sign",
		text:  phrase.New("the edges of M count as plus; each takes its weight off a."),
		forms: []form{func(s *solver) { s.edgeSign = 1 }},
	},
	{
		name:  "max_not_updated",
		text:  phrase.New("the running maximum of b is never updated, so every path starts at the first edge."),
		forms: []form{func(s *solver) { s.updatesPeak = false }},
	},
	{
		name: "max_kept_between_rounds",
		text: phrase.New("the running maximum of b is not reset between rounds."),
		forms: []form{
			func(s *solver) { s.resetsEachRound = false },
			func(s *solver) { s.resetsEachRound, s.sharesPeak = false, true },
			func(s *solver) { s.resetsEachRound, s.forgetsPeakPlace = false, true },
		},
	},
	{
		name:  "max_kept_between_chains",
		text:  phrase.New("the running maximum of b is not reset between P1 and P2."),
		forms: []form{func(s *solver) { s.sharesPeak = true }},
	},
	{
		name:  "drop_backwards",
		text:  phrase.New("a drop may end before it starts; take the greatest b at or before each a."),
		forms: []form{func(s *solver) { s.peakLead = farAhead }},
	},
	{
		name: "no_single_edge",
		text: phrase.New("a path of one edge is never tried; a path may start and end at the same edge."),
		forms: []form{
			func(s *solver) { s.peakLead = -1 },
			func(s *solver) { s.triesGaps = false },
		},
	},
	{
		name:  "p2_ends",
		text:  phrase.New("a path in P2 takes the ends of one in P1; in P2 the target comes first."),
		forms: []form{func(s *solver) { s.mirrorsP2 = true }},
	},
	{
		name:  "round_too_many",
		text:  phrase.New("the loop makes one round too many; stop as soon as M has k edges."),
		forms: []form{func(s *solver) { s.extraRounds = 1 }},
	},
	{
		name:  "round_too_few",
		text:  phrase.New("the loop stops one round early, or the last matching is not printed."),
		forms: []form{func(s *solver) { s.extraRounds = -1 }},
	},
	{
		name: "wraps",
		text: phrase.New("sums overflow 32 bits; use 64-bit integers for every length and cost."),
		forms: []form{
			func(s *solver) { s.length, s.cost = wrapped, wrapped },
			func(s *solver) { s.length, s.cost, s.triesEveryStart = wrapped, wrapped, true },
			func(s *solver) { s.cost = wrapped },
		},
	},
	{
		name:  "heaviest",
		text:  phrase.New("the heaviest edge is dropped; a longer path can save more."),
		only:  shrink,
		forms: []form{func(s *solver) { s.singleEdgesOnly = true }},
	},
	{
		name: "lightest",
		text: phrase.New("the lightest free edge is added; a longer path can cost less."),
		only: grow,
		forms: []form{
			func(s *solver) { s.triesP1, s.triesP2 = false, false },
			func(s *solver) { s.triesP1, s.triesP2, s.mayCross = false, false, true },
		},
	},
	{
		name:  "skips_p2",
		text:  phrase.New("P2 is never tried, or its best path never taken."),
		forms: []form{func(s *solver) { s.triesP2 = false }},
	},
	{
		name:  "skips_p1",
		text:  phrase.New("P1 is never tried, or its best path never taken."),
		forms: []form{func(s *solver) { s.triesP1 = false }},
	},
	{
		name: "local_a",
		text: phrase.New("a_l is measured from i_l; measure it from the start of the chain, i_1, as b_l is."),
		forms: []form{
			func(s *solver) { s.aIsLocal = true },
			func(s *solver) { s.aIsLocal, s.bFollowsA = true, true },
		},
	},
	{
		name:  "no_start",
		text:  phrase.New("the starting matching is not printed: the full one for shrink, the empty one for grow."),
		forms: []form{func(s *solver) { s.printsStart = false }},
	},
	{
		name:  "from_zero",
		text:  phrase.New("indices count from 0; in a trace they count from 1."),
		forms: []form{func(s *solver) { s.printedOffset = -1 }},
	},
}

func wrapped(x int64) int64 { return int64(int32(x)) }

// Names lists the bugs.
func Names() (names []string) {
	for _, b := range catalogue {
		names = append(names, b.name)
	}
	return names
}

// Describe returns a bug's text, which is empty if there is no such bug.
func Describe(name string) phrase.Text {
	at := slices.IndexFunc(catalogue, func(b bug) bool { return b.name == name })
	if at < 0 {
		return phrase.Text{}
	}
	return catalogue[at].text
}
