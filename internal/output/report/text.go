package report

import (
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
)

var methodNames = map[algo.Method]phrase.Text{
	algo.Shrink:  phrase.New("Algorithm 2"),
	algo.Grow:    phrase.New("Algorithm 1"),
	algo.General: phrase.New("the general method"),
}

// TextOptions adjusts [Text].
type TextOptions struct {
	// AsPairs says that the supplies only limit how many targets a source takes. Every amount
	// is then 1, so none is shown, and the size is called k.
	AsPairs bool

	Catalog *i18n.Catalog
}

// Text writes the cost, a summary, and then tables for people to read.
func Text(w io.Writer, in *algo.Instance, s *algo.Solution, options TextOptions) error {
	showsAmounts := in.HasAmounts() && !options.AsPairs
	out := textWriter{w, options.Catalog}
	kind, goal := phrase.New("optimal cost"), "k"
	if in.Problem().Maximize {
		kind = phrase.New("maximum weight")
	}
	if !s.Optimal {
		kind = phrase.New("forced result: cost")
	}
	if showsAmounts {
		goal = "q"
	}
	headline := phrase.New("%v %v for %s = %v, by %v", kind, number.ForText(in, s.Cost), goal, s.K, methodNames[s.Method])
	summary := Summarize(in, s)
	if err := out.lines(append([]phrase.Text{headline}, summaryLines(in, s, summary)...)); err != nil {
		return err
	}

	pair := func(row int) algo.Edge { return s.Pairs[row] }
	columns := slices.Concat(sideColumns(in, "source", pair), sideColumns(in, "target", pair))
	columns = append(columns, column{"weight", false, func(i int) string { return number.ForText(in, s.Pairs[i].Weight).String() }})
	if showsAmounts {
		columns = append(columns, column{"amount", false, func(i int) string { return s.Pairs[i].Amount.String() }})
	}
	columns = append(columns, strataColumns(in, pair)...)
	if err := out.table(len(s.Pairs), columns); err != nil {
		return err
	}
	if err := writeUnmatched(out, in, summary); err != nil {
		return err
	}
	if s.Certificate != nil {
		if err := CertificateText(w, in, s, options.Catalog); err != nil {
			return err
		}
	}
	return out.table(len(s.Curve), []column{
		{goal, false, func(i int) string { return s.Curve[i].K.String() }},
		{"cost", false, func(i int) string { return number.ForText(in, s.Curve[i].Cost).String() }},
		{"slope", false, func(i int) string {
			if i == 0 {
				return ""
			}
			return number.ForText(in, s.Curve[i].Slope).String()
		}},
	})
}

// sideColumns gives the number, the label and the value of the "source" or the "target" of each row's edge.
func sideColumns(in *algo.Instance, side string, edge func(row int) algo.Edge) (columns []column) {
	for _, f := range slices.Concat(fields(in)) {
		if f.describes(side) {
			cell := func(row int) string { return f.value(edge(row)) }
			columns = append(columns, column{strings.TrimPrefix(f.name, side+"_"), f.isText, cell})
		}
	}
	return columns
}

func strataColumns(in *algo.Instance, edge func(row int) algo.Edge) (columns []column) {
	for _, f := range strataFields(in) {
		columns = append(columns, column{f.name, f.isText, func(row int) string { return f.value(edge(row)) }})
	}
	return columns
}
