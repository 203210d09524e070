package explain

import (
	"cmp"
	"sync"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// Narrator tells the steps of runs on one instance, in one language.
type Narrator struct {
	*scene.Graph

	// Optimum is f as the rounds see it, or nil while it is not known. A forced
	// run is compared with it.
	Optimum algo.Curve

	// NoOptimum says why f will never be known, if that is so.
	NoOptimum error

	// Heading, if set, stands in place of the instance's title.
	Heading string

	// Point, if set, is what the first step says about the instance.
	Point styled.Text

	showsAllOfF bool
	blind       bool // see [Narrator.Blind]
}

// NewNarrator returns a narrator for the given [algo.Run.Graph].
func NewNarrator(catalog *i18n.Catalog, in *algo.Instance) *Narrator {
	return NewNarratorTo(catalog, in, in.Problem().K)
}

// NewNarratorTo is [NewNarrator] for a run that was asked for another k than its instance has.
func NewNarratorTo(catalog *i18n.Catalog, in *algo.Instance, k *float64) *Narrator {
	g := &scene.Graph{Instance: in, Catalog: catalog, K: k, Ratio: result.Ratio(in.Problem(), k)}
	g.IsRounded = in.Rounded()
	g.Places = sync.OnceValue(func() *scene.Places { return plot.Spread(g) })
	n := &Narrator{Graph: g}
	g.NumberWidth = n.measureNumbers()
	return n
}

// withOwnGraph returns a copy of the narrator whose graph may be changed.
func (n Narrator) withOwnGraph() *Narrator {
	n.Graph = new(*n.Graph)
	return &n
}

func (n *Narrator) title() string {
	return cmp.Or(safe.Brief(n.Heading), safe.Brief(n.Problem().Title), n.SayPlain("about.untitled"))
}

// about describes the instance and the run, which may be nil.
func (n *Narrator) about(run *algo.Run) []styled.Text {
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
	if k := n.K; k != nil {
		facts = append(facts, styled.In(styled.Plain, n.Goal()+" = "+n.Full(algo.NumberOf(*k))))
	}
	if name := n.ValueName(); name != "" {
		facts = append(facts, styled.In(styled.Plain, name))
	}
	return append(facts, n.Say(kind, i18n.Args{"n": number.Count(rows), "m": number.Count(columns)}))
}

// forAmounts returns the key of a message, or that of its variant for amounts that are moved.
func (n *Narrator) forAmounts(key string) string {
	if n.CountsUnits() {
		return key + "_amount"
	}
	return key
}
