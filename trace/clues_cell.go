package trace

import (
	"cmp"
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// cellSum makes an entry of a or b: the entry before it along the chain, plus or minus a weight.
type cellSum struct {
	before      string // its name, or empty for none
	start       algo.Number
	sign        string
	row, column int // of the weight, or −1 for none
}

// mostSearched bounds the weights that are tried in place of the right one.
const mostSearched = 10_000

// explainCell gives the sum that makes the right entry of a or b, where a fault has the first wrong one.
// If just one or two near misses of that sum make the wrong entry, it gives those too.
func (j *judge) explainCell(fault *Fault, ours *algo.Chain) phrase.Text {
	l := fault.Index - 1
	switch {
	case l < 0:
		return phrase.New("There is one b and one a for each edge of the matching that was printed last.")
	case fault.Array == "b" && (l == 0 || ours.Links[l-1].Weight.IsInf()):
		return phrase.New("The chain starts there, with b = 0.")
	}
	right := cellSum{fmt.Sprint("b_", l+1), ours.B[l], "-", ours.Edges[l].Source, ours.Edges[l].Target}
	if fault.Array == "b" {
		right = cellSum{fmt.Sprint("a_", l), ours.A[l-1], "+", ours.Links[l-1].Source, ours.Links[l-1].Target}
	}
	clue := phrase.New("It is %s_%d = %s.", fault.Array, l+1, j.spell(right))

	var fits []cellSum
	for _, miss := range j.nearMisses(right, ours, l) {
		if j.agrees(fault.Entries[l], j.valueOf(miss)) {
			fits = append(fits, miss)
		}
	}
	switch len(fits) {
	case 1:
		return phrase.Sentences(clue, phrase.New("Yours is what %s would give.", j.spell(fits[0])),
			compareWeights(fits[0], right, l))
	case 2:
		return phrase.Sentences(clue, phrase.New("Yours is what %s would give, or %s.", j.spell(fits[0]), j.spell(fits[1])))
	}
	return clue
}

// nearMisses changes one thing in the sum for an entry at l: the weight, the sign, or the entry before.
func (j *judge) nearMisses(right cellSum, ours *algo.Chain, l int) []cellSum {
	unsigned, unweighted, unstarted, misstarted := right, right, right, right
	unsigned.sign = map[string]string{"+": "-", "-": "+"}[right.sign]
	unweighted.row = -1
	unstarted.before, unstarted.start = "", algo.Number{}
	misses := []cellSum{unsigned, unweighted, unstarted}
	if l > 0 {
		misstarted.before, misstarted.start = fmt.Sprint("b_", l), ours.B[l-1]
		misses = append(misses, misstarted)
	}
	if l > 0 && right.sign == "-" {
		misstarted.before, misstarted.start = fmt.Sprint("a_", l), ours.A[l-1]
		misses = append(misses, misstarted)
	}
	n, m := j.graph.Size()
	for cell := 0; cell < n*m && n*m <= mostSearched; cell++ {
		right.row, right.column = cell/m, cell%m
		if !j.graph.Weight(right.row, right.column).IsInf() {
			misses = append(misses, right)
		}
	}
	return misses
}

// compareWeights says how the weight in a miss stands to the right one, for an entry at l.
func compareWeights(miss, right cellSum, l int) phrase.Text {
	isPlace := func(index int) bool { return index == l || right.sign == "+" && index == l-1 }
	switch {
	case miss.row < 0 || miss.row == right.row && miss.column == right.column:
		return phrase.Text{}
	case miss.row == right.column && miss.column == right.row:
		return phrase.New("That has the row and the column exchanged.")
	case (miss.row == right.row || isPlace(miss.row)) && (miss.column == right.column || isPlace(miss.column)):
		return phrase.New("That goes by an edge's place in M, which is not always the number of its vertex.")
	}
	return phrase.Text{}
}

func (j *judge) valueOf(s cellSum) algo.Number {
	switch {
	case s.row < 0:
		return s.start
	case s.sign == "-":
		return s.start.Sub(j.graph.Weight(s.row, s.column))
	}
	return s.start.Add(j.graph.Weight(s.row, s.column))
}

// spell writes a sum in names, and then in numbers: a_1 + w(2,1) = -5 + 1.
func (j *judge) spell(s cellSum) string {
	if s.row < 0 {
		return s.before
	}
	weight := j.showTerm(j.graph.Weight(s.row, s.column))
	names := fmt.Sprintf("%s %s w(%d,%d)", cmp.Or(s.before, "0"), s.sign, s.row+1, s.column+1)
	return fmt.Sprintf("%s = %s %s %s", names, j.show(s.start), s.sign, weight)
}
