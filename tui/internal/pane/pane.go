// Package pane draws the parts of a scene. Each pane is a function of a scene
// and an area alone, and does what it can with the room it gets.
//
// Start at [Screen.Draw], which draws the header, the narration and the footer
// around one of the views in views.go. The usual view is laid out in layout.go,
// from [Graph], [Table], [Matrix] and [Curve].
//
// There are three kinds of plot. A walkPlot follows a walk vertex by vertex, beside its
// table; a chart has round scales, for walks and series too long for that; and a
// sizePlot runs along k.
package pane

import (
	"strconv"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

var (
	plain = canvas.Toned(styled.Plain)
	dim   = canvas.Toned(styled.Dim)
	faint = canvas.Toned(styled.Faint)

	cursorStyle = canvas.Style{Tone: styled.Key, Bold: true, Reverse: true}
)

func strokeOf(role scene.Role) canvas.Stroke {
	switch role {
	case scene.Ghost, scene.Spare:
		return canvas.Dotted
	case scene.Joins, scene.PickedLink:
		return canvas.Thin
	case scene.Picked, scene.Fresh:
		return canvas.Double
	case scene.Leaves:
		return canvas.Dashed
	}
	return canvas.Heavy
}

func penOf(l scene.Link) canvas.Pen {
	return canvas.Pen{Stroke: strokeOf(l.Role), Style: canvas.Toned(l.Role.Tone()), Thing: l.Ref()}
}

// labelStyle is for the numbers on edges. Those of edges that merely stay recede.
func labelStyle(role scene.Role) canvas.Style {
	if role == scene.Stays {
		return plain
	}
	return canvas.Toned(role.Tone())
}

// legend shows each entry by a sample of its roles, if they have one.
func legend(s *scene.Scene, sample func(scene.Role) string) (entries []styled.Text) {
	for _, entry := range s.Legend {
		marks := ""
		for _, role := range entry.Roles {
			marks += sample(role)
		}
		if marks != "" {
			entries = append(entries, legendEntry(marks, entry.Roles[0].Tone(), entry.Name))
		}
	}
	return entries
}

func strokeSample(role scene.Role) string { return strokeOf(role).Upright() }

func centred(x int, text string) int { return x - styled.Width(text)/2 }

// sideKey says what S and T stand for, if the user has names for them.
func sideKey(s *scene.Scene) []styled.Text {
	if !s.HasNames() {
		return nil
	}
	return []styled.Text{{
		{Text: "S ", Tone: styled.Dim}, {Text: s.SideName(scene.Source)},
		{Text: "  T ", Tone: styled.Dim}, {Text: s.SideName(scene.Target)},
	}}
}

func legendEntry(sample string, tone styled.Tone, name string) styled.Text {
	return styled.Text{{Text: sample + " ", Tone: tone}, {Text: name, Tone: styled.Dim}}
}

// vertexNameWidth returns the columns of the longest name, such as t120.
func vertexNameWidth(s *scene.Scene) int {
	n, m := s.Size()
	return 1 + len(strconv.Itoa(max(n, m)))
}

// putIfClear writes text if its cells and one on either side are blank, and reports whether it did.
func putIfClear(a canvas.Area, x, y int, text string, style canvas.Style) bool {
	isClear := a.IsBlank(x-1, y, styled.Width(text)+2)
	if isClear {
		a.Put(x, y, text, style)
	}
	return isClear
}

// putBeside writes text right or left of column x, on the first of the rows that has room, and reports whether one had.
func putBeside(a canvas.Area, x int, rows []int, text string, style canvas.Style) bool {
	for _, y := range rows {
		if putIfClear(a, x+2, y, text, style) || putIfClear(a, x-1-styled.Width(text), y, text, style) {
			return true
		}
	}
	return false
}
