package results

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/safe"
)

// side is what a problem says of its sources or of its targets.
type side struct {
	kind          explain.Kind
	end           func(algo.Edge) int
	positions     []int
	labels, texts []string
	values        []float64
}

// fields lists the columns of the table. Its edges number the vertices as the problem does.
func fields(scene *explain.Scene, in *algo.Instance) []field {
	p := in.Problem()
	source, target := func(e algo.Edge) int { return e.Source }, func(e algo.Edge) int { return e.Target }
	all := slices.Concat(
		side{explain.Source, source, p.SourcePositions, p.SourceLabels, p.SourceTexts, p.Sources}.fields(scene),
		side{explain.Target, target, p.TargetPositions, p.TargetLabels, p.TargetTexts, p.Targets}.fields(scene),
	)
	ofPair := func(name string, value func(algo.Edge) algo.Number) {
		all = append(all, field{scene.SayPlain("pairs." + name), true, func(e algo.Edge) (string, float64) {
			if e.Source == nobody || e.Target == nobody {
				return "", 0
			}
			x := value(e)
			return scene.Number(x), x.Float64()
		}})
	}
	if !in.IsMatrix() {
		ofPair("difference", func(e algo.Edge) algo.Number { return report.Difference(&p, e) })
	}
	ofPair("weight", func(e algo.Edge) algo.Number { return e.Weight })
	if scene.CountsUnits() {
		ofPair("amount", func(e algo.Edge) algo.Number { return e.Amount })
	}
	if p.SourceStrata != nil { // first, since the table is filtered by it
		all = slices.Insert(all, 0, field{scene.SayPlain("pairs.stratum"), false, func(e algo.Edge) (string, float64) {
			if e.Source == nobody {
				return safe.Line(p.TargetStrata[e.Target]), 0
			}
			return safe.Line(p.SourceStrata[e.Source]), 0
		}})
	}
	return all
}

// fields names each vertex by its label, or else by its place in the input, and gives its value.
func (s side) fields(scene *explain.Scene) []field {
	name := field{scene.SideWord(s.kind, 1), s.labels == nil, func(e algo.Edge) (string, float64) {
		i := s.end(e)
		if i == nobody {
			return "", 0
		}
		position := i + 1
		if s.positions != nil {
			position = s.positions[i]
		}
		if s.labels != nil && s.labels[i] != "" {
			return safe.Line(s.labels[i]), 0
		}
		return "#" + strconv.Itoa(position), float64(position)
	}}
	if len(s.values) == 0 {
		return []field{name}
	}
	title := cmp.Or(scene.ValueName(), scene.SayPlain("pairs.value"))
	return []field{name, {title, true, func(e algo.Edge) (string, float64) {
		switch i := s.end(e); {
		case i == nobody:
			return "", 0
		case s.texts != nil:
			return safe.Line(s.texts[i]), s.values[i]
		default:
			return scene.Number(algo.NumberOf(s.values[i])), s.values[i]
		}
	}}}
}
