package report

import (
	"github.com/monge/monge/algo"
)

// nobody is the other end of the edge that stands for an unmatched vertex.
const nobody = -1

// lone returns the edge that stands for an unmatched "source" or "target".
func lone(side string, index int) algo.Edge {
	if side == "source" {
		return algo.Edge{Source: index, Target: nobody}
	}
	return algo.Edge{Source: nobody, Target: index}
}

// withUnmatched is the table of the given pairs, followed by a row for each unmatched
// source and then target of s, in which the other side, the weight and the amount are empty.
func withUnmatched(in *algo.Instance, s *algo.Solution, pairs algo.Matching) table {
	sources, targets := unmatched(in, s)
	t := table{rows: len(pairs) + len(sources) + len(targets)}
	for _, f := range tableFields(in) {
		isShared := f.name == stratumField
		t.columns = append(t.columns, column{f.name, f.isText, func(row int) string {
			switch rest := row - len(pairs); {
			case rest < 0:
				return f.value(pairs[row])
			case rest < len(sources) && (isShared || f.describes("source")):
				return f.value(lone("source", sources[rest]))
			case rest >= len(sources) && (isShared || f.describes("target")):
				return f.value(lone("target", targets[rest-len(sources)]))
			}
			return ""
		}})
	}
	return t
}
