package trace

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/text/phrase"
)

// Fault is the first thing wrong in a trace.
type Fault struct {
	// Line counts in the file, whose header is line 1. In a failure that monge stress
	// saved, it counts in the program's own output, which starts after the header.
	Line int

	Field string // such as "matching" or "p1.a"
	Index int    // of the wrong entry of an array, from 1; otherwise 0
	Kind  Kind

	// Expected and Found are the right and the given value, or for
	// [NotOptimal] the right and the actual cost or length.
	Expected, Found string

	// Slips lists the usual mistakes with which a solver would print the same.
	Slips []Slip

	// Ending is how the program ended, if the header records that.
	Ending Ending

	// At is the step of the recording's run at which the trace goes wrong.
	At Position

	// Edges are the pairs that the trace has there, counting from 0: its
	// matching, or the one that its path leads to. Values is the array that it
	// gives in Field, if that is one.
	Edges  [][2]int
	Values []string

	// For a fault in an array of a chain, Chain and Array are the two parts of
	// Field, such as "p1" and "max_b", and Entries is Values as numbers.
	Chain   algo.Route
	Array   string
	Entries []algo.Number

	// For [NotOptimal], Best and Actual are the numbers in Expected and Found.
	// They are lengths of paths if AreLengths is set, and otherwise costs.
	Best, Actual algo.Number
	AreLengths   bool

	// LacksArrays marks a wrong step from a line without the fields p1 and p2. With
	// them, the fault could have named the first wrong entry of an array.
	LacksArrays bool

	// IsOfResult says that only the trace's result was judged, which any method may have found.
	IsOfResult bool

	expected, found phrase.Text // the same as Expected and Found
	step            phrase.Text // describes a wrong step and the right one
	clue            phrase.Text // says where in a program to look
}

// Kind sorts faults.
type Kind string

// The kinds of fault.
const (
	Unreadable Kind = "unreadable"  // the line is not in the format
	CutOff     Kind = "cut"         // the last line is incomplete
	EarlyStop  Kind = "early"       // the trace ends before k
	Overrun    Kind = "overrun"     // it goes on after k
	Invalid    Kind = "invalid"     // the pairs are no matching of the right size
	Crossing   Kind = "crossing"    // two of them cross
	NotOptimal Kind = "not_optimal" // a better matching or path exists
	WrongValue Kind = "value"       // a number or a name is wrong
	Disjoined  Kind = "disjoined"   // the matching is not where the path before it leads
	Aborted    Kind = "aborted"     // every line is right, but the program ended badly
)

// Slip is a mistake that many first attempts make.
type Slip string

// The slips that can be seen in one trace. One that monge stress has saved may name others.
const (
	NoStart       Slip = "no_start"  // the first matching is left out
	FromZero      Slip = "from_zero" // indices count from 0
	DropsHeaviest Slip = "heaviest"  // the heaviest edge is dropped
	AddsLightest  Slip = "lightest"  // the lightest free edge is added
	SkipsP2       Slip = "skips_p2"  // P2 is never tried
	SkipsP1       Slip = "skips_p1"  // P1 is never tried
	LocalA        Slip = "local_a"   // a_l is measured from i_l
)

// Stopped reports whether the trace is right as far as it goes, and merely ends too soon.
func (f *Fault) Stopped() bool { return f.Kind == CutOff || f.Kind == EarlyStop }

// knownSlips leaves out those of a later release, for which we have no words.
func knownSlips(slips []Slip) (known []Slip) {
	for _, slip := range slips {
		if !bugs.Describe(string(slip)).IsZero() {
			known = append(known, slip)
		}
	}
	return known
}

// newFault takes phrases, or values that need no translation.
func newFault(kind Kind, field string, expected, found any) *Fault {
	f := &Fault{Kind: kind, Field: field}
	f.setExpected(expected)
	f.setFound(found)
	return f
}

func (f *Fault) setExpected(value any) {
	f.expected = phrase.New("%v", value)
	f.Expected = f.expected.String()
}

func (f *Fault) setFound(value any) {
	f.found = phrase.New("%v", value)
	f.Found = f.found.String()
}

// Message says in English what is wrong, without the line and the field.
func (f *Fault) Message() string { return f.message().String() }

func (f *Fault) Error() string { return f.Unwrap().Error() }

// Unwrap returns the same message in the form that monge translates.
func (f *Fault) Unwrap() error {
	expected, found := f.compared()
	err := phrase.Errorf("line %d, %s: %v", f.Line, f.Field, f.message())
	return phrase.Mismatch{Err: err, Expected: expected, Found: found, Clue: f.clue}
}

// compared returns Expected and Found as phrases. A caller may have set those fields
// itself, and they are then used as they stand.
func (f *Fault) compared() (expected, found phrase.Text) {
	if f.expected.String() != f.Expected || f.found.String() != f.Found {
		return phrase.Verbatim(f.Expected), phrase.Verbatim(f.Found)
	}
	return f.expected, f.found
}

func (f *Fault) message() phrase.Text {
	sentences := []phrase.Text{f.account()}
	if f.Index > 0 {
		sentences[0] = phrase.New("entry %d: %v", f.Index, sentences[0])
	}
	sentences = append(sentences, f.step, f.clue)
	for i, slip := range f.Slips {
		sentences = append(sentences, f.suggest(bugs.Describe(string(slip)), i == 0))
	}
	return phrase.Sentences(sentences...)
}

func (f *Fault) suggest(bug phrase.Text, isFirst bool) phrase.Text {
	switch {
	case !isFirst:
		return phrase.New("So does one in which %v", bug)
	case f.Kind == Aborted: // these lines are right, so the bug showed elsewhere
		return phrase.New("On other instances it prints the same as a solver in which %v", bug)
	}
	return phrase.New("It prints the same as a solver in which %v", bug)
}

// account says what is wrong with the lines, and how the program ended if that was badly.
func (f *Fault) account() phrase.Text {
	expected, found := f.compared()
	comparison := phrase.New("expected %v, found %v.", expected, found)
	switch ending := f.Ending.phrase(); {
	case f.Kind == Aborted:
		return phrase.New("the program %v, after output that is complete and right.", ending)
	case ending.IsZero():
		return withKind(f.Kind, comparison)
	case f.Stopped():
		return phrase.New("the program %v, and its output is incomplete: %v "+
			"Output that was still in a buffer is lost, so flush after each line to see how far it got.", ending, comparison)
	default:
		return phrase.Sentences(withKind(f.Kind, comparison), phrase.New("Later the program %v.", ending))
	}
}

func withKind(kind Kind, comparison phrase.Text) phrase.Text {
	return phrase.Join(": ", kindNames[kind], comparison)
}

var kindNames = map[Kind]phrase.Text{
	Unreadable: phrase.New("the line cannot be read"),
	CutOff:     phrase.New("the trace is cut off in mid-line"),
	EarlyStop:  phrase.New("the run stops early"),
	Overrun:    phrase.New("the run goes past k"),
	Invalid:    phrase.New("not a valid matching"),
	Crossing:   phrase.New("the matching has crossing edges"),
	NotOptimal: phrase.New("not optimal"),
	Disjoined:  phrase.New("the path on the line before does not lead to this matching"),
}
