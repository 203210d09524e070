package export

import (
	"fmt"
	"strings"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// tikz collects the body of a TeX document, and is a surface. A pixel of a figure is texPoints points.
type tikz struct {
	document
	catalog  *i18n.Catalog
	foreign  map[rune]bool // the characters used that pdfLaTeX has no glyph for
	accented bool          // whether a character is used that may need the T1 encoding
}

const texPoints = 0.433

func newTikZ(catalog *i18n.Catalog) *tikz { return &tikz{catalog: catalog, foreign: map[rune]bool{}} }

// picture sets a drawing in a box of the size of view.
func (t *tikz) picture(view rect, draw func(surface)) {
	t.printf("\\begin{tikzpicture}[x=%gpt,y=-%[1]gpt,every node/.style={inner sep=0pt}]\n", texPoints)
	t.printf("\\useasboundingbox (%g,%g) rectangle ++(%g,%g);\n", view.x, view.y, view.w, view.h)
	draw(t)
	t.printf("\\end{tikzpicture}\n")
}

func (t *tikz) line(p pen, points ...point) {
	t.printf(`\draw[ink%d,line width=%.2fpt`, p.tone, p.width*texPoints)
	if p.dash > 0 {
		t.printf(",dash pattern=on %.1fpt off %.1fpt", p.dash*texPoints, p.gap*texPoints)
	}
	t.printf("] %s;\n", pathThrough(points))
}

func pathThrough(points []point) string {
	var path []string
	for _, at := range points {
		path = append(path, fmt.Sprintf("(%.1f,%.1f)", at.x, at.y))
	}
	return strings.Join(path, " -- ")
}

func (t *tikz) polygon(fill string, corners ...point) {
	t.printf("\\definecolor{tint}{HTML}{%s}\\fill[tint] %s -- cycle;\n", strings.ToUpper(fill), pathThrough(corners))
}

func (t *tikz) dot(at point, radius float64, tone styled.Tone, filled bool) {
	fill := "white"
	if filled {
		fill = fmt.Sprint("ink", tone)
	}
	t.printf("\\filldraw[draw=ink%d,fill=%s,line width=0.7pt] (%.1f,%.1f) circle[radius=%.2fpt];\n",
		tone, fill, at.x, at.y, radius*texPoints)
}

func (t *tikz) box(r rect, fill string) {
	t.printf("\\definecolor{tint}{HTML}{%s}\\fill[tint] (%.1f,%.1f) rectangle ++(%.1f,%.1f);\n",
		strings.ToUpper(fill), r.x, r.y, r.w, r.h)
}

var tikzAnchors = map[alignment]string{left: "mid west", centre: "mid", right: "mid east"}

func (t *tikz) text(at point, size float64, align alignment, text styled.Text, halo bool) {
	options := "anchor=" + tikzAnchors[align]
	if halo {
		options += ",fill=white,inner sep=1pt"
	}
	t.printf("\\node[%s,scale=%.3f] at (%.1f,%.1f) {%s};\n", options, size*texPoints/10, at.x, at.y, t.markUp(text))
}

func (t *tikz) markUp(text styled.Text) string {
	var out strings.Builder
	for _, span := range text {
		weight := ""
		if span.Tone.IsBold() {
			weight = `\bfseries`
		}
		fmt.Fprintf(&out, `{\color{ink%d}%s{}%s}`, span.Tone, weight, t.escape(span.Text))
	}
	return out.String()
}
