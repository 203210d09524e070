package export

import (
	"cmp"
	"io"
	"strings"

	"github.com/monge/monge/internal/scene"
)

// texPaper is a LaTeX article.
type texPaper struct{ *tikz }

func (t *texPaper) Heading(level int, text string) {
	command := `\section*`
	if level > 1 {
		command = `\filbreak\subsection*`
	}
	t.printf("%s{%s}\n", command, t.escape(text))
}

func (t *texPaper) Prose(text string) { t.printf("\n%s\n\n", t.escape(text)) }

func (t *texPaper) Blanks(text string) {
	t.printf("\n%s\n\n", strings.ReplaceAll(t.escape(text), t.escape("…"), `\rule{0pt}{7mm}\rule{17mm}{0.4pt}`))
}

func (t *texPaper) Grid(rows [][]string) {
	t.printf("\\begin{tabular}[t]{|l|*{%d}{r|}}\\hline\n", len(rows[0])-1)
	for _, row := range rows {
		t.printf("{%s}", t.escape(row[0]))
		for _, cell := range row[1:] {
			t.printf(" & %s", cmp.Or(t.escape(cell), `\hspace*{8mm}`))
		}
		t.printf(" \\\\\\hline\n")
	}
	t.printf("\\end{tabular}\\hspace{3mm}%%\n")
}

func (t *texPaper) Graph(s *scene.Scene) {
	p := paperGraph(s)
	t.printf("\n\\resizebox{125mm}{!}{%%\n")
	t.picture(p.view, p.draw)
	t.printf("}\n\n")
}

func (t *texPaper) NewPage() { t.printf("\\clearpage\n") }

const articleClass = `\documentclass[a4paper]{article}
\usepackage[margin=18mm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}\setlength{\parskip}{6pt}\renewcommand{\arraystretch}{1.35}\raggedright
\setlength{\lineskip}{6pt}
`

func (t *texPaper) Finish(w io.Writer, _ string) error { return t.writeAs(w, articleClass) }
