// Package worksheet puts a run on paper: a sheet to fill in by hand, and its key.
package worksheet

import (
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/output/export"
	"github.com/monge/monge/internal/session"
)

// WithKey writes in Markdown a worksheet with blank tables, and then its answer key.
func WithKey(ctx context.Context, w io.Writer, p session.Passage) error {
	s := newSheet(export.NewPaper("md", p.Narrator.Catalog), p)
	s.Heading(1, s.title)
	s.problem()
	for round := p.FirstRound; round <= p.LastRound; round++ {
		s.round(round, false)
	}
	s.NewPage()
	s.Heading(1, s.SayPlain("export.key"))
	if err := s.answers(ctx); err != nil {
		return err
	}
	return s.Finish(w, s.title)
}

// Blank writes students' sheets as html, md or tex, each from a new page. They hold no answer.
func Blank(w io.Writer, format string, sheets ...session.Passage) error {
	on := export.NewPaper(format, sheets[0].Narrator.Catalog)
	var titles []string
	for i, p := range sheets {
		if i > 0 {
			on.NewPage()
		}
		s := newSheet(on, p)
		s.pages()
		titles = append(titles, s.title)
	}
	return on.Finish(w, strings.Join(slices.Compact([]string{titles[0], titles[len(titles)-1]}), " – "))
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

// KeyTable writes the answers as CSV, a row for each sheet. The sheets must be random, and have as many rounds each.
func KeyTable(w io.Writer, sheets []session.Passage) error {
	rows := [][]string{{"sheet", "seed", "k", "cost", "matching"}}
	for round := 1; round <= sheets[0].LastRound; round++ {
		rows[0] = append(rows[0], fmt.Sprint("round_", round))
	}
	for i, p := range sheets {
		final := p.Result()
		row := []string{fmt.Sprint(i + 1), fmt.Sprint(p.Random.Seed), final.Amount().String(), final.Cost().String(),
			proof.Spell(final, p.Instance.HasAmounts())}
		for round := 1; round <= p.LastRound; round++ {
			row = append(row, p.Run().Matching(round).Cost().String())
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}
