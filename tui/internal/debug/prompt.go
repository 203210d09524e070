package debug

import (
	"errors"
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
	"github.com/monge/monge/tui/internal/pane"
)

// breakPrompt is a mode that asks for a line or a condition to stop at.
type breakPrompt struct {
	set    []string // the breakpoints that there are
	prompt dialog.Prompt
}

func (b breakPrompt) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch {
	case mode.Starts(msg):
		guide := s.Say("break.guide")
		if len(b.set) > 0 {
			guide = s.Say("break.guide_more", i18n.Args{"list": strings.Join(b.set, "; ")})
		}
		b.prompt = dialog.NewPrompt(s, s.SayPlain("break.label"), "", guide)
	case mode.Pressed(msg, "esc"):
		return nil, nil
	case mode.Pressed(msg, "enter"):
		return b.submit(s)
	default:
		b.prompt = b.prompt.Update(msg)
	}
	return b, nil
}

func (b breakPrompt) submit(s mode.State) (mode.Mode, tea.Cmd) {
	text := b.prompt.Text()
	switch text {
	case "clear":
		return nil, mode.Send(ClearMsg{}, mode.NoticeMsg{Text: s.Say("break.removed")})
	case "":
		text = strconv.Itoa(max(s.Scene().Code.Running, 1))
	}
	_, err := s.Session.ParseBreakpoint(text)
	if err == nil {
		return nil, mode.Send(ToggleMsg{text})
	}
	b.prompt.Err = err
	if mistake, ok := errors.AsType[*condition.Error](err); ok {
		b.prompt.SetValue(text)
		b.prompt.SetCursor(mistake.Column)
		b.prompt.Err = mistake.Reason
	}
	return b, nil
}

func (b breakPrompt) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.View, screen.Zoom = pane.StepsView, pane.NoZoom
	screen.Lower = func(a canvas.Area) { drawVariables(a, screen.Scene.Graph, s.Frame()) }
	return b.prompt.View(s, screen)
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
