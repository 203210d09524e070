package results

import (
	"cmp"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/safe"
)

// fields lists the columns of the table.
func fields(g *scene.Graph, r *result.Result) (all []field) {
	if r.HasStrata() { // first, since the table is filtered by it
		stratum := func(e algo.Edge) (string, float64) { return safe.Line(r.Stratum(e)), 0 }
		all = append(all, field{g.SayPlain("pairs.stratum"), false, stratum})
	}
	for i, side := range r.Sides {
		all = append(all, sideFields(g, scene.Sides[i], side)...)
	}
	ofPair := func(name string, value func(algo.Edge) algo.Number) {
		all = append(all, field{g.SayPlain("pairs." + name), true, func(e algo.Edge) (string, float64) {
			if !result.IsPair(e) {
				return "", 0
			}
			x := value(e)
			return g.Number(x), x.Float64()
		}})
	}
	if !r.Instance.IsMatrix() {
		ofPair("difference", r.Difference)
	}
	ofPair("weight", func(e algo.Edge) algo.Number { return e.Weight })
	if g.CountsUnits() {
		ofPair("amount", func(e algo.Edge) algo.Number { return e.Amount })
	}
	return all
}

// sideFields names each vertex by its label, or else by its place in the input, and gives its value.
func sideFields(g *scene.Graph, kind scene.Kind, side *result.Side) []field {
	name := field{g.SideWord(kind, 1), side.Labels == nil, func(e algo.Edge) (string, float64) {
		switch i := side.End(e); {
		case i == result.Nobody:
			return "", 0
		case side.Labels != nil && side.Labels[i] != "":
			return safe.Line(side.Labels[i]), 0
		default:
			return "#" + strconv.Itoa(side.Position(i)), float64(side.Position(i))
		}
	}}
	if len(side.Values) == 0 {
		return []field{name}
	}
	title := cmp.Or(g.ValueName(), g.SayPlain("pairs.value"))
	return []field{name, {title, true, func(e algo.Edge) (string, float64) {
		switch i := side.End(e); {
		case i == result.Nobody:
			return "", 0
		case side.Texts != nil:
			return safe.Line(side.Texts[i]), side.Values[i]
		default:
			return g.Number(algo.NumberOf(side.Values[i])), side.Values[i]
		}
	}}}
}
