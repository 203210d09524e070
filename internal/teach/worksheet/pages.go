package worksheet

import (
	"strings"

	"github.com/monge/monge/internal/output/export"
)

// pages writes a student's sheet. We turn the pages ourselves, since no format can be
// trusted to repeat a heading: each has the sheet's number, the name and the weights.
func (s *sheet) pages() {
	s.top()
	s.problem()
	p := &pager{Paper: s.Paper, used: ruler{rows: pageRows}}
	p.turn = func() {
		p.NewPage()
		p.used = ruler{}
		s.top()
		s.weights()
	}
	s.Paper = p
	for round := s.FirstRound; round <= s.LastRound; round++ {
		trial, whole := *s, &ruler{}
		trial.Paper = whole
		trial.round(round, false)
		if p.used.rows+whole.rows > pageRows {
			p.turn()
		}
		s.round(round, false)
	}
}

func (s *sheet) top() {
	s.Heading(1, s.title)
	s.Blanks(s.SayPlain("homework.name"))
}

// What a page of A4 or Letter holds in every format, in the rows and columns of a table.
const pageRows, pageColumns = 38, 14

// pager is a paper that turns the page within a round that is too long for one.
type pager struct {
	export.Paper
	used ruler
	turn func()
}

func (p *pager) Heading(level int, text string) {
	p.used.Heading(level, text)
	p.Paper.Heading(level, text)
}

func (p *pager) Blanks(text string) {
	p.used.Blanks(text)
	p.Paper.Blanks(text)
}

func (p *pager) Grid(rows [][]string) {
	const questionRows = 3 // which may follow
	after := p.used
	after.Grid(rows)
	if after.rows+questionRows > pageRows {
		p.turn()
	}
	p.used.Grid(rows)
	p.Paper.Grid(rows)
}

// ruler is a paper that measures headings, blanks and tables, and takes nothing else.
type ruler struct {
	export.Paper
	rows int

	// The tables that stand side by side on the last line.
	columns, tallest int
}

func (r *ruler) Heading(int, string) { *r = ruler{rows: r.rows + 2} }

func (r *ruler) Blanks(text string) { *r = ruler{rows: r.rows + 1 + strings.Count(text, "…")/3} }

func (r *ruler) Grid(rows [][]string) {
	columns := len(rows[0]) + 1 // the names take two
	if r.columns+columns > pageColumns {
		r.columns, r.tallest = 0, 0
	}
	height := max(len(rows)+1, r.tallest)
	r.rows += height - r.tallest
	r.columns, r.tallest = r.columns+columns, height
}
