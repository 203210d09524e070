package export

import "github.com/monge/monge/internal/text/styled"

// zoomed enlarges all that is drawn on it, about the origin.
type zoomed struct {
	on surface
	by float64
}

// enlarged returns a figure that draws larger, and what r measures on it.
func (f figure) enlarged(r rect, by float64) (figure, rect) {
	return figure{zoomed{f.surface, by}, f.Scene}, r.times(1 / by)
}

func (p point) times(by float64) point { return point{p.x * by, p.y * by} }

func (r rect) times(by float64) rect { return rect{r.x * by, r.y * by, r.w * by, r.h * by} }

func (z zoomed) line(p pen, points ...point) {
	moved := make([]point, len(points))
	for i, at := range points {
		moved[i] = at.times(z.by)
	}
	z.on.line(pen{p.tone, p.width * z.by, p.dash * z.by, p.gap * z.by}, moved...)
}

func (z zoomed) dot(at point, radius float64, tone styled.Tone, filled bool) {
	z.on.dot(at.times(z.by), radius*z.by, tone, filled)
}

func (z zoomed) box(r rect, fill string) { z.on.box(r.times(z.by), fill) }

func (z zoomed) text(at point, size float64, align alignment, text styled.Text, halo bool) {
	z.on.text(at.times(z.by), size*z.by, align, text, halo)
}

// zoomToFill returns how much to enlarge what needs a width and a height, so that it fills r.
func zoomToFill(r rect, width, height float64) float64 {
	return max(1, min(r.w/width, r.h/height, 1.7))
}
