package export

import (
	"strconv"
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// A figure is a scene without its title and narration, which each format sets
// in its own way.
const (
	figureWidth  = 960
	figureHeight = 412
	graphHeight  = 160
	codeWidth    = 250
)

// figure draws one scene.
type figure struct {
	surface
	*scene.Scene
}

func drawFigure(on surface, s *scene.Scene) {
	f := figure{on, s}
	f.instance(rect{0, 0, figureWidth - codeWidth - 24, graphHeight})
	f.code(rect{figureWidth - codeWidth, 0, codeWidth, graphHeight})
	f.arrays(rect{0, graphHeight + 4, figureWidth, figureHeight - graphHeight - 4})
}

// arrays draws the step's table, or what takes its place in a step that has none.
func (f figure) arrays(r rect) {
	switch {
	case f.EndsOnCurve:
		f.curve(r)
	case f.Beside != nil:
		figure{f.surface, f.Beside}.graph(rect{r.x, r.y, r.w - codeWidth - 24, min(r.h, graphHeight+40)})
		f.result(rect{r.x + r.w - codeWidth, r.y, codeWidth, r.h})
	case f.IsResult:
		f.result(r)
	case f.Tables == nil:
		f.matrix(r)
	default:
		f.table(r, f.Tables[f.Active])
	}
}

func (f figure) write(x, y, size float64, align alignment, tone styled.Tone, text string) {
	if text != "" {
		f.text(point{x, y}, size, align, styled.In(tone, text), false)
	}
}

// titled writes a heading with a rule under it, and returns the room below.
func (f figure) titled(r rect, title string) rect {
	top, rest := r.splitTop(26)
	f.write(top.x, top.y+10, fitted(title, 13, top.w), left, styled.Strong, title)
	f.line(hairline, point{top.x, top.y + 21}, point{top.x + top.w, top.y + 21})
	return rest
}

// note writes at the right end of the line on which r has its title.
func (f figure) note(r rect, text string) { f.write(r.x+r.w, r.y+10, 12, right, styled.Dim, text) }

// notePart says so if a figure shows only some sources or targets.
func (f figure) notePart(r rect, sources, targets []int) {
	if f.isPart(sources, targets) {
		n, m := f.Size()
		f.note(r, f.SayPlain("table.part", i18n.Args{"n": n, "m": m}))
	}
}

func (f figure) isPart(sources, targets []int) bool {
	n, m := f.Size()
	return len(sources) < n || len(targets) < m
}

func (f figure) code(r rect) {
	r = f.titled(r, f.Code.Title)
	for i, line := range f.Code.Lines {
		y, tone := r.y+8+float64(i)*16.5, styled.Plain
		if i+1 == f.Code.Running {
			tone = styled.Key
			f.box(rect{r.x, y - 8, r.w, 16}, highlight)
		}
		text := strings.TrimLeft(line, " ")
		f.write(r.x+14, y, 11, right, styled.Dim, strconv.Itoa(i+1))
		f.write(r.x+24+8*float64(len(line)-len(text)), y, 13, left, tone, text)
	}
}
