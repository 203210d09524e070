package export

import (
	_ "embed"
	"html"
	"io"
	"strings"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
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
func HTML(w io.Writer, d *scene.Deck) error {
	var out document
	title := html.EscapeString(d.Last.Title)
	out.printf(deckHead, d.Last.Language, title, deckStyle)
	for s := range slides(d) {
		var drawn svg
		s.draw(swinging{&drawn})
		image := drawn.element(rect{-2, -2, figureWidth + 4, figureHeight + 4}, s.caption)
		id := strings.ReplaceAll(s.name, " ", "-")
		out.printf(slideHead, id, title, html.EscapeString(d.Last.Facts()), markUp(s.status))
		out.printf("%s<p>%s</p>\n", image, markUp(s.narration))
		out.printf(slideFoot, markUp(d.Last.Say("export.keys")), markUp(s.place))
	}
	out.printf("<script>\n%s</script>\n</body>\n</html>\n", deckScript)
	_, err := io.WriteString(w, out.String())
	return err
}

func markUp(text styled.Text) string {
	var out document
	for _, span := range text {
		escaped := html.EscapeString(span.Text)
		switch {
		case span.Tone == styled.Plain:
			out.WriteString(escaped)
		case span.Tone.IsBold():
			out.printf(`<b style="color:#%s">%s</b>`, inks[span.Tone], escaped)
		default:
			out.printf(`<span style="color:#%s">%s</span>`, inks[span.Tone], escaped)
		}
	}
	return out.String()
}
