package export

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
)

var texSymbols = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `{\char36}`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\^{}`, '~': `\~{}`, '"': `''`, '<': `$<$`, '>': `$>$`, '|': `$|$`, '\n': " ",
	'−': `$-$`, '–': `--`, '→': `$\to$`, '←': `$\gets$`,
	'Δ': `$\Delta$`, '∅': `$\emptyset$`, '∞': `$\infty$`, '×': `$\times$`, '✗': `$\times$`,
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

// mayJoin reports whether TeX might set two characters as one, as it makes a dash of two hyphens.
func mayJoin(first, second rune) bool {
	return strings.ContainsRune("-–`'\",!?", first) && strings.ContainsRune("-–`'\",", second)
}

// escape makes text stay text.
func (t *tikz) escape(text string) string {
	var out strings.Builder
	var previous rune
	for _, r := range norm.NFC.String(text) {
		if mayJoin(previous, r) {
			out.WriteString(`\kern0pt{}`) // braces would not part them in LuaTeX
		}
		previous = r
		symbol, isSpecial := texSymbols[r]
		switch {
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

// preamble follows the class with the colours, and with what the characters used so far need.
func (t *tikz) preamble(class string) string {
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
	if t.catalog == i18n.Japanese {
		out.WriteString("  \\errmessage{This document is in Japanese. Compile it with lualatex}\n")
	}
	out.WriteString("  % pdflatex cannot set these characters, and shows a question mark; lualatex can.\n")
	for _, r := range slices.Sorted(maps.Keys(t.foreign)) {
		fmt.Fprintf(&out, "  \\DeclareUnicodeCharacter{%04X}{?}\n", r)
	}
	return out.String() + "\\fi\n"
}

// writeAs writes what has been collected as a whole document of a class.
func (t *tikz) writeAs(w io.Writer, class string) error {
	_, err := fmt.Fprintf(w, "%s\\begin{document}\n%s\\end{document}\n", t.preamble(class), t.String())
	return err
}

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
