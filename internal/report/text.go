package report

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/styled"
)

var methodNames = map[algo.Method]string{
	algo.Shrink:  "Algorithm 2",
	algo.Grow:    "Algorithm 1",
	algo.General: "the general method",
}

// TextOptions adjusts [Text].
type TextOptions struct {
	// AsPairs says that the supplies only limit how many targets a source takes. Every amount
	// is then 1, so none is shown, and the size is called k.
	AsPairs bool
}

// Text writes the cost, a summary, and then tables for people to read.
func Text(w io.Writer, in *algo.Instance, s *algo.Solution, options TextOptions) error {
	showsAmounts := in.HasAmounts() && !options.AsPairs
	kind, goal := "optimal cost", "k"
	if in.Problem().Maximize {
		kind = "maximum weight"
	}
	if !s.Optimal {
		kind = "forced result: cost"
	}
	if showsAmounts {
		goal = "q"
	}
	method := methodNames[s.Method]
	_, err := fmt.Fprintf(w, "%s %s for %s = %v, by %s\n", kind, short(in, s.Cost), goal, s.K, method)
	if err != nil {
		return err
	}

	summary := Summarize(in, s)
	if err := writeSummary(w, in, s, summary); err != nil {
		return err
	}

	pair := func(row int) algo.Edge { return s.Pairs[row] }
	columns := slices.Concat(sideColumns(in, "source", pair), sideColumns(in, "target", pair))
	columns = append(columns, column{"weight", false, func(i int) string { return short(in, s.Pairs[i].Weight) }})
	if showsAmounts {
		columns = append(columns, column{"amount", false, func(i int) string { return s.Pairs[i].Amount.String() }})
	}
	columns = append(columns, strataColumns(in, pair)...)
	if err := writeTable(w, len(s.Pairs), columns); err != nil {
		return err
	}
	if err := writeUnmatched(w, in, summary); err != nil {
		return err
	}
	if s.Certificate != nil {
		if err := CertificateText(w, in, s); err != nil {
			return err
		}
	}
	return writeTable(w, len(s.Curve), []column{
		{goal, false, func(i int) string { return s.Curve[i].K.String() }},
		{"cost", false, func(i int) string { return short(in, s.Curve[i].Cost) }},
		{"slope", false, func(i int) string {
			if i == 0 {
				return ""
			}
			return short(in, s.Curve[i].Slope)
		}},
	})
}

// short drops the digits of rounded data that mean nothing to a reader.
func short(in *algo.Instance, x algo.Number) string {
	if in.Rounded() {
		x = x.Round(12)
	}
	return x.String()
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

// measuredRows is how many rows set the widths of a table's columns. A longer
// cell further down only pushes its neighbours aside.
const measuredRows = 300

func writeTable(w io.Writer, rows int, columns []column) error {
	cell := func(c column, row int) (text string, width int) {
		if row < 0 {
			return c.heading, len(c.heading)
		}
		text = c.cell(row)
		if c.isText {
			text = safe.Line(text)
			return text, styled.Width(text)
		}
		return text, len(text)
	}
	widths := make([]int, len(columns))
	for row := rows - 1; row >= 0; row -= rows/measuredRows + 1 {
		for i, c := range columns {
			_, width := cell(c, row)
			widths[i] = max(widths[i], min(width, 60), len(c.heading))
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
		if _, err := w.Write(append(bytes.TrimRight(line, " "), '\n')); err != nil {
			return err
		}
		line = line[:0]
	}
	return nil
}
