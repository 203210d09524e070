package bugs

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/monge/monge/internal/text/phrase"
)

// Instance is a square Monge matrix, and a k.
type Instance struct {
	Weights [][]int64
	K       int
}

// Output is what a program printed.
type Output struct {
	Matchings [][][2]int // counting from 0
	Cost      *int64
	Crashed   bool // and so may have lost what it had not flushed
}

// Evidence says how much of a run a program prints.
type Evidence int

// The kinds of evidence.
const (
	EveryMatching Evidence = iota
	LastMatching
	CostOnly
)

// Case is a program that has failed.
type Case struct {
	Run      func(Instance) (Output, error)
	Evidence Evidence

	// Large says that it failed on weights near 10⁹.
	Large bool
}

// Diagnosis is the bugs that reproduce a program's output on every instance tried.
type Diagnosis struct {
	Names []string // empty if none does

	// Tried counts the instances, and Wrong those on which the program went wrong.
	Tried, Wrong int

	// Telling is one of them on which the program does what few other bugs would:
	// those that are Alike. It is empty if there are no names.
	Telling Instance
	Alike   []string
}

const (
	// A bug is named only after it has foretold so many wrong outputs.
	wrongNeeded = 12

	leastTried, mostTried = 20, 60

	// candidates is how many instances are looked through for one worth running.
	candidates = 300
)

// suspect is one form of a bug, in one method.
type suspect struct {
	name   string
	solver solver
}

type inquiry struct {
	Case
	Diagnosis
	random   *rand.Rand
	suspects []suspect // not yet ruled out
}

// Diagnose runs the program on instances of its own. They have no ties to speak of, so how
// the program breaks those does not matter.
func Diagnose(c Case) (Diagnosis, error) {
	q := inquiry{Case: c, random: rand.New(rand.NewPCG(1, 0)), suspects: allSuspects()}
	for len(q.suspects) > 0 && q.Tried < mostTried {
		in, parts := q.nextInstance()
		if !parts && q.Wrong >= wrongNeeded && q.Tried >= leastTried {
			break
		}
		if err := q.try(in); err != nil {
			return Diagnosis{}, err
		}
	}
	if len(q.suspects) > 0 && q.Wrong >= wrongNeeded {
		q.Telling, q.Alike = q.mostTelling()
		if err := q.try(q.Telling); err != nil {
			return Diagnosis{}, err
		}
		q.Names = namesOf(q.suspects)
	}
	if len(q.Names) == 0 {
		return Diagnosis{Tried: q.Tried}, nil
	}
	return q.Diagnosis, nil
}

// allSuspects has both methods, since a bug can make one look like the other.
func allSuspects() (all []suspect) {
	for _, b := range catalogue {
		for _, spoil := range b.forms {
			for _, m := range []method{shrink, grow} {
				if cmp.Or(b.only, m) == m {
					s := suspect{b.name, rightSolver(m)}
					spoil(&s.solver)
					all = append(all, s.inEveryHabit()...)
				}
			}
		}
	}
	return all
}

func (s suspect) inEveryHabit() (all []suspect) {
	for bits := range 8 {
		s.solver.habits = habits{firstChain: bits & 1, lastWinsTies: bits&2 != 0, firstPeakWins: bits&4 != 0}
		all = append(all, s)
	}
	return all
}

func namesOf(suspects []suspect) (names []string) {
	for _, s := range suspects {
		names = append(names, s.name)
	}
	return slices.Compact(names)
}

// try rules out the suspects that would not have done as the program does.
func (q *inquiry) try(in Instance) error {
	output, err := q.Run(in)
	if err != nil {
		return err
	}
	q.Tried++
	q.suspects = slices.DeleteFunc(q.suspects, func(s suspect) bool { return !q.fits(s.solver.solve(in), output) })
	if len(q.suspects) > 0 && !slices.ContainsFunc(q.suspects, func(s suspect) bool { return !q.goesWrong(s, in) }) {
		q.Wrong++
	}
	return nil
}

func (q *inquiry) fits(r run, output Output) bool {
	printed := output.Matchings
	switch {
	case r.derailed && q.Evidence == EveryMatching:
		shared := min(len(printed), len(r.matchings))
		isWhole := output.Crashed || shared == len(r.matchings)
		return isWhole && slices.EqualFunc(r.matchings[:shared], printed[:shared], samePairs)
	case r.derailed:
		return true
	case q.Evidence == CostOnly:
		return output.Cost != nil && (*output.Cost == r.cost || *output.Cost == r.runningCost)
	case q.Evidence == LastMatching:
		return samePairs(lastOf(r.matchings), lastOf(printed))
	}
	return slices.EqualFunc(r.matchings, printed, samePairs)
}

// foretells reports whether a run says enough to be compared with another, and differs from it.
func (q *inquiry) foretells(r, other run) bool {
	return !r.derailed && !q.fits(other, Output{Matchings: r.matchings, Cost: &r.cost})
}

// goesWrong compares a suspect with a right solver that has its own habits, since another tie is no fault.
func (q *inquiry) goesWrong(s suspect, in Instance) bool {
	right := rightSolver(s.solver.method)
	right.habits = s.solver.habits
	return q.foretells(s.solver.solve(in), right.solve(in))
}

func lastOf(matchings [][][2]int) [][2]int {
	if len(matchings) == 0 {
		return nil
	}
	return matchings[len(matchings)-1]
}

func samePairs(a, b [][2]int) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(pair [2]int) bool { return !slices.Contains(b, pair) })
}

// nextInstance prefers one that parts the suspects, and then one on which they go wrong.
// Every third is taken as it comes, so that the program can also fail where they do not.
func (q *inquiry) nextInstance() (in Instance, parts bool) {
	in = randomInstance(q.random, q.Large, largestSize)
	if q.Tried%3 == 0 && q.Tried < leastTried {
		return in, true
	}
	fallback, hasWrong := in, false
	for range candidates {
		in = randomInstance(q.random, q.Large, largestSize)
		first := q.suspects[0].solver.solve(in)
		for _, s := range q.suspects {
			if s.name == q.suspects[0].name {
				continue // what parts two habits is a tie, which the program may break in yet another way
			}
			r := s.solver.solve(in)
			if q.foretells(r, first) || !first.derailed && !r.derailed && q.foretells(first, r) {
				return in, true
			}
		}
		if !hasWrong && q.goesWrong(q.suspects[0], in) {
			fallback, hasWrong = in, true
		}
	}
	return fallback, false
}

// mostTelling returns a small instance on which the first suspect goes wrong in a way of its own.
func (q *inquiry) mostTelling() (telling Instance, alike []string) {
	named, others := q.suspects[0], allSuspects()
	others = slices.DeleteFunc(others, func(s suspect) bool {
		return s.solver.method != named.solver.method || slices.Contains(namesOf(q.suspects), s.name)
	})
	for tried := 0; telling.Weights == nil || len(alike) > 0 && tried < 3*candidates; tried++ {
		in := randomInstance(q.random, q.Large, min(smallestSize+tried/50, largestSize))
		if !q.goesWrong(named, in) {
			continue
		}
		own := named.solver.solve(in)
		same := namesOf(slices.DeleteFunc(slices.Clone(others), func(s suspect) bool {
			return q.foretells(own, s.solver.solve(in))
		}))
		if telling.Weights == nil || len(same) < len(alike) {
			telling, alike = in, same
		}
	}
	return telling, alike
}

// DescribeEnding says what a program did that ended badly, given the fields of its
// trace.Ending. It is empty for one that ended well.
func DescribeEnding(how, detail string) phrase.Text {
	switch how {
	case "":
		return phrase.Text{}
	case "timeout":
		return phrase.New("did not finish in %s", detail)
	case "flood":
		return phrase.New("wrote over %s", detail)
	}
	return phrase.New("ended with %s", detail)
}
