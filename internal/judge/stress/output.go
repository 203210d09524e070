package stress

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
)

// traceLines turns the program's output into lines of a trace, one for one, so
// that a line's number is the same in both.
func (c *Config) traceLines(output []byte, k float64, endedWell bool) ([]byte, error) {
	output = bytes.TrimPrefix(output, []byte("\ufeff"))
	if c.IO != Text && c.Judge != JudgeCost {
		return output, nil
	}
	if !endedWell {
		output = output[:bytes.LastIndexByte(output, '\n')+1] // half a line would read as other numbers
	}
	if len(output) == 0 && endedWell && k == 0 && c.Judge == JudgeAnswer {
		output = []byte("\n") // the empty matching, without the end of its line
	}
	var lines []byte
	for text := range bytes.Lines(output) {
		line, err := c.traceLine(strings.TrimSpace(string(text)))
		if err != nil {
			return nil, err
		}
		lines = append(append(lines, line...), '\n')
	}
	return lines, nil
}

// traceLine translates one line. What it cannot read it keeps, for the judge to quote.
func (c *Config) traceLine(text string) ([]byte, error) {
	if c.Judge == JudgeCost {
		if text == "" || c.IO != Text && text[0] == '{' {
			return []byte(text), nil
		}
		if cost, err := algo.ParseNumber(text); err == nil {
			return json.Marshal(map[string]any{"cost": cost})
		}
	} else if line, ok := c.parseLine(strings.Fields(text)); ok {
		return json.Marshal(line)
	}
	return json.Marshal(map[string]any{"unread": text})
}

// parseLine reads a chain's arrays, a matching, or with amounts a plan.
func (c *Config) parseLine(words []string) (line map[string]any, ok bool) {
	if len(words) > 0 && (strings.EqualFold(words[0], "p1") || strings.EqualFold(words[0], "p2")) {
		arrays, ok := parseArrays(words[1:])
		return map[string]any{strings.ToLower(words[0]): arrays}, ok
	}
	width := 2
	if c.Amounts {
		width = 3
	}
	if len(words)%width != 0 {
		return nil, false
	}
	pairs, amounts := [][2]int{}, []algo.Number{}
	for edge := range slices.Chunk(words, width) {
		source, badSource := strconv.Atoi(edge[0])
		target, badTarget := strconv.Atoi(edge[1])
		amount, badAmount := algo.ParseNumber(edge[width-1])
		if cmp.Or(badSource, badTarget, badAmount) != nil {
			return nil, false
		}
		if !c.Amounts || amount.Sign() != 0 { // a plan may list its empty cells
			pairs, amounts = append(pairs, [2]int{source, target}), append(amounts, amount)
		}
	}
	if c.Amounts {
		return map[string]any{"matching": pairs, "amounts": amounts}, true
	}
	return map[string]any{"matching": pairs}, true
}

// parseArrays reads "b a b a …".
func parseArrays(words []string) (arrays map[string][]algo.Number, ok bool) {
	arrays = map[string][]algo.Number{"a": {}, "b": {}}
	for at, word := range words {
		entry, err := algo.ParseNumber(word)
		if err != nil {
			return nil, false
		}
		name := []string{"b", "a"}[at%2]
		arrays[name] = append(arrays[name], entry)
	}
	return arrays, true
}

// withoutHeader blanks the program's own header, so that it is judged on the
// instance that it was given. It also returns the algorithm that the header names.
func withoutHeader(lines []byte) ([]byte, algo.Method) {
	trimmed := bytes.TrimLeft(lines, " \r\n")
	first, rest, _ := bytes.Cut(trimmed, []byte("\n"))
	var line struct {
		Format    string
		Algorithm algo.Method
		Matching  []any
	}
	_ = json.Unmarshal(first, &line) // a broken line is for the judge to report
	if line.Format != "" && line.Matching == nil {
		lines = fmt.Appendf(nil, "%s\n%s", lines[:len(lines)-len(trimmed)], rest)
	}
	return lines, line.Algorithm
}

// matchingsIn returns the matching of every trace line that has one, counting from 0.
func matchingsIn(lines []byte) (matchings [][][2]int) {
	for text := range bytes.Lines(lines) {
		var line struct{ Matching [][]int }
		err := json.Unmarshal(text, &line)
		isNoPair := func(pair []int) bool { return len(pair) != 2 }
		if err != nil || line.Matching == nil || slices.ContainsFunc(line.Matching, isNoPair) {
			continue
		}
		pairs := make([][2]int, len(line.Matching))
		for i, pair := range line.Matching {
			pairs[i] = [2]int{pair[0] - 1, pair[1] - 1}
		}
		matchings = append(matchings, pairs)
	}
	return matchings
}

// costIn returns the cost on the last trace line, or nil.
func costIn(lines []byte) *algo.Number {
	lines = bytes.TrimSpace(lines)
	var line struct{ Cost *algo.Number }
	if err := json.Unmarshal(lines[bytes.LastIndexByte(lines, '\n')+1:], &line); err != nil {
		return nil
	}
	return line.Cost
}

// firstLines returns at most count lines of text.
func firstLines(text []byte, count int) []byte {
	end := 0
	for line := range bytes.Lines(text) {
		if count == 0 {
			break
		}
		end, count = end+len(line), count-1
	}
	return text[:end]
}
