package tui

import (
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// dressForDebugging shows the breakpoints, and what is wrong with the trace if
// this is the step at which it goes wrong.
func (m *model) dressForDebugging(s *screen) {
	for _, b := range m.breakpoints {
		s.breakpoints = append(s.breakpoints, b.Line)
	}
	fault := m.doc.Fault()
	if fault == nil {
		return
	}
	switch here, there := m.doc.Step(trace.ByCell, m.at), m.doc.Step(trace.ByCell, fault.At); {
	case here > there:
		s.warning = m.Say("fault.after").Toned(styled.Leave)
	case here == there:
		if theirs, ours := s.scene.TellFault(fault); theirs != nil {
			s.upper = func(a canvas.Area) {
				right, left := a.SplitRight(a.W/2 - 1)
				pane.Graph(left, theirs)
				pane.Graph(right, ours)
			}
		}
	}
}
