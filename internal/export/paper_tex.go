package export

import (
	"fmt"
	"io"
	"strings"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
)

// texPaper is a LaTeX article.
type texPaper struct {
	tikz
	catalog *i18n.Catalog
}

func (t *texPaper) heading(level int, text string) {
	t.printf("\\%ssection*{%s}\n", strings.Repeat("sub", level-1), t.escape(text))
}

func (t *texPaper) prose(text string) { t.printf("%s\n\n", t.escape(text)) }

func (t *texPaper) blanks(text string) {
	t.printf("%s\n\n", strings.ReplaceAll(t.escape(text), t.escape("…"), `\rule{0pt}{7mm}\rule{25mm}{0.4pt}`))
}

func (t *texPaper) grid(rows [][]string) {
	t.printf("\\begin{tabular}{|l|*{%d}{r|}}\\hline\n", len(rows[0])-1)
	for _, row := range rows {
		t.printf("{%s}", t.escape(row[0]))
		for _, cell := range row[1:] {
			t.printf(" & %s", t.escape(cell))
		}
		t.printf(" \\\\\\hline\n")
	}
	t.printf("\\end{tabular}\n\n")
}

func (t *texPaper) graph(scene *explain.Scene) {
	t.printf("\\begin{tikzpicture}[x=%gpt,y=-%[1]gpt,every node/.style={inner sep=0pt}]\n", texPoints)
	drawPaperGraph(&t.tikz, scene)
	t.printf("\\end{tikzpicture}\n\n")
}

func (t *texPaper) newPage() { t.printf("\\clearpage\n") }

const articleClass = `\documentclass[a4paper]{article}
\usepackage[margin=18mm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}\setlength{\parskip}{6pt}\renewcommand{\arraystretch}{1.35}\raggedright
`

func (t *texPaper) finish(w io.Writer, _ string) error {
	_, err := fmt.Fprintf(w, "%s\\begin{document}\n%s\\end{document}\n", t.preamble(articleClass, t.catalog), t.String())
	return err
}
