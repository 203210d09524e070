package report

import (
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// meanDigits is how many significant digits of the mean are worth a reader's time.
const meanDigits = 6

// summaryLines has a line for each side, and one on the differences.
func summaryLines(in *algo.Instance, s *algo.Solution, summary Summary) []phrase.Text {
	p := in.Problem()
	n, m := p.Size()
	lines := []phrase.Text{
		sideLine(phrase.New("sources"), p.SourceName, n, len(summary.UnmatchedSources)),
		sideLine(phrase.New("targets"), p.TargetName, m, len(summary.UnmatchedTargets)),
	}
	if len(s.Pairs) > 0 {
		mean, worst := readableMean(summary), number.ForText(in, summary.Worst)
		line := phrase.New("%v: mean %v, worst %v", measureName(p), mean, worst)
		if p.Maximize {
			line = phrase.New("%v: mean %v, least %v", measureName(p), mean, worst)
		}
		lines = append(lines, line)
	}
	if rule := allowedPairs(p); !rule.IsZero() {
		lines = append(lines, phrase.New("allowed: pairs %v", rule))
	}
	return lines
}

// readableMean rounds the mean, but never in its whole part, nor so that it seems to exceed a worst that it equals.
func readableMean(summary Summary) algo.Number {
	if summary.Mean.Cmp(number.Trusted(summary.Worst)) == 0 {
		return summary.Mean
	}
	wholeDigits := len(fmt.Sprintf("%.0f", summary.Mean.Abs()))
	return summary.Mean.Round(max(meanDigits, wholeDigits))
}

// allowedPairs describes the pairs that a caliper and strata leave open, or is empty without either.
func allowedPairs(p algo.Problem) phrase.Text {
	switch {
	case p.SourceStrata != nil && p.Caliper != nil:
		return phrase.New("in one stratum and within the caliper of %v", algo.NumberOf(*p.Caliper))
	case p.SourceStrata != nil:
		return phrase.New("in one stratum")
	case p.Caliper != nil:
		return phrase.New("within the caliper of %v", algo.NumberOf(*p.Caliper))
	}
	return phrase.Text{}
}

// named adds the user's own name for something, if there is one.
func named(thing phrase.Text, name string) phrase.Text {
	if name == "" {
		return thing
	}
	return phrase.New("%v (%s)", thing, safe.Line(name))
}

func sideLine(side phrase.Text, name string, all, unmatched int) phrase.Text {
	if unmatched == 0 {
		return phrase.New("%v: %d of %d matched", named(side, name), all, all)
	}
	return phrase.New("%v: %d of %d matched, %d left out", named(side, name), all-unmatched, all, unmatched)
}

// measureName says what the mean and the worst of a [Summary] are of.
func measureName(p algo.Problem) phrase.Text {
	if len(p.Weights) > 0 {
		return named(phrase.New("weight"), p.ValueName)
	}
	name := phrase.New("difference")
	if p.ValueName != "" {
		name = phrase.New("difference in %s", safe.Line(p.ValueName))
	}
	if p.Offset != 0 {
		name = phrase.New("%v, from the offset of %v", name, algo.NumberOf(p.Offset))
	}
	if AreTimes(p) {
		name = phrase.New("%v, in seconds", name)
	}
	return name
}

// AreTimes reports whether the measurements are dates or times, and so count seconds. The
// other measurements that have texts are long numbers.
func AreTimes(p algo.Problem) bool {
	return len(p.SourceTexts) > 0 && cell.IsTime(p.SourceTexts[0])
}

// writeUnmatched writes a table for each side that has someone left out.
func writeUnmatched(out textWriter, in *algo.Instance, summary Summary) error {
	for i, indices := range [][]int{summary.UnmatchedSources, summary.UnmatchedTargets} {
		if len(indices) == 0 {
			continue
		}
		name := []string{"source", "target"}[i]
		edge := func(row int) algo.Edge { return lone(name, indices[row]) }
		columns := append(sideColumns(in, name, edge), strataColumns(in, edge)...)
		columns[0].heading = "unmatched " + name
		if err := out.table(len(indices), columns); err != nil {
			return err
		}
	}
	return nil
}
