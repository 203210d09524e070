package tui

import (
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/colorprofile"
	"github.com/muesli/termenv"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/tui/internal/canvas"
)

// look is how the viewer adapts to the terminal.
type look struct {
	colours                termenv.Profile
	light, contrast, ascii bool

	// isSettled is set once the background is known, or the user has chosen it.
	isSettled bool
}

// detectLook takes the environment as [os.Environ] gives it.
func detectLook(launch session.Launch, environ []string) look {
	l := look{colours: detectColours(environ), ascii: launch.ASCII, contrast: launch.Theme == "contrast"}
	l.isSettled = l.colours == termenv.Ascii
	if fields := strings.Split(lookUp(environ, "COLORFGBG"), ";"); len(fields) > 1 {
		if background, err := strconv.Atoi(fields[len(fields)-1]); err == nil {
			l.light, l.isSettled = background == 7 || background > 8, true
		}
	}
	if launch.Theme == "dark" || launch.Theme == "light" {
		l.light, l.isSettled = launch.Theme == "light", true
	}
	return l
}

// detectColours asks colorprofile, because termenv knows no colours for screen, tmux or PuTTY.
func detectColours(environ []string) termenv.Profile {
	switch profile := colorprofile.Env(environ); {
	case lookUp(environ, "NO_COLOR") != "" || profile < colorprofile.ANSI:
		return termenv.Ascii
	case lookUp(environ, "TERM_PROGRAM") == "tmux" && lookUp(environ, "COLORTERM") == "truecolor":
		return termenv.TrueColor // tmux reduces colours itself where it must
	case profile == colorprofile.ANSI:
		return termenv.ANSI
	case profile == colorprofile.ANSI256:
		return termenv.ANSI256
	}
	return termenv.TrueColor
}

func lookUp(environ []string, name string) string {
	for _, entry := range slices.Backward(environ) {
		if value, found := strings.CutPrefix(entry, name+"="); found {
			return value
		}
	}
	return ""
}

func (l look) theme() *canvas.Theme {
	palette := canvas.Dark
	switch {
	case l.light && l.contrast:
		palette = canvas.LightContrast
	case l.contrast:
		palette = canvas.DarkContrast
	case l.light:
		palette = canvas.Light
	}
	return canvas.NewTheme(palette, l.colours)
}

func (m *model) applyToTerminal(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case backgroundMsg:
		m.look.light = msg.light
		m.state.Theme = m.look.theme()
	case contrastMsg:
		m.look.contrast = !m.look.contrast
		m.state.Theme = m.look.theme()
	case resumedMsg:
		if msg.err != nil {
			return m.handle(failMsg(msg))
		}
		return tea.EnableMouseCellMotion // Bubble Tea restores all but this
	}
	return nil
}
