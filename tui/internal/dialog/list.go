package dialog

import (
	"fmt"
	"io"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Item is one choice of a [List].
type Item struct {
	Name, Title, Description string

	// Then is sent if it is chosen.
	Then tea.Msg
}

// FilterValue implements [list.Item].
func (i Item) FilterValue() string { return i.Name + " " + i.Title }

// List is a mode that offers items, describes the one under the cursor, and
// narrows them down after /.
type List struct {
	title string
	model list.Model
}

// listRow is what a click on an item finds: its place among those that pass the filter.
type listRow int

const listWidth = 72

// NewList returns a list with its cursor on one of the items.
func NewList(title string, items []Item, cursor int) List {
	entries := make([]list.Item, len(items))
	for i, item := range items {
		entries[i] = item
	}
	model := list.New(entries, itemDelegate{}, listWidth, len(items))
	model.SetShowTitle(false)
	model.SetShowFilter(false) // it has a row of its own, which stays while a filter applies
	model.SetShowStatusBar(false)
	model.SetShowPagination(false)
	model.SetShowHelp(false)
	model.InfiniteScrolling = true
	model.KeyMap = listKeys()
	model.FilterInput.Prompt = "/ "
	tame(&model.FilterInput)
	model.Select(cursor)
	return List{title: title, model: model}
}

// listKeys lets a presentation remote, which has only left and right, move the cursor.
func listKeys() list.KeyMap {
	defaults := list.DefaultKeyMap()
	return list.KeyMap{
		CursorUp:             key.NewBinding(key.WithKeys("up", "k", "left", "h", "pgup")),
		CursorDown:           key.NewBinding(key.WithKeys("down", "j", "right", "l", "pgdown")),
		GoToStart:            defaults.GoToStart,
		GoToEnd:              defaults.GoToEnd,
		Filter:               defaults.Filter,
		ClearFilter:          defaults.ClearFilter,
		CancelWhileFiltering: defaults.CancelWhileFiltering,
		AcceptWhileFiltering: defaults.AcceptWhileFiltering,
	}
}

// Update implements [mode.Mode].
func (l List) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	l.resize(s)
	click, _ := msg.(mode.ClickMsg)
	row, isClicked := click.Thing.(listRow)
	if isClicked {
		l.model.Select(int(row))
	}
	item, hasItem := l.model.SelectedItem().(Item)
	isTyping := l.model.SettingFilter()
	switch {
	case hasItem && (isClicked || mode.Pressed(msg, "enter") || mode.Pressed(msg, " ") && !isTyping):
		return nil, mode.Send(item.Then)
	case mode.Pressed(msg, "enter"): // nothing matches
		return l, nil
	case !isTyping && l.selectNamed(msg):
		return l, nil
	case mode.Pressed(msg, "esc") && l.model.FilterState() == list.Unfiltered:
		return nil, nil
	case mode.Pressed(msg, "q") && !isTyping:
		return l, mode.Pass(msg, "q")
	}
	var cmd tea.Cmd
	l.model, cmd = l.model.Update(msg)
	return l, cmd
}

// selectNamed moves the cursor to an item whose whole name is the key, as a lesson's number is.
func (l *List) selectNamed(msg tea.Msg) bool {
	at := slices.IndexFunc(l.model.VisibleItems(), func(item list.Item) bool { return mode.Pressed(msg, item.(Item).Name) })
	if at >= 0 {
		l.model.Select(at)
	}
	return at >= 0
}

func (l *List) resize(s mode.State) {
	const otherRows = 1 + NoteRows // the filter, and the description
	width, height := Inside(s, listWidth, len(l.model.Items())+otherRows)
	l.model.SetSize(width, max(height-otherRows, 1))
}

// View implements [mode.Mode].
func (l List) View(s mode.State, screen pane.Screen) pane.Screen {
	screen.Dialog = func(a canvas.Area) { l.draw(a, s) }
	screen.Hints = pane.Hints("↑/↓", "choose", "/", "filter", "enter", "take", "esc", "close")
	switch {
	case len(l.model.VisibleItems()) == 0:
		screen.Hints = pane.Hints("esc", "show_all")
	case l.model.FilterState() != list.Unfiltered:
		screen.Hints = pane.Hints("↑/↓", "choose", "enter", "take", "esc", "show_all")
	}
	return screen
}

func (l List) draw(a canvas.Area, s mode.State) {
	l.resize(s)
	delegate := itemDelegate{theme: s.Theme}
	for _, item := range l.model.Items() {
		delegate.nameWidth = max(delegate.nameWidth, styled.Width(item.(Item).Name))
	}
	l.model.SetDelegate(delegate)

	filter, description, title := "", s.Say("viewer.no_match"), l.title
	if l.model.FilterState() != list.Unfiltered {
		filter = Input{l.model.FilterInput}.View(s.Theme)
	}
	if item, ok := l.model.SelectedItem().(Item); ok {
		description = styled.In(styled.Plain, item.Description)
	}
	pages := l.model.Paginator
	if pages.TotalPages > 1 {
		title += fmt.Sprintf(" %d/%d", pages.Page+1, pages.TotalPages)
	}
	contents := lipgloss.JoinVertical(lipgloss.Left, filter, l.model.View(), Note(s.Theme, description, l.model.Width()))
	inside := DrawBox(a, s.Theme, title, contents, l.model.Width())

	first, end := pages.GetSliceBounds(len(l.model.VisibleItems()))
	for row := first; row < end; row++ {
		inside.Tag(0, 1+row-first, inside.W, listRow(row))
	}
}

// itemDelegate renders an item on one line.
type itemDelegate struct {
	theme     *canvas.Theme
	nameWidth int
}

func (itemDelegate) Height() int                         { return 1 }
func (itemDelegate) Spacing() int                        { return 0 }
func (itemDelegate) Update(tea.Msg, *list.Model) tea.Cmd { return nil }

func (d itemDelegate) Render(w io.Writer, m list.Model, index int, entry list.Item) {
	item, marker, style := entry.(Item), "  ", d.theme.Style(styled.Plain)
	if index == m.Index() {
		marker, style = "▶ ", d.theme.Style(styled.Key)
	}
	name := d.theme.Style(styled.Dim).Width(d.nameWidth + 2).Render(item.Name)
	_, _ = io.WriteString(w, style.Render(marker)+name+style.Render(item.Title)) // w is a strings.Builder
}
