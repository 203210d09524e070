package export

import (
	"io"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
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

// Homework writes a student's sheet as html, md or tex. It holds no answer.
func Homework(w io.Writer, format string, p Passage) error {
	s := newSheet(newPaper(format, p.Narrator.Catalog), p)
	s.heading(1, p.Narrator.Title())
	s.blanks(s.Plain("homework.name"))
	s.exercise()
	return s.finish(w, p.Narrator.Title())
}

// HomeworkKey writes the answers to one or more sheets, each from a new page, with the command that opens its run.
func HomeworkKey(w io.Writer, format string, sheets []Passage, commands []string) error {
	catalog := sheets[0].Narrator.Catalog
	on, title := newPaper(format, catalog), catalog.Plain("export.key")
	for i, p := range sheets {
		if i > 0 {
			on.newPage()
		}
		s := newSheet(on, p)
		s.heading(1, title+" · "+p.Narrator.Title())
		s.paragraph(styled.In(styled.Plain, commands[i]))
		s.weights(p.Scene(p.before()))
		if err := s.answers(); err != nil {
			return err
		}
	}
	return on.finish(w, title)
}
