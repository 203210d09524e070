package report

import (
	"encoding/csv"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/safe"
)

// CSVOptions adjusts [CSV].
type CSVOptions struct {
	// Unmatched follows the pairs with a row for each vertex that is in none, its other side empty.
	Unmatched bool

	// ForExcel begins with a byte-order mark if a label or a stratum goes beyond ASCII.
	// Without the mark, Excel reads the file in the machine's legacy code page.
	ForExcel bool
}

// CSV writes one table: the curve or the certificate if there is one, and otherwise the pairs.
func CSV(w io.Writer, r *result.Result, options CSVOptions) error {
	if options.ForExcel && needsByteOrderMark(r.Instance.Problem()) {
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
	}
	t := rowTable(r, 0, len(r.Pairs))
	if options.Unmatched {
		t = rowTable(r, 0, r.Rows())
	}
	if r.Curve != nil {
		t = curveTable(r)
	}
	if r.Certificate != nil {
		t = certificateTable(r)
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

func needsByteOrderMark(p algo.Problem) bool {
	lists := [][]string{p.SourceLabels, p.TargetLabels, p.SourceStrata, p.TargetStrata}
	return slices.ContainsFunc(lists, func(texts []string) bool { return slices.ContainsFunc(texts, isBeyondASCII) })
}

func isBeyondASCII(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
}
