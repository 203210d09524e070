package cli

import (
	"fmt"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// witness writes a violation with the user's own row and column numbers and signs.
func witness(in *algo.Instance, v *algo.Violation) phrase.Text {
	cell := func(a, b int) (name string, weight algo.Number) {
		i, j := v.Rows[a], v.Columns[b]
		weight = in.Weight(i, j)
		if in.Problem().Maximize {
			weight = weight.Neg()
		}
		return fmt.Sprintf("w(%d,%d)", in.Source(i).Position, in.Target(j).Position), weight
	}
	sum := func(b, b2 int) string {
		first, x := cell(0, b)
		second, y := cell(1, b2)
		return fmt.Sprintf("%s + %s = %v + %v = %v", first, second, x, y, x.Add(y))
	}
	if name, _ := cell(0, 0); v.Forbidden {
		if p := in.Problem(); p.Caliper != nil || p.SourceStrata != nil {
			return phrase.New("%s is a pair that is not allowed", name)
		}
		return phrase.New("%s is inf, a forbidden pair", name)
	}
	if in.Problem().Maximize {
		return phrase.New("%s is less than %s, and to maximize it must not be", sum(0, 1), sum(1, 0))
	}
	return phrase.New("%s is more than %s", sum(0, 1), sum(1, 0))
}

func (f *instanceFlags) sayWhatWasRead() {
	if !f.summary.IsZero() {
		say(f.cmd, f.summary)
	}
}

// announce says what was read and how it will be solved, or refuses the method.
func (f *instanceFlags) announce(s session.Setup) error {
	f.sayWhatWasRead()
	if s.Recording != nil {
		if s.Fault() != nil {
			say(f.cmd, phrase.New("the trace is wrong at %v", s.Fault()))
		}
		return nil
	}
	in, v := s.Instance, s.Instance.Violation()
	if in.IsMatrix() && in.Problem().Maximize && f.given("caliper") != "" {
		say(f.cmd, phrase.New("--caliper forbids the heaviest pairs, which are the best here; for a least score, use --at-least"))
	}
	switch {
	case s.Method == algo.General:
	case v == nil && in.IsMatrix() && in.Reordered():
		say(f.cmd, phrase.New("the matrix is Monge once reordered (rows %s; columns %s); results keep your order",
			someOf(order(in, true)), someOf(order(in, false))))
	case v == nil:
	case s.Force && !v.Forbidden:
		say(f.cmd, phrase.New("forced on weights that are not Monge (%s), so the result may not be the best", witness(in, v)))
	case s.Method == algo.Auto:
		say(f.cmd, phrase.New("not Monge (%s), so using the general method", witness(in, v)))
	case v.Forbidden:
		return refusal{phrase.Errorf("not Monge: %v; use --algo general", witness(in, v))}
	default:
		return refusal{phrase.Errorf("not Monge: %v; use --algo general, or --force to run it anyway", witness(in, v))}
	}
	return nil
}

// order lists the user's positions of the sources or the targets, in the solver's order.
func order(in *algo.Instance, ofSources bool) (positions []int) {
	count, m := in.Size()
	vertex := in.Source
	if !ofSources {
		count, vertex = m, in.Target
	}
	for i := range count {
		positions = append(positions, vertex(i).Position)
	}
	return positions
}

func joined(numbers []int) string { return strings.Trim(fmt.Sprint(numbers), "[]") }

func someOf(numbers []int) string {
	if len(numbers) > 12 {
		return joined(numbers[:10]) + " …"
	}
	return joined(numbers)
}

// describe names the first and the last vertex of each side, which is how a
// user sees that a row of totals or amounts was taken for one.
func describe(in *algo.Instance) phrase.Text {
	p := in.Problem()
	n, m := in.Size()
	side := func(count phrase.Text, labels, texts []string, values []float64) phrase.Text {
		switch {
		case len(labels) == 0 && len(texts) > 0:
			labels = texts
		case len(labels) == 0 && len(values) > 0:
			labels = []string{algo.NumberOf(values[0]).String(), algo.NumberOf(values[len(values)-1]).String()}
			labels = labels[:min(len(values), 2)]
		case len(labels) == 0:
			return count
		}
		const longest = 24
		short := func(label string) string { return styled.Shorten(safe.Line(label), longest) }
		ends := short(labels[0])
		if len(labels) > 1 {
			ends += " … " + short(labels[len(labels)-1])
		}
		return phrase.New("%v (%s)", count, ends)
	}
	sources := side(phrase.Count(n, "source"), p.SourceLabels, p.SourceTexts, p.Sources)
	targets := side(phrase.Count(m, "target"), p.TargetLabels, p.TargetTexts, p.Targets)
	if in.IsMatrix() {
		return withExtras(phrase.New("weights for %v and %v", sources, targets), p)
	}
	return withExtras(phrase.New("measurements of %v and %v", sources, targets), p)
}

// withExtras adds what comes with the weights.
func withExtras(text phrase.Text, p algo.Problem) phrase.Text {
	var extras []phrase.Text
	if p.Supply != nil {
		extras = append(extras, phrase.New("supplies"))
	}
	if p.Demand != nil {
		extras = append(extras, phrase.New("demands"))
	}
	if p.SourceStrata != nil {
		extras = append(extras, phrase.New("strata"))
	}
	switch {
	case p.Caliper != nil && result.AreTimes(p):
		extras = append(extras, phrase.New("a caliper of %v seconds", algo.NumberOf(*p.Caliper)))
	case p.Caliper != nil:
		extras = append(extras, phrase.New("a caliper of %v", algo.NumberOf(*p.Caliper)))
	}
	if extras == nil {
		return text
	}
	last := len(extras) - 1
	return phrase.New("%v, with %v", text, phrase.Join(" and ", phrase.Join(", ", extras[:last]...), extras[last]))
}
