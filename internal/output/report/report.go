// Package report writes a solution in the user's own terms: their order, their
// positions and their labels.
package report

import (
	"bufio"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/number"
)

// field is one column of the table of pairs.
type field struct {
	name   string
	isText bool
	value  func(algo.Edge) string
}

// describes reports whether the field says something of a source alone, or of a target alone.
func (f field) describes(side string) bool { return strings.HasPrefix(f.name, side) }

const stratumField = "stratum"

// strataFields has the stratum of a pair, or of a [lone] vertex, if the problem has strata.
func strataFields(in *algo.Instance) []field {
	p := in.Problem()
	if p.SourceStrata == nil {
		return nil
	}
	return []field{{stratumField, true, func(e algo.Edge) string {
		if e.Source == nobody {
			return p.TargetStrata[e.Target]
		}
		return p.SourceStrata[e.Source]
	}}}
}

// tableFields lists the columns of the table of pairs.
func tableFields(in *algo.Instance) []field {
	return append(slices.Concat(fields(in)), strataFields(in)...)
}

// side is what the problem says of its sources or of its targets.
type side struct {
	name      string
	end       func(algo.Edge) int
	positions []int
	labels    []string
	values    []float64
	texts     []string
}

func (s *side) position(e algo.Edge) string {
	if s.positions != nil {
		return strconv.Itoa(s.positions[s.end(e)])
	}
	return strconv.Itoa(s.end(e) + 1)
}

func (s *side) label(e algo.Edge) string { return s.labels[s.end(e)] }
func (s *side) text(e algo.Edge) string  { return s.texts[s.end(e)] }

func (s *side) value(e algo.Edge) string {
	x := s.values[s.end(e)]
	if size := math.Abs(x); 1e-6 <= size && size < 1e15 {
		return strconv.FormatFloat(x, 'f', -1, 64) // the same text, without the detour through a Number
	}
	return algo.NumberOf(x).String()
}

func fields(in *algo.Instance) (positions, numbers, labels, values []field) {
	p := in.Problem()
	source := func(e algo.Edge) int { return e.Source }
	target := func(e algo.Edge) int { return e.Target }
	for _, s := range []*side{
		{"source", source, p.SourcePositions, p.SourceLabels, p.Sources, p.SourceTexts},
		{"target", target, p.TargetPositions, p.TargetLabels, p.Targets, p.TargetTexts},
	} {
		positions = append(positions, field{s.name, false, s.position})
		if s.labels != nil {
			labels = append(labels, field{s.name + "_label", true, s.label})
		}
		if s.texts != nil {
			values = append(values, field{s.name + "_value", true, s.text})
		} else if s.values != nil {
			values = append(values, field{s.name + "_value", false, s.value})
		}
	}
	numbers = []field{
		{"weight", false, func(e algo.Edge) string { return number.ForFile(in, e.Weight).String() }},
		{"amount", false, func(e algo.Edge) string { return e.Amount.String() }},
	}
	return positions, numbers, labels, values
}

// JSON writes one object, with a line for each pair.
func JSON(w io.Writer, in *algo.Instance, s *algo.Solution) error {
	out := bufio.NewWriter(w) // it keeps its first error
	put := func(texts ...string) {
		for _, text := range texts {
			_, _ = out.WriteString(text)
		}
	}
	list := func(name string, count int, members func(i int)) {
		put(",\n  \"", name, `": [`)
		for i := range count {
			if i > 0 {
				put(",")
			}
			put("\n    {")
			members(i)
			put("}")
		}
		put("\n  ]")
	}
	put("{\n  \"algorithm\": \"", string(s.Method), "\"")
	put(",\n  \"k\": ", s.K.String())
	put(",\n  \"cost\": ", number.ForFile(in, s.Cost).String())
	if !s.Optimal {
		put(",\n  \"forced\": true")
	}
	positions, numbers, labels, _ := fields(in)
	all := slices.Concat(positions, numbers, labels, strataFields(in))
	keys := make([]string, len(all)) // each with the comma before it
	for at, f := range all {
		keys[at] = `, "` + f.name + `": `
	}
	keys[0] = strings.TrimPrefix(keys[0], ", ")
	list("pairs", len(s.Pairs), func(i int) {
		for at, f := range all {
			value := f.value(s.Pairs[i])
			if f.isText {
				value = codec.Quote(value)
			}
			put(keys[at], value)
		}
	})
	sources, targets := unmatched(in, s)
	for at, indices := range [][]int{sources, targets} {
		f := positions[at]
		put(",\n  \"unmatched_", f.name, `s": [`)
		for i, index := range indices {
			if i > 0 {
				put(", ")
			}
			put(f.value(lone(f.name, index)))
		}
		put("]")
	}
	if s.Curve != nil {
		list("curve", len(s.Curve), func(i int) {
			put(`"k": `, s.Curve[i].K.String(), `, "cost": `, number.ForFile(in, s.Curve[i].Cost).String())
		})
	}
	if s.Certificate != nil {
		put(",\n  \"certificate\": ", CertificateJSON(in, s.Certificate))
	}
	put("\n}\n")
	return out.Flush()
}
