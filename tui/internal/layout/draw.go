package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// The parts' messages, and their looks. The margins name every part but the weights, so no colour stands alone.
var parts = [...]struct {
	message string
	style   canvas.Style
}{
	input.Unread: {"layout.unread", canvas.Style{Tone: styled.Dim}},
	input.Label:  {"layout.labels", canvas.Style{Tone: styled.Key}},
	input.Weight: {"", canvas.Style{Tone: styled.Strong, Bold: true, Heat: 4}},
	input.Source: {"layout.sources", canvas.Style{Tone: styled.Leave, Bold: true, Heat: 4}},
	input.Target: {"layout.targets", canvas.Style{Tone: styled.Join, Bold: true, Heat: 4}},
	input.Supply: {"layout.supplies", canvas.Style{Tone: styled.Leave, Bold: true}},
	input.Demand: {"layout.demands", canvas.Style{Tone: styled.Join, Bold: true}},
}

const (
	widestCell  = 16
	numberWidth = 6  // of the margin with the lines' numbers
	partWidth   = 10 // of the margin that names a row's part
)

func (m Mode) part(row, column input.Strip) input.Part {
	if len(m.Offers) == 0 {
		return input.Unread
	}
	return m.grid.Part(row, column)
}

// partOf returns the part of a row or a column. One with data in it is data, whatever amounts cross it.
func (m Mode) partOf(s input.Strip) input.Part {
	var found []input.Part
	for _, other := range slices.Concat(m.grid.Rows, m.grid.Columns) {
		if s.IsRow && !other.IsRow {
			found = append(found, m.part(s, other))
		} else if !s.IsRow && other.IsRow {
			found = append(found, m.part(other, s))
		}
	}
	if slices.Contains(found, input.Weight) || slices.Contains(found, input.Source) && slices.Contains(found, input.Target) {
		return input.Weight
	}
	for _, part := range []input.Part{input.Source, input.Target} {
		if slices.Contains(found, part) {
			return part
		}
	}
	return slices.Max(found)
}

// margin names a strip's part, unless it is plain data.
func (m Mode) margin(s mode.State, strip input.Strip) styled.Text {
	part := m.partOf(strip)
	if part == input.Weight || len(m.Offers) == 0 {
		return nil
	}
	return styled.In(parts[part].style.Tone, s.SayPlain(parts[part].message))
}

// View implements [mode.Mode].
func (m Mode) View(s mode.State, under pane.Screen) pane.Screen {
	if m.grid == nil {
		return under
	}
	screen := pane.Screen{Notice: under.Notice, Dialog: func(a canvas.Area) { m.draw(a, s) }}
	if len(m.Offers) > 0 {
		screen.Hints = pane.Hints("enter", "open_reading")
	}
	if len(m.Offers) > 1 {
		screen.Hints = append(screen.Hints, pane.Hints("tab", "next_reading")...)
	}
	screen.Hints = append(screen.Hints, pane.Hints("x", "leave_out", "a", "amounts", "↑/↓ ←/→", "row_or_column")...)
	if !m.canClose {
		screen.Hints = append(screen.Hints, pane.Hints("q", "quit")...)
	} else {
		screen.Hints = append(screen.Hints, pane.Hints("esc", "close")...)
	}
	return screen
}

func (m Mode) draw(a canvas.Area, s mode.State) {
	heading := s.Say("layout.how")
	if m.Cause != nil {
		heading = styled.In(styled.Strong, safe.Line(s.SayPlain(phrase.New("%v.", m.Cause))))
	}
	top, a := a.SplitTop(min(len(styled.Wrap(heading, a.W-2)), a.H/4))
	top.Inset(1).Paragraph(0, heading)

	const gridFrame = 4 // its rule, two rows of margin, and a gap
	rowsEach := 2
	if slices.ContainsFunc(m.Offers, func(r session.Reading) bool { return styled.Width(s.SayPlain(r.What)) > a.W-7 }) {
		rowsEach++
	}
	room := max(a.H-len(m.grid.Rows)-gridFrame-1, a.H/3, rowsEach)
	offers := min(len(m.Offers), room/rowsEach)
	grid, below := a.SplitTop(min(len(m.grid.Rows)+gridFrame, a.H-1-rowsEach*max(offers, 1)))
	m.drawGrid(grid.Titled(s.SayPlain("layout.cells")), s)

	title := s.SayPlain("layout.flags")
	if len(m.Offers) > 1 {
		title = s.SayPlain("layout.readings", i18n.Args{"count": len(m.Offers)})
	}
	below = below.Titled(title)
	if offers == 0 {
		below.Put(2, 0, safe.Command(m.Flags...), canvas.Toned(styled.Leave))
	}
	for row, first := 0, max(m.chosen+1-offers, 0); row < offers; row++ {
		m.drawOffer(below.Part(0, rowsEach*row, below.W, rowsEach), s, first+row)
	}
}

func (m Mode) drawOffer(a canvas.Area, s mode.State, at int) {
	offer, marker, style := m.Offers[at], " ", canvas.Style{}
	if at == m.chosen {
		marker, style = "▶", canvas.Style{Tone: styled.Key, Bold: true}
	}
	flags := cmp.Or(safe.Command(offer.Flags...), s.SayPlain("layout.no_flags"))
	a.Put(0, 0, styled.Shorten(fmt.Sprintf("%s %d  %s", marker, at+1, flags), a.W-1), style)
	a.Part(5, 1, a.W-6, a.H).Paragraph(0, styled.In(styled.Dim, s.SayPlain(offer.What)))
	for y := range a.H {
		a.Tag(0, y, a.W, offerRow(at))
	}
}

func (m Mode) drawGrid(a canvas.Area, s mode.State) {
	g := m.grid
	widths := make([]int, len(g.Columns))
	for c, column := range g.Columns {
		widths[c] = max(m.margin(s, column).Width(), 3)
		for _, cells := range g.Cells {
			widths[c] = max(widths[c], min(styled.Width(cells[c]), widestCell))
		}
		widths[c] += 2
	}
	rows := m.inView(g.Rows, slices.Repeat([]int{1}, len(g.Rows)), a.H-2)
	x, previous := numberWidth, -1
	for _, c := range m.inView(g.Columns, widths, a.W-numberWidth-partWidth) {
		if g.Columns[c].At > previous+1 {
			x = a.Put(x, 1, "…", canvas.Toned(styled.Dim))
		}
		m.drawColumn(a.Part(x, 0, widths[c], a.H), s, c, rows)
		x, previous = x+widths[c], g.Columns[c].At
	}
	for y, r := range rows {
		number := strconv.Itoa(g.Rows[r].At)
		a.Show(max(numberWidth-2-styled.Width(number), 0), y+2, " "+number+" ", m.marginStyle(g.Rows[r]), g.Rows[r])
		a.Write(x+1, y+2, m.margin(s, g.Rows[r]))
	}
}

func (m Mode) drawColumn(a canvas.Area, s mode.State, c int, rows []int) {
	column := m.grid.Columns[c]
	margin, letters := m.margin(s, column), " "+input.ColumnLetters(column.At)+" "
	a.Write(a.W-1-margin.Width(), 0, margin)
	a.Show(a.W-len(letters), 1, letters, m.marginStyle(column), column)
	for y, r := range rows {
		row, text := m.grid.Rows[r], styled.Shorten(safe.Line(m.grid.Cells[r][c]), a.W-2)
		style := parts[m.part(row, column)].style
		style.Underline = m.cursor == row || m.cursor == column
		a.Repeat(0, y+2, a.W, " ", canvas.Style{Heat: style.Heat})
		a.Show(a.W-1-styled.Width(text), y+2, text, style, row)
	}
}

func (m Mode) marginStyle(s input.Strip) canvas.Style {
	if s == m.cursor {
		return canvas.Style{Tone: styled.Key, Bold: true, Reverse: true}
	}
	return canvas.Toned(styled.Dim)
}

// inView returns the strips that there is room for: the first, which has the labels, and then those around
// the cursor, or the last ones.
func (m Mode) inView(strips []input.Strip, sizes []int, room int) []int {
	centre := slices.Index(strips, m.cursor)
	if centre < 0 {
		centre = len(strips) - 1
	}
	nearest := make([]int, len(strips))
	for i := range nearest {
		nearest[i] = i
	}
	distance := func(i int) int { return max(i-centre, centre-i) }
	slices.SortStableFunc(nearest[1:], func(i, j int) int { return distance(i) - distance(j) })
	count := 0
	for ; count < len(nearest) && sizes[nearest[count]] <= room; count++ {
		room -= sizes[nearest[count]]
	}
	return slices.Sorted(slices.Values(nearest[:count]))
}
