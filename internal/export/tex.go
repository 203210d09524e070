package export

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
)

// tikz collects Beamer frames. A pixel of a figure is texPoints points.
type tikz struct {
	document
	foreign  map[rune]bool // the characters used that pdfLaTeX has no glyph for
	accented bool          // whether a character is used that may need the T1 encoding
}

const texPoints = 0.445

func (t *tikz) line(p pen, points ...point) {
	t.printf(`\draw[ink%d,line width=%.2fpt`, p.tone, p.width*texPoints)
	if p.dash > 0 {
		t.printf(",dash pattern=on %.1fpt off %.1fpt", p.dash*texPoints, p.gap*texPoints)
	}
	var path []string
	for _, at := range points {
		path = append(path, fmt.Sprintf("(%.1f,%.1f)", at.x, at.y))
	}
	t.printf("] %s;\n", strings.Join(path, " -- "))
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

var texSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `{\char36}`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\^{}`, '~': `\~{}`, '"': `''`, '`': "{`}", '-': `{-}`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '\n': " ",
	'−': `$-$`, '–': `--`, '→': `$\to$`, '←': `$\gets$`,
	'Δ': `$\Delta$`, '∅': `$\emptyset$`, '∞': `$\infty$`, '×': `$\times$`,
	'≈': `$\approx$`, '≤': `$\le$`, '≥': `$\ge$`, '·': `$\cdot$`, '…': `\ldots{}`,
	'²': `\textsuperscript{2}`, '‹': `$\langle$`, '›': `$\rangle$`,
	'σ': `$\sigma$`, 'µ': `$\mu$`, 'μ': `$\mu$`, '°': `$^\circ$`, '\ufffd': "?",
}

// pdfTeXSets reports whether pdfLaTeX has a glyph for a character beyond ASCII, in the T1 and TS1 encodings.
// They hold Latin-1, all but nine letters of Latin Extended-A, and the usual punctuation.
func pdfTeXSets(r rune) bool {
	if '\u00a0' <= r && r <= '\u017f' {
		return !strings.ContainsRune("ĦħĸĿŀŉŦŧſ", r)
	}
	return strings.ContainsRune("ȘșȚț‘’“”„‚—€†‡•‰™", r)
}

// escape makes text stay text.
func (t *tikz) escape(text string) string {
	var out strings.Builder
	for _, r := range norm.NFC.String(text) {
		switch symbol, isSpecial := texSymbols[r]; {
		case isSpecial:
			out.WriteString(symbol)
		case '₀' <= r && r <= '₉':
			fmt.Fprintf(&out, `\textsubscript{%d}`, r-'₀')
		default:
			if pdfTeXSets(r) {
				t.accented = true
			} else if r > unicode.MaxASCII {
				t.foreign[r] = true
			}
			out.WriteRune(r)
		}
	}
	return out.String()
}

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

const beamerClass = `\documentclass[aspectratio=169,10pt]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4.5mm,text margin right=4.5mm}
\usefonttheme[onlymath]{serif}
`

// preamble follows the class with the colours, and with what the characters used so far need.
func (t *tikz) preamble(class string, c *i18n.Catalog) string {
	var out strings.Builder
	if len(t.foreign) > 0 {
		out.WriteString("% !TeX program = lualatex\n")
	}
	out.WriteString(class)
	for tone, ink := range inks {
		fmt.Fprintf(&out, "\\definecolor{ink%d}{HTML}{%s}\n", tone, strings.ToUpper(ink))
	}
	if t.accented {
		out.WriteString(`\usepackage{iftex}\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\fi` + "\n")
	}
	if len(t.foreign) == 0 {
		return out.String()
	}
	out.WriteString(`\usepackage{iftex}
\ifLuaTeX
  \usepackage[deluxe,haranoaji]{luatexja-preset}\renewcommand{\kanjifamilydefault}{\gtdefault}
\fi
\ifPDFTeX
`)
	if c == i18n.Japanese {
		out.WriteString("  \\errmessage{This document is in Japanese. Compile it with lualatex}\n")
	}
	out.WriteString("  % pdflatex cannot set these characters, and shows a question mark; lualatex can.\n")
	for _, r := range slices.Sorted(maps.Keys(t.foreign)) {
		fmt.Fprintf(&out, "  \\DeclareUnicodeCharacter{%04X}{?}\n", r)
	}
	return out.String() + "\\fi\n"
}
