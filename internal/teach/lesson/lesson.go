// Package lesson holds the course. Its plan is in course.toml, and its text in
// the catalogs under lesson.NAME.
package lesson

import (
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/quiz"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

//go:embed course.toml
var plan string

// Lesson is a few pages on one idea.
type Lesson struct {
	Name  string
	Early bool
	Pages []Page `toml:"page"`
}

// Page is one screen of a lesson. course.toml describes its fields.
type Page struct {
	Example, Instance string
	Method            algo.Method
	Random            *session.Random
	K                 *float64
	Round, Cell       int
	Phase             trace.Phase
	View              string
	Rows              []scene.Kind
	HasCaption        bool `toml:"caption"`

	Ask          quiz.Kind
	Task         string
	Pairs, Other Pairs
	Answer       int
}

// Pairs is a matching, as sources and targets that count from 1.
type Pairs [][2]int

// Matching returns the pairs with their weights.
func (ps Pairs) Matching(in *algo.Instance) (m algo.Matching) {
	for _, pair := range ps {
		m = proof.Toggle(m, proof.Edge(in, pair[0]-1, pair[1]-1))
	}
	return m
}

// Course returns the lessons in order. Each gets a last page, for its argument.
var Course = sync.OnceValue(func() []Lesson {
	var course struct{ Lesson []Lesson }
	if _, err := toml.Decode(plan, &course); err != nil {
		panic(err) // built in, and tested
	}
	for at, l := range course.Lesson {
		l.Pages = append(l.Pages, Page{View: "argument"})
		course.Lesson[at] = l
		for i := 1; i < len(l.Pages); i++ {
			if page, before := &l.Pages[i], l.Pages[i-1]; page.Example == "" && page.Instance == "" && page.Random == nil {
				page.Example, page.Instance, page.Method = before.Example, before.Instance, before.Method
				page.Random, page.K = before.Random, before.K
			}
		}
	}
	return course.Lesson
})

// Find returns the position in the course of a lesson, given its name or number.
func Find(name string) (int, error) {
	var names []string
	for i, l := range Course() {
		names = append(names, l.Name)
		if name == strconv.Itoa(i+1) {
			return i, nil
		}
	}
	if at := slices.Index(names, name); at >= 0 {
		return at, nil
	}
	return 0, phrase.Errorf("there is no lesson %q; choose a number, or one of %s", name, strings.Join(names, ", "))
}

// Title returns the lesson's title.
func (l Lesson) Title(c *i18n.Catalog) string { return c.SayPlain("lesson." + l.Name + ".title") }

// Summary says what the lesson is about.
func (l Lesson) Summary(c *i18n.Catalog) string { return c.SayPlain("lesson." + l.Name + ".summary") }

// Argument returns the steps of the lesson's argument.
func (l Lesson) Argument(c *i18n.Catalog) (steps []styled.Text) {
	for number := 1; ; number++ {
		step := c.Say(fmt.Sprintf("lesson.%s.step%d", l.Name, number))
		if strings.Contains(step.String(), i18n.Missing) {
			return steps
		}
		steps = append(steps, step)
	}
}

// Setup returns the instance that the page runs on.
func (p Page) Setup(c *i18n.Catalog) (session.Setup, error) {
	s, err := p.instance(c)
	s.Method = cmp.Or(p.Method, s.Method)
	return s, err
}

func (p Page) instance(c *i18n.Catalog) (session.Setup, error) {
	switch {
	case p.Example != "":
		return session.FromExample(p.Example, c)
	case p.Random != nil:
		return session.RandomSource{Random: *p.Random, K: p.K}.Make()
	}
	problem, _, err := codec.Decode([]byte(p.Instance))
	if err != nil {
		return session.Setup{}, err
	}
	problem.SourceLabels = amountLabels(c.SayPlain("row.supply"), problem.Supply)
	problem.TargetLabels = amountLabels(c.SayPlain("row.demand"), problem.Demand)
	in, err := algo.New(problem)
	return session.Setup{Instance: in}, err
}

// amountLabels says in words what the number beside a vertex is.
func amountLabels(word string, amounts []float64) (labels []string) {
	for _, amount := range amounts {
		labels = append(labels, fmt.Sprint(word, " ", amount))
	}
	return labels
}

// Position returns the step that the page shows.
func (p Page) Position() trace.Position {
	return trace.Position{Round: p.Round, Phase: p.Phase, Cell: p.Cell}
}

// Text returns what a page says, with the numbers of its run filled in. A suffix,
// such as "_done", picks another of the page's messages.
func (l Lesson) Text(page int, suffix string, opened *session.Session, more ...i18n.Args) styled.Text {
	if l.Pages[page].View == "argument" {
		return opened.Narrator.Say("learn.argued")
	}
	key := fmt.Sprintf("lesson.%s.p%d%s", l.Name, page+1, suffix)
	return opened.Narrator.Say(key, append(more, facts(opened, l.Pages[page]))...)
}

// facts returns the values that a page's text may use, all from its run.
func facts(opened *session.Session, p Page) i18n.Args {
	f, narrator, run := opened.At(p.Position()), opened.Narrator, opened.Run()
	n, m := narrator.Size()
	args := i18n.Args{
		"n":          n,
		"m":          m,
		"rounds":     run.Rounds(),
		"k":          narrator.Number(opened.Result().Amount()),
		"optimum":    narrator.Number(opened.Result().Cost()),
		"size":       narrator.Number(f.Amount),
		"cost":       narrator.Number(f.Cost),
		"full_cost":  narrator.Number(run.Matching(0).Cost()),
		"given_cost": narrator.Number(p.Pairs.Matching(opened.Instance).Cost()),
		"given_size": len(p.Pairs),
		"other_cost": narrator.Number(p.Other.Matching(opened.Instance).Cost()),
		"other_size": len(p.Other),
	}
	addCertificate(args, opened)
	work := f.Work
	if work == nil {
		return args
	}
	path := work.Path
	args["length"], args["amount"] = narrator.Number(path.Length), narrator.Number(path.Amount)
	args["cost_before"], args["cost_after"] = narrator.Number(work.Cost), narrator.Number(work.NextCost)
	args["source"] = narrator.Name(scene.SourceRef(path.Source))
	args["target"] = narrator.Name(scene.TargetRef(path.Target))
	args["leaving"], args["joining"] = len(path.Remove), len(path.Add)
	if work.P1 != nil {
		args["p1"], args["p2"] = narrator.Number(work.P1.Length), narrator.Number(work.P2.Length)
	}
	if c := work.Chain(path.Via); c != nil {
		args["a"], args["b"] = narrator.Number(c.A[c.Last]), narrator.Number(c.B[c.First])
	}
	if work.Gaps != nil && work.P1 != nil {
		args["gap"] = narrator.Number(work.Gaps[work.BestGap()].Best.Weight)
		for name, e := range map[string]algo.Edge{"in": work.P1.Enter[0], "out": work.P1.Exit[0]} {
			if !e.Weight.IsInf() {
				args[name+"_edge"], args[name] = narrator.EdgeName(e), narrator.Number(e.Weight)
			}
		}
	}
	if e := work.Heaviest; e != nil {
		args["heaviest"], args["heaviest_weight"] = narrator.EdgeName(*e), narrator.Number(e.Weight)
	}
	return args
}

// addCertificate adds the numbers of the result's certificate, if it has one.
func addCertificate(args i18n.Args, opened *session.Session) {
	w, err := opened.ClosingWhy(context.Background())
	if err != nil || w == nil || len(w.Matching) == 0 {
		return
	}
	heaviest := slices.MaxFunc(w.Matching, func(a, b algo.Edge) int { return a.Weight.Cmp(b.Weight) })
	fewer, _ := w.Optimum.At(w.Size.Sub(algo.NumberOf(1)))
	for name, value := range map[string]algo.Number{
		"price": w.Price, "gross": w.Gross, "fees": w.Fees, "bound": w.Bound, "fewer": fewer, "heaviest_kept": heaviest.Weight,
	} {
		args[name] = w.Number(value)
	}
}
