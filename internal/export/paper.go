package export

import (
	"io"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
)

// paper is a document to print, in one format. All text given to it stays text.
type paper interface {
	heading(level int, text string)
	prose(text string)
	blanks(text string)   // a paragraph in which each … is a line to write on
	grid(rows [][]string) // the first row is a heading
	graph(scene *explain.Scene)
	newPage()
	finish(w io.Writer, title string) error
}

// paperView is the part of a drawing that holds the graph of a worksheet.
var paperView = rect{-8, -4, 716, graphHeight + 8}

func drawPaperGraph(on surface, scene *explain.Scene) {
	figure{on, scene}.graph(rect{0, 0, 700, graphHeight})
}

func paperSVG(scene *explain.Scene) string {
	var picture svg
	drawPaperGraph(&picture, scene)
	return picture.element(paperView, scene.Caption)
}

func newPaper(format string, c *i18n.Catalog) paper {
	switch format {
	case "md":
		return &markdownPaper{}
	case "tex":
		return &texPaper{tikz: tikz{foreign: map[rune]bool{}}, catalog: c}
	}
	return &htmlPaper{language: c.Plain("homework.language")}
}
