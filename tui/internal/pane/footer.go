package pane

import (
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Hint is a key as it is shown, and the name of the message hint.NAME that says what it does.
type Hint struct{ Key, Name string }

// Hints makes a list from keys and names in turn.
func Hints(keysAndNames ...string) (hints []Hint) {
	for pair := range slices.Chunk(keysAndNames, 2) {
		hints = append(hints, Hint{Key: pair[0], Name: pair[1]})
	}
	return hints
}

// Text returns the hint in a language.
func (h Hint) Text(c *i18n.Catalog) styled.Text {
	key := h.Key
	if key == "arrows" { // a word, where the other keys go by what is printed on them
		key = c.SayPlain("hint.arrow_keys")
	}
	return styled.Text{{Text: key, Tone: styled.Strong}, {Text: " " + c.SayPlain("hint."+h.Name), Tone: styled.Dim}}
}

// Key is what a click on a hint finds: a key as the hint shows it.
type Key string

// Draw writes the hint from column x, ready to be clicked, and returns where it ends.
func (h Hint) Draw(a canvas.Area, x int, c *i18n.Catalog) int {
	end := a.Write(x, 0, h.Text(c))
	h.tag(a.Part(x, 0, end-x, 1))
	return end
}

// tag lets each of a hint's keys be clicked. Its words stand for the key that goes forwards.
func (h Hint) tag(a canvas.Area) {
	keys := strings.FieldsFunc(h.Key, func(r rune) bool { return r == ' ' || r == '/' && h.Key != "/" })
	forwards := keys[0]
	if at := slices.IndexFunc(keys, func(key string) bool { return key == "→" || key == "↓" || key == "pgdn" }); at >= 0 {
		forwards = keys[at]
	}
	a.Tag(0, 0, a.W, Key(forwards))
	for x := 0; len(keys) > 0; keys = keys[1:] {
		a.Tag(x, 0, styled.Width(keys[0]), Key(keys[0]))
		x += styled.Width(keys[0]) + 1
	}
}

// drawHints writes as many hints as fit. The last two, which say how to get
// help or out, are dropped last of all.
func drawHints(a canvas.Area, c *i18n.Catalog, hints []Hint) {
	const gap = 2
	width := func() (sum int) {
		for _, h := range hints {
			sum += h.Text(c).Width() + gap
		}
		return sum - gap
	}
	for hints = slices.Clone(hints); width() > a.W; {
		drop := max(len(hints)-3, 0)
		hints = slices.Delete(hints, drop, drop+1)
	}
	x := 0
	for _, h := range hints {
		x = h.Draw(a, x, c) + gap
	}
}

// Tabs lists choices with the current one marked.
func Tabs(names []string, current int) (text styled.Text) {
	for i, name := range names {
		if i == current {
			text = append(text, styled.Span{Text: "[" + name + "] ", Tone: styled.Key})
		} else {
			text = append(text, styled.Span{Text: " " + name + "  ", Tone: styled.Dim})
		}
	}
	return text
}

// Step is what a click on the timeline finds.
type Step int

// Progress is a place among a run's steps.
type Progress struct {
	Step, Steps  int
	Ticks, Marks []int // the steps at which rounds begin, and those with breakpoints

	// Label stands at the right, in LabelWidth columns so that the bar keeps its length.
	Label      styled.Text
	LabelWidth int
}

// drawTimeline draws a run as a bar.
func drawTimeline(a canvas.Area, p Progress) {
	width := a.W - p.LabelWidth - 2
	if width < 8 {
		a.Write(0, 0, p.Label)
		return
	}
	a.Write(a.W-p.Label.Width(), 0, p.Label)
	last := max(p.Steps-1, 1)
	column := func(step int) int { return (step*(width-1) + last/2) / last }
	here, key := column(p.Step), canvas.Toned(styled.Key)
	a.Repeat(0, 0, width, "─", faint)
	for _, step := range p.Ticks {
		a.Put(column(step), 0, "┼", faint)
	}
	a.Repeat(0, 0, here, "━", key)
	for _, step := range p.Marks {
		a.Put(column(step), 0, "◆", canvas.Toned(styled.Leave))
	}
	a.Put(here, 0, "●", key)
	for x := range width {
		a.Tag(x, 0, 1, Step((x*last+(width-1)/2)/(width-1)))
	}
}
