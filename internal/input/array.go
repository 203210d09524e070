package input

import (
	"regexp"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// A pasted array: [[1, 2], [3, 4]], NumPy's print-out with or without array(…),
// C's {{1, 2}, {3, 4}}, a [1, 2] on each line, or MATLAB's [1 2; 3 4], whose lines are rows too.

var (
	// arrayStart captures two opening brackets, or one and a row of numbers.
	arrayStart = regexp.MustCompile(`(?mi)^[ \t]*(?:\w[^=\n"]{0,80}=\s*)?(?:new [\w\[\] ]+|[\w.]+\(\s*)?` +
		`([\[{](?:\s|//.*\n)*[\[{]|\[(?:[-+\d.\s,e]|inf|nan)*[;\n%]|` +
		`\[ *[-\di](?:[-+\d. ,e]|inf)*\],? *\n\s*\[)`)
	bracketedRows = regexp.MustCompile(`^(?:\[[^\[\];\n]*\],?\s*){2,}$`)

	arrayComment = regexp.MustCompile(`(?m)(^|[\s;,\[\]{}])(?:(?:%|#\s|//).*|/\*.*?\*/)`)

	typeSuffix = regexp.MustCompile(`([\d.])(?:[fF]|LL?)\b`) // as in C's 14.0f
	// typeNames are what Python prints around a number.
	typeNames = strings.NewReplacer(
		"np.float64", "", "np.int64", "", "float", "", "np.", "", "math.", "", "(", "", ")", "", `"`, "", "'", "")
)

func isArray(text string) bool { return findArray(text) >= 0 }

// findArray looks for an array at the start of a line, with no table above it.
// It returns the place of its first bracket, or -1.
func findArray(text string) int {
	head := text[:min(len(text), 1<<16)]
	if !strings.ContainsAny(head, "[{") {
		return -1
	}
	found := arrayStart.FindStringSubmatchIndex(head)
	if found == nil {
		return -1
	}
	for line := range strings.Lines(head[:found[0]]) {
		if _, isComment := cutComment(line); !isComment && mostlyNumbers(line, 2) {
			return -1
		}
	}
	return found[2]
}

func (r *reading) readArray(text string) error {
	start := findArray(text)
	above, array := text[:start], text[start:]
	if strings.ContainsAny(array, "%#/") {
		array = r.dropComments(array, arrayComment)
	}
	if bracketedRows.MatchString(array) {
		array = "[" + array + "]"
	}
	t, rest, err := splitArray(array, 1+strings.Count(above, "\n"))
	if err != nil {
		return err
	}
	hasPrime := strings.HasPrefix(rest, "'") || strings.HasPrefix(rest, ".'")
	if hasPrime || strings.HasPrefix(strings.TrimLeft(rest, ")"), ".T") {
		return phrase.Errorf("the array is transposed after its last bracket; write it out the way round that you mean")
	}
	sameLine, below, _ := strings.Cut(rest, "\n")
	if strings.IndexAny(strings.TrimLeft(sameLine, ") ."), "*/+-^") == 0 && !strings.Contains(sameLine, "/*") {
		return phrase.Errorf("arithmetic follows the array's last bracket; write out the weights themselves")
	}
	linesAbove := above[:strings.LastIndexByte(above, '\n')+1]
	around := countFilledLines(linesAbove) + countFilledLines(below)
	if around > 0 {
		r.note(phrase.New("skipped %s around the array", phrase.Count(around, "line")))
	}
	return r.readTable(t)
}

func countFilledLines(text string) (filled int) {
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) != "" {
			filled++
		}
	}
	return filled
}

// splitArray returns the rows of the array that text begins with, and what follows it.
func splitArray(text string, line int) (t *table, rest string, err error) {
	t = &table{delimiter: internal, unit: fileLines, bare: true}
	linesAreRows := !strings.ContainsAny(text[1:max(strings.IndexAny(text, "]}"), 1)], "[{")
	depth, rowStart, rowLine := 0, 0, line
	for at := range len(text) {
		switch text[at] {
		case '[', '{':
			depth++
		case ']', '}':
			depth--
		case ';':
		case '\n':
			line++
			if !linesAreRows || isContinued(text[rowStart:at]) {
				continue
			}
		default:
			continue
		}
		if err := t.addArrayRow(rowLine, text[rowStart:at], linesAreRows); err != nil {
			return nil, "", err
		}
		rowStart, rowLine = at+1, line

		switch rest := text[rowStart:]; {
		case depth > 2:
			return nil, "", phrase.Errorf("line %d: the brackets are nested too deeply; a matrix needs two levels", line)
		case depth == 0 && strings.ContainsAny(rest, "[{"):
			return nil, "", phrase.Errorf("line %d: a second array follows the first; keep one", line)
		case depth == 0:
			return t, rest, nil
		}
	}
	return nil, "", phrase.Errorf("a bracket is never closed; paste the whole array")
}

// isContinued reports whether a line of MATLAB goes on in the next.
func isContinued(row string) bool { return strings.HasSuffix(strings.TrimSpace(row), "...") }

var continuation = regexp.MustCompile(`\.\.\.[ \t]*\n`)

func (t *table) addArrayRow(line int, row string, isMATLAB bool) error {
	if isMATLAB {
		row = continuation.ReplaceAllString(row, " ")
	}
	if strings.Contains(row, "...") || strings.Contains(row, "…") {
		return phrase.Errorf(`line %d: "..." stands for numbers that were left out; `+
			"save the whole array, as with numpy.savetxt", line)
	}
	if strings.ContainsAny(row, `("'p`) {
		row = typeNames.Replace(row)
	}
	if strings.ContainsAny(row, "fFL") {
		row = typeSuffix.ReplaceAllString(row, "$1")
	}
	row = strings.TrimSuffix(strings.TrimSpace(row), ",")
	cells := strings.Fields(row)
	if strings.Contains(row, ",") {
		cells = split(nil, row, ",") // an empty cell between two commas is kept, and so reported
	}
	if len(cells) == 0 {
		return nil
	}
	return t.add(line, strings.Join(cells, internal))
}
