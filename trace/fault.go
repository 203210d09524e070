package trace

import (
	"fmt"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/bugs"
)

// Fault is the first thing wrong in a trace.
type Fault struct {
	// Line counts in the file, whose header is line 1. In a failure that stress
	// saved it counts in the program's own output, which starts after the header.
	Line int

	Field string // such as "matching" or "p1.a"
	Index int    // of the wrong entry of an array, from 1; otherwise 0
	Kind  Kind

	// Expected and Found are the right and the given value, or for
	// [NotOptimal] the right and the actual cost or length.
	Expected, Found string

	// Slips lists the usual mistakes that would explain the fault.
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

	// LacksArrays marks a wrong step that p1 and p2 would have traced to a cell, had they been printed.
	LacksArrays bool

	step string // sets a wrong step against the right one, in English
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

var kindPrefixes = map[Kind]string{
	Unreadable: "the line cannot be read: ",
	CutOff:     "the trace is cut off in mid-line: ",
	EarlyStop:  "the run stops early: ",
	Overrun:    "the run goes past k: ",
	Invalid:    "not a valid matching: ",
	Crossing:   "the matching has crossing edges: ",
	NotOptimal: "not optimal: ",
	Disjoined:  "the path on the line before does not lead to this matching: ",
}

// knownSlips leaves out those of a later release, for which we have no words.
func knownSlips(slips []Slip) (known []Slip) {
	for _, slip := range slips {
		if bugs.Describe(string(slip)) != "" {
			known = append(known, slip)
		}
	}
	return known
}

// Message says in English what is wrong, without the line and the field.
func (f *Fault) Message() string {
	var message strings.Builder
	if f.Index > 0 {
		fmt.Fprintf(&message, "entry %d: ", f.Index)
	}
	switch ending := f.Ending.String(); {
	case f.Kind == Aborted:
		fmt.Fprintf(&message, "the program %s, after output that is complete and right.", ending)
	case ending != "" && f.Stopped():
		fmt.Fprintf(&message, "the program %s, and its output is incomplete: expected %s, found %s. %s",
			ending, f.Expected, f.Found, flushAdvice)
	default:
		fmt.Fprintf(&message, "%sexpected %s, found %s.", kindPrefixes[f.Kind], f.Expected, f.Found)
		if ending != "" {
			fmt.Fprintf(&message, " Later the program %s.", ending)
		}
	}
	lead := " It looks as if "
	for _, slip := range f.Slips {
		message.WriteString(lead + bugs.Describe(string(slip)))
		lead = " Or else "
	}
	return message.String() + f.step
}

func (f *Fault) Error() string { return fmt.Sprintf("line %d, %s: %s", f.Line, f.Field, f.Message()) }

func newFault(kind Kind, field string, expected, found any) *Fault {
	return &Fault{Kind: kind, Field: field, Expected: fmt.Sprint(expected), Found: fmt.Sprint(found)}
}
