package export

import (
	"io"
	"slices"
	"time"

	"github.com/monge/monge/internal/scene"
)

// AnimatedSVG writes a deck as an SVG that loops without a script. A program that
// does not animate shows the first frame.
func (p Pane) AnimatedSVG(w io.Writer, d *scene.Deck) error {
	frames := slices.Concat(p.film(d)...)
	var whole, start time.Duration
	for _, f := range frames {
		whole += f.time
	}
	var out svg
	for _, f := range frames {
		display := "none"
		if start == 0 {
			display = "inline"
		}
		end := start + f.time
		out.printf(`<g display="%s"><animate attributeName="display" values="none;inline;none" calcMode="discrete" `+
			`keyTimes="0;%.7f;%.7f" dur="%gs" repeatCount="indefinite"/>`+"\n",
			display, start.Seconds()/whole.Seconds(), end.Seconds()/whole.Seconds(), whole.Seconds())
		f.draw(&out)
		out.WriteString("</g>\n")
		start = end
	}
	_, err := io.WriteString(w, out.element(frames[0].view, frames[0].title))
	return err
}
