// Package codec reads and writes instances as JSON.
package codec

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// Fields lists the fields of an instance.
var Fields = []string{
	"title", "weights", "sources", "targets", "cost", "offset", "k", "supply", "demand", "maximize",
	"source_labels", "target_labels", "source_positions", "target_positions", "source_texts", "target_texts",
	"source_name", "target_name", "value_name", "caliper", "source_strata", "target_strata",
}

// Decode reads an instance, and returns the names of the fields it ignored.
func Decode(data []byte) (p algo.Problem, ignored []string, err error) {
	return DecodeWith(data, func(string) NumberParser { return ParseFloat })
}

// A NumberParser reads one number, as [ParseFloat] does.
type NumberParser func(text string) (float64, error)

// DecodeWith is [Decode], with the numbers of each field read in order by the
// parser that parserFor returns for the field's name.
func DecodeWith(data []byte, parserFor func(field string) NumberParser) (algo.Problem, []string, error) {
	data = QuoteInfinities(data)
	p, ignored, err := decodeObject(data, parserFor)
	_, isSyntax := errors.AsType[*json.SyntaxError](err)
	if isSyntax || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		err = syntaxError(data)
	}
	return p, ignored, err
}

// QuoteInfinities turns the bare Infinity and NaN that Python writes into JSON strings.
func QuoteInfinities(data []byte) []byte {
	if !bytes.Contains(data, []byte("Infinity")) && !bytes.Contains(data, []byte("NaN")) {
		return data
	}
	return regexp.MustCompile(`"(?:[^"\\]|\\.)*"|-?Infinity|NaN`).ReplaceAllFunc(data, func(token []byte) []byte {
		if token[0] == '"' {
			return token
		}
		return []byte(`"` + strings.Replace(string(token), "Infinity", "inf", 1) + `"`)
	})
}

func syntaxError(data []byte) error {
	err := json.Unmarshal(data, new(struct{}))
	syntax, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return phrase.Errorf("this is not a JSON instance")
	}
	before := data[:min(int(syntax.Offset), len(data))]
	line := 1 + bytes.Count(before, []byte("\n"))
	column := utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:])
	if depthAtEnd(before) > absurdDepth {
		return phrase.Errorf("line %d, column %d: the JSON is nested too deeply; an instance needs three levels",
			line, column)
	}
	return phrase.Errorf("line %d, column %d: the JSON is broken (%w); "+
		"look for a missing or extra comma, quote or bracket", line, column, err)
}

// absurdDepth is far more than any instance needs, and less than encoding/json gives up at.
const absurdDepth = 1000

// depthAtEnd counts the lists and objects that are open at the end of some JSON.
func depthAtEnd(data []byte) (depth int) {
	inString := false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			i++
		case inString:
		case c == '[' || c == '{':
			depth++
		case c == ']' || c == '}':
			depth--
		}
	}
	return depth
}

func decodeObject(data []byte, parserFor func(string) NumberParser) (p algo.Problem, ignored []string, err error) {
	members, broken := readMembers(data)
	seen := map[string]bool{}
	for _, m := range members {
		switch name := strings.ToLower(m.name); {
		case !slices.Contains(Fields, name):
			ignored = append(ignored, m.name)
		case seen[name]:
			return p, nil, phrase.Errorf("the field %q is there twice; keep one", name)
		case string(m.value) != "null":
			seen[name] = true
			if err := decodeField(&p, name, m.value, parserFor(name)); err != nil {
				return p, nil, phrase.Errorf("%s: %w", name, err)
			}
		}
	}
	switch {
	case broken != nil: // only now, so that the first fault in the file is the one reported
		return p, nil, broken
	case seen["weights"] && (seen["cost"] || p.Offset != 0):
		return p, nil, phrase.Errorf(`"cost" and "offset" apply to measurements; remove them, ` +
			`or give "sources" and "targets" in place of "weights"`)
	case !seen["weights"] && (!seen["sources"] || !seen["targets"]):
		return p, ignored, phrase.Errorf(`an instance needs "weights", or both "sources" and "targets"`)
	}
	return p, ignored, nil
}

func decodeField(p *algo.Problem, name string, value []byte, parse NumberParser) (err error) {
	switch name {
	case "title":
		p.Title, err = decodeText(value)
	case "source_name":
		p.SourceName, err = decodeText(value)
	case "target_name":
		p.TargetName, err = decodeText(value)
	case "value_name":
		p.ValueName, err = decodeText(value)
	case "weights":
		p.Weights, err = parse.matrix(value)
	case "sources":
		p.Sources, err = parse.list(value, itemPlace)
	case "targets":
		p.Targets, err = parse.list(value, itemPlace)
	case "supply":
		p.Supply, err = parse.list(value, itemPlace)
	case "demand":
		p.Demand, err = parse.list(value, itemPlace)
	case "cost":
		p.Power, err = ParseCost(strings.Trim(string(value), `"`))
	case "offset":
		p.Offset, err = parse.number(string(value))
	case "k":
		p.K = new(0.0)
		*p.K, err = parse.number(string(value))
	case "caliper":
		p.Caliper = new(0.0)
		*p.Caliper, err = parse.number(string(value))
	case "source_strata":
		p.SourceStrata, err = decodeStrata(value)
	case "target_strata":
		p.TargetStrata, err = decodeStrata(value)
	case "maximize":
		p.Maximize, err = decodeAs[bool](value, phrase.New("true or false"))
	case "source_labels":
		p.SourceLabels, err = decodeLabels(value)
	case "target_labels":
		p.TargetLabels, err = decodeLabels(value)
	case "source_texts":
		p.SourceTexts, err = decodeLabels(value)
	case "target_texts":
		p.TargetTexts, err = decodeLabels(value)
	case "source_positions":
		p.SourcePositions, err = decodePositions(value)
	case "target_positions":
		p.TargetPositions, err = decodePositions(value)
	}
	return err
}

func decodeAs[T any](value []byte, want phrase.Text) (result T, err error) {
	if json.Unmarshal(value, &result) != nil {
		err = phrase.Errorf("found %.30s; give %s", value, want)
	}
	return result, err
}

func decodeText(value []byte) (string, error) {
	return decodeAs[string](value, phrase.New("text in quotes"))
}

func decodePositions(value []byte) ([]int, error) {
	return decodeAs[[]int](value, phrase.New("a list of whole numbers"))
}

func decodeLabels(value []byte) ([]string, error) {
	items, err := decodeAs[[]json.RawMessage](value, phrase.New("a list of names"))
	labels := make([]string, len(items))
	for i, item := range items {
		if json.Unmarshal(item, &labels[i]) != nil {
			labels[i] = string(item)
		}
	}
	return labels, err
}

func (parse NumberParser) number(value string) (float64, error) {
	value = strings.TrimSpace(value)
	text := strings.Trim(value, `"`)
	x, err := parse(text)
	if errors.Is(err, ErrNotANumber) {
		return 0, phrase.Errorf("%.30s %w; give one such as 12 or 0.5", value, err)
	}
	if err != nil {
		return 0, phrase.Errorf("%.40s %w", text, err)
	}
	return x, nil
}

func itemPlace(number int) phrase.Text   { return phrase.New("item %d", number) }
func columnPlace(number int) phrase.Text { return phrase.New("column %d", number) }

func notRows(value []byte) error {
	return phrase.Errorf("found %.30s; give a list of rows, such as [[0, 3], [2, 1]]", value)
}

// The two functions below get valid JSON, and split it by hand: encoding/json
// would take several times as long on a large matrix, and not say which item is wrong.

func (parse NumberParser) list(list []byte, place func(number int) phrase.Text) ([]float64, error) {
	if list[0] != '[' {
		return nil, phrase.Errorf("found %.30s; give a list of numbers", list)
	}
	inside := bytes.TrimSpace(list[1 : len(list)-1])
	count := bytes.Count(inside, []byte(",")) + 1
	if count > algo.MaxSide {
		return nil, phrase.Errorf("the list has %d items; the limit is %d", count, algo.MaxSide)
	}
	values := make([]float64, 0, count)
	if len(inside) == 0 {
		return values, nil
	}
	for item := range strings.SplitSeq(string(inside), ",") { // one copy, and not one for each item
		x, err := parse.number(item)
		if err != nil && strings.ContainsAny(item, "[{") {
			err = phrase.Errorf("found a list or an object where a number belongs; remove the extra brackets")
		}
		if err != nil {
			return nil, phrase.Errorf("%s: %w", place(len(values)+1), err)
		}
		values = append(values, x)
	}
	return values, nil
}

func (parse NumberParser) matrix(list []byte) (rows [][]float64, err error) {
	if list[0] != '[' {
		return nil, notRows(list)
	}
	if bytes.Count(list, []byte(",")) >= algo.MaxCells {
		return nil, phrase.Errorf("the matrix is over the limit of %d cells; "+
			"give measurements instead, if it was made from them", algo.MaxCells)
	}
	for rest := list[1 : len(list)-1]; ; {
		rest = bytes.TrimLeft(rest, ", \t\r\n")
		if len(rest) == 0 {
			return rows, nil
		}
		end := bytes.IndexByte(rest, ']')
		if rest[0] != '[' || end < 0 {
			return nil, notRows(list)
		}
		row, err := parse.list(rest[:end+1], columnPlace)
		if err != nil {
			return nil, phrase.Errorf("row %d, %w", len(rows)+1, err)
		}
		rows, rest = append(rows, row), rest[end+1:]
	}
}
