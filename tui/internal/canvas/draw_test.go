package canvas

import (
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"github.com/monge/monge/internal/text/styled"
)

// rows returns the canvas without colours, with a comma between rows.
func rows(c *Canvas) string { return strings.ReplaceAll(ansi.Strip(c.Render()), "\n", ",") }

func TestLinesAreDrawnInTheirStrokes(t *testing.T) {
	for _, c := range []struct {
		stroke      Stroke
		from, to    Point
		dots, ascii string
	}{
		{Thin, Point{0, 0}, Point{2, 0}, "⠉⠉,", "--,"},
		{Dashed, Point{0, 0.5}, Point{2, 0.5}, "⠶⠆,", "xx,"},
		{Dotted, Point{0, 0.9}, Point{2, 0.9}, "⡀⡀,", "..,"},
		{Heavy, Point{0.5, 0}, Point{0.5, 2}, "⣿,⣿", "#,#"},
		{Thin, Point{0, 0}, Point{2, 2}, "⢣, ⢣", `\, \`},
		{Thin, Point{0, 2}, Point{2, 0}, " ⡜,⡜", " /,/"},
	} {
		for ascii, want := range map[bool]string{false: c.dots, true: c.ascii} {
			canvas := New(2, 2, NewTheme(Dark, termenv.Ascii), ascii)
			canvas.All().Line(c.from, c.to, Pen{Stroke: c.stroke})
			if got := rows(canvas); got != want {
				t.Errorf("from %v to %v: got %q, want %q", c.from, c.to, got, want)
			}
		}
	}
}

func TestNoPartOfABarIsRoundedAway(t *testing.T) {
	for _, c := range []struct {
		Bar
		coarse, fine string
	}{
		{Bar{}, ",", ","},
		{Bar{Inner: 0.001, Whole: 0.001}, ",█", ",▁"},
		{Bar{Inner: 0.625, Whole: 0.625}, ",█", "▂,█"},
		{Bar{Inner: 0.999, Whole: 1}, "▒,█", "▇,█"},
		{Bar{Inner: 5, Whole: 5}, "█,█", "█,█"},
		{Bar{Inner: 0.625, Whole: 0.625, Hangs: true}, "█,", "█,▆"}, // in reverse video
	} {
		for colours, want := range map[termenv.Profile]string{termenv.Ascii: c.coarse, termenv.TrueColor: c.fine} {
			canvas := New(1, 2, NewTheme(Dark, colours), false)
			canvas.All().Bar(0, 1, c.Bar)
			if got := rows(canvas); got != want {
				t.Errorf("%+v: got %q, want %q", c.Bar, got, want)
			}
		}
	}
}

func TestNothingIsDrawnOutsideAnArea(t *testing.T) {
	for want, draw := range map[string]func(Area){
		", bc,,":    func(a Area) { a.Put(-1, 0, "abcd", Style{}) },
		", a,,":     func(a Area) { a.Put(0, 0, "a日", Style{}) },
		",,  a,":    func(a Area) { a.Part(1, 1, 9, 9).Embed(0, 0, "ab\ncd") },
		", ab, c…,": func(a Area) { a.Paragraph(0, styled.In(styled.Plain, "abcdef")) },
		", ██, ██,": func(a Area) { a.Bar(-1, 9, Bar{Inner: 2, Whole: 2}) },
		", ⢣,  ⢣,":  func(a Area) { a.Line(Point{-1, -1}, Point{3, 3}, Pen{Stroke: Thin}) },
	} {
		c := New(4, 4, NewTheme(Dark, termenv.Ascii), false)
		draw(c.All().Part(1, 1, 2, 2))
		if got := rows(c); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAClickFindsTheLastThingDrawnInsideItsArea(t *testing.T) {
	c := New(5, 1, NewTheme(Dark, termenv.Ascii), false)
	a := c.All().Inset(1)
	a.Tag(0, 0, 9, "under")
	a.Show(1, 0, "x", Style{}, "over")
	for x, want := range []any{nil, "under", "over", "under", nil} {
		if got := c.ThingAt(x, 0); got != want {
			t.Errorf("column %d: got %v, want %v", x, got, want)
		}
	}
}
