package export

import (
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/monge/monge/internal/scene"
)

// htmlPaper is a page to print from a browser, which needs no script and no network.
type htmlPaper struct {
	document
	language  string
	inSection bool
}

const paperStyle = `@page { margin: 15mm }
body { font: 10.5pt/1.4 sans-serif; max-width: 180mm; margin: auto }
h1 { font-size: 16pt } h2 { font-size: 12pt; margin: 3mm 0 1mm } h1, h2 { break-after: avoid }
p { margin: 2mm 0 }
section { break-inside: avoid }
table { display: inline-table; vertical-align: top; border-collapse: collapse; margin: 1.5mm 3mm 1.5mm 0 }
td { border: 1px solid #888; padding: 0 1mm; height: 6mm; min-width: 10mm; text-align: right; white-space: nowrap }
tr:not(:has(:nth-child(5))) td:empty { min-width: 13mm } /* a table of few columns has room to spare */
td:first-child { text-align: left } tr:first-child { font-weight: bold }
svg { display: block; width: 125mm; max-width: 100%; height: auto }
.blanks { line-height: 2.4; break-inside: avoid }
.blanks span { display: inline-block; width: 18mm; border-bottom: 1px solid }`

func (h *htmlPaper) Heading(level int, text string) {
	h.endSection()
	if level > 1 {
		h.printf("<section>\n")
		h.inSection = true
	}
	h.printf("<h%d>%s</h%[1]d>\n", level, html.EscapeString(text))
}

func (h *htmlPaper) endSection() {
	if h.inSection {
		h.printf("</section>\n")
	}
	h.inSection = false
}

func (h *htmlPaper) Prose(text string) { h.printf("<p>%s</p>\n", html.EscapeString(text)) }

func (h *htmlPaper) Blanks(text string) {
	h.printf("<p class=\"blanks\">%s</p>\n", strings.ReplaceAll(html.EscapeString(text), "…", "<span></span>"))
}

func (h *htmlPaper) Grid(rows [][]string) {
	h.printf("<table>\n")
	for _, row := range rows {
		h.printf("<tr>")
		for _, cell := range row {
			h.printf("<td>%s</td>", html.EscapeString(cell))
		}
		h.printf("</tr>\n")
	}
	h.printf("</table>\n")
}

func (h *htmlPaper) Graph(s *scene.Scene) { h.WriteString(paperGraph(s).svg()) }

func (h *htmlPaper) NewPage() {
	h.endSection()
	h.WriteString(pageBreak + "\n")
}

func (h *htmlPaper) Finish(w io.Writer, title string) error {
	h.endSection()
	_, err := fmt.Fprintf(w, "<!DOCTYPE html>\n<html lang=\"%s\">\n<meta charset=\"utf-8\">\n<title>%s</title>\n"+
		"<style>\n%s\n</style>\n%s</html>\n", h.language, html.EscapeString(title), paperStyle, h.String())
	return err
}
