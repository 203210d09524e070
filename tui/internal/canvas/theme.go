package canvas

import (
	"io"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"github.com/monge/monge/internal/text/styled"
)

// Palette gives a colour to each tone and each level of heat. Text has a
// contrast of at least 4.5:1 on the terminals that the palette is for, and on
// its heat. Leaving and joining are orange and blue, which colour-blind eyes
// tell apart.
type Palette struct {
	Tones [8]string // by styled.Tone; empty for the terminal's own colour
	Heat  [HeatLevels]string
	Greys [HeatLevels]string // the heat on a terminal with 256 colours
	Basic [8]string          // the tones on a terminal with 16 colours
	Bold  bool               // all text is bold
}

// The palettes.
var (
	Dark = Palette{
		Tones: [8]string{"", "#a7adc2", "#565b73", "#f2f4ff", "#d3b0ff", "#c3cbea", "#ffa352", "#66c8ff"},
		Heat:  [HeatLevels]string{"#1a1c28", "#1f2336", "#242a45", "#293154", "#2d3762", "#313c70"},
		Greys: [HeatLevels]string{"233", "234", "235", "236", "237", "238"},
		Basic: [8]string{"", "7", "8", "15", "13", "7", "11", "14"},
	}
	Light = Palette{
		Tones: [8]string{"", "#535a6d", "#aab0c0", "#11131c", "#6d28c9", "#39425f", "#9c3d00", "#005a9e"},
		Heat:  [HeatLevels]string{"#fafbff", "#f1f4fd", "#e8edfb", "#dfe6f9", "#d6def7", "#ccd6f4"},
		Greys: [HeatLevels]string{"231", "255", "254", "253", "252", "251"},
		Basic: [8]string{"", "8", "7", "0", "5", "0", "1", "4"},
	}
	DarkContrast = Palette{
		Tones: [8]string{"#ffffff", "#e2e2e2", "#a8a8a8", "#ffffff", "#ffc4ff", "#ffffff", "#ffc233", "#6fe6ff"},
		Heat:  Dark.Heat, Greys: Dark.Greys, Basic: [8]string{"15", "15", "7", "15", "13", "15", "11", "14"}, Bold: true,
	}
	LightContrast = Palette{
		Tones: [8]string{"#000000", "#242424", "#666666", "#000000", "#54009e", "#000000", "#7f2a00", "#003c8f"},
		Heat:  Light.Heat, Greys: Light.Greys, Basic: [8]string{"0", "0", "8", "0", "5", "0", "1", "4"}, Bold: true,
	}
)

// Theme gives each style its Lip Gloss style. It is not safe for concurrent use.
type Theme struct {
	palette  Palette
	colours  termenv.Profile
	renderer *lipgloss.Renderer
	known    map[Style]lipgloss.Style
	runs     map[run]string // rendered; most come again in the next frame
}

// run is cells side by side in one style.
type run struct {
	style Style
	text  string
}

// mostRuns bounds the cache of rendered runs. It is enough for a few large frames.
const mostRuns = 8000

// NewTheme returns a theme for a terminal with the given colours. Without
// colours it still has bold, reverse and underline, which Lip Gloss would drop.
func NewTheme(palette Palette, colours termenv.Profile) *Theme {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(min(colours, termenv.ANSI))
	renderer.SetHasDarkBackground(true) // or else it would ask the terminal
	return &Theme{
		palette: palette, colours: colours, renderer: renderer,
		known: map[Style]lipgloss.Style{}, runs: map[run]string{},
	}
}

// Profile returns the colours that the terminal has.
func (t *Theme) Profile() termenv.Profile { return t.colours }

// Colour returns a tone's colour, or "" for the terminal's own.
func (t *Theme) Colour(tone styled.Tone) lipgloss.Color {
	switch t.colours {
	case termenv.Ascii:
		return ""
	case termenv.ANSI:
		return lipgloss.Color(t.palette.Basic[tone])
	}
	return lipgloss.Color(t.palette.Tones[tone])
}

// Style returns the usual style of a tone.
func (t *Theme) Style(tone styled.Tone) lipgloss.Style { return t.lipgloss(Toned(tone)) }

// Render writes one line of text in its tones.
func (t *Theme) Render(text styled.Text) string {
	var line strings.Builder
	for _, span := range text {
		line.WriteString(t.Style(span.Tone).Render(span.Text))
	}
	return line.String()
}

func (t *Theme) renderRun(style Style, text string) string {
	rendered, ok := t.runs[run{style, text}]
	if !ok {
		if len(t.runs) == mostRuns {
			clear(t.runs)
		}
		rendered = t.lipgloss(style).Render(text)
		t.runs[run{style, text}] = rendered
	}
	return rendered
}

func (t *Theme) hasHeat() bool { return t.colours <= termenv.ANSI256 }

// plainIsBare reports whether plain text needs no escape codes.
func (t *Theme) plainIsBare() bool { return !t.palette.Bold && t.Colour(styled.Plain) == "" }

func (t *Theme) lipgloss(s Style) lipgloss.Style {
	if style, ok := t.known[s]; ok {
		return style
	}
	style := t.renderer.NewStyle().
		Foreground(t.Colour(s.Tone)).
		Bold(s.Bold || t.palette.Bold && s.Tone != styled.Faint).
		Reverse(s.Reverse).
		Underline(s.Underline)
	switch {
	case s.Ground != styled.Plain:
		style = style.Background(t.Colour(s.Ground))
	case s.Heat > 0 && t.colours == termenv.TrueColor:
		style = style.Background(lipgloss.Color(t.palette.Heat[s.Heat-1]))
	case s.Heat > 0 && t.hasHeat():
		style = style.Background(lipgloss.Color(t.palette.Greys[s.Heat-1]))
	}
	t.known[s] = style
	return style
}
