package export

import (
	"io"
)

// Markdown writes a worksheet with blank tables, and then its answer key.
func Markdown(w io.Writer, p Passage) error {
	s := newSheet(&markdownPaper{}, p)
	s.heading(1, p.Narrator.Title())
	s.exercise()
	s.newPage()
	s.heading(1, s.SayPlain("export.key"))
	if err := s.answers(); err != nil {
		return err
	}
	return s.finish(w, p.Narrator.Title())
}

// Homework writes a student's sheet as html, md or tex. It holds no answer.
func Homework(w io.Writer, format string, p Passage) error {
	s := newSheet(newPaper(format, p.Narrator.Catalog), p)
	s.heading(1, p.Narrator.Title())
	s.blanks(s.SayPlain("homework.name"))
	s.exercise()
	return s.finish(w, p.Narrator.Title())
}

// HomeworkKey writes a list of the answers to mark by. Then it works each sheet in full, from a new
// page, with the command that opens its run.
func HomeworkKey(w io.Writer, format string, sheets []Passage, commands []string) error {
	catalog := sheets[0].Narrator.Catalog
	on, title := newPaper(format, catalog), catalog.SayPlain("export.key")
	on.heading(1, title)
	for _, p := range sheets {
		newSheet(on, p).summary()
	}
	for i, p := range sheets {
		on.newPage()
		s := newSheet(on, p)
		s.heading(1, title+" · "+p.Narrator.Title())
		s.prose(commands[i])
		s.weights(p.Scene(p.before()))
		if err := s.answers(); err != nil {
			return err
		}
	}
	return on.finish(w, title)
}
