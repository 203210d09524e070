// Package layout is the screen on which a file's cells are coloured by the part that
// they play, and the user chooses or changes how they are read.
package layout

import (
	"context"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/tui/internal/mode"
)

// Mode shows the open file, or one that raised a question.
type Mode struct {
	session.Doubt             // its Cause is nil if its flags work; then they are the one offer
	chosen        int         // of the offers
	grid          *input.Grid // that of the last reading that worked
	cursor        input.Strip
	canClose      bool      // there is a screen under it
	then          []tea.Msg // follow the opening
}

// readMsg brings what some flags make of the file.
type readMsg struct{ session.Doubt }

// offerRow is what a click on a reading finds.
type offerRow int

// Ask returns the mode for a file that is not open yet. The messages follow its opening.
func Ask(doubt session.Doubt, then ...tea.Msg) Mode {
	return Mode{then: then}.show(doubt)
}

func (m Mode) show(doubt session.Doubt) Mode {
	m.Doubt = doubt
	return m.choose(0)
}

func (m Mode) choose(offer int) Mode {
	isFirst := m.grid == nil
	if offer < len(m.Offers) {
		m.chosen, m.grid = offer, m.Offers[offer].Grid
	}
	if m.grid != nil && (isFirst || !slices.Contains(m.strips(), m.cursor)) {
		m.cursor = m.grid.Rows[len(m.grid.Rows)-1] // most doubts are about the last row
	}
	return m
}

// strips returns the rows if the cursor is on one, and otherwise the columns.
func (m Mode) strips() []input.Strip {
	if m.cursor.IsRow {
		return m.grid.Rows
	}
	return m.grid.Columns
}

// flags returns those of the reading on screen.
func (m Mode) flags() []string {
	if len(m.Offers) == 0 {
		return m.Flags
	}
	return m.Offers[m.chosen].Flags
}

// Update implements [mode.Mode].
func (m Mode) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	switch msg := msg.(type) {
	case mode.StartMsg:
		return m.start(s)
	case readMsg:
		m = m.show(msg.Doubt)
		if m.grid == nil {
			return nil, mode.Send(mode.NoticeMsg{Text: s.Say("layout.no_table")})
		}
	case mode.ClickMsg:
		return m.click(msg.Thing), nil
	case tea.KeyMsg:
		return m.press(s, msg)
	}
	return m, nil
}

func (m Mode) start(s mode.State) (mode.Mode, tea.Cmd) {
	switch {
	case m.grid != nil:
		return m, nil
	case m.Table != nil:
	case s.Session == nil || s.Session.Origin == nil:
		return nil, mode.Send(mode.NoticeMsg{Text: s.Say("layout.no_table")})
	default:
		m.Origin = *s.Session.Origin
	}
	m.canClose = true
	return m, m.read(s, m.Flags)
}

func (m Mode) click(thing any) Mode {
	switch thing := thing.(type) {
	case offerRow:
		return m.choose(int(thing))
	case input.Strip:
		m.cursor = thing
	}
	return m
}

func (m Mode) press(s mode.State, key tea.KeyMsg) (mode.Mode, tea.Cmd) {
	switch {
	case mode.Pressed(key, "esc") && m.canClose:
		return nil, nil
	case m.grid == nil, mode.Pressed(key, "q"):
		return m, mode.Pass(key, "q")
	case mode.Pressed(key, "x"):
		return m, m.read(s, toggled(m.flags(), "--drop", m.grid.Name(m.cursor)))
	case mode.Pressed(key, "a"):
		return m, m.read(s, m.withAmountsToggled())
	case len(m.Offers) == 0:
	case mode.Pressed(key, "enter"):
		return m, mode.Send(mode.LeaveMsg{Then: mode.OpenMsg{Source: m.Offers[m.chosen].Setup, Then: m.then}})
	case mode.Pressed(key, "tab", " "):
		return m.choose((m.chosen + 1) % len(m.Offers)), nil
	}
	if number, err := strconv.Atoi(key.String()); err == nil && number > 0 {
		return m.choose(number - 1), nil
	}
	return m.move(mode.Arrow(key)), nil
}

// move goes along the rows or the columns, and starts from the last if it was on the other kind.
func (m Mode) move(right, down int) Mode {
	if right+down == 0 {
		return m
	}
	from := m.cursor
	m.cursor.IsRow = down != 0
	strips := m.strips()
	at := len(strips) - 1
	if from.IsRow == m.cursor.IsRow {
		at = (slices.Index(strips, from) + right + down + len(strips)) % len(strips)
	}
	m.cursor = strips[at]
	return m
}

func (m Mode) read(s mode.State, flags []string) tea.Cmd {
	read := func(context.Context, func(float64)) tea.Msg {
		reading := m.Table.Read(flags)
		doubt := session.Doubt{Origin: session.Origin{Table: m.Table, Flags: flags}, Offers: []session.Reading{reading}}
		if reading.Err != nil {
			doubt.Offers, doubt.Cause = m.Table.Offers(reading)
		}
		return readMsg{doubt}
	}
	return mode.Send(mode.WorkMsg{Name: "layout", Task: read, Label: s.Say("layout.reading"), Quick: m.Table.IsSmall()})
}

// withAmountsToggled makes amounts of the strip under the cursor, or data of it if it is amounts.
func (m Mode) withAmountsToggled() []string {
	isTableau := func(word string) bool { return strings.HasPrefix(word, "--tableau") }
	flags := slices.DeleteFunc(slices.Clone(m.flags()), isTableau)
	name := m.grid.Name(m.cursor)
	if part := m.partOf(m.cursor); part == input.Supply || part == input.Demand {
		return append(without(flags, name), "--keep", name)
	}
	flag := "--supply"
	if m.cursor.IsRow != slices.Contains(flags, "--transpose") {
		flag = "--demand"
	}
	if at := slices.Index(flags, flag); at >= 0 { // it takes one name
		flags = slices.Delete(flags, at, at+2)
	}
	return append(without(flags, name), flag, name)
}

// toggled adds a flag for a strip in place of any other, or takes it away if it is there.
func toggled(flags []string, flag, name string) []string {
	for i := 1; i < len(flags); i++ {
		if flags[i-1] == flag && flags[i] == name {
			return without(flags, name)
		}
	}
	return append(without(flags, name), flag, name)
}

// without removes what the flags say about a strip.
func without(flags []string, name string) []string {
	flags = slices.Clone(flags)
	for i := len(flags) - 2; i >= 0; i-- {
		isAbout := slices.Contains([]string{"--drop", "--keep", "--supply", "--demand"}, flags[i])
		if isAbout && i+1 < len(flags) && strings.EqualFold(flags[i+1], name) {
			flags = slices.Delete(flags, i, i+2)
		}
	}
	return flags
}
