package explain

import (
	"maps"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/safe"
)

// Strata lists, in order, the strata that have both a source and a target.
func Strata(in *algo.Instance) []string {
	p, hasSource, hasBoth := in.Problem(), map[string]bool{}, map[string]bool{}
	for _, name := range p.SourceStrata {
		hasSource[name] = true
	}
	for _, name := range p.TargetStrata {
		if hasSource[name] {
			hasBoth[name] = true
		}
	}
	return slices.Sorted(maps.Keys(hasBoth))
}

// Stratum is the part of an instance that lies in one stratum, as an instance of its own.
type Stratum struct {
	name     string
	narrator *Narrator

	// These lead from the indices of the whole problem to the part's solvers' order.
	sources, targets map[int]int
}

// NewStratum cuts one of the [Strata] out of an instance, in the time of [algo.New].
func NewStratum(catalog *i18n.Catalog, in *algo.Instance, name string) (*Stratum, error) {
	st := &Stratum{name: name}
	var rows, columns []int
	rows, st.sources = members(in.Problem().SourceStrata, name, in.Source)
	columns, st.targets = members(in.Problem().TargetStrata, name, in.Target)
	p := in.Problem().Select(rows, columns)
	p.SourceStrata, p.TargetStrata, p.K, p.KeepOrder = nil, nil, nil, true
	part, err := algo.New(p)
	if err != nil {
		return nil, err
	}
	st.narrator = NewNarrator(catalog, part)
	return st, nil
}

// members lists the problem's indices of one side of a stratum, in the solvers' order,
// and gives each its place in that list.
func members(strata []string, name string, vertex func(int) algo.Vertex) (list []int, places map[int]int) {
	places = map[int]int{}
	for i := range strata {
		if index := vertex(i).Index; strata[index] == name {
			places[index] = len(list)
			list = append(list, index)
		}
	}
	return list, places
}

// Scene returns the stratum's share of a scene of the whole instance, with its own summary.
func (st *Stratum) Scene(whole *scene.Scene) *scene.Scene {
	var m algo.Matching
	for _, e := range whole.Matching {
		source, target := whole.Source(e.Source), whole.Target(e.Target)
		if i, isInside := st.sources[source.Index]; isInside && !source.StandIn && !target.StandIn {
			e.Source, e.Target = i, st.targets[target.Index]
			m = append(m, e)
		}
	}
	n := st.narrator
	args := i18n.Args{"name": safe.Line(st.name), "part": n.Number(m.Amount()), "all": n.Number(whole.Curve.Size)}
	s := n.Sketch(n.SayPlain("stratum.caption", args), scene.Links(m, scene.Stays)...)
	s.Matching, s.Focus = m, nil
	s.Sentence = n.Sentences(n.Say("stratum.share", args), n.outcome(result.Of(n.Instance, n.Instance, m), true))
	return s
}
