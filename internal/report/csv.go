package report

import (
	"encoding/csv"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/safe"
)

// CSV writes one table: the curve or the certificate if there is one, and otherwise the pairs.
func CSV(w io.Writer, in *algo.Instance, s *algo.Solution) error {
	t := pairTable(in, s)
	if s.Curve != nil {
		t = curveTable(in, s)
	}
	if s.Certificate != nil {
		t = certificateTable(in, s.Certificate)
	}
	out := csv.NewWriter(w)
	cells := make([]string, len(t.columns))
	for i, c := range t.columns {
		cells[i] = c.heading
	}
	if err := out.Write(cells); err != nil {
		return err
	}
	for row := range t.rows {
		for i, c := range t.columns {
			cells[i] = c.cell(row)
			if c.isText {
				cells[i] = safe.Cell(cells[i])
			}
		}
		if err := out.Write(cells); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// CSVForExcel is [CSV], with a byte-order mark if a label goes beyond ASCII.
// Without the mark, Excel reads the file in the machine's legacy code page.
func CSVForExcel(w io.Writer, in *algo.Instance, s *algo.Solution) error {
	p := in.Problem()
	if slices.ContainsFunc(p.SourceLabels, isBeyondASCII) || slices.ContainsFunc(p.TargetLabels, isBeyondASCII) {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	return CSV(w, in, s)
}

func isBeyondASCII(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}
