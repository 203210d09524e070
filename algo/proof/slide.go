package proof

import (
	"slices"

	"github.com/monge/monge/algo"
)

// slide is the step of Corollaries 4 and 5. It frees a source and a target of a
// non-crossing matching, or takes in two free ones, and pairs the vertices in order.
// It reports false if only one of the two is matched.
func slide(in *algo.Instance, m algo.Matching, source, target int) (algo.Matching, bool) {
	var sources, targets []int
	for _, e := range m {
		sources, targets = append(sources, e.Source), append(targets, e.Target)
	}
	sources, targets = toggle(sources, source), toggle(targets, target)
	if len(sources) != len(targets) {
		return nil, false
	}
	slid := make(algo.Matching, len(sources))
	for l := range slid {
		slid[l] = Edge(in, sources[l], targets[l])
	}
	return slid, true
}

// toggle removes a vertex from an increasing list, or else inserts it.
func toggle(vertices []int, vertex int) []int {
	at, found := slices.BinarySearch(vertices, vertex)
	if found {
		return slices.Delete(vertices, at, at+1)
	}
	return slices.Insert(vertices, at, vertex)
}

// Choice is one way to take an edge from a non-crossing matching.
type Choice struct {
	Change

	// Via is the chain that the change is a piece of. One edge alone is in both, and has none.
	Via algo.Route

	// IsBest is true if no other choice of the same chain is shorter.
	IsBest bool
}

// Choices returns the table of Corollary 5: entry p, q frees the source of m's edge p
// and the target of its edge q. It takes O(|m|³).
func Choices(in *algo.Instance, m algo.Matching) [][]Choice {
	table := make([][]Choice, len(m))
	var all []*Choice
	for p := range m {
		table[p] = make([]Choice, len(m))
		for q := range m {
			slid, _ := slide(in, m, m[p].Source, m[q].Target) // both are matched
			choice := &table[p][q]
			choice.Change = Difference(m, slid)
			if p < q {
				choice.Via = algo.ViaP1
			} else if p > q {
				choice.Via = algo.ViaP2
			}
			all = append(all, choice)
		}
	}
	for _, choice := range all {
		choice.IsBest = !slices.ContainsFunc(all, func(other *Choice) bool {
			competes := other.Via == choice.Via || other.Via == "" || choice.Via == ""
			return competes && other.Length().Cmp(choice.Length()) < 0
		})
	}
	return table
}
