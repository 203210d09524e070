package results

import (
	"context"
	"strings"

	"github.com/charmbracelet/bubbles/table"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Table is a mode that lists the pairs and the unmatched. Its zero value lists those of the result.
type Table struct {
	frame trace.Frame
	shown *scene.Scene // of that frame
	sheet *sheet       // nil while it is being made
	table table.Model

	sortedBy int // a column, or -1 for the solvers' order
	descends bool
	order    []int
	part     part

	filter   dialog.Input
	isTyping bool
}

// part says whose rows are shown.
type part int

const (
	everyone part = iota
	matched
	leftOut
	parts
)

const (
	sheetJob = "sheet"

	// otherRows are the header, the title, the narration with its rule, the bar and the footer.
	otherRows = 7
	gutter    = 2
)

// tableOf returns the table of optimum i.
func tableOf(s mode.State, optima *session.Optima, i int) Table {
	return Table{frame: optima.Frame(i), shown: optima.Scene(s.Session, i)}
}

// Update implements [mode.Mode].
func (t Table) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case mode.StartMsg:
		return t.start(s)
	case *sheet:
		t.sheet, t.table = msg, table.New(table.WithFocused(true))
		return t.sorted(s, -1, false), nil
	case tea.WindowSizeMsg:
		if t.sheet != nil {
			return t.fitted(s), nil
		}
	case mode.ClickMsg:
		if by, isHeading := msg.Thing.(heading); isHeading {
			return t.sorted(s, int(by), int(by) == t.sortedBy && !t.descends), nil
		}
	case tea.KeyMsg:
		if t.isTyping {
			return t.typed(msg), nil
		}
		return t.press(s, msg)
	}
	return t, nil
}

func (t Table) start(s mode.State) (mode.Mode, tea.Cmd) {
	switch {
	case t.shown != nil:
	case s.Session.EndsOnChoice():
		optima := s.Session.OwnOptima()
		t = tableOf(s, optima, optima.Suggest(s.Session))
	default:
		t.frame = s.Session.At(s.Session.End())
		t.shown = s.Session.Narrator.Tell(t.frame)
	}
	t.filter = dialog.NewInput("/ ", "", s.Width/3)
	const quickRows = 2000
	n, m := s.Session.Instance.Size()
	list := func(context.Context, func(float64)) tea.Msg {
		return newSheet(t.shown.Graph, explain.ResultOf(t.frame))
	}
	work := mode.WorkMsg{Name: sheetJob, Task: list, Quick: n+m <= quickRows}
	return t, mode.Send(mode.GoToMsg{At: s.At}, work) // the first stops any playing
}

func (t Table) press(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	switch {
	case mode.Pressed(key, "esc") && t.filter.Text() != "":
		t.filter.Reset()
		return t.filtered(), nil
	case mode.Pressed(key, "esc", "T"):
		return nil, mode.Send(mode.CancelMsg{Name: sheetJob})
	case mode.Pressed(key, "q", "t", "?", "f1"):
		return t, mode.Send(mode.PassKeyMsg{Key: key})
	case t.sheet == nil:
	case mode.Pressed(key, "/"):
		t.isTyping = true
	case mode.Pressed(key, "s"):
		return t, mode.Send(mode.PushMsg{Mode: savePrompt(s, t.frame)})
	case mode.Pressed(key, "tab"):
		t.part = (t.part + 1) % parts
		return t.filtered(), nil
	case mode.Pressed(key, "right", "l"):
		return t.sorted(s, (t.sortedBy+1)%len(t.sheet.columns), t.descends), nil
	case mode.Pressed(key, "left", "h"):
		count := len(t.sheet.columns)
		return t.sorted(s, (max(t.sortedBy, 0)+count-1)%count, t.descends), nil
	case mode.Pressed(key, "r"):
		return t.sorted(s, max(t.sortedBy, 0), !t.descends), nil
	default:
		var cmd tea.Cmd
		t.table, cmd = t.table.Update(key)
		return t, cmd
	}
	return t, nil
}

func (t Table) typed(key tea.KeyMsg) Table {
	switch key.Type {
	case tea.KeyEnter:
		t.isTyping = false
		return t
	case tea.KeyEsc:
		t.isTyping = false
		t.filter.Reset()
	default:
		t.filter = t.filter.Update(key)
	}
	return t.filtered()
}

func (t Table) sorted(s mode.State, by int, descends bool) Table {
	t.sortedBy, t.descends, t.order = by, descends, t.sheet.order(by, descends)
	return t.fitted(s).filtered()
}

func (t Table) filtered() Table {
	t.table.GotoTop()
	t.table.SetRows(t.sheet.keep(t.order, t.part, t.filter.Text()))
	t.table.SetCursor(0)
	return t
}

// fitted gives the table the window's size. Columns that do not fit are hidden whole, since part
// of a number would be a wrong number; the one that is sorted by is always among those shown.
func (t Table) fitted(s mode.State) Table {
	all, room := t.sheet.columns, s.Width-1
	first := max(t.sortedBy, 0)
	for used := all[first].width + gutter; first > 0 && used+all[first-1].width+gutter <= room; first-- {
		used += all[first-1].width + gutter
	}
	columns := make([]table.Column, len(all))
	for i := first; i < len(all) && all[i].width+gutter <= room; i++ {
		room -= all[i].width + gutter
		columns[i] = table.Column{Title: t.heading(i), Width: all[i].width}
	}
	t.table.SetColumns(columns)
	t.table.SetWidth(max(s.Width-1, 1))
	t.table.SetHeight(max(s.Height-otherRows, 2))
	return t
}

// heading is what the title of a column stands for, when it is clicked.
type heading int

func (t Table) heading(i int) string {
	c := t.sheet.columns[i]
	title := styled.Shorten(c.title, c.width-len(" ^"))
	switch {
	case i == t.sortedBy && t.descends:
		title += " ▼"
	case i == t.sortedBy:
		title += " ▲"
	}
	if c.numbers != nil {
		return strings.Repeat(" ", c.width-styled.Width(title)) + title
	}
	return title
}

// View implements [mode.Mode].
func (t Table) View(s mode.State, screen pane.Screen) pane.Screen {
	shown := t.shown
	screen.Show(shown)
	screen.Remark, screen.NarrationRows, screen.BarEnd = nil, 0, nil
	if curve := shown.Curve.Points; s.Session.EndsOnChoice() && len(curve) > 0 {
		sizes := i18n.Args{"size": shown.Number(t.frame.Amount), "most": shown.Number(curve[len(curve)-1].K)}
		screen.Sentence, screen.NarrationRows = s.Say("pairs.one_size", sizes), 1
	}
	screen.Body = func(a canvas.Area) { t.draw(a, s) }
	screen.Bar = func(a canvas.Area) { t.drawBar(a, s) }
	screen.Hints = pane.Hints("←/→", "sort", "r", "reverse", "/", "filter", "tab", "part", "s", "save", "esc", "close")
	if t.isTyping {
		screen.Hints = pane.Hints("enter", "accept", "esc", "show_all")
	}
	return screen
}

func (t Table) draw(a canvas.Area, s mode.State) {
	if t.sheet == nil {
		a.Titled(s.SayPlain("pairs.title")).Paragraph(1, s.Say("pairs.waiting"))
		return
	}
	counts := i18n.Args{"pairs": number.Count(t.sheet.pairs), "left": number.Count(len(t.sheet.rows) - t.sheet.pairs)}
	names := []string{s.SayPlain("pairs.all"), s.SayPlain("pairs.matched", counts), s.SayPlain("pairs.left", counts)}
	a = a.Titled(s.SayPlain("pairs.title"), pane.Tabs(names, int(t.part)))
	t.table.SetStyles(table.Styles{
		Header:   s.Theme.Style(styled.Strong).Padding(0, gutter/2),
		Cell:     s.Theme.Style(styled.Plain).UnsetForeground().UnsetBold().Padding(0, gutter/2),
		Selected: s.Theme.Style(styled.Key).Reverse(true),
	})
	if len(t.table.Rows()) == 0 {
		a.Paragraph(1, s.Say("viewer.no_match"))
		return
	}
	a.Embed(0, 0, t.table.View())
	x := 0
	for i, c := range t.table.Columns() {
		if c.Width > 0 {
			a.Tag(x, 0, c.Width+gutter, heading(i))
			x += c.Width + gutter
		}
	}
}

func (t Table) drawBar(a canvas.Area, s mode.State) {
	if rows := len(t.table.Rows()); rows > 0 {
		place := s.Say("pairs.place", i18n.Args{"row": number.Count(t.table.Cursor() + 1), "rows": number.Count(rows)})
		var end canvas.Area
		end, a = a.SplitRight(place.Width())
		end.Write(0, 0, place)
	}
	if t.isTyping {
		a.Embed(0, 0, t.filter.View(s.Theme))
	} else if t.filter.Text() != "" {
		a.Write(0, 0, styled.In(styled.Key, "/ "+t.filter.Text()))
	}
}
