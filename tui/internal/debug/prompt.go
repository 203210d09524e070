package debug

import (
	"fmt"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/teach/condition"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
)

// breakPrompt returns the mode that asks for a line or a condition to stop at, given those that are set.
func breakPrompt(s mode.State, set []string) dialog.Prompt {
	guide := s.Say("break.guide")
	if len(set) > 0 {
		guide = s.Say("break.guide_more", i18n.Args{"list": strings.Join(set, "; ")})
	}
	variables := func(a canvas.Area) { drawVariables(a, s.Session.Narrator.Graph, s.Frame()) }
	return dialog.Prompt{Label: s.SayPlain("break.label"), Guide: guide, Lower: variables, Accept: acceptBreakpoint}
}

func acceptBreakpoint(s mode.State, text string) (tea.Cmd, error) {
	switch text {
	case "clear":
		return mode.Send(ClearMsg{}, mode.NoticeMsg{Text: s.Say("break.removed")}), nil
	case "":
		text = strconv.Itoa(max(s.Scene().Code.Running, 1))
	}
	_, err := s.Session.ParseBreakpoint(text)
	return mode.Send(ToggleMsg{text}), err
}

// drawVariables lists what a condition can use, with the values of the round on screen.
func drawVariables(a canvas.Area, g *scene.Graph, f trace.Frame) {
	const nameWidth, valueEnd = 12, 35
	a = a.Titled(g.SayPlain("break.variables"))
	var values map[string]any
	if f.Work != nil {
		values = condition.Values(g.Instance, f.Round, f.Work)
	}
	rows := (len(condition.Variables) + 1) / 2
	for i, name := range condition.Variables {
		entry := a.Part(i/rows*a.W/2, i%rows, a.W/2-1, 1)
		entry.Write(0, 0, styled.In(styled.Strong, name))
		meaning := styled.Shorten(g.SayPlain("variable."+name), entry.W-nameWidth)
		end := entry.Write(nameWidth, 0, styled.In(styled.Dim, meaning))
		if values == nil {
			continue
		}
		text := fmt.Sprintf("%#v", values[name])
		if number, ok := values[name].(algo.Number); ok {
			text = g.Number(number)
		}
		x := max(end+1, min(entry.W-2, valueEnd)-styled.Width(text))
		entry.Show(x, 0, text, canvas.Toned(styled.Key), nil)
	}
}
