package report

import (
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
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
func Text(w io.Writer, r *result.Result, options TextOptions) error {
	showsAmounts := r.Instance.HasAmounts() && !options.AsPairs
	out := textWriter{w, options.Catalog}
	kind, goal := phrase.New("optimal cost"), "k"
	if r.Instance.Problem().Maximize {
		kind = phrase.New("maximum weight")
	}
	if !r.Optimal {
		kind = phrase.New("forced result: cost")
	}
	if showsAmounts {
		goal = "q"
	}
	headline := phrase.New("%v %v for %s = %v, by %v", kind, number.ForText(r.Instance, r.Cost), goal, r.K, methodNames[r.Method])
	if err := out.lines(append([]phrase.Text{headline}, summaryLines(r)...)); err != nil {
		return err
	}

	f := fieldsOf(r)
	columns := columnsOf(slices.Concat(f.of(r.Sides[0]), f.of(r.Sides[1])), r.Row)
	columns = append(columns, column{"weight", false, func(i int) string { return number.ForText(r.Instance, r.Pairs[i].Weight).String() }})
	if showsAmounts {
		columns = append(columns, column{"amount", false, func(i int) string { return r.Pairs[i].Amount.String() }})
	}
	columns = append(columns, columnsOf(f.strata, r.Row)...)
	if err := out.table(len(r.Pairs), columns); err != nil {
		return err
	}
	if err := writeUnmatched(out, r); err != nil {
		return err
	}
	if r.Certificate != nil {
		if err := CertificateText(w, r, options.Catalog); err != nil {
			return err
		}
	}
	return out.table(len(r.Curve), []column{
		{goal, false, func(i int) string { return r.Curve[i].K.String() }},
		{"cost", false, func(i int) string { return number.ForText(r.Instance, r.Curve[i].Cost).String() }},
		{"slope", false, func(i int) string {
			if i == 0 {
				return ""
			}
			return number.ForText(r.Instance, r.Curve[i].Slope).String()
		}},
	})
}

// of returns the number, the label and the value of one side's vertex, under short names.
func (f fields) of(side *result.Side) (own []field) {
	for _, one := range slices.Concat(f.positions, f.labels, f.values) {
		if one.side == side {
			one.name = strings.TrimPrefix(one.name, side.Name+"_")
			own = append(own, one)
		}
	}
	return own
}

// writeUnmatched writes a table for each side that has someone left out.
func writeUnmatched(out textWriter, r *result.Result) error {
	f := fieldsOf(r)
	for _, side := range r.Sides {
		if len(side.Unmatched) == 0 {
			continue
		}
		columns := columnsOf(append(f.of(side), f.strata...), func(row int) algo.Edge { return side.Lone(side.Unmatched[row]) })
		columns[0].heading = "unmatched " + side.Name
		if err := out.table(len(side.Unmatched), columns); err != nil {
			return err
		}
	}
	return nil
}
