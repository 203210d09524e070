package export

import (
	"cmp"
	"encoding/base64"
	"io"
	"regexp"
	"strings"

	"github.com/monge/monge/internal/scene"
)

// markdownPaper is a Markdown document in the making.
type markdownPaper struct {
	document
	figures []string // as data URIs, so that the worksheet is one file
}

const blank = "&emsp;&emsp;"

func (m *markdownPaper) Heading(level int, text string) {
	m.printf("%s %s\n\n", strings.Repeat("#", level), escapeMarkdown(text))
}

func (m *markdownPaper) Prose(text string) { m.printf("%s\n\n", escapeParagraph(text)) }

func (m *markdownPaper) Blanks(text string) {
	m.printf("%s\n\n", strings.ReplaceAll(escapeParagraph(text), "…", strings.Repeat(`\_`, 10)))
}

func (m *markdownPaper) Grid(rows [][]string) {
	for r, row := range rows {
		for _, cell := range row {
			m.printf("| %s ", cmp.Or(escapeMarkdown(cell), blank))
		}
		m.printf("|\n")
		if r == 0 {
			m.printf("|---%s|\n", strings.Repeat("|--:", len(row)-1))
		}
	}
	m.printf("\n")
}

func (m *markdownPaper) Graph(s *scene.Scene) {
	p := paperGraph(s)
	m.figures = append(m.figures, "data:image/svg+xml;base64,"+base64.StdEncoding.EncodeToString([]byte(p.svg())))
	m.printf("![%s][figure-%d]\n\n", escapeMarkdown(p.title), len(m.figures))
}

func (m *markdownPaper) NewPage() { m.WriteString(pageBreak + "\n\n") }

func (m *markdownPaper) Finish(w io.Writer, _ string) error {
	for i, uri := range m.figures {
		m.printf("[figure-%d]: %s\n", i+1, uri)
	}
	_, err := io.WriteString(w, m.String())
	return err
}

// escapeMarkdown makes text stay text, with no link, tag, formula or table cell in it.
var escapeMarkdown = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", `*`, `\*`, `_`, `\_`, `[`, `\[`, `]`, `\]`, `|`, `\|`, `#`, `\#`, `~`, `\~`, `$`, `\$`,
	`<`, `&lt;`, `>`, `&gt;`, `&`, `&amp;`, `://`, `\://`, `www.`, `www\.`, "\n", " ",
).Replace

// listMark finds what would make a paragraph a list, as a side's name at its start can.
var listMark = regexp.MustCompile(`^(\d*)([-+.)])`)

func escapeParagraph(text string) string {
	return listMark.ReplaceAllString(escapeMarkdown(strings.TrimSpace(text)), `$1\$2`)
}
