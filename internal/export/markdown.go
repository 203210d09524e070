package export

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// sheet is a worksheet in the making.
type sheet struct {
	document
	Passage
	*i18n.Catalog
	figures []string // as data URIs, so that the worksheet is one file
}

const (
	tableColumns = 10
	blank        = "&emsp;&emsp;"
)

// Markdown writes a worksheet with blank tables, and then its answer key.
func Markdown(w io.Writer, p Passage) error {
	s := &sheet{Passage: p, Catalog: p.Narrator.Catalog}
	intro := p.Scene(trace.Position{Phase: trace.Intro})
	start := p.Narrator.Blind("").Tell(p.At(p.before()))
	s.printf("# %s\n\n%s\n\n", escapeMarkdown(intro.Title()), escapeMarkdown(about(p.Session)))
	s.paragraph(s.Sentences(intro.Sentence, p.Narrator.DescribeWeights()))
	s.weights(intro)
	s.paragraph(s.Say("export.start", i18n.Args{"matching": s.edges(start), "cost": start.Number(start.Frame.Cost)}))
	s.figure(start)
	s.paragraph(s.Say("export.how_" + string(p.Run().Method())))
	for round := p.FirstRound; round <= p.LastRound; round++ {
		s.round(round, false)
	}
	s.printf("<div style=\"break-before: page\"></div>\n\n# %s\n\n", s.Plain("export.key"))
	for round := p.FirstRound; round <= p.LastRound; round++ {
		s.round(round, true)
	}
	if p.LastRound == p.Run().Rounds() {
		if end := p.Scene(trace.Position{Round: p.LastRound + 1}); !end.EndsOnCurve() {
			s.paragraph(end.Sentence)
		}
	}
	closing, err := p.closing()
	if err != nil {
		return err
	}
	if closing != nil {
		s.certificate(closing)
	}
	for i, uri := range s.figures {
		s.printf("[figure-%d]: %s\n", i+1, uri)
	}
	_, err = io.WriteString(w, s.String())
	return err
}

// before returns the step whose matching the first round starts from.
func (p Passage) before() trace.Position {
	if p.FirstRound <= 1 {
		return trace.Position{Phase: trace.Start}
	}
	return trace.Position{Round: p.FirstRound - 1, Phase: trace.Apply}
}

func (s *sheet) paragraph(text styled.Text) { s.printf("%s\n\n", escapeMarkdown(text.String())) }

func (s *sheet) figure(scene *explain.Scene) {
	var picture svg
	figure{&picture, scene}.graph(rect{0, 0, 700, graphHeight})
	image := picture.element(rect{-8, -4, 716, graphHeight + 8}, scene.Caption)
	s.figures = append(s.figures, "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString([]byte(image)))
	s.printf("![%s][figure-%d]\n\n", escapeMarkdown(scene.Caption), len(s.figures))
}

func (s *sheet) edges(scene *explain.Scene) string {
	var names []string
	for _, e := range scene.Frame.Matching {
		name := scene.EdgeName(e)
		if scene.Graph.HasAmounts() {
			name += " (" + scene.Number(e.Amount) + ")"
		}
		names = append(names, name)
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// weights writes the matrix, with any supplies and demands at its margins.
func (s *sheet) weights(scene *explain.Scene) {
	in := scene.Graph
	n, m := in.Size()
	name := func(ref explain.Ref) string {
		if detail := scene.Detail(ref); detail != "" {
			return scene.Name(ref) + " (" + detail + ")"
		}
		return scene.Name(ref)
	}
	rows := [][]string{{""}}
	for j := range m {
		rows[0] = append(rows[0], name(explain.TargetRef(j)))
	}
	for i := range n {
		rows = append(rows, []string{name(explain.SourceRef(i))})
		for j := range m {
			rows[i+1] = append(rows[i+1], scene.Number(in.Weight(i, j)))
		}
		if in.HasAmounts() {
			rows[i+1] = append(rows[i+1], scene.Number(in.Source(i).Amount))
		}
	}
	if in.HasAmounts() {
		demands := []string{s.Plain("row.demand")}
		for j := range m {
			demands = append(demands, scene.Number(in.Target(j).Amount))
		}
		rows[0] = append(rows[0], s.Plain("row.supply"))
		rows = append(rows, append(demands, ""))
	}
	s.table(rows)
}

// table writes rows, the first of them a heading, in pieces narrow enough for a page.
func (s *sheet) table(rows [][]string) {
	for from := 1; from < len(rows[0]); from += tableColumns {
		to := min(from+tableColumns, len(rows[0]))
		for r, row := range rows {
			for _, cell := range slices.Concat(row[:1], row[from:to]) {
				s.printf("| %s ", cmp.Or(escapeMarkdown(cell), blank))
			}
			s.WriteString("|\n")
			if r == 0 {
				s.printf("|---%s|\n", strings.Repeat("|--:", to-from))
			}
		}
		s.WriteString("\n")
	}
}

func (s *sheet) round(number int, answers bool) {
	at := func(phase trace.Phase) *explain.Scene { return s.Scene(trace.Position{Round: number, Phase: phase}) }
	s.printf("## %s\n\n", escapeMarkdown(s.Plain("export.round", i18n.Args{"round": number})))
	for _, phase := range s.Phases(number) {
		if phase == trace.Gaps || phase == trace.Search || phase == trace.BestP1 || phase == trace.BestP2 {
			scene := at(phase)
			s.arrays(scene, answers)
			if answers {
				s.paragraph(scene.Sentence)
			}
		}
	}
	if !answers {
		questions := s.Plain("export.questions")
		if at(trace.Apply).Graph.HasAmounts() {
			questions = s.Plain("export.questions_amount")
		}
		s.printf("%s\n\n", strings.ReplaceAll(escapeMarkdown(questions), "…", strings.Repeat(`\_`, 10)))
		return
	}
	swap, apply := at(trace.Swap), at(trace.Apply)
	s.paragraph(s.Sentences(at(trace.Choose).Sentence, swap.Sentence, apply.Sentence))
	s.figure(swap)
	s.paragraph(styled.In(styled.Plain, "M = "+s.edges(apply)))
}

// arrays writes a step's table. The blank one names no edge, since the edges of
// one round are the answer to the round before.
func (s *sheet) arrays(scene *explain.Scene, answers bool) {
	t := scene.Tables[scene.Active]
	rows := t.Rows
	if t.Walk != nil {
		chain := scene.Frame.Work.P1
		if scene.Active == 1 {
			chain = scene.Frame.Work.P2
		}
		index := func(l int) explain.Cell { return explain.Cell{Text: fmt.Sprint("l = ", l+1)} }
		edge := func(l int) explain.Cell { return explain.Cell{Text: scene.EdgeName(chain.Edges[l])} }
		rows = slices.Concat([]explain.Row{
			{Name: scene.RouteName(chain.Via), Heading: true, Cell: index},
			{Name: s.Plain("export.edge"), Cell: edge},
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

// escapeMarkdown makes text stay text, with no link, tag, formula or table cell in it.
var escapeMarkdown = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", `*`, `\*`, `_`, `\_`, `[`, `\[`, `]`, `\]`, `|`, `\|`, `#`, `\#`, `~`, `\~`, `$`, `\$`,
	`<`, `&lt;`, `>`, `&gt;`, `&`, `&amp;`, `://`, `\://`, "\n", " ",
).Replace
