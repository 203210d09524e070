package export

import (
	"io"

	"github.com/monge/monge/internal/scene"
)

const beamerClass = `\documentclass[aspectratio=169,10pt]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4.5mm,text margin right=4.5mm}
\usefonttheme[onlymath]{serif}
`

// TeX writes a Beamer document with a frame for each slide.
func TeX(w io.Writer, d *scene.Deck) error {
	t := newTikZ(d.Last.Catalog)
	view := rect{0, -44, figureWidth, 44 + slideRule}
	for s := range slides(d) {
		t.printf("\n%% %s\n\\begin{frame}[t]\n\\vskip5pt", s.name)
		t.picture(view, func(on surface) { s.drawUnder(d.Last.Title, on) })
		t.printf("\\par\\vskip3pt\n\\small %s\n\\end{frame}\n", t.markUp(s.narration))
	}
	return t.writeAs(w, beamerClass)
}
