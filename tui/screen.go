package tui

import (
	"strings"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/pane"
)

// screen says what to draw. Plain stepping fills it in, and a mode may then change it.
type screen struct {
	scene  *explain.Scene // nil before the first document
	view   view
	zoom   zoom
	trials []explain.Trial

	// These, if not nil, take the place of all the panes, the graph, and the arrays.
	body, upper, lower func(canvas.Area)

	// talkRows, if more than usual, is the room for the narration.
	talkRows int

	// bar draws the row over the last: the timeline, or a prompt.
	bar       func(canvas.Area)
	hints     []hint
	notice    styled.Text
	titleOnly bool        // the header says nothing of the instance
	warning   styled.Text // in the header

	breakpoints []int
	cursor      explain.Ref
	dialog      func(canvas.Area)
}

// The smallest window in which anything useful fits.
const (
	minWidth  = 30
	minHeight = 10
)

func (m *model) draw() *canvas.Canvas {
	c := canvas.New(m.width, m.height, m.look.theme, m.look.ascii)
	if m.width < minWidth || m.height < minHeight {
		c.All().Paragraph(0, m.Say("viewer.too_small"))
		return c
	}
	s := m.screen()
	s.draw(c.All(), m.Catalog)
	if s.scene != nil {
		for _, ref := range s.scene.Lit {
			c.Restyle(ref, func(style *canvas.Style) {
				if style.Underline, style.Bold = true, true; style.Tone == styled.Plain || style.Tone == styled.Dim {
					style.Tone = styled.Strong
				}
			})
		}
		c.Restyle(s.cursor, func(style *canvas.Style) { *style = canvas.Style{Tone: styled.Key, Bold: true, Reverse: true} })
	}
	if s.dialog != nil {
		middle := c.All().Part(0, 1, m.width, m.height-2)
		middle.Clear() // or else the dialog's edge could cut a number in two
		s.dialog(middle)
	}
	return c
}

func (m *model) screen() *screen {
	s := &screen{view: m.view, zoom: m.zoom, notice: m.notice, hints: []hint{{"q", "quit"}}}
	if m.doc != nil {
		s.scene, s.trials = m.doc.Scene(m.at), m.doc.trials
		progress := m.progress(s.scene)
		s.bar = func(a canvas.Area) { pane.Timeline(a, progress) }
		s.hints = []hint{
			{"←/→", "step"}, {"↑/↓", "round"}, {"space", "play"}, {"tab", "view"}, {"o", "open"}, {"r", "random"},
			{"a", "algorithm"}, {"]", "finer"}, {"?", "help"}, {"q", "quit"},
		}
		if m.at.Phase == trace.Intro {
			s.hints[1] = hint{"L", "lessons"}
			s.scene.Sentence = m.Sentences(s.scene.Sentence, m.doc.summary)
		}
		if m.playing {
			s.hints = []hint{{"space", "pause"}, {"+/-", "speed"}, {"?", "help"}, {"q", "quit"}}
		}
		if m.view == compareView {
			s.scene.Sentence, s.scene.Remark = m.Say("compare.sentence"), m.Say("compare.remark")
		}
		m.dressForDebugging(s)
	}
	if m.mode != nil {
		m.mode.dress(m, s)
	}
	if m.loading != nil {
		if s.notice = m.loading.describe(m.Catalog); m.doc != nil && !m.isRevising() {
			s.notice = append(s.notice, styled.Span{Text: "   esc ", Tone: styled.Strong}, styled.Span{Text: m.Plain("hint.cancel"), Tone: styled.Dim})
		}
	}
	return s
}

// endBarWith puts text at the right of the bar, and leaves the rest to what was there.
func (s *screen) endBarWith(text styled.Text) {
	bar := s.bar
	s.bar = func(a canvas.Area) {
		right, left := a.SplitRight(text.Width())
		right.Write(0, 0, text)
		if bar != nil {
			bar(left)
		}
	}
}

func (s *screen) draw(a canvas.Area, c *i18n.Catalog) {
	last, a := a.SplitBottom(1)
	if s.notice != nil {
		last.Inset(1).Paragraph(0, s.notice)
	} else {
		drawHints(last.Inset(1), c, s.hints)
	}
	if s.scene == nil {
		return
	}
	header, a := a.SplitTop(1)
	s.drawHeader(header.Inset(1))
	bar, a := a.SplitBottom(1)
	if s.bar != nil {
		s.bar(bar.Inset(1))
	}
	talk, body := a.SplitBottom(1 + s.narrationRows(a.W-2, a.H))
	s.drawBody(body)
	s.drawNarration(talk, body)
}

// narrationRows is the same at every step, unless long numbers make a sentence overflow.
func (s *screen) narrationRows(width, height int) int {
	rows := max(s.talkRows, min((150+width-1)/width, height/4), 2)
	return min(max(rows, len(styled.Wrap(s.scene.Sentence, width))), height-2)
}

func (s *screen) drawNarration(a, body canvas.Area) {
	var line styled.Text
	if s.scene.Line >= 0 && !s.showsCode(body) && s.view != compareView && s.body == nil {
		line = styled.In(styled.Key, "▶ "+strings.TrimSpace(s.scene.Code[s.scene.Line].Text))
	}
	a = a.Titled("", line)
	a = a.Part(0, 0, a.W-1, a.H)
	sentence, remark := styled.Wrap(s.scene.Sentence, a.W), styled.Wrap(s.scene.Remark, a.W)
	switch {
	case len(sentence)+len(remark) <= a.H:
		a.Paragraph(a.Paragraph(0, s.scene.Sentence), s.scene.Remark)
	case len(styled.Wrap(s.scene.Narration(), a.W)) <= a.H:
		a.Paragraph(0, s.scene.Narration())
	default:
		a.Paragraph(0, s.scene.Sentence)
	}
}

// drawHeader keeps the status whole, and then as much of the rest as fits.
func (s *screen) drawHeader(a canvas.Area) {
	room, title := a.W, s.scene.Title()
	if width := s.scene.Status.Width(); width > 0 && width <= a.W {
		a.Write(a.W-width, 0, s.scene.Status)
		room -= width + 2
	}
	var facts []styled.Text
	if !s.titleOnly {
		facts = append([]styled.Text{s.warning}, s.scene.About(s.scene.Frame.Run)...)
	}
	// A warning must survive a long title; otherwise the title comes first.
	wanted := min(styled.Width(title), 36)
	if run := s.scene.Frame.Run; s.warning != nil || run != nil && run.Forced() || s.scene.Graph.Problem().Maximize {
		wanted = min(wanted, 12)
	}
	for ; ; facts = facts[:len(facts)-1] {
		about := styled.Concat(styled.In(styled.Dim, " · "), facts...).Toned(styled.Dim)
		if left := room - about.Width() - 3; len(facts) == 0 || left >= wanted {
			a.Write(a.Write(0, 0, styled.In(styled.Strong, styled.Shorten(title, max(left, 0))))+3, 0, about)
			return
		}
	}
}
