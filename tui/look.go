package tui

import (
	"os"
	"strconv"
	"strings"

	"github.com/muesli/termenv"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/tui/internal/canvas"
)

// look is how the viewer adapts to the terminal.
type look struct {
	colours                termenv.Profile
	light, contrast, ascii bool

	// settled is set once the background is known, or the user has chosen it.
	settled bool

	theme *canvas.Theme
}

func detectLook(launch session.Launch, getenv func(string) string) look {
	// Asking as if for a terminal keeps CI=true from turning colour off.
	l := look{colours: termenv.NewOutput(os.Stdout, termenv.WithTTY(true)).ColorProfile(), ascii: launch.ASCII, contrast: launch.Theme == "contrast"}
	if getenv("NO_COLOR") != "" {
		l.colours, l.settled = termenv.Ascii, true
	}
	if fields := strings.Split(getenv("COLORFGBG"), ";"); len(fields) > 1 {
		background, err := strconv.Atoi(fields[len(fields)-1])
		l.light, l.settled = background == 7 || background > 8, l.settled || err == nil
	}
	if launch.Theme == "dark" || launch.Theme == "light" {
		l.light, l.settled = launch.Theme == "light", true
	}
	return l.themed()
}

// themed returns l with the theme that goes with its settings.
func (l look) themed() look {
	palette := canvas.Dark
	switch {
	case l.light && l.contrast:
		palette = canvas.LightContrast
	case l.contrast:
		palette = canvas.DarkContrast
	case l.light:
		palette = canvas.Light
	}
	l.theme = canvas.NewTheme(palette, l.colours)
	return l
}
