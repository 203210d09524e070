package report

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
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

// textWriter writes lines and aligned tables in a language.
type textWriter struct {
	w       io.Writer
	catalog *i18n.Catalog
}

func (out textWriter) lines(lines []phrase.Text) error {
	_, err := fmt.Fprintln(out.w, out.catalog.SayPlain(phrase.Join("\n", lines...)))
	return err
}

// words are the tables' own. In English they are those of CSV and JSON.
var words = map[string]phrase.Text{
	"source":           phrase.New("source"),
	"target":           phrase.New("target"),
	"unmatched source": phrase.New("unmatched source"),
	"unmatched target": phrase.New("unmatched target"),
	"label":            phrase.New("label"),
	"value":            phrase.New("value"),
	"weight":           phrase.New("weight"),
	"amount":           phrase.New("amount"),
	"stratum":          phrase.New("stratum"),
	"cost":             phrase.New("cost"),
	"slope":            phrase.New("slope"),
	"side":             phrase.New("side"),
	"vertex":           phrase.New("vertex"),
	"fee":              phrase.New("fee"),
}

// word translates a heading or a side's name. A symbol such as k stays as it is.
func (out textWriter) word(english string) string {
	if word, isWord := words[english]; isWord {
		return out.catalog.SayPlain(word)
	}
	return english
}

// measuredRows is how many rows set the widths of a table's columns. A longer
// cell further down only pushes its neighbours aside.
const measuredRows = 300

func (out textWriter) table(rows int, columns []column) error {
	cell := func(c column, row int) (text string, width int) {
		if row < 0 {
			text = out.word(c.heading)
			return text, styled.Width(text)
		}
		text = c.cell(row)
		if c.isText {
			text = safe.Line(text)
			return text, styled.Width(text)
		}
		return text, len(text)
	}
	widths := make([]int, len(columns))
	for i, c := range columns {
		_, widths[i] = cell(c, -1)
	}
	for row := rows - 1; row >= 0; row -= rows/measuredRows + 1 {
		for i, c := range columns {
			_, width := cell(c, row)
			widths[i] = max(widths[i], min(width, 60))
		}
	}
	line := []byte("\n")
	for row := -1; row < rows && rows > 0; row++ {
		for i, c := range columns {
			text, width := cell(c, row)
			before, after := strings.Repeat(" ", max(widths[i]-width, 0)), ""
			if c.isText {
				before, after = after, before
			}
			for _, part := range []string{before, text, after, "  "} {
				line = append(line, part...)
			}
		}
		if _, err := out.w.Write(append(bytes.TrimRight(line, " "), '\n')); err != nil {
			return err
		}
		line = line[:0]
	}
	return nil
}
