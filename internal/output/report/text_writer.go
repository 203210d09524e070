package report

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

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
