package why

import (
	"cmp"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// plotFees draws the fees of one whole side, on the scale of both, with a line at the
// cursor. Vertices that share a column of dots are averaged. A click picks a vertex.
func (b Board) plotFees(a canvas.Area, title string, fees []algo.Number, ref func(int) scene.Ref, cursor int) {
	w := b.why
	width := a.W - 2
	points := min(len(fees), 2*width)
	if points < len(fees) {
		title += "_mean"
	}
	scale := w.Say("why.range", i18n.Args{"most": w.Number(w.HighestFee)}).Toned(styled.Dim)
	a = a.Titled(w.SayPlain(title, w.SideNames()), scale).Part(0, 0, width, a.H)
	x := (2*cursor + 1) * width / (2 * len(fees))
	a.Drop(x, x, canvas.Pen{Stroke: canvas.Dotted, Style: canvas.Toned(styled.Dim)})

	const halfDot = 0.125
	up := plot.RangeOf(0, cmp.Or(w.HighestFee.Float64(), 1)) // fees that are all 0 lie along the bottom
	point := func(i int) canvas.Point {
		share := fees[i*len(fees)/points : (i+1)*len(fees)/points]
		y := up.Onto(mean(share), float64(a.H)-halfDot, halfDot)
		return canvas.Point{X: (float64(i) + 0.5) * float64(width) / float64(points), Y: y}
	}
	a.Trail(points, point, canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(styled.Key)})
	for x := range a.W {
		for y := range a.H {
			a.Tag(x, y, 1, place{ref((2*x + 1) * len(fees) / (2 * a.W))})
		}
	}
}

// mean reads a sample of a long list, so that drawing takes no longer on a larger instance.
func mean(fees []algo.Number) float64 {
	const samples = 100
	sum, count := 0.0, 0.0
	for i := 0; i < len(fees); i += len(fees)/samples + 1 {
		sum += fees[i].Float64()
		count++
	}
	return sum / count
}
