package export

import (
	"io"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
)

// Paper is a document to print, in one format. All text given to it stays text.
type Paper interface {
	Heading(level int, text string) // what is under one of level 2 stays on one page, if it can
	Prose(text string)
	Blanks(text string)   // a paragraph in which each … is a line to write on
	Grid(rows [][]string) // the first row is a heading; grids in a row may stand side by side
	Graph(s *scene.Scene)
	NewPage()
	Finish(w io.Writer, title string) error
}

// pageBreak is HTML, which Markdown lets through.
const pageBreak = `<div style="break-before: page"></div>`

// paperGraph is the graph of a scene, in the shape that suits a page.
func paperGraph(shown *scene.Scene) picture {
	const margin = 8
	n, m := shown.Size()
	width := float64(min(max(70*max(n, m), 480), 700)) // paper scales it to one width, so a narrow one has larger text
	view := rect{-margin, -margin / 2.0, width + 2*margin, graphHeight + margin}
	return picture{view, shown.Caption, func(on surface) { figure{on, shown}.graph(rect{0, 0, width, graphHeight}) }}
}

// NewPaper returns a blank one in a format: md, tex, or else html.
func NewPaper(format string, c *i18n.Catalog) Paper {
	switch format {
	case "md":
		return &markdownPaper{}
	case "tex":
		return &texPaper{newTikZ(c)}
	}
	return &htmlPaper{language: c.Language}
}
