package export

import (
	_ "embed"
	"fmt"
	"html"
	"io"
	"strings"

	"github.com/monge/monge/internal/styled"
)

var (
	//go:embed deck.css
	deckStyle string
	//go:embed deck.js
	deckScript string
)

const deckHead = `<!doctype html>
<html lang=%q>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<style>
%s</style>
</head>
<body>
`

const slideHead = `<section id="%s">
<header><h1>%s</h1><span class="about">%s</span><span>%s</span></header>
`

const slideFoot = `<footer><span class="keys">%s</span><span>%s</span></footer>
</section>
`

// HTML writes a slide deck in one file, which fetches nothing.
func HTML(w io.Writer, p Passage) error {
	closing, err := p.closing()
	if err != nil {
		return err
	}
	var out strings.Builder
	title := html.EscapeString(p.Narrator.Title())
	fmt.Fprintf(&out, deckHead, p.Narrator.Language, title, deckStyle)
	for s := range p.slides(closing) {
		var picture svg
		s.draw(&picture)
		image := picture.element(rect{-2, -2, figureWidth + 4, figureHeight + 4}, s.caption)
		id := strings.ReplaceAll(s.name, " ", "-")
		fmt.Fprintf(&out, slideHead, id, title, html.EscapeString(about(p.Session)), markUp(s.status))
		fmt.Fprintf(&out, "%s<p>%s</p>\n", image, markUp(s.narration))
		fmt.Fprintf(&out, slideFoot, markUp(p.Narrator.Say("export.keys")), markUp(s.place))
	}
	fmt.Fprintf(&out, "<script>\n%s</script>\n</body>\n</html>\n", deckScript)
	_, err = io.WriteString(w, out.String())
	return err
}

func markUp(text styled.Text) string {
	var out strings.Builder
	for _, span := range text {
		switch escaped := html.EscapeString(span.Text); {
		case span.Tone == styled.Plain:
			out.WriteString(escaped)
		case span.Tone.IsBold():
			fmt.Fprintf(&out, `<b style="color:#%s">%s</b>`, inks[span.Tone], escaped)
		default:
			fmt.Fprintf(&out, `<span style="color:#%s">%s</span>`, inks[span.Tone], escaped)
		}
	}
	return out.String()
}
