package stress

import (
	"bytes"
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
	} else if pairs, ok := parsePairs(text); ok {
		return json.Marshal(map[string]any{"matching": pairs})
	}
	return json.Marshal(map[string]any{"unread": text})
}

// parsePairs reads "i j i j …".
func parsePairs(text string) (pairs [][2]int, ok bool) {
	fields := strings.Fields(text)
	if len(fields)%2 != 0 {
		return nil, false
	}
	pairs = make([][2]int, len(fields)/2)
	for at, field := range fields {
		index, err := strconv.Atoi(field)
		if err != nil {
			return nil, false
		}
		pairs[at/2][at%2] = index
	}
	return pairs, true
}

// withoutHeader blanks the program's own header, so that it is judged on the
// instance that it was given. It also settles the method, if that is open and matters.
func (c *Config) withoutHeader(lines []byte) []byte {
	trimmed := bytes.TrimLeft(lines, " \r\n")
	first, rest, _ := bytes.Cut(trimmed, []byte("\n"))
	var line struct {
		Format    string
		Algorithm algo.Method
		Matching  []any
	}
	_ = json.Unmarshal(first, &line) // a broken line is for the judge to report
	if c.Method == algo.Auto && c.JudgesSteps() {
		c.Method = algo.Shrink
		startsEmpty := line.Matching != nil && len(line.Matching) == 0
		if line.Algorithm == algo.Grow || startsEmpty {
			c.Method = algo.Grow
		}
	}
	if line.Format != "" && line.Matching == nil {
		return fmt.Appendf(nil, "%s\n%s", lines[:len(lines)-len(trimmed)], rest)
	}
	return lines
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
