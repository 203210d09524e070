package explain

import (
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
)

// called names a vertex in a sentence: "male s3 (3400)" if its side has a name, and otherwise "s3".
func (n *Narrator) called(ref scene.Ref) string {
	side := n.OwnName(ref.Kind)
	if side == "" || n.Vertex(ref).StandIn {
		return n.Name(ref)
	}
	if detail := n.Detail(ref); detail != "" {
		return side + " " + n.Name(ref) + " (" + detail + ")"
	}
	return side + " " + n.Name(ref)
}

func (n *Narrator) source(i int) string { return n.Name(scene.SourceRef(i)) }

func (n *Narrator) target(j int) string { return n.Name(scene.TargetRef(j)) }

// RouteName returns P1, P2, or the words for a gap.
func (n *Narrator) RouteName(via algo.Route) string { return n.SayPlain("route." + string(via)) }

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
