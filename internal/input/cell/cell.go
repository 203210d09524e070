// Package cell says what the text of one cell of a table means: a number, a time,
// a gap, or a heading. It knows nothing of the cell's neighbours.
package cell

import (
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// Fold returns text in the form in which names are compared.
func Fold(text string) string {
	return strings.ToLower(strings.Join(strings.Fields(norm.NFC.String(width.Fold.String(text))), " "))
}

var emphasis = [][2]string{
	{"**", "**"}, {"__", "__"}, {"*", "*"}, {"_", "_"}, {"`", "`"},
	{"<b>", "</b>"}, {"<strong>", "</strong>"}, {"<i>", "</i>"}, {"<em>", "</em>"},
}

// WithoutEmphasis removes Markdown's marks from around a whole cell.
func WithoutEmphasis(text string) string {
	for _, marks := range emphasis {
		rest, opens := strings.CutPrefix(text, marks[0])
		inside, closes := strings.CutSuffix(rest, marks[1])
		if opens && closes && inside != "" {
			return WithoutEmphasis(inside)
		}
	}
	return text
}
