package input

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// A pasted array: [[1, 2], [3, 4]], NumPy's print-out with or without
// array(…), {{1, 2}, {3, 4}}, or MATLAB's [1 2; 3 4].

var arrayStart = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)^[ \t]*(?:[\w.]+ *= *)?(?:[\w.]+\()?([\[{]\s*[\[{]|\[[-+\d.\s,eE]+;)`)
})

// findArray looks for an array at the start of a line, with no table above it.
func findArray(text string) (start int, ok bool) {
	head := text[:min(len(text), 4096)]
	if !strings.ContainsAny(head, "[{") {
		return 0, false
	}
	found := arrayStart().FindStringSubmatchIndex(head)
	if found == nil {
		return 0, false
	}
	for line := range strings.Lines(head[:found[0]]) {
		if _, isComment := cutComment(line); !isComment && mostlyNumbers(line, 2) {
			return 0, false
		}
	}
	return found[2], true
}

func readArray(text string, line int) (*table, error) {
	t := &table{delimiter: internal, unit: "line", bare: true}
	bare := strings.NewReplacer("np.float64", "", "np.int64", "", "float", "", "np.", "", "math.", "", "(", "", ")", "", `"`, "", "'", "")
	depth, from, rowLine := 0, 0, line
	for at := range len(text) {
		switch c := text[at]; c {
		case '\n':
			line++
		case '[', '{', ']', '}', ';':
			row := text[from:at]
			if strings.ContainsAny(row, `("'p`) {
				row = bare.Replace(row)
			}
			if strings.Contains(row, "...") || strings.Contains(row, "…") {
				return nil, fmt.Errorf(`line %d: "..." stands for numbers that were left out; save the whole array, as with numpy.savetxt`, line)
			}
			if cells := arrayCells(row); len(cells) > 0 {
				if err := t.add(rowLine, strings.Join(cells, internal)); err != nil {
					return nil, err
				}
			}
			from, rowLine = at+1, line
			if depth += strings.Count("[{", string(c)) - strings.Count("]}", string(c)); depth > 2 {
				return nil, fmt.Errorf("line %d: the brackets are nested too deeply; a matrix needs two levels", line)
			}
			if depth == 0 && strings.ContainsAny(text[from:], "[{") {
				return nil, fmt.Errorf("line %d: a second array follows the first; keep one", line)
			} else if depth == 0 {
				return t, nil
			}
		}
	}
	return nil, errors.New("a bracket is never closed; paste the whole array")
}

// arrayCells keeps an empty cell between two commas, so that it is reported.
func arrayCells(row string) (cells []string) {
	row = strings.TrimSuffix(strings.TrimSpace(row), ",")
	if !strings.Contains(row, ",") {
		return strings.Fields(row)
	}
	return split(nil, row, ",")
}
