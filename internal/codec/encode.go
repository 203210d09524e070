package codec

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// Encode writes p as an instance file, with a line for each field and each row.
func Encode(w io.Writer, p algo.Problem) error {
	return encode(w, p, layout{comma: ", ", colon: ": ", field: "\n  ", row: "\n    ", end: "\n}\n"})
}

// EncodeCompact writes p with no white space.
func EncodeCompact(w io.Writer, p algo.Problem) error {
	return encode(w, p, layout{comma: ",", colon: ":", end: "}"})
}

type layout struct{ comma, colon, field, row, end string }

type encoder struct {
	layout
	out    *bufio.Writer // keeps its first error for Flush
	opener string
}

func encode(w io.Writer, p algo.Problem, l layout) error {
	if n, m := p.Size(); p.Listed != nil && int64(n)*int64(m) > algo.MaxCells {
		return phrase.Errorf("as a %d×%d matrix, this list of pairs is too large to save; "+
			"keep the file that it came from", n, m)
	}
	e := &encoder{layout: l, out: bufio.NewWriter(w), opener: "{"}
	e.optionalText("title", p.Title)
	e.optionalText("source_name", p.SourceName)
	e.optionalText("target_name", p.TargetName)
	e.optionalText("value_name", p.ValueName)
	if len(p.Weights) > 0 {
		e.name("weights")
		before := "["
		for source := range p.Weights {
			e.text(before + l.row)
			before = ","
			list(e, wholeRow(p, source), formatFloat)
		}
		e.text(l.field + "]")
	} else {
		optional(e, "sources", p.Sources, formatFloat)
		optional(e, "targets", p.Targets, formatFloat)
		e.name("cost").text(Quote(costName(p.Power)))
		if p.Offset != 0 {
			e.name("offset").text(formatFloat(p.Offset))
		}
	}
	if p.Caliper != nil {
		e.name("caliper").text(formatFloat(*p.Caliper))
	}
	optional(e, "source_strata", p.SourceStrata, Quote)
	optional(e, "target_strata", p.TargetStrata, Quote)
	optional(e, "supply", p.Supply, formatFloat)
	optional(e, "demand", p.Demand, formatFloat)
	optional(e, "source_labels", p.SourceLabels, Quote)
	optional(e, "target_labels", p.TargetLabels, Quote)
	optional(e, "source_positions", p.SourcePositions, strconv.Itoa)
	optional(e, "target_positions", p.TargetPositions, strconv.Itoa)
	optional(e, "source_texts", p.SourceTexts, Quote)
	optional(e, "target_texts", p.TargetTexts, Quote)
	if p.Maximize {
		e.name("maximize").text("true")
	}
	if p.K != nil {
		e.name("k").text(formatFloat(*p.K))
	}
	e.text(l.end)
	return e.out.Flush()
}

// wholeRow returns a source's weights with every target, since the format has no lists.
func wholeRow(p algo.Problem, source int) []float64 {
	if p.Listed == nil {
		return p.Weights[source]
	}
	row := slices.Repeat([]float64{math.Inf(1)}, p.TargetCount)
	for place, target := range p.Listed[source] {
		row[target] = p.Weights[source][place]
	}
	return row
}

func (e *encoder) text(s string) { _, _ = e.out.WriteString(s) }

func (e *encoder) name(name string) *encoder {
	e.text(e.opener + e.field + `"` + name + `"` + e.colon)
	e.opener = ","
	return e
}

func (e *encoder) optionalText(name, text string) {
	if text != "" {
		e.name(name).text(Quote(text))
	}
}

func optional[T any](e *encoder, name string, items []T, format func(T) string) {
	if items != nil {
		list(e.name(name), items, format)
	}
}

func list[T any](e *encoder, items []T, format func(T) string) {
	e.text("[")
	for i, item := range items {
		if i > 0 {
			e.text(e.comma)
		}
		e.text(format(item))
	}
	e.text("]")
}

func formatFloat(x float64) string {
	if math.IsInf(x, 0) {
		return `"` + algo.NumberOf(x).String() + `"`
	}
	return algo.NumberOf(x).String()
}

// Quote returns text as a JSON string that is safe to print: unlike
// encoding/json, it escapes every control character.
func Quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always marshals
	var out strings.Builder
	for _, r := range string(quoted) {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
