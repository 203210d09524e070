// Package worksheet puts a run on paper: a sheet to fill in by hand, and its key.
package worksheet

import (
	"context"
	"io"

	"github.com/monge/monge/internal/output/export"
	"github.com/monge/monge/internal/session"
)

// WithKey writes in Markdown a worksheet with blank tables, and then its answer key.
func WithKey(ctx context.Context, w io.Writer, p session.Passage) error {
	s := newSheet(export.NewPaper("md", p.Narrator.Catalog), p)
	s.Heading(1, s.title)
	s.exercise()
	s.NewPage()
	s.Heading(1, s.SayPlain("export.key"))
	if err := s.answers(ctx); err != nil {
		return err
	}
	return s.Finish(w, s.title)
}

// Blank writes a student's sheet as html, md or tex. It holds no answer.
func Blank(w io.Writer, format string, p session.Passage) error {
	s := newSheet(export.NewPaper(format, p.Narrator.Catalog), p)
	s.Heading(1, s.title)
	s.Blanks(s.SayPlain("homework.name"))
	s.exercise()
	return s.Finish(w, s.title)
}

// Key writes a list of the answers to mark by. Then it works each sheet in full, from a new
// page, with the command that opens its run.
func Key(ctx context.Context, w io.Writer, format string, sheets []session.Passage, commands []string) error {
	catalog := sheets[0].Narrator.Catalog
	on, title := export.NewPaper(format, catalog), catalog.SayPlain("export.key")
	on.Heading(1, title)
	for _, p := range sheets {
		newSheet(on, p).summary()
	}
	for i, p := range sheets {
		on.NewPage()
		s := newSheet(on, p)
		s.Heading(1, title+" · "+s.title)
		s.Prose(commands[i])
		s.weights()
		if err := s.answers(ctx); err != nil {
			return err
		}
	}
	return on.Finish(w, title)
}
