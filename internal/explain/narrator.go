package explain

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/styled"
)

// Narrator tells the steps of runs on one instance, in one language.
type Narrator struct {
	*i18n.Catalog

	// Graph is the instance as the rounds see it, with any stand-in.
	Graph *algo.Instance

	// Optimum is f as the rounds see it, or nil while it is not known. A forced
	// run is held against it.
	Optimum algo.Curve

	// NoOptimum says why f will never be known, if that is so.
	NoOptimum error

	// Heading, if set, stands in place of the instance's title.
	Heading string

	// Point, if set, is what the first step says about the instance.
	Point styled.Text

	// NumberWidth is enough for nearly every number of the run, so that columns
	// keep their places from step to step.
	NumberWidth int

	// ratio is how many targets each source may take, if the amounts say no more than that, or else 0.
	ratio float64

	blind      bool
	inspecting bool // numbers keep every digit

	// spread is worked out when an overview first needs it.
	spread func() *spread

	// notes, if not nil, says what stands beside a vertex in place of the user's words.
	notes func(Ref) string

	// Asked, if not nil, is the k of a recorded run, which may have stopped short of it.
	Asked *float64
}

// NewNarrator returns a narrator for the given [algo.Run.Graph].
func NewNarrator(catalog *i18n.Catalog, graph *algo.Instance) *Narrator {
	n := &Narrator{Catalog: catalog, Graph: graph, ratio: ratioOf(graph.Problem())}
	n.spread = sync.OnceValue(func() *spread { return newSpread(graph, n.CountsUnits()) })
	n.NumberWidth = n.measureNumbers()
	return n
}

// Title returns the instance's title.
func (n *Narrator) Title() string {
	return cmp.Or(safe.Line(n.Heading), safe.Line(n.Graph.Problem().Title), n.Plain("about.untitled"))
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
	return append(facts, n.Say(kind, i18n.Args{"n": Count(rows), "m": Count(columns)}))
}

func ratioOf(p algo.Problem) float64 {
	if p.Demand != nil || p.Supply == nil || p.Supply[0] != math.Trunc(p.Supply[0]) {
		return 0
	}
	if slices.Min(p.Supply) != slices.Max(p.Supply) {
		return 0
	}
	return p.Supply[0]
}

// CountsUnits reports whether a size is an amount that is moved, and not a number of pairs.
func (n *Narrator) CountsUnits() bool { return n.Graph.HasAmounts() && n.ratio == 0 }

// wanted returns the size asked for, or nil.
func (n *Narrator) wanted() *float64 { return cmp.Or(n.Asked, n.Graph.Problem().K) }

// Goal returns the letter for the size wanted.
func (n *Narrator) Goal() string {
	if n.CountsUnits() {
		return "q"
	}
	return "k"
}

// Vertex describes a source or a target.
func (n *Narrator) Vertex(ref Ref) algo.Vertex {
	vertex := n.Graph.Target
	if ref.Kind == Source {
		vertex = n.Graph.Source
	}
	v := vertex(ref.I)
	if n.notes != nil {
		v.Label = "" // a label may be cut short, and a note must not be
	}
	return v
}

// Name returns s3 or t4, counting in the solver's order as a trace does.
func (n *Narrator) Name(ref Ref) string {
	if n.Vertex(ref).StandIn {
		return string(ref.Kind[:1]) + "*"
	}
	return string(ref.Kind[:1]) + strconv.Itoa(ref.I+1)
}

// Detail returns what the user knows a vertex by: its label, its value, or its
// place in a reordered matrix. It may be empty.
func (n *Narrator) Detail(ref Ref) string {
	switch v := n.Vertex(ref); {
	case n.notes != nil:
		return n.notes(ref)
	case v.Label != "":
		return safe.Line(v.Label)
	case !n.Graph.IsMatrix():
		return n.Measurement(ref)
	}
	return n.origin(ref)
}

// Identity returns all that [Narrator.Detail] chooses from.
func (n *Narrator) Identity(ref Ref) string {
	v := n.Vertex(ref)
	identity := cmp.Or(safe.Line(v.Label), n.origin(ref))
	if n.Graph.IsMatrix() {
		return identity
	}
	if identity != "" {
		identity += ": "
	}
	return identity + n.Measurement(ref)
}

// Measurement returns a vertex's value as the user typed it, which may be a time.
func (n *Narrator) Measurement(ref Ref) string {
	v, texts := n.Vertex(ref), n.Graph.Problem().SourceTexts
	if ref.Kind == Target {
		texts = n.Graph.Problem().TargetTexts
	}
	if texts != nil {
		return safe.Line(texts[v.Index])
	}
	return n.Number(v.Value)
}

// origin returns where the vertex stands in the user's input, if names do not say so.
func (n *Narrator) origin(ref Ref) string {
	v := n.Vertex(ref)
	if !n.Graph.Reordered() && v.Position == ref.I+1 || v.StandIn {
		return ""
	}
	key := "about.position"
	switch {
	case n.Graph.IsMatrix() && ref.Kind == Source:
		key = "about.row"
	case n.Graph.IsMatrix():
		key = "about.column"
	}
	return n.Plain(key, i18n.Args{"position": v.Position})
}

func (n *Narrator) source(i int) string { return n.Name(SourceRef(i)) }
func (n *Narrator) target(j int) string { return n.Name(TargetRef(j)) }

// EdgeName returns s3–t4.
func (n *Narrator) EdgeName(e algo.Edge) string {
	return n.source(e.Source) + "–" + n.target(e.Target)
}

// RouteName returns P1, P2, or the words for a gap.
func (n *Narrator) RouteName(via algo.Route) string { return n.Plain("route." + string(via)) }
