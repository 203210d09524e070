package tui

import (
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

func (s *screen) drawBody(a canvas.Area) {
	switch {
	case s.body != nil:
		s.body(a)
	case s.view == matrixView:
		pane.Matrix(a, s.scene)
	case s.view == curveView:
		pane.Curve(a, s.scene)
	case s.view == pointsView:
		pane.Points(a, s.scene)
	case s.view == compareView:
		pane.Compare(a, s.scene, s.trials)
	case s.zoom == arraysZoom:
		s.drawArrays(a, true)
	case s.zoom == codeZoom:
		pane.Code(a.Inset(max(a.W-2*pane.CodeWidth, 0)/2), s.scene, s.breakpoints)
	case s.zoom == graphZoom || a.H < minGraphRows+minArrayRows && s.lower == nil:
		pane.Graph(a, s.scene)
	default:
		s.drawSteps(a)
	}
}

const (
	minGraphRows = 7
	minArrayRows = 5
	sidebarWidth = 46
	plotRows     = 4
)

// The layout depends on the instance and the window but not on the step, so that
// nothing moves during a run.

func (s *screen) hasSidebar(a canvas.Area) bool {
	return s.scene.Code != nil && a.W >= 136 && a.H >= 28 && pane.Pitch(s.scene, a.W-sidebarWidth) >= min(pane.Pitch(s.scene, a.W), 4)
}

// showsCode reports whether the pseudocode is on screen. It never squeezes the graph hard.
func (s *screen) showsCode(a canvas.Area) bool {
	if s.view != stepsView || s.zoom != noZoom || s.scene.Code == nil || s.upper != nil || a.H < minGraphRows+minArrayRows {
		return s.zoom == codeZoom
	}
	beside := pane.Pitch(s.scene, a.W-pane.CodeWidth-2)
	if s.scene.Graph.HasAmounts() || a.H-s.scene.ArrayRows() < 9 && s.scene.Augments() {
		beside /= 2 // it has up to twice the edges, or little height for them
	}
	return s.hasSidebar(a) || beside >= 6 && a.W >= 72 || a.W >= 110 && beside >= min(pane.Pitch(s.scene, a.W), 4)
}

func (s *screen) drawSteps(a canvas.Area) {
	beside, sidebar := s.showsCode(a), s.hasSidebar(a) && s.upper == nil
	if sidebar {
		var side canvas.Area
		side, a = a.SplitRight(sidebarWidth)
		s.drawSidebar(side)
	}
	rows := s.scene.ArrayRows()
	graphRows := max(min(max(a.H*2/5+1, 9), a.H-rows), min(minGraphRows, a.H/2+1))
	if s.scene.MayCross() {
		graphRows = max(graphRows, min(a.H*3/5+1, a.H-rows))
	}
	if two := a.H - 2*(rows+plotRows); two >= 10 {
		graphRows = min(graphRows, two)
	}
	graph, arrays := a.SplitTop(min(graphRows, 15))
	if beside && !sidebar {
		var code canvas.Area
		code, graph = graph.SplitRight(pane.CodeWidth)
		pane.Code(code, s.scene, s.breakpoints)
	}
	if s.upper != nil {
		s.upper(graph)
	} else {
		pane.Graph(graph, s.scene)
	}
	s.drawArrays(arrays, !sidebar)
}

func (s *screen) drawSidebar(a canvas.Area) {
	code, a := a.SplitTop(len(s.scene.Code) + 2)
	pane.Code(code, s.scene, s.breakpoints)
	if s.scene.Tables != nil || s.scene.Frame.Phase == trace.Done {
		n, _ := s.scene.Graph.Size()
		var matrix canvas.Area
		matrix, a = a.SplitTop(min(a.H/2, n+5))
		pane.Matrix(matrix, s.scene)
	}
	pane.Curve(a, s.scene)
}

func (s *screen) drawArrays(a canvas.Area, withCurve bool) {
	scene := s.scene
	switch {
	case s.lower != nil:
		s.lower(a)
	case scene.EndsOnCurve():
		pane.Curve(a, scene)
	case scene.Frame.Phase == trace.Done:
		if withCurve && a.W >= 96 && len(scene.Frame.Matching) < a.H {
			var curve canvas.Area
			curve, a = a.SplitRight(a.W / 2)
			pane.Curve(curve, scene)
		}
		pane.Result(a, scene)
	case scene.Tables == nil:
		pane.Matrix(a, scene)
	case len(scene.Tables) == 2 && a.H >= 2*(s.scene.ArrayRows()+plotRows):
		upper, lower := a.SplitTop(a.H / 2)
		pane.Table(upper, scene, scene.Tables[0])
		pane.Table(lower, scene, scene.Tables[1])
	default:
		pane.Table(a, scene, scene.Tables[scene.Active])
	}
}
