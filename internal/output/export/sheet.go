package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// sheet says what is on a worksheet and its key, whatever the paper.
type sheet struct {
	paper
	Passage
	*i18n.Catalog
}

const tableColumns = 10

func newSheet(on paper, p Passage) *sheet { return &sheet{on, p, p.Narrator.Catalog} }

// exercise writes the problem and its blank tables.
func (s *sheet) exercise() {
	intro := s.Scene(trace.Position{Phase: trace.Intro})
	start := s.Narrator.Blind("").Tell(s.At(s.before()))
	s.prose(about(s.Session))
	s.paragraph(s.Sentences(intro.Sentence, s.Narrator.DescribeWeights()))
	s.weights(intro)
	s.paragraph(s.Say("export.start", i18n.Args{"matching": s.edges(start), "cost": start.Number(start.Frame.Cost)}))
	s.figure(paperGraph(start))
	s.instructions()
	for round := s.FirstRound; round <= s.LastRound; round++ {
		s.round(round, false)
	}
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
func (s *sheet) answers() error {
	for round := s.FirstRound; round <= s.LastRound; round++ {
		s.round(round, true)
	}
	end := s.Scene(s.End())
	if s.reachesEnd() && !end.EndsOnCurve() {
		s.paragraph(end.Sentence)
	}
	why, err := s.certificate()
	if why != nil {
		s.proof(why)
	}
	return err
}

// summary writes a line of the marking list: the cost before and after each round, and the last matching.
func (s *sheet) summary() {
	shown := s.Scene(s.before())
	costs := []string{shown.Number(shown.Frame.Cost)}
	for round := s.FirstRound; round <= s.LastRound; round++ {
		shown = s.Scene(s.After(round))
		costs = append(costs, shown.Number(shown.Frame.Cost))
	}
	args := i18n.Args{"title": s.Narrator.Title(), "costs": strings.Join(costs, " → "), "matching": s.edges(shown)}
	s.paragraph(s.Say("homework.summary", args))
}

func (s *sheet) paragraph(text styled.Text) { s.prose(text.String()) }

func (s *sheet) edges(shown *explain.Scene) string {
	var names []string
	for _, e := range shown.Frame.Matching {
		name := shown.EdgeName(e)
		if shown.Graph.HasAmounts() {
			name += ": " + shown.Number(e.Amount)
		}
		names = append(names, name)
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// weights writes the matrix, with any supplies and demands at its margins.
func (s *sheet) weights(shown *explain.Scene) {
	in := shown.Graph
	n, m := in.Size()
	name := func(ref scene.Ref) string {
		detail := shown.Detail(ref)
		if detail == "" {
			return shown.Name(ref)
		}
		return shown.Name(ref) + " (" + detail + ")"
	}
	rows := [][]string{{""}}
	for j := range m {
		rows[0] = append(rows[0], name(scene.TargetRef(j)))
	}
	for i := range n {
		rows = append(rows, []string{name(scene.SourceRef(i))})
		for j := range m {
			rows[i+1] = append(rows[i+1], shown.Number(in.Weight(i, j)))
		}
		if in.HasAmounts() {
			rows[i+1] = append(rows[i+1], shown.Number(in.Source(i).Amount))
		}
	}
	if in.HasAmounts() {
		demands := []string{s.SayPlain("row.demand")}
		for j := range m {
			demands = append(demands, shown.Number(in.Target(j).Amount))
		}
		rows[0] = append(rows[0], s.SayPlain("row.supply"))
		rows = append(rows, append(demands, ""))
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
		s.grid(piece)
	}
}

func (s *sheet) round(number int, answers bool) {
	at := func(phase trace.Phase) *explain.Scene { return s.Scene(trace.Position{Round: number, Phase: phase}) }
	s.heading(2, s.SayPlain("export.round", i18n.Args{"round": number}))
	var findings []styled.Text // they follow all the tables, so that those can stand side by side
	for _, phase := range s.Phases(number) {
		if phase == trace.Gaps || phase == trace.Search || phase == trace.BestP1 || phase == trace.BestP2 {
			shown := at(phase)
			s.arrays(shown, answers)
			findings = append(findings, shown.Sentence)
		}
	}
	if !answers {
		s.blanks(s.questions())
		return
	}
	s.paragraph(s.Sentences(findings...))
	swap, apply := at(trace.Swap), at(trace.Apply)
	s.paragraph(s.Sentences(at(trace.Choose).Sentence, swap.Sentence, apply.Sentence))
	s.figure(paperGraph(swap))
	s.prose("M = " + s.edges(apply))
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
func (s *sheet) arrays(shown *explain.Scene, answers bool) {
	t := shown.Tables[shown.Active]
	rows := t.Rows
	if t.Walk != nil {
		chain := shown.Frame.Work.P1
		if shown.Active == 1 {
			chain = shown.Frame.Work.P2
		}
		index := func(l int) scene.Cell { return scene.Cell{Text: fmt.Sprint("l = ", l+1)} }
		edge := func(l int) scene.Cell { return scene.Cell{Text: shown.EdgeName(chain.Edges[l])} }
		rows = slices.Concat([]scene.Row{
			{Name: shown.RouteName(chain.Via), Heading: true, Cell: index},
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
	n, m := w.Graph.Size()
	spares := w.Spares()
	s.heading(2, s.SayPlain("why.title"))
	s.paragraph(w.Argument())
	s.prose(spares.Title)
	var rows [][]string
	for _, cells := range spares.Cells(plot.Window(n, n, [2]int{}), plot.Window(m, m, [2]int{})) {
		row := make([]string, len(cells))
		for c, cell := range cells {
			row[c] = cell.Text
		}
		rows = append(rows, row)
	}
	s.table(rows)
}
