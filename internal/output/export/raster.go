package export

import (
	"cmp"
	"encoding/hex"
	"image"
	"image/color"
	"image/draw"
	"math"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"

	"github.com/monge/monge/internal/text/styled"
)

// raster is a surface of pixels. It keeps its first error.
type raster struct {
	image *image.RGBA
	fonts *typeface
	shape vector.Rasterizer
	err   error
}

// rasterize returns an image whose bounds start at the origin.
func (p picture) rasterize(scale float64, fonts *typeface) (*image.RGBA, error) {
	view := p.view.times(scale)
	r := &raster{image: image.NewRGBA(view.pixels()), fonts: fonts}
	r.box(view, background)
	p.draw(zoomed{r, scale})
	r.image.Rect = r.image.Rect.Sub(r.image.Rect.Min)
	return r.image, r.err
}

func (r rect) pixels() image.Rectangle {
	round := func(x float64) int { return int(math.Round(x)) }
	return image.Rect(round(r.x), round(r.y), round(r.x+r.w), round(r.y+r.h))
}

// colourOf reads one of this package's own colours, so a bad one is a bug.
func colourOf(digits string) color.RGBA {
	rgb, err := hex.DecodeString(digits)
	if err != nil {
		panic(err)
	}
	return color.RGBA{rgb[0], rgb[1], rgb[2], 0xff}
}

func (r *raster) box(b rect, fill string) {
	draw.Draw(r.image, b.pixels(), image.NewUniform(colourOf(fill)), image.Point{}, draw.Src)
}

// polygon costs as much as the box around it.
func (r *raster) polygon(fill string, corners ...point) {
	var bounds image.Rectangle
	for _, c := range corners {
		bounds = bounds.Union(rect{c.x - 1, c.y - 1, 2, 2}.pixels())
	}
	bounds = bounds.Intersect(r.image.Rect)
	if bounds.Empty() {
		return
	}
	local := func(c point) (x, y float32) {
		return float32(c.x - float64(bounds.Min.X)), float32(c.y - float64(bounds.Min.Y))
	}
	r.shape.Reset(bounds.Dx(), bounds.Dy())
	r.shape.MoveTo(local(corners[0]))
	for _, c := range corners[1:] {
		r.shape.LineTo(local(c))
	}
	r.shape.ClosePath()
	r.shape.Draw(r.image, bounds, image.NewUniform(colourOf(fill)), image.Point{})
}

func (r *raster) line(p pen, points ...point) {
	for i := 1; i < len(points); i++ {
		from, to := points[i-1], points[i]
		length := math.Hypot(to.x-from.x, to.y-from.y)
		if math.IsInf(length, 0) {
			continue
		}
		unit := point{to.x - from.x, to.y - from.y}.times(1 / length)
		corner := func(along, aside float64) point {
			return point{from.x + unit.x*along - unit.y*aside, from.y + unit.y*along + unit.x*aside}
		}
		dash, half := cmp.Or(p.dash, length), p.width/2
		for start := 0.0; start < length; start += dash + p.gap {
			end := min(start+dash, length)
			r.polygon(inks[p.tone], corner(start, half), corner(end, half), corner(end, -half), corner(start, -half))
		}
	}
}

func (r *raster) dot(at point, radius float64, tone styled.Tone, filled bool) {
	disc := func(radius float64, fill string) {
		corners := make([]point, 32)
		for i := range corners {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(corners)))
			corners[i] = point{at.x + radius*cos, at.y + radius*sin}
		}
		r.polygon(fill, corners...)
	}
	disc(radius*1.15, inks[tone])
	if !filled {
		disc(radius*0.85, background)
	}
}

func (r *raster) text(at point, size float64, align alignment, text styled.Text, halo bool) {
	if r.err != nil || size <= 0 {
		return
	}
	type glyph struct {
		font.Drawer
		character string
	}
	var glyphs []glyph
	var width float64
	for _, span := range text {
		ink := image.NewUniform(colourOf(inks[span.Tone]))
		for _, c := range span.Text {
			if unicode.In(c, unicode.Cc, unicode.Cf, unicode.Variation_Selector) {
				continue
			}
			face, err := r.fonts.face(c, size, span.Tone.IsBold())
			if err != nil {
				r.err = err
				return
			}
			glyphs = append(glyphs, glyph{font.Drawer{Dst: r.image, Src: ink, Face: face}, string(c)})
			width += float64(font.MeasureString(face, string(c))) / 64
		}
	}
	x := at.x - width*float64(align)/2
	if halo {
		r.box(rect{x - 2, at.y - size*0.6, width + 4, size * 1.2}, background)
	}
	dot := fixed.Point26_6{X: fixed.Int26_6(x * 64), Y: fixed.I(int(math.Round(at.y + size*0.35)))}
	for _, g := range glyphs {
		g.Dot = dot
		g.DrawString(g.character)
		dot = g.Dot
	}
}
