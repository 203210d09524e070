package export

import (
	"fmt"
	"io"

	"github.com/monge/monge/internal/styled"
)

const beamerClass = `\documentclass[aspectratio=169,10pt]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4.5mm,text margin right=4.5mm}
\usefonttheme[onlymath]{serif}
`

// TeX writes a Beamer document with a frame for each slide.
func TeX(w io.Writer, p Passage) error {
	closing, err := p.closing()
	if err != nil {
		return err
	}
	title := p.Narrator.Title()
	t := &tikz{foreign: map[rune]bool{}}
	for s := range p.slides(closing) {
		status := styled.Concat(styled.In(styled.Dim, " · "), styled.In(styled.Dim, s.where), s.status)
		t.printf("\n%% %s\n\\begin{frame}[t]\n", s.name)
		t.printf("\\vskip5pt\\begin{tikzpicture}[x=%gpt,y=-%[1]gpt,every node/.style={inner sep=0pt}]\n", texPoints)
		t.printf("\\useasboundingbox (0,-44) rectangle (%d,%d);\n", figureWidth, figureHeight+6)
		titleSize := fitted(title, 22, figureWidth-17*measure(status.String()))
		t.text(point{0, -26}, titleSize, left, styled.In(styled.Strong, title), false)
		t.text(point{figureWidth, -26}, 16, right, status, false)
		s.draw(t)
		t.line(hairline, point{0, figureHeight + 6}, point{figureWidth, figureHeight + 6})
		t.printf("\\end{tikzpicture}\\par\\vskip3pt\n\\small %s\n\\end{frame}\n", t.markUp(s.narration))
	}
	preamble := t.preamble(beamerClass, p.Narrator.Catalog)
	_, err = fmt.Fprintf(w, "%s\\begin{document}\n%s\n\\end{document}\n", preamble, t.String())
	return err
}
