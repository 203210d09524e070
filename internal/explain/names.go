package explain

import (
	"cmp"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/styled"
)

// longestName keeps a column heading that is a whole question from crowding out a sentence.
const longestName = 20

func shortName(name string) string { return styled.Shorten(safe.Line(name), longestName) }

// ownName returns the user's word for a side, or "".
func (n *Narrator) ownName(side Kind) string {
	if side == Source {
		return shortName(n.Graph.Problem().SourceName)
	}
	return shortName(n.Graph.Problem().TargetName)
}

// HasNames reports whether the user has a word for either side.
func (n *Narrator) HasNames() bool { return n.ownName(Source) != "" || n.ownName(Target) != "" }

// SideName returns the user's word for the sources or the targets, or else S or T.
func (n *Narrator) SideName(side Kind) string {
	if side == Source {
		return cmp.Or(n.ownName(side), "S")
	}
	return cmp.Or(n.ownName(side), "T")
}

// ValueName returns the user's word for what was measured, or "".
func (n *Narrator) ValueName() string { return shortName(n.Graph.Problem().ValueName) }

// SideNames returns the arguments {sources} and {targets} of a message.
func (n *Narrator) SideNames() i18n.Args {
	return i18n.Args{"sources": n.SideName(Source), "targets": n.SideName(Target)}
}

// called names a vertex in a sentence: "male s3 (3400)" if its side has a name, and otherwise "s3".
func (n *Narrator) called(ref Ref) string {
	side := n.ownName(ref.Kind)
	if side == "" || n.Vertex(ref).StandIn {
		return n.Name(ref)
	}
	if detail := n.Detail(ref); detail != "" {
		return side + " " + n.Name(ref) + " (" + detail + ")"
	}
	return side + " " + n.Name(ref)
}
