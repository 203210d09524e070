package explain

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
)

// TellViolation shows the cells that keep the weights from being Monge.
func (n *Narrator) TellViolation(v *algo.Violation) *scene.Scene {
	i, i2, j, j2 := v.Rows[0], v.Rows[1], v.Columns[0], v.Columns[1]
	if v.Forbidden {
		s := n.sketch(n.SayPlain("caption.problem"), n.Link(i, j, scene.Leaves))
		s.Sentence = n.Say("violation.forbidden", i18n.Args{"edge": n.EdgeName(*s.Links[0].Edge)})
		return s.Scene
	}
	s := n.sketch(n.SayPlain("caption.violation"),
		n.Link(i, j2, scene.Joins), n.Link(i2, j, scene.Joins),
		n.Link(i, j, scene.Leaves), n.Link(i2, j2, scene.Leaves))
	s.addToLegend(scene.Leaves, "straight")
	s.addToLegend(scene.Joins, "crossed")
	sum := func(a, b scene.Link, total algo.Number) string {
		return n.Number(a.Weight) + " + " + n.Operand(b.Weight) + " = " + n.Full(total)
	}
	args := i18n.Args{
		"s": n.source(i), "s2": n.source(i2), "t": n.target(j), "t2": n.target(j2),
		"straight": sum(s.Links[2], s.Links[3], v.Straight), "crossed": sum(s.Links[0], s.Links[1], v.Crossed),
	}
	s.Sentence = n.Say("violation.block", args)
	return s.Scene
}
