package worksheet

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/export"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// sheet says what is on a worksheet and its key, whatever the paper.
type sheet struct {
	export.Paper
	session.Passage
	*i18n.Catalog
	title string
}

const tableColumns = 10

func newSheet(on export.Paper, p session.Passage) *sheet {
	return &sheet{on, p, p.Narrator.Catalog, p.Scene(trace.Position{}).Title}
}

// before returns the step whose matching the first round starts from.
func (s *sheet) before() trace.Position { return s.After(s.FirstRound - 1) }

// problem writes all that comes before the blank tables.
func (s *sheet) problem() {
	intro := s.Scene(trace.Position{Phase: trace.Intro})
	start := s.Narrator.Blind("").Tell(s.At(s.before()))
	s.Prose(intro.Facts())
	s.paragraph(s.Sentences(intro.Sentence, s.Narrator.DescribeWeights()))
	s.weights()
	s.paragraph(s.Say("export.start", i18n.Args{"matching": s.edges(start), "cost": start.Number(start.Matching.Cost())}))
	s.Graph(start)
	s.instructions()
}

// instructions says how to do a round.
func (s *sheet) instructions() {
	run := s.Run()
	for _, rule := range rulesOf(run) {
		s.paragraph(s.Say("how." + rule))
	}
	if s.FirstRound <= run.Rounds() && run.Round(s.FirstRound).StandIn {
		start := s.Scene(trace.Position{Phase: trace.Start})
		s.paragraph(s.Sentences(start.Sentence, s.Say("best.stand_in")))
	}
}

// rulesOf names the paragraphs of the instructions for a run.
func rulesOf(run *algo.Run) (rules []string) {
	switch hasAmounts := run.Graph().HasAmounts(); {
	case run.Method() == algo.General && hasAmounts:
		return []string{"amounts", "search", "settle", "search_ties", "push", "potentials"}
	case run.Method() == algo.General:
		return []string{"search", "settle", "search_ties", "potentials"}
	case run.Method() == algo.Grow:
		rules = []string{"gaps", "chains", "ways", "bests"}
	case hasAmounts:
		rules = []string{"amounts", "chains", "drops", "take_back"}
	default:
		rules = []string{"chains", "drops", "swap"}
	}
	if p := run.Graph().Problem(); p.Caliper != nil || p.SourceStrata != nil {
		return append(rules, "cuts")
	}
	return rules
}

// answers writes the tables filled in, and the certificate if the passage reaches the end.
func (s *sheet) answers(ctx context.Context) error {
	for round := s.FirstRound; round <= s.LastRound; round++ {
		s.round(round, true)
	}
	if !s.ReachesEnd() {
		return nil
	}
	if end := s.Scene(s.End()); !end.EndsOnCurve {
		s.paragraph(end.Sentence)
	}
	why, err := s.ClosingWhy(ctx)
	if why != nil {
		s.proof(why)
	}
	return err
}

// summary writes a line of the marking list: the cost before and after each round, and the last matching.
func (s *sheet) summary() {
	shown := s.Scene(s.before())
	costs := []string{shown.Number(shown.Matching.Cost())}
	for round := s.FirstRound; round <= s.LastRound; round++ {
		shown = s.Scene(s.After(round))
		costs = append(costs, shown.Number(shown.Matching.Cost()))
	}
	args := i18n.Args{"title": s.title, "costs": strings.Join(costs, " → "), "matching": s.edges(shown)}
	s.paragraph(s.Say("homework.summary", args))
}

func (s *sheet) paragraph(text styled.Text) { s.Prose(text.String()) }

func (s *sheet) edges(shown *scene.Scene) string {
	var names []string
	for _, e := range shown.Matching {
		name := shown.EdgeName(e)
		if shown.HasAmounts() {
			name += ": " + shown.Number(e.Amount)
		}
		names = append(names, name)
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// weights writes the matrix, with what the user knows each vertex by.
func (s *sheet) weights() {
	shown := s.Narrator.Sketch("")
	s.grid(shown.Graph, shown.Weights, func(cell scene.Cell) string {
		if cell.Ref.Side() < 0 || shown.Detail(cell.Ref) == "" {
			return cell.Text
		}
		return cell.Text + " (" + shown.Detail(cell.Ref) + ")"
	})
}

// grid writes the whole of one.
func (s *sheet) grid(g *scene.Graph, grid scene.Grid, text func(scene.Cell) string) {
	n, m := g.Size()
	var rows [][]string
	for _, cells := range grid.Cells(plot.Window(n, n, [2]int{}), plot.Window(m, m, [2]int{})) {
		row := make([]string, len(cells))
		for c, cell := range cells {
			row[c] = text(cell)
		}
		rows = append(rows, row)
	}
	s.table(rows)
}

// table writes rows, the first of them a heading, in pieces narrow enough for a page.
func (s *sheet) table(rows [][]string) {
	for from := 1; from < len(rows[0]); from += tableColumns {
		to := min(from+tableColumns, len(rows[0]))
		var piece [][]string
		for _, row := range rows {
			piece = append(piece, slices.Concat(row[:1], row[from:to]))
		}
		s.Grid(piece)
	}
}

func (s *sheet) round(number int, answers bool) {
	at := func(phase trace.Phase) *scene.Scene { return s.Scene(trace.Position{Round: number, Phase: phase}) }
	s.Heading(2, s.SayPlain("export.round", i18n.Args{"round": number}))
	var findings []styled.Text // they follow all the tables, so that those can stand side by side
	for _, phase := range s.Phases(number) {
		if phase == trace.Gaps || phase == trace.Search || phase == trace.BestP1 || phase == trace.BestP2 {
			shown := at(phase)
			s.arrays(shown, answers)
			findings = append(findings, shown.Sentence)
		}
	}
	if !answers {
		s.Blanks(s.questions())
		return
	}
	s.paragraph(s.Sentences(findings...))
	swap, apply := at(trace.Swap), at(trace.Apply)
	s.paragraph(s.Sentences(at(trace.Choose).Sentence, swap.Sentence, apply.Sentence))
	s.Graph(swap)
	s.Prose("M = " + s.edges(apply))
}

// questions returns the blanks under a round's tables.
func (s *sheet) questions() string {
	if s.Run().Graph().HasAmounts() {
		return s.SayPlain("export.questions_amount")
	}
	return s.SayPlain("export.questions")
}

// arrays writes a step's table. The blank one names no edge, since the edges of
// one round are the answer to the round before.
func (s *sheet) arrays(shown *scene.Scene, answers bool) {
	t := shown.Tables[shown.Active]
	rows := t.Rows
	if t.Walk != nil {
		index := func(l int) scene.Cell { return scene.Cell{Text: fmt.Sprint("l = ", l+1)} }
		edge := func(l int) scene.Cell { return scene.Cell{Text: shown.EdgeName(*t.Walk.Hop(2 * l).Edge)} }
		rows = slices.Concat([]scene.Row{
			{Name: t.Walk.Name, Heading: true, Cell: index},
			{Name: s.SayPlain("export.edge"), Cell: edge},
		}, rows)
	}
	var cells [][]string
	for _, row := range rows {
		line := make([]string, t.Columns+1)
		line[0] = row.Name
		for c := 0; c < t.Columns && (answers || row.Heading); c++ {
			line[c+1] = row.Cell(c).Text
		}
		cells = append(cells, line)
	}
	s.table(cells)
}

// proof ends the answer key.
func (s *sheet) proof(w *explain.Why) {
	spares := w.Spares()
	s.Heading(2, s.SayPlain("why.title"))
	s.paragraph(w.Argument())
	s.Prose(spares.Title)
	s.grid(w.Graph, spares, func(cell scene.Cell) string { return cell.Text })
}
