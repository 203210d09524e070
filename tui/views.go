package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/styled"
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

// tabs lists choices with the current one marked.
func tabs(names []string, current int) (text styled.Text) {
	for i, name := range names {
		if i == current {
			text = append(text, styled.Span{Text: "[" + name + "] ", Tone: styled.Key})
		} else {
			text = append(text, styled.Span{Text: " " + name + "  ", Tone: styled.Dim})
		}
	}
	return text
}
