package export

import (
	"fmt"
	"html"

	"github.com/monge/monge/internal/text/styled"
)

// svg collects the elements of a picture.
type svg struct{ document }

const svgFonts = "Helvetica, Arial, 'Noto Sans', 'Hiragino Sans', 'Noto Sans CJK JP', 'Yu Gothic', sans-serif"

func (s *svg) line(p pen, points ...point) { s.printf("<polyline %s/>\n", strokeOf(p, points)) }

func strokeOf(p pen, points []point) string {
	dashes := ""
	if p.dash > 0 {
		dashes = fmt.Sprintf(` stroke-dasharray="%g %g"`, p.dash, p.gap)
	}
	return fmt.Sprintf(`fill="none" stroke="#%s" stroke-width="%g"%s points="%s"`, inks[p.tone], p.width, dashes, listed(points))
}

func listed(points []point) string {
	var out document
	for _, at := range points {
		out.printf("%.1f,%.1f ", at.x, at.y)
	}
	return out.String()
}

func (s *svg) polygon(fill string, corners ...point) {
	s.printf(`<polygon fill="#%s" points="%s"/>`+"\n", fill, listed(corners))
}

// swinging is an svg whose edges can move. They are drawn at rest, and a script starts the swing.
type swinging struct{ *svg }

func (s swinging) swing(p pen, from, to []point) {
	s.printf(`<polyline %s><animate attributeName="points" from="%s" to="%s" dur="%gs" begin="indefinite" `+
		`calcMode="spline" keyTimes="0;1" keySplines="0.4 0 0.6 1"/></polyline>`+"\n",
		strokeOf(p, to), listed(from), listed(to), (swingFrames * swingFrame).Seconds())
}

func (s *svg) dot(at point, radius float64, tone styled.Tone, filled bool) {
	fill := background
	if filled {
		fill = inks[tone]
	}
	s.printf(`<circle cx="%.1f" cy="%.1f" r="%.1f" fill="#%s" stroke="#%s" stroke-width="1.5"/>`+"\n",
		at.x, at.y, radius, fill, inks[tone])
}

func (s *svg) box(r rect, fill string) {
	s.printf(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="#%s"/>`+"\n", r.x, r.y, r.w, r.h, fill)
}

var svgAnchors = map[alignment]string{left: "start", centre: "middle", right: "end"}

func (s *svg) text(at point, size float64, align alignment, text styled.Text, halo bool) {
	if halo {
		width := measure(text.String())*size + 2
		s.box(rect{at.x - width*float64(align)/2, at.y - size*0.6, width, size * 1.2}, background)
	}
	s.printf(`<text x="%.1f" y="%.1f" font-size="%.1f" text-anchor="%s">`,
		at.x, at.y+size*0.35, size, svgAnchors[align])
	for _, span := range text {
		weight := ""
		if span.Tone.IsBold() {
			weight = ` font-weight="bold"`
		}
		s.printf(`<tspan fill="#%s"%s>%s</tspan>`, inks[span.Tone], weight, html.EscapeString(span.Text))
	}
	s.WriteString("</text>\n")
}

// element returns the picture as an svg element, showing view.
func (s *svg) element(view rect, description string) string {
	var out svg
	out.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="%g %g %g %g" width="%[3]g" height="%[4]g" `,
		view.x, view.y, view.w, view.h)
	out.printf(`font-family="%s" xml:space="preserve" role="img">`, svgFonts)
	out.printf("\n<title>%s</title>\n", html.EscapeString(description))
	out.box(view, background)
	out.printf("%s</svg>\n", s.String())
	return out.String()
}

// svg returns the picture as an svg element.
func (p picture) svg() string {
	var out svg
	p.draw(&out)
	return out.element(p.view, p.title)
}
