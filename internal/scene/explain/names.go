package explain

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// longestName keeps a column heading that is a whole question from crowding out a sentence.
const longestName = 20

func shortName(name string) string { return styled.Shorten(safe.Line(name), longestName) }

// ownName returns the user's word for a side, or "".
func (n *Narrator) ownName(side scene.Kind) string {
	if side == scene.Source {
		return shortName(n.Graph.Problem().SourceName)
	}
	return shortName(n.Graph.Problem().TargetName)
}

// HasNames reports whether the user has a word for either side.
func (n *Narrator) HasNames() bool {
	return n.ownName(scene.Source) != "" || n.ownName(scene.Target) != ""
}

// SideName returns the user's word for the sources or the targets, or else S or T.
func (n *Narrator) SideName(side scene.Kind) string {
	if side == scene.Source {
		return cmp.Or(n.ownName(side), "S")
	}
	return cmp.Or(n.ownName(side), "T")
}

// ValueName returns the user's word for what was measured, or "".
func (n *Narrator) ValueName() string { return shortName(n.Graph.Problem().ValueName) }

// SideNames returns the arguments {sources} and {targets} of a message.
func (n *Narrator) SideNames() i18n.Args {
	return i18n.Args{"sources": n.SideName(scene.Source), "targets": n.SideName(scene.Target)}
}

// called names a vertex in a sentence: "male s3 (3400)" if its side has a name, and otherwise "s3".
func (n *Narrator) called(ref scene.Ref) string {
	side := n.ownName(ref.Kind)
	if side == "" || n.Vertex(ref).StandIn {
		return n.Name(ref)
	}
	if detail := n.Detail(ref); detail != "" {
		return side + " " + n.Name(ref) + " (" + detail + ")"
	}
	return side + " " + n.Name(ref)
}

// Vertex describes a source or a target.
func (n *Narrator) Vertex(ref scene.Ref) algo.Vertex {
	vertex := n.Graph.Target
	if ref.Kind == scene.Source {
		vertex = n.Graph.Source
	}
	v := vertex(ref.I)
	if n.notes != nil {
		v.Label = "" // a label may be cut short, and a note must not be
	}
	return v
}

// Name returns s3 or t4, counting in the solver's order as a trace does.
func (n *Narrator) Name(ref scene.Ref) string {
	if n.Vertex(ref).StandIn {
		return string(ref.Kind[:1]) + "*"
	}
	return string(ref.Kind[:1]) + strconv.Itoa(ref.I+1)
}

// Detail returns what the user knows a vertex by: its label, its value, or its
// place in a reordered matrix. It may be empty.
func (n *Narrator) Detail(ref scene.Ref) string {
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

// identity returns all that [Narrator.Detail] chooses from.
func (n *Narrator) identity(ref scene.Ref) string {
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
func (n *Narrator) Measurement(ref scene.Ref) string {
	v, texts := n.Vertex(ref), n.Graph.Problem().SourceTexts
	if ref.Kind == scene.Target {
		texts = n.Graph.Problem().TargetTexts
	}
	if texts != nil {
		return safe.Line(texts[v.Index])
	}
	return n.Number(v.Value)
}

// origin returns where the vertex stands in the user's input, if names do not say so.
func (n *Narrator) origin(ref scene.Ref) string {
	v := n.Vertex(ref)
	if !n.Graph.Reordered() && v.Position == ref.I+1 || v.StandIn {
		return ""
	}
	key := "about.position"
	switch {
	case n.Graph.IsMatrix() && ref.Kind == scene.Source:
		key = "about.row"
	case n.Graph.IsMatrix():
		key = "about.column"
	}
	return n.SayPlain(key, i18n.Args{"position": v.Position})
}

func (n *Narrator) source(i int) string { return n.Name(scene.SourceRef(i)) }

func (n *Narrator) target(j int) string { return n.Name(scene.TargetRef(j)) }

// EdgeName returns s3–t4.
func (n *Narrator) EdgeName(e algo.Edge) string {
	return n.source(e.Source) + "–" + n.target(e.Target)
}

// RouteName returns P1, P2, or the words for a gap.
func (n *Narrator) RouteName(via algo.Route) string { return n.SayPlain("route." + string(via)) }

// SideWord returns the user's word for so many vertices of a side, or else ours.
func (n *Narrator) SideWord(side scene.Kind, count int) string {
	return cmp.Or(n.ownName(side), n.SayPlain("outcome."+string(side), i18n.Args{"count": count}))
}

// mostListed is how many vertices, pairs or rounds a sentence usually names.
const mostListed = 4

// listSome names at most so many items, with an ellipsis for any more.
func listSome[T any](items []T, most int, name func(T) string) string {
	var names []string
	for _, item := range items[:min(len(items), most)] {
		names = append(names, name(item))
	}
	if len(items) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
