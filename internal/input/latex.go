package input

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// A LaTeX tabular, array or matrix. Rules and emphasis are dropped. Any other
// command stays in its cell, which is then no number and so is reported.

const (
	latexTable = `(?:tabular[*x]?|longtable|array|[pbBv]?matrix|smallmatrix)`
	braced     = `\{((?:[^{}]|\{[^{}]*\})*)\}` // with one level of braces inside
)

var (
	latexBegin   = regexp.MustCompile(`\\begin\{(` + latexTable + `)\}`)
	latexEnd     = regexp.MustCompile(`\\end\{` + latexTable + `\}`)
	latexOptions = regexp.MustCompile(`^\s*(?:\[\w+\])?(?:\{[^{}]*width\})?\s*` + braced)
	latexComment = regexp.MustCompile(`(?m)(^|[^\\])%.*`)
	latexRowEnd  = regexp.MustCompile(`\\\\(?:\[[^\]]*\])?|\\cr\b|\\tabularnewline\b`)
	latexRule    = regexp.MustCompile(`\\(?:hline|toprule|midrule|bottomrule|addlinespace|bfseries|bf|itshape|it)\b|` +
		`\\(?:cline|cmidrule(?:\(\w*\))?|(?:cell|row)color(?:\[\w+\])?)\{[^{}]*\}`)
	latexStyle = regexp.MustCompile(`\\(?:text(?:bf|it|rm|sc|sf|tt)?|math(?:bf|it|rm)|` +
		`emph|underline|boldsymbol|mbox|num)` + braced)
	latexSpan = regexp.MustCompile(`^\\multicolumn\{(\d{1,3})\}` + braced + braced + `$`)

	latexSymbols = strings.NewReplacer(`\infty`, "inf", `\times`, "×", `\$`, "$", `\%`, "%", `\_`, "_", `\#`, "#",
		`\,`, " ", "~", " ", "{,}", ",", "$", "", "\n", " ")
)

func isLaTeX(text string) bool {
	return strings.Contains(text, `\begin{`) && latexBegin.MatchString(text)
}

func (r *reading) readLaTeX(text string) error {
	text = r.dropComments(text, latexComment)
	begins, end := latexBegin.FindAllStringSubmatchIndex(text, 2), latexEnd.FindStringIndex(text)
	if len(begins) != 1 || end == nil || end[0] < begins[0][1] {
		return phrase.Errorf(`this LaTeX has not exactly one table; ` +
			`keep one, from its \begin to its \end, with no other inside it`)
	}
	start, environment := begins[0][1], text[begins[0][2]:begins[0][3]]
	if !strings.HasSuffix(environment, "matrix") {
		start += len(latexOptions.FindString(text[start:end[0]]))
	}

	t := &table{delimiter: internal, unit: fileLines}
	line := 1 + strings.Count(text[:start], "\n")
	for _, row := range latexRowEnd.Split(text[start:end[0]], -1) {
		row = latexRule.ReplaceAllString(row, "")
		number := line + strings.Count(row, "\n") - strings.Count(strings.TrimLeft(row, " \t\n"), "\n")
		if err := t.add(number, strings.Join(latexCells(row), internal)); err != nil {
			return err
		}
		line += strings.Count(row, "\n")
	}
	t.dropEmpty()
	if len(t.records) == 0 {
		return phrase.Errorf("the LaTeX %s is empty; paste the whole table", environment)
	}
	r.note(phrase.New("a LaTeX %s", strings.Clone(environment)))
	return r.readTable(t)
}

func latexCells(row string) (cells []string) {
	const ampersand = "\x00" // stands for \& while the row is split
	for text := range strings.SplitSeq(strings.ReplaceAll(row, `\&`, ampersand), "&") {
		span := 1
		if parts := latexSpan.FindStringSubmatch(strings.TrimSpace(text)); parts != nil {
			span, _ = strconv.Atoi(parts[1]) // the pattern matched digits
			text = parts[3]
		}
		for latexStyle.MatchString(text) {
			text = latexStyle.ReplaceAllString(text, "$1")
		}
		text = strings.Trim(latexSymbols.Replace(text), " \t")
		if strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}") {
			text = text[1 : len(text)-1]
		}
		cells = append(cells, strings.ReplaceAll(text, ampersand, "&"))
		cells = append(cells, make([]string, max(span-1, 0))...)
	}
	return cells
}
