package pane

import (
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Screen says what to draw. From the top it has a header, the panes, the
// narration, a bar and a footer. Each mode in turn fills it in or changes it.
type Screen struct {
	Scene *scene.Scene // nil before the first session; see [Screen.Show]

	// These begin as the scene's own.
	Status, Sentence, Remark styled.Text
	Lit                      []scene.Ref

	TitleOnly bool        // the header says nothing of the instance
	Warning   styled.Text // in the header

	View        View
	Zoom        Zoom
	Comparison  *scene.Comparison // for its view
	Breakpoints []int             // lines of the pseudocode
	Cursor      scene.Ref

	// These, if not nil, take the place of all the panes, the graph, and the arrays.
	Body, Upper, Lower func(canvas.Area)

	// NarrationRows, if more than usual, is the room for the narration.
	NarrationRows int

	// The bar is drawn by Bar, or else shows the Timeline, if there is either.
	// BarEnd stands at its right.
	Bar      func(canvas.Area)
	Timeline *Progress
	BarEnd   styled.Text

	// The footer shows the first of these that there is.
	Notice styled.Text
	Footer func(canvas.Area)
	Hints  []Hint

	// Dialog, if not nil, covers everything between the header and the footer.
	Dialog func(canvas.Area)
}

// Show puts a scene on the screen, with its words.
func (s *Screen) Show(shown *scene.Scene) {
	s.Scene, s.Status, s.Lit = shown, shown.Status, shown.Lit
	s.Sentence, s.Remark = shown.Sentence, shown.Remark
}

// Tell replaces the narration.
func (s *Screen) Tell(sentence styled.Text) { s.Sentence, s.Remark = sentence, nil }

// Narration returns the sentence with its remark.
func (s *Screen) Narration() styled.Text { return s.Scene.Sentences(s.Sentence, s.Remark) }

// The smallest window in which anything useful fits.
const (
	minWidth  = 30
	minHeight = 10
)

// Draw fills a canvas.
func (s *Screen) Draw(c *canvas.Canvas, catalog *i18n.Catalog) {
	a := c.All()
	if a.W < minWidth || a.H < minHeight {
		a.Paragraph(0, catalog.Say("viewer.too_small"))
		return
	}
	footer, a := a.SplitBottom(1)
	s.drawFooter(footer.Inset(1), catalog)
	if s.Scene != nil {
		var header canvas.Area
		header, a = a.SplitTop(1)
		s.drawHeader(header.Inset(1))
	}
	if s.Dialog != nil {
		s.Dialog(a)
	}
	if s.Dialog != nil || s.Scene == nil {
		return
	}
	bar, a := a.SplitBottom(1)
	s.drawBar(bar.Inset(1))
	narration, body := a.SplitBottom(1 + s.narrationRows(a.W-2, a.H))
	s.drawBody(body)
	s.drawNarration(narration, body)
	s.highlight(c)
}

func (s *Screen) highlight(c *canvas.Canvas) {
	for _, ref := range s.Lit {
		c.Restyle(ref, func(style *canvas.Style) {
			style.Underline, style.Bold = true, true
			if style.Tone == styled.Plain || style.Tone == styled.Dim {
				style.Tone = styled.Strong
			}
		})
	}
	c.Restyle(s.Cursor, func(style *canvas.Style) { *style = cursorStyle })
}

func (s *Screen) drawFooter(a canvas.Area, catalog *i18n.Catalog) {
	switch {
	case s.Notice != nil:
		a.Paragraph(0, s.Notice)
	case s.Footer != nil:
		s.Footer(a)
	default:
		drawHints(a, catalog, s.Hints)
	}
}

func (s *Screen) drawBar(a canvas.Area) {
	if s.BarEnd != nil {
		var end canvas.Area
		end, a = a.SplitRight(s.BarEnd.Width())
		end.Write(0, 0, s.BarEnd)
	}
	switch {
	case s.Bar != nil:
		s.Bar(a)
	case s.Timeline != nil:
		drawTimeline(a, *s.Timeline)
	}
}

// narrationRows is the same at every step, unless long numbers make a sentence overflow.
func (s *Screen) narrationRows(width, height int) int {
	const usualLength = 150
	rows := max(s.NarrationRows, min((usualLength+width-1)/width, height/4), 2)
	return min(max(rows, len(styled.Wrap(s.Sentence, width))), height-2)
}

func (s *Screen) drawNarration(a, body canvas.Area) {
	shown := s.Scene
	var line styled.Text
	if shown.Code.Running > 0 && !s.showsCode(body) && s.View != CompareView && s.Body == nil {
		line = styled.In(styled.Key, "▶ "+strings.TrimSpace(shown.Code.Lines[shown.Code.Running-1]))
	}
	a = a.Titled("", line)
	a = a.Part(0, 0, a.W-1, a.H)
	rows := func(text styled.Text) int { return len(styled.Wrap(text, a.W)) }
	switch {
	case rows(s.Sentence)+rows(s.Remark) <= a.H:
		a.Paragraph(a.Paragraph(0, s.Sentence), s.Remark)
	case rows(s.Narration()) <= a.H:
		a.Paragraph(0, s.Narration())
	default:
		a.Paragraph(0, s.Sentence)
	}
}

// drawHeader keeps the status whole, and then as much of the rest as fits.
func (s *Screen) drawHeader(a canvas.Area) {
	shown, room := s.Scene, a.W
	if width := s.Status.Width(); width > 0 && width <= a.W {
		a.Write(a.W-width, 0, s.Status)
		room -= width + 2
	}
	var facts []styled.Text
	if !s.TitleOnly {
		facts = append([]styled.Text{s.Warning}, shown.About...)
	}
	// A warning must survive a long title; otherwise the title comes first.
	titleWidth := min(styled.Width(shown.Title), 36)
	if s.Warning != nil || shown.HasWarning {
		titleWidth = min(titleWidth, 12)
	}
	const gap = 3
	about := func() styled.Text { return styled.Concat(styled.In(styled.Dim, " · "), facts...).Toned(styled.Dim) }
	for len(facts) > 0 && room-about().Width()-gap < titleWidth {
		facts = facts[:len(facts)-1]
	}
	title := styled.Shorten(shown.Title, max(room-about().Width()-gap, 0))
	end := a.Write(0, 0, styled.In(styled.Strong, title))
	a.Write(end+gap, 0, about())
}
