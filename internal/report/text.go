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

// Text writes the cost, and then tables for people to read.
func Text(w io.Writer, in *algo.Instance, s *algo.Solution) error {
	short := func(x algo.Number) string {
		if in.Rounded() {
			x = x.Round(12)
		}
		return x.String()
	}
	kind, goal := "optimal cost", "k"
	if in.Problem().Maximize {
		kind = "maximum weight"
	}
	if !s.Optimal {
		kind = "forced result: cost"
	}
	if in.HasAmounts() {
		goal = "q"
	}
	method := methodNames[s.Method]
	if _, err := fmt.Fprintf(w, "%s %s for %s = %v, by %s\n", kind, short(s.Cost), goal, s.K, method); err != nil {
		return err
	}

	positions, numbers, labels, values := fields(in)
	var columns []column
	for _, side := range positions {
		for _, f := range slices.Concat([]field{side}, labels, values) {
			if strings.HasPrefix(f.name, side.name) {
				cell := func(i int) string { return f.value(s.Pairs[i]) }
				columns = append(columns, column{strings.TrimPrefix(f.name, side.name+"_"), f.isText, cell})
			}
		}
	}
	columns = append(columns, column{"weight", false, func(i int) string { return short(s.Pairs[i].Weight) }})
	if in.HasAmounts() {
		columns = append(columns, column{"amount", false, func(i int) string { return numbers[1].value(s.Pairs[i]) }})
	}
	if err := writeTable(w, len(s.Pairs), columns); err != nil {
		return err
	}
	if s.Certificate != nil {
		if err := writeCertificateText(w, in, s); err != nil {
			return err
		}
	}
	return writeTable(w, len(s.Curve), []column{
		{goal, false, func(i int) string { return s.Curve[i].K.String() }},
		{"cost", false, func(i int) string { return short(s.Curve[i].Cost) }},
		{"slope", false, func(i int) string {
			if i == 0 {
				return ""
			}
			return short(s.Curve[i].Slope)
		}},
	})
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
