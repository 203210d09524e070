package export

import (
	"fmt"
	"html"

	"github.com/monge/monge/internal/styled"
)

// svg collects the elements of a picture.
type svg struct{ document }

const fonts = "Helvetica, Arial, 'Noto Sans', 'Hiragino Sans', 'Noto Sans CJK JP', 'Yu Gothic', sans-serif"

func (s *svg) line(p pen, points ...point) {
	s.printf(`<polyline fill="none" stroke="#%s" stroke-width="%g"`, inks[p.tone], p.width)
	if p.dash > 0 {
		s.printf(` stroke-dasharray="%g %g"`, p.dash, p.gap)
	}
	s.WriteString(` points="`)
	for _, at := range points {
		s.printf("%.1f,%.1f ", at.x, at.y)
	}
	s.WriteString("\"/>\n")
}

func (s *svg) dot(at point, radius float64, tone styled.Tone, filled bool) {
	fill := "ffffff"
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
	if width := measure(text.String())*size + 2; halo {
		s.box(rect{at.x - width*float64(align)/2, at.y - size*0.6, width, size * 1.2}, "ffffff")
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
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="%g %g %g %g" `+
		`width="%[3]g" height="%[4]g" font-family="%s" xml:space="preserve" role="img">`+
		"\n<title>%s</title>\n"+`<rect x="%[1]g" y="%[2]g" width="%[3]g" height="%[4]g" fill="#ffffff"/>`+"\n%[7]s</svg>\n",
		view.x, view.y, view.w, view.h, fonts, html.EscapeString(description), s.String())
}
