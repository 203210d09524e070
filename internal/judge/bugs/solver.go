package bugs

import (
	"math"
	"slices"
)

// method is Algorithm 2 or Algorithm 1. The zero value stands for both.
type method int

const (
	shrink method = iota + 1
	grow
)

// habits are no bug, but they decide what some bugs lead to.
type habits struct {
	firstChain    int  // 0 for P1
	lastWinsTies  bool // among paths
	firstPeakWins bool
}

// solver is Algorithm 1 or 2 as a student writes it, with a switch at each place where
// one can go wrong. It shares no code with package algo, whose methods have no such switches.
type solver struct {
	method method
	habits

	linkSign, edgeSign  int64
	aIsLocal, bFollowsA bool

	firstStart, firstEnd, missedAtEnd int // which edges a scan covers
	peakLead                          int // how far past a path's last edge it may start
	updatesPeak, singleEdgesOnly      bool
	triesEveryStart                   bool // and not only the peak
	forgetsPeakPlace                  bool
	resetsEachRound, sharesPeak       bool

	triesP1, triesP2, triesGaps, mayCross bool
	mirrorsP2                             bool

	extraRounds   int
	printsStart   bool
	printedOffset int
	length, cost  func(int64) int64 // what the program's integers make of a sum

	weights  [][]int64
	matching [2][]int // the sources and the targets
	peaks    [2]peak  // of P1 and of P2
}

const (
	farAhead = 1 << 20
	noPath   = math.MaxInt64 / 4
)

func rightSolver(m method) solver {
	exact := func(x int64) int64 { return x }
	return solver{
		method: m, linkSign: 1, edgeSign: -1, updatesPeak: true, resetsEachRound: true,
		triesP1: true, triesP2: true, triesGaps: true,
		printsStart: true, length: exact, cost: exact,
	}
}

// peak is the running maximum of b: its value, and what a path that starts there frees or matches.
type peak struct {
	value int64
	end   int
}

var noPeak = peak{value: -noPath}

// path ends at a source and a target. They are positions in M for Algorithm 2, and vertices for Algorithm 1.
type path struct {
	length int64
	ends   [2]int
}

func (p path) mirrored() path { return path{p.length, [2]int{p.ends[1], p.ends[0]}} }

// run is what a solver does on an instance.
type run struct {
	matchings [][][2]int

	// A program may add up the last matching, or keep a running cost.
	cost, runningCost int64

	// derailed says that it then had no path or a bad index, after which a program may do anything.
	derailed bool
}

func (s solver) solve(in Instance) (r run) {
	s.weights, s.peaks = in.Weights, [2]peak{noPeak, noPeak}
	rounds := in.K
	if s.method == shrink {
		rounds = len(in.Weights) - in.K
		for vertex := range in.Weights {
			s.matching = [2][]int{append(s.matching[0], vertex), append(s.matching[1], vertex)}
		}
	}
	r.runningCost = s.sum()
	for round := 0; ; round++ {
		if round > 0 || s.printsStart {
			r.matchings = append(r.matchings, s.printed())
		}
		r.cost = s.sum()
		if round >= rounds+s.extraRounds {
			return r
		}
		p := s.shortestPath()
		r.runningCost = s.cost(r.runningCost + p.length)
		if p.length == noPath || !s.apply(p) {
			r.derailed = true
			return r
		}
	}
}

func (s *solver) sum() (cost int64) {
	for l, source := range s.matching[0] {
		cost = s.cost(cost + s.weights[source][s.matching[1][l]])
	}
	return cost
}

func (s *solver) printed() (pairs [][2]int) {
	for l, source := range s.matching[0] {
		pairs = append(pairs, [2]int{source + s.printedOffset, s.matching[1][l] + s.printedOffset})
	}
	return pairs
}

// apply reports false if the path's ends do not exist.
func (s *solver) apply(p path) bool {
	for side, end := range p.ends {
		vertices := s.matching[side]
		at, isMatched := slices.BinarySearch(vertices, end)
		switch {
		case s.mayCross:
			s.matching[side] = append(vertices, end)
		case s.method == grow && !isMatched && end < len(s.weights):
			s.matching[side] = slices.Insert(vertices, at, end)
		case s.method == shrink && end < len(vertices):
			s.matching[side] = slices.Delete(vertices, end, end+1)
		default:
			return false
		}
	}
	return true
}
