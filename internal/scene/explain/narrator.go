package explain

import (
	"cmp"
	"sync"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// Narrator tells the steps of runs on one instance, in one language.
type Narrator struct {
	*i18n.Catalog
	number.Style

	// Graph is the instance as the rounds see it, with any stand-in.
	Graph *algo.Instance

	// Optimum is f as the rounds see it, or nil while it is not known. A forced
	// run is compared with it.
	Optimum algo.Curve

	// NoOptimum says why f will never be known, if that is so.
	NoOptimum error

	// Heading, if set, stands in place of the instance's title.
	Heading string

	// Point, if set, is what the first step says about the instance.
	Point styled.Text

	// Asked, if not nil, is the k of a recorded run, which may have stopped short of it.
	Asked *float64

	// NumberWidth is enough for nearly every number of the run, so that columns
	// keep their places from step to step.
	NumberWidth int

	// ratio is how many targets each source may take, if the amounts say no more than that, or else 0.
	ratio float64

	blind bool // see [Narrator.Blind]

	// spread is worked out when an overview first needs it.
	spread func() *spread

	// notes, if not nil, says what stands beside a vertex in place of the user's words.
	notes func(scene.Ref) string
}

// NewNarrator returns a narrator for the given [algo.Run.Graph].
func NewNarrator(catalog *i18n.Catalog, graph *algo.Instance) *Narrator {
	n := &Narrator{Catalog: catalog, Graph: graph, ratio: result.Ratio(graph.Problem(), graph.Problem().K)}
	n.IsRounded = graph.Rounded()
	n.spread = sync.OnceValue(func() *spread { return newSpread(graph, n.CountsUnits()) })
	n.NumberWidth = n.measureNumbers()
	return n
}

// Title returns the instance's title.
func (n *Narrator) Title() string {
	return cmp.Or(safe.Line(n.Heading), safe.Line(n.Graph.Problem().Title), n.SayPlain("about.untitled"))
}

// About describes the instance and the run, which may be nil.
func (n *Narrator) About(run *algo.Run) []styled.Text {
	in := n.Graph
	rows, columns := in.Problem().Size()
	kind := "about.monge"
	if in.Violation() != nil {
		kind = "about.not_monge"
	} else if in.IsMatrix() && in.Reordered() {
		kind = "about.reordered"
	}
	var facts []styled.Text
	if run != nil && run.Forced() {
		facts = append(facts, n.Say("about.forced"))
	}
	if in.Problem().Maximize {
		facts = append(facts, n.Say("about.negated"))
	}
	if n.HasNames() {
		facts = append(facts, n.Say("names.sides", n.SideNames()))
	}
	if run != nil {
		facts = append(facts, n.Say("method."+string(run.Method())))
	}
	if k := n.wanted(); k != nil {
		facts = append(facts, styled.In(styled.Plain, n.Goal()+" = "+n.Full(algo.NumberOf(*k))))
	}
	if name := n.ValueName(); name != "" {
		facts = append(facts, styled.In(styled.Plain, name))
	}
	return append(facts, n.Say(kind, i18n.Args{"n": number.Count(rows), "m": number.Count(columns)}))
}

// CountsUnits reports whether a size is an amount that is moved, and not a number of pairs.
func (n *Narrator) CountsUnits() bool { return n.Graph.HasAmounts() && n.ratio == 0 }

// forAmounts returns the key of a message, or that of its variant for amounts that are moved.
func (n *Narrator) forAmounts(key string) string {
	if n.CountsUnits() {
		return key + "_amount"
	}
	return key
}

// wanted returns the size asked for, or nil.
func (n *Narrator) wanted() *float64 { return cmp.Or(n.Asked, n.Graph.Problem().K) }

// Goal returns the letter for the size wanted.
func (n *Narrator) Goal() string {
	if n.CountsUnits() {
		return "q"
	}
	return "k"
}
