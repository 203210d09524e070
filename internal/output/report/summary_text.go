package report

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// meanDigits is how many significant digits of the mean are worth a reader's time.
const meanDigits = 6

// summaryLines has a line for each side, and one on the differences.
func summaryLines(r *result.Result) []phrase.Text {
	p := r.Instance.Problem()
	lines := []phrase.Text{
		sideLine(phrase.New("sources"), r.Sides[0]),
		sideLine(phrase.New("targets"), r.Sides[1]),
	}
	if len(r.Pairs) > 0 {
		mean, worst := r.Quality(meanDigits)
		worst = number.ForText(r.Instance, worst)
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

func sideLine(word phrase.Text, side *result.Side) phrase.Text {
	name, unmatched := named(word, side.OwnName), len(side.Unmatched)
	if unmatched == 0 {
		return phrase.New("%v: %d of %d matched", name, side.Count, side.Count)
	}
	return phrase.New("%v: %d of %d matched, %d left out", name, side.Count-unmatched, side.Count, unmatched)
}

// measureName says what the mean and the worst are of.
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
	if result.AreTimes(p) {
		name = phrase.New("%v, in seconds", name)
	}
	return name
}
