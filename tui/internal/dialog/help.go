package dialog

import (
	"strings"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// KeyGroup is some keys under a heading.
type KeyGroup struct {
	Title    string
	Bindings []key.Binding
}

// Help is a mode that lists the keys, if it has any, or the glossary. It scrolls.
type Help struct {
	groups     []KeyGroup
	showsTerms bool
	viewport   viewport.Model
}

const (
	helpColumnWidth = 37
	helpKeyWidth    = 6
)

// NewHelp returns the help for some groups of keys. With none, it is only the glossary.
func NewHelp(groups []KeyGroup) Help {
	return Help{groups: groups, showsTerms: groups == nil, viewport: viewport.New(1, 1)}
}

// Update implements [mode.Mode]. Any key that does not scroll closes the help.
func (h Help) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	if _, isKey := msg.(tea.KeyMsg); !isKey {
		return h, nil
	}
	if mode.Pressed(msg, "tab") && h.groups != nil {
		h.showsTerms = !h.showsTerms
		h.viewport.GotoTop()
		return h, nil
	}
	h.layOut(s)
	if !mode.Pressed(msg, "up", "down", "k", "j", "pgup", "pgdown") {
		return nil, mode.Pass(msg, "q")
	}
	var cmd tea.Cmd
	h.viewport, cmd = h.viewport.Update(msg)
	return h, cmd
}

// View implements [mode.Mode].
func (h Help) View(s mode.State, screen pane.Screen) pane.Screen {
	h.layOut(s)
	title, other := s.SayPlain("help.title"), "terms"
	if h.showsTerms {
		title, other = s.SayPlain("glossary.title"), "keys"
	}
	screen.Hints = nil
	if !h.viewport.AtTop() || !h.viewport.AtBottom() {
		screen.Hints = pane.Hints("↑/↓", "scroll")
	}
	if h.groups != nil {
		screen.Hints = append(screen.Hints, pane.Hints("tab", other)...)
	}
	screen.Hints = append(screen.Hints, pane.Hints("esc", "close")...)
	if !h.viewport.AtBottom() {
		title += " ↓"
	}
	screen.Dialog = func(a canvas.Area) { DrawBox(a, s.Theme, title, h.viewport.View(), h.viewport.Width) }
	return screen
}

// layOut fills the viewport, with two columns if the window is wide enough.
func (h *Help) layOut(s mode.State) {
	contents := renderGroups(s.Theme, h.groups)
	if half := (len(h.groups) + 1) / 2; s.Width >= 2*helpColumnWidth+frameWidth {
		left := lipgloss.PlaceHorizontal(helpColumnWidth, lipgloss.Left, renderGroups(s.Theme, h.groups[:half]))
		contents = lipgloss.JoinHorizontal(lipgloss.Top, left, renderGroups(s.Theme, h.groups[half:]))
	}
	if h.showsTerms {
		width, _ := Inside(s, 2*helpColumnWidth, 0)
		contents = renderGlossary(s, width)
	}
	h.viewport.Width, h.viewport.Height = Inside(s, lipgloss.Width(contents), lipgloss.Height(contents))
	h.viewport.SetContent(contents)
	h.viewport.SetYOffset(h.viewport.YOffset) // a larger window may have no need to scroll
}

// renderGlossary puts each term beside its meaning. A line of the message has one of each.
func renderGlossary(s mode.State, width int) string {
	termWidth := min(18, width/3)
	var entries []string
	for line := range strings.Lines(s.SayPlain("glossary.terms")) {
		term, meaning, _ := strings.Cut(strings.TrimSpace(line), " | ")
		var lines []string
		for _, wrapped := range styled.Wrap(styled.In(styled.Plain, meaning), width-termWidth) {
			lines = append(lines, strings.TrimSpace(wrapped.String()))
		}
		entries = append(entries, lipgloss.JoinHorizontal(lipgloss.Top,
			s.Theme.Style(styled.Strong).Width(termWidth).PaddingRight(1).Render(term),
			s.Theme.Style(styled.Plain).Render(strings.Join(lines, "\n"))))
	}
	return strings.Join(entries, "\n")
}

func renderGroups(theme *canvas.Theme, groups []KeyGroup) string {
	keys := help.New()
	keys.Styles.FullKey = theme.Style(styled.Strong).Width(helpKeyWidth)
	keys.Styles.FullDesc = theme.Style(styled.Plain)
	var sections []string
	for _, group := range groups {
		title := theme.Style(styled.Key).Render(group.Title)
		sections = append(sections, title+"\n"+keys.FullHelpView([][]key.Binding{group.Bindings}))
	}
	return strings.Join(sections, "\n\n")
}
