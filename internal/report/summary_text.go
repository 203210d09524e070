package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/safe"
)

// meanDigits is how many significant digits of the mean are worth a reader's time.
const meanDigits = 6

// writeSummary writes a line for each side, and one on the differences.
func writeSummary(w io.Writer, in *algo.Instance, s *algo.Solution, summary Summary) error {
	p := in.Problem()
	n, m := p.Size()
	lines := []string{
		sideLine("sources", p.SourceName, n, len(summary.UnmatchedSources)),
		sideLine("targets", p.TargetName, m, len(summary.UnmatchedTargets)),
	}
	if len(s.Pairs) > 0 {
		mean, worst := readableMean(summary), short(in, summary.Worst)
		lines = append(lines, fmt.Sprintf("%s: mean %v, worst %s", measureName(p), mean, worst))
	}
	if rule := allowedPairs(p); rule != "" {
		lines = append(lines, "allowed: pairs "+rule)
	}
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return err
}

// readableMean rounds the mean, but never in its whole part, nor so that it seems to exceed a worst that it equals.
func readableMean(summary Summary) algo.Number {
	if summary.Mean.Cmp(summary.Worst.Round(12)) == 0 {
		return summary.Mean
	}
	wholeDigits := len(fmt.Sprintf("%.0f", summary.Mean.Abs()))
	return summary.Mean.Round(max(meanDigits, wholeDigits))
}

// allowedPairs describes the pairs that a caliper and strata leave open, or is empty without either.
func allowedPairs(p algo.Problem) string {
	var rules []string
	if p.SourceStrata != nil {
		rules = append(rules, "in one stratum")
	}
	if p.Caliper != nil {
		rules = append(rules, "within the caliper of "+algo.NumberOf(*p.Caliper).String())
	}
	return strings.Join(rules, " and ")
}

func sideLine(side, name string, all, unmatched int) string {
	if name != "" {
		side += " (" + safe.Line(name) + ")"
	}
	if unmatched == 0 {
		return fmt.Sprintf("%s: %d of %d matched", side, all, all)
	}
	return fmt.Sprintf("%s: %d of %d matched, %d left out", side, all-unmatched, all, unmatched)
}

// measureName says what the mean and the worst of a [Summary] are of.
func measureName(p algo.Problem) string {
	value := safe.Line(p.ValueName)
	switch {
	case len(p.Weights) > 0 && value != "":
		return "weight (" + value + ")"
	case len(p.Weights) > 0:
		return "weight"
	}
	name := "difference"
	if value != "" {
		name += " in " + value
	}
	if p.Offset != 0 {
		name += ", from the offset of " + algo.NumberOf(p.Offset).String()
	}
	if areTimes(p.SourceTexts) {
		name += ", in seconds"
	}
	return name
}

// areTimes tells dates and times from the other measurements that have texts, which are long numbers.
func areTimes(texts []string) bool {
	return len(texts) > 0 && cell.IsTime(texts[0])
}

// writeUnmatched writes a table for each side that has someone left out.
func writeUnmatched(w io.Writer, in *algo.Instance, summary Summary) error {
	for i, indices := range [][]int{summary.UnmatchedSources, summary.UnmatchedTargets} {
		if len(indices) == 0 {
			continue
		}
		name := []string{"source", "target"}[i]
		edge := func(row int) algo.Edge { return lone(name, indices[row]) }
		columns := append(sideColumns(in, name, edge), strataColumns(in, edge)...)
		columns[0].heading = "unmatched " + name
		if err := writeTable(w, len(indices), columns); err != nil {
			return err
		}
	}
	return nil
}
