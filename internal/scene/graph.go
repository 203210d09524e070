package scene

import (
	"cmp"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// Graph is an instance as the rounds see it, with any stand-in, and with the words and the
// digits in which it is shown. All scenes of a run share one.
type Graph struct {
	*algo.Instance
	*i18n.Catalog
	number.Style

	// K is the size asked for, or nil. A recorded run may have stopped short of it.
	K *float64

	// Ratio is how many targets each source may take, if the amounts say no more than that, or else 0.
	Ratio float64

	// NumberWidth is enough for nearly every number of the run, so that columns
	// keep their places from step to step.
	NumberWidth int

	// Places are worked out once, when an overview first needs them.
	Places func() *Places

	// Notes, if not nil, says what stands beside a vertex in place of the user's words.
	Notes func(Ref) string
}

// Places says where the vertices lie on one axis: measurements at their values, and the rows and
// columns of a matrix evenly from 0 to 1. Places need not ascend along a side. Stand-ins are left out.
type Places struct {
	At, Masses [2][]float64
	Low, High  float64 // of all but the outliers
	Width      float64 // of all
	Grain      float64 // a round number that divides the places, or 0
}

// CountsUnits reports whether a size is an amount that is moved, and not a number of pairs.
func (g *Graph) CountsUnits() bool { return g.HasAmounts() && g.Ratio == 0 }

// Goal returns the letter for the size wanted.
func (g *Graph) Goal() string {
	if g.CountsUnits() {
		return "q"
	}
	return "k"
}

// longestName keeps a column heading that is a whole question from crowding out a sentence.
const longestName = 20

func shortName(name string) string { return styled.Shorten(safe.Brief(name), longestName) }

// OwnName returns the user's word for a side, or "".
func (g *Graph) OwnName(side Kind) string {
	if side == Source {
		return shortName(g.Problem().SourceName)
	}
	return shortName(g.Problem().TargetName)
}

// HasNames reports whether the user has a word for either side.
func (g *Graph) HasNames() bool {
	return g.OwnName(Source) != "" || g.OwnName(Target) != ""
}

// SideName returns the user's word for the sources or the targets, or else S or T.
func (g *Graph) SideName(side Kind) string {
	if side == Source {
		return cmp.Or(g.OwnName(side), "S")
	}
	return cmp.Or(g.OwnName(side), "T")
}

// ValueName returns the user's word for what was measured, or "".
func (g *Graph) ValueName() string { return shortName(g.Problem().ValueName) }

// SideNames returns the arguments {sources} and {targets} of a message.
func (g *Graph) SideNames() i18n.Args {
	return i18n.Args{"sources": g.SideName(Source), "targets": g.SideName(Target)}
}

// Vertex describes a source or a target.
func (g *Graph) Vertex(ref Ref) algo.Vertex {
	vertex := g.Target
	if ref.Kind == Source {
		vertex = g.Source
	}
	v := vertex(ref.I)
	if g.Notes != nil {
		v.Label = "" // a label may be cut short, and a note must not be
	}
	return v
}

// Name returns s3 or t4, counting in the solver's order as a trace does.
func (g *Graph) Name(ref Ref) string {
	if g.Vertex(ref).StandIn {
		return string(ref.Kind[:1]) + "*"
	}
	return string(ref.Kind[:1]) + strconv.Itoa(ref.I+1)
}

// Detail returns what the user knows a vertex by: its label, its value, or its
// place in a reordered matrix. It may be empty.
func (g *Graph) Detail(ref Ref) string {
	switch v := g.Vertex(ref); {
	case g.Notes != nil:
		return g.Notes(ref)
	case v.Label != "":
		return safe.Brief(v.Label)
	case !g.IsMatrix():
		return g.Measurement(ref)
	}
	return g.origin(ref)
}

// Identity returns all that [Graph.Detail] chooses from.
func (g *Graph) Identity(ref Ref) string {
	v := g.Vertex(ref)
	identity := cmp.Or(safe.Brief(v.Label), g.origin(ref))
	if g.IsMatrix() {
		return identity
	}
	if identity != "" {
		identity += ": "
	}
	return identity + g.Measurement(ref)
}

// Measurement returns a vertex's value as the user typed it, which may be a time.
func (g *Graph) Measurement(ref Ref) string {
	v, texts := g.Vertex(ref), g.Problem().SourceTexts
	if ref.Kind == Target {
		texts = g.Problem().TargetTexts
	}
	if texts != nil {
		return safe.Brief(texts[v.Index])
	}
	return g.Number(v.Value)
}

// origin returns where the vertex stands in the user's input, if names do not say so.
func (g *Graph) origin(ref Ref) string {
	v := g.Vertex(ref)
	if !g.Reordered() && v.Position == ref.I+1 || v.StandIn {
		return ""
	}
	key := "about.position"
	switch {
	case g.IsMatrix() && ref.Kind == Source:
		key = "about.row"
	case g.IsMatrix():
		key = "about.column"
	}
	return g.SayPlain(key, i18n.Args{"position": v.Position})
}

// EdgeName returns s3–t4.
func (g *Graph) EdgeName(e algo.Edge) string {
	return g.Name(SourceRef(e.Source)) + "–" + g.Name(TargetRef(e.Target))
}

// SideWord returns the user's word for so many vertices of a side, or else ours.
func (g *Graph) SideWord(side Kind, count int) string {
	return cmp.Or(g.OwnName(side), g.SayPlain("outcome."+string(side), i18n.Args{"count": count}))
}

// StratumOf returns the name of a vertex's stratum, if the instance has strata.
func (g *Graph) StratumOf(ref Ref) (name string, hasOne bool) {
	strata := g.Problem().TargetStrata
	if ref.Kind == Source {
		strata = g.Problem().SourceStrata
	}
	if strata == nil {
		return "", false
	}
	return safe.Brief(strata[g.Vertex(ref).Index]), true
}

// Pair describes an edge of the result in the user's terms: its source, its
// target and its weight.
func (g *Graph) Pair(e algo.Edge) [3]styled.Text {
	describe := func(ref Ref) styled.Text {
		if identity := g.Identity(ref); identity != "" {
			return styled.Text{{Text: g.Name(ref)}, {Text: " (" + identity + ")", Tone: styled.Dim}}
		}
		return styled.In(styled.Plain, g.Name(ref))
	}
	if g.Problem().Maximize {
		e.Weight = e.Weight.Neg()
	}
	weight := g.Number(e.Weight)
	if g.CountsUnits() {
		weight = g.Number(e.Amount) + " × " + g.Operand(e.Weight)
	}
	return [3]styled.Text{describe(SourceRef(e.Source)), describe(TargetRef(e.Target)), styled.In(styled.Strong, weight)}
}
