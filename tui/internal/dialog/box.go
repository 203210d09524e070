// Package dialog holds the components from which modes make their dialogs: inputs,
// prompts, lists, help and progress bars. Bubbles gives them their behaviour and
// Lip Gloss their look. Styles are set when one is drawn, since the theme can change.
package dialog

import (
	"strings"

	"github.com/charmbracelet/lipgloss"

	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
)

// What a box and the rest of the screen take from the window.
const (
	frameWidth  = 4 // a border and a space on each side
	frameHeight = 2
	screenRows  = 2 // the header and the footer
)

// Inside returns the size of the contents of a box: as wanted, if the window allows.
func Inside(s mode.State, width, height int) (int, int) {
	return max(min(width, s.Width-frameWidth), 1), max(min(height, s.Height-screenRows-frameHeight), 1)
}

// DrawBox frames the contents, centres them, and returns the area that they cover.
func DrawBox(a canvas.Area, theme *canvas.Theme, title, contents string, width int) canvas.Area {
	border, line := lipgloss.RoundedBorder(), theme.Style(styled.Dim)
	title = " " + styled.Shorten(title, width-2) + " "
	top := line.Render(border.TopLeft+border.Top) +
		theme.Style(styled.Strong).Render(title) +
		line.Render(strings.Repeat(border.Top, max(width+1-styled.Width(title), 0))+border.TopRight)

	plain := theme.Style(styled.Plain).UnsetForeground().UnsetBold()
	clipped := plain.MaxWidth(width).MaxHeight(a.H - frameHeight).Render(contents)
	body := plain.Border(border, false, true, true).
		BorderForeground(theme.Colour(styled.Dim)).
		Padding(0, 1).
		Width(width + 2).
		Render(clipped)

	box := lipgloss.JoinVertical(lipgloss.Left, top, body)
	x, y := max(a.W-lipgloss.Width(box), 0)/2, max(a.H-lipgloss.Height(box), 0)/2
	a.Embed(x, y, box)
	return a.Part(x+frameWidth/2, y+1, width, lipgloss.Height(clipped))
}

// NoteRows is the height of a [Note].
const NoteRows = 3

// Note renders a rule and two lines of text, for the foot of a box.
func Note(theme *canvas.Theme, text styled.Text, width int) string {
	rows := make([]string, NoteRows)
	rows[0] = theme.Style(styled.Faint).Render(strings.Repeat("─", width))
	lines := styled.Wrap(text, width)
	for i, line := range lines[:min(len(lines), NoteRows-1)] {
		rows[i+1] = theme.Render(line)
	}
	return lipgloss.JoinVertical(lipgloss.Left, rows...)
}
