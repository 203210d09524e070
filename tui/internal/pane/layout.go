package pane

import (
	"github.com/monge/monge/tui/internal/canvas"
)

// The layout of the steps view. It depends on the instance and the window but not
// on the step, so that nothing moves during a run.

const (
	minGraphRows = 7
	maxGraphRows = 17
	minArrayRows = 5
	sidebarWidth = 46

	// roomyPitch is the distance between vertices past which more room does the graph no good.
	roomyPitch = 4
)

func drawSteps(a canvas.Area, s *Screen) {
	switch {
	case s.Zoom == ArraysZoom:
		s.drawArrays(a, true)
	case s.Zoom == CodeZoom:
		drawCode(a.Inset(max(a.W-2*codeWidth, 0)/2), s.Scene, s.Breakpoints)
	case s.Zoom == GraphZoom || a.H < minGraphRows+minArrayRows && s.Lower == nil:
		Graph(a, s.Scene)
	default:
		s.drawAllPanes(a)
	}
}

// canSpare reports whether the graph is as clear without some of its columns.
func (s *Screen) canSpare(a canvas.Area, pitchWithout int) bool {
	return pitchWithout >= min(Pitch(s.Scene, a.W), roomyPitch)
}

// hasCode reports whether there is pseudocode that bears on the scene.
func (s *Screen) hasCode() bool { return s.Scene.Code.Lines != nil && !s.Scene.IsChoice }

func (s *Screen) hasSidebar(a canvas.Area) bool {
	return s.hasCode() && a.W >= 136 && a.H >= 28 && s.canSpare(a, Pitch(s.Scene, a.W-sidebarWidth))
}

// showsCode reports whether the pseudocode is on screen. It never squeezes the graph hard.
func (s *Screen) showsCode(a canvas.Area) bool {
	isPlain := s.View == StepsView && s.Zoom == NoZoom && s.Upper == nil
	if !isPlain || !s.hasCode() || a.H < minGraphRows+minArrayRows {
		return s.Zoom == CodeZoom
	}
	pitch := Pitch(s.Scene, a.W-codeWidth-2)
	if s.Scene.HasAmounts() || a.H-s.Scene.ArrayRows < 9 && s.Scene.Augments {
		pitch /= 2 // it has up to twice the edges, or little height for them
	}
	return s.hasSidebar(a) || pitch >= 6 && a.W >= 72 || a.W >= 110 && s.canSpare(a, pitch)
}

func (s *Screen) drawAllPanes(a canvas.Area) {
	showsCode, hasSidebar := s.showsCode(a), s.hasSidebar(a) && s.Upper == nil
	if hasSidebar {
		var side canvas.Area
		side, a = a.SplitRight(sidebarWidth)
		s.drawSidebar(side)
	}
	rows := s.graphRows(a.H)
	if s.Upper == nil && s.Lower == nil && IsOverview(s.Scene, a.W) {
		rows = s.overviewRows(a.H)
	}
	graph, arrays := a.SplitTop(rows)
	if showsCode && !hasSidebar {
		var code canvas.Area
		code, graph = graph.SplitRight(codeWidth)
		drawCode(code, s.Scene, s.Breakpoints)
	}
	if s.Upper != nil {
		s.Upper(graph)
	} else {
		Graph(graph, s.Scene)
	}
	s.drawArrays(arrays, !hasSidebar)
}

// graphRows shares a height out between the graph and the arrays.
func (s *Screen) graphRows(height int) int {
	arrayRows := s.Scene.ArrayRows
	rows := min(max(height*2/5+1, 9), height-arrayRows)
	rows = max(rows, min(minGraphRows, height/2+1))
	if s.Scene.MayCross {
		rows = max(rows, min(height*3/5+1, height-arrayRows))
	}
	return min(rows, maxGraphRows)
}

// overviewRows shares a height out between an overview and the plots. Before the first
// round there is nothing to plot, and the overview has it all.
func (s *Screen) overviewRows(height int) int {
	if s.Scene.Tables == nil && !s.Scene.IsResult {
		return height
	}
	rows := height * 3 / 5
	if height >= 2*wholeWalkRows+maxGraphRows {
		rows = height / 2
	}
	return rows / 2 * 2 // a title, an axis and two equal sides
}

// showsShapes reports whether the arrays are plotted whole, in place of a window of their
// digits. A step by cell is about one of those digits, and a short walk has room for all.
func (s *Screen) showsShapes(a canvas.Area) bool {
	const fewColumns = 4
	t := s.Scene.Tables[s.Scene.Active]
	return IsOverview(s.Scene, a.W) && !s.Scene.IsByCell && t.Columns > fewColumns
}

func (s *Screen) drawSidebar(a canvas.Area) {
	code, a := a.SplitTop(len(s.Scene.Code.Lines) + 2)
	drawCode(code, s.Scene, s.Breakpoints)
	if s.Scene.Tables != nil || s.Scene.IsResult {
		n, _ := s.Scene.Size()
		var matrix canvas.Area
		matrix, a = a.SplitTop(min(a.H/2, n+5))
		Matrix(matrix, s.Scene)
	}
	if s.Scene.Curve.Table.Note == "" {
		Curve(a, s.Scene)
	}
}

func (s *Screen) drawArrays(a canvas.Area, withCurve bool) {
	shown := s.Scene
	switch {
	case s.Lower != nil:
		s.Lower(a)
	case shown.EndsOnCurve:
		Curve(a, shown)
	case shown.Beside != nil && Pitch(shown, a.W-s.besideRight()-2) >= roomyPitch && a.H >= minGraphRows:
		pairs, graph := a.SplitRight(s.besideRight())
		graph, _ = graph.SplitTop(maxGraphRows)
		Graph(graph, shown.Beside)
		Result(pairs, shown)
	case shown.IsResult:
		if withCurve && a.W >= 96 && len(shown.Matching) < a.H {
			var curve canvas.Area
			curve, a = a.SplitRight(a.W / 2)
			Curve(curve, shown)
		}
		Result(a, shown)
	case a.H == 0:
	case shown.Tables == nil:
		Matrix(a, shown)
	case s.showsShapes(a) && shown.Tables[shown.Active].Walk != nil:
		drawWholeWalks(a, shown)
	case s.showsShapes(a) && shown.Tables[shown.Active].Series != nil:
		drawSeries(a, shown, shown.Tables[shown.Active])
	case shown.IsContest && hasBothChains(shown) && shown.Tables[0].Columns <= a.W/3 && s.Zoom == NoZoom:
		BothChains(a, shown)
	default:
		Table(a, shown, shown.Tables[shown.Active])
	}
}

// besideRight returns the columns that the pairs keep beside a second matching.
func (s *Screen) besideRight() int {
	_, widths := pairsOf(s.Scene, len(s.Scene.Matching))
	return max(codeWidth, widths[0]+widths[1]+widths[2]+pairDash+2)
}
