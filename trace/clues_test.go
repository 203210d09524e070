package trace_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/trace"
)

// faultOf judges lines on three a side, down or up to k = 1 or 2. Its optima are [2,1] and [[2,1],[3,2]].
func faultOf(algorithm string, lines ...string) *trace.Fault {
	k := map[string]string{"shrink": "1", "grow": "2"}[algorithm]
	header := `{"format":"monge-trace","algorithm":"` + algorithm + `","k":` + k + `,"instance":{"weights":[[20,51,97],[3,24,60],[15,8,31]]}}`
	return must(read(header + "\n" + strings.Join(lines, "\n"))).Fault
}

const (
	full    = `{"matching":[[1,1],[2,2],[3,3]]}`
	two     = `{"matching":[[2,1],[3,2]]}`
	rightP1 = `{"p1":{"b":[0,-17,-33],"a":[-20,-41,-64]}}`
	rightP2 = `{"p2":{"b":[0,31,67],"a":[-20,7,36]}}`
)

func TestAFaultLeadsToItsPlaceInTheProgram(t *testing.T) {
	for want, lines := range map[string][]string{
		"It is b_2 = a_1 + w(1,2) = -20 + 51. Yours is what a_1 + w(2,1) = -20 + 3 would give. That has the row and the column exchanged.": {
			full, strings.Replace(rightP1, "p1", "p2", 1)},
		"Yours is what b_1 - w(1,1) = 0 - 20 would give. That goes by an edge's place in M, which is not always the number of its vertex.": {
			full, two, `{"p1":{"a":[-20,0]}}`},
		"Yours is what a_1 - w(2,1) = -20 - 3 would give.": {full, `{"p1":{"b":[0,-23,0]}}`},
		"found 1000. It is a_1 = b_1 - w(1,1) = 0 - 20.":   {full, `{"p1":{"a":[1000,0,0]}}`},
		"the fault comes after them. The deepest drop is a_3 - b_1 in P1, which frees the source of edge 1 and the target of edge 3. " +
			"You freed the source of edge 1 and the target of edge 1. What is left to look at is the search for that drop, " +
			"the choice between the chains, which ends are freed, and how M is changed.": {full, rightP1, rightP2, `{"matching":[[2,2],[3,3]]}`},
		"the right one frees source 1 and target 3, with length -64 in P1.": {full, rightP1, `{"matching":[[2,2],[3,3]]}`},
	} {
		if got := faultOf("shrink", lines...).Message(); !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want it to end in %q", got, want)
		}
	}
}

func TestAPathOverOneEdgeIsPlacedInItsChain(t *testing.T) {
	got := faultOf("grow", `{"matching":[]}`, `{"matching":[[2,1]]}`, `{"matching":[[1,1],[2,2]]}`).Message()
	if want := "with length 41 in P2; the right one"; !strings.Contains(got, want) {
		t.Errorf("got %q, want %q in it", got, want)
	}
}

func TestASlipIsNamedOnlyIfEveryLineBearsItOut(t *testing.T) {
	const none, greedy = `{"matching":[]}`, `{"matching":[[1,1],[2,2]]}`
	for _, c := range []struct {
		algorithm string
		lines     []string
		slip      trace.Slip
		isNamed   bool
	}{
		{"grow", []string{none, `{"matching":[[1,0]]}`, `{"matching":[[1,0],[2,1]]}`}, trace.FromZero, true},
		{"grow", []string{none, `{"matching":[[1,0]]}`, `{"matching":[[1,0],[2,2]]}`}, trace.FromZero, false},
		{"grow", []string{none, `{"matching":[[2,1]]}`, `{"matching":[[1,0],[2,1]]}`}, trace.FromZero, false},
		{"shrink", []string{two, `{"matching":[[2,1]]}`}, trace.NoStart, true},
		{"shrink", []string{two, `{"matching":[[3,2]]}`}, trace.NoStart, false},
		{"shrink", []string{full, greedy, `{"matching":[[1,1]]}`}, trace.DropsHeaviest, true},
		{"shrink", []string{full, greedy, `{"matching":[[2,1]]}`}, trace.DropsHeaviest, false},
		{"shrink", []string{full, two, `{"matching":[[3,1]]}`}, trace.SkipsP1, false},
	} {
		if fault := faultOf(c.algorithm, c.lines...); slices.Contains(fault.Slips, c.slip) != c.isNamed {
			t.Errorf("%v: got the slips %v", c.lines, fault.Slips)
		}
	}
}
