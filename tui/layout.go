package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// view is what fills the middle of the screen. Its value names its message.
type view string

const (
	stepsView   view = ""
	matrixView  view = "matrix"
	curveView   view = "curve"
	pointsView  view = "points"
	compareView view = "compare"
)

// zoom gives one pane of the steps view the whole screen.
type zoom int

const (
	noZoom zoom = iota
	graphZoom
	arraysZoom
	codeZoom
	zooms
)

func (m *model) views() []view {
	if m.doc.Instance.IsMatrix() {
		return []view{stepsView, matrixView, curveView, compareView}
	}
	return []view{stepsView, matrixView, curveView, pointsView, compareView}
}

func (m *model) turnView(by int) tea.Cmd {
	views := m.views()
	m.view, m.zoom = views[(slices.Index(views, m.view)+by+len(views))%len(views)], noZoom
	var names []string
	for _, v := range views {
		names = append(names, m.Plain("view.of"+string(v)))
	}
	m.notice = tabs(names, slices.Index(views, m.view))
	return m.prepareView()
}

func (m *model) nextZoom() tea.Cmd {
	m.view, m.zoom = stepsView, (m.zoom+1)%zooms
	m.notice = tabs([]string{m.Plain("zoom.all"), m.Plain("zoom.graph"), m.Plain("zoom.arrays"), m.Plain("zoom.code")}, int(m.zoom))
	return nil
}

func (m *model) toggleContrast() tea.Cmd {
	m.look.contrast = !m.look.contrast
	m.look = m.look.themed()
	return nil
}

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
	if s.scene.Graph.HasAmounts() {
		beside /= 2 // it has up to twice the edges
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

// tabs lists choices with the current one marked.
func tabs(names []string, current int) (text words.Text) {
	for i, name := range names {
		if i == current {
			text = append(text, words.Span{Text: "[" + name + "] ", Tone: words.Key})
		} else {
			text = append(text, words.Span{Text: " " + name + "  ", Tone: words.Dim})
		}
	}
	return text
}
