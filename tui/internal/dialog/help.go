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

// Help is a mode with some pages of keys, and then the glossary. It scrolls.
type Help struct {
	pages    []KeyPage
	page     int // len(pages) for the glossary
	viewport viewport.Model
}

// KeyPage is one page of the help. Its title is the message help.NAME, and hint.NAME leads to it.
type KeyPage struct {
	Name   string
	Groups []KeyGroup
}

const (
	helpColumnWidth = 37
	helpKeyWidth    = 6
)

// NewHelp returns the help for some pages of keys. With none, it is only the glossary.
func NewHelp(pages ...KeyPage) Help { return Help{pages: pages, viewport: viewport.New(1, 1)} }

func (h Help) nameOf(page int) string {
	page %= len(h.pages) + 1
	if page < len(h.pages) {
		return h.pages[page].Name
	}
	return "terms"
}

// Update implements [mode.Mode]. Any key that does not scroll closes the help.
func (h Help) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	if _, isKey := msg.(tea.KeyMsg); !isKey {
		return h, nil
	}
	if mode.Pressed(msg, "tab") && h.pages != nil {
		h.page = (h.page + 1) % (len(h.pages) + 1)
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
	title := s.SayPlain("help." + h.nameOf(h.page))
	screen.Hints = nil
	if !h.viewport.AtTop() || !h.viewport.AtBottom() {
		screen.Hints = pane.Hints("↑/↓", "scroll")
	}
	if h.pages != nil {
		screen.Hints = append(screen.Hints, pane.Hints("tab", h.nameOf(h.page+1))...)
	}
	screen.Hints = append(screen.Hints, pane.Hints("esc", "close")...)
	if !h.viewport.AtBottom() {
		title += " ↓"
	}
	screen.Dialog = func(a canvas.Area) { DrawBox(a, s.Theme, title, h.viewport.View(), h.viewport.Width) }
	return screen
}

// layOut fills the viewport.
func (h *Help) layOut(s mode.State) {
	var contents string
	if h.page < len(h.pages) {
		contents = renderKeys(s, h.pages[h.page].Groups)
	} else {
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

// renderKeys makes two columns if the window is wide enough.
func renderKeys(s mode.State, groups []KeyGroup) string {
	if len(groups) < 3 || s.Width < 2*helpColumnWidth+frameWidth {
		return renderGroups(s.Theme, groups)
	}
	half := (len(groups) + 1) / 2
	left := lipgloss.PlaceHorizontal(helpColumnWidth, lipgloss.Left, renderGroups(s.Theme, groups[:half]))
	return lipgloss.JoinHorizontal(lipgloss.Top, left, renderGroups(s.Theme, groups[half:]))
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
