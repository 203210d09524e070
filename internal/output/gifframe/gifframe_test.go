package gifframe

import (
	"image"
	"image/color"
	"slices"
	"testing"
)

func picture(white ...image.Point) *image.RGBA {
	pixels := image.NewRGBA(image.Rect(0, 0, 5, 4))
	for _, at := range white {
		pixels.Set(at.X, at.Y, color.White)
	}
	return pixels
}

func TestTheBoxHoldsWhatChangedAndIsNeverEmpty(t *testing.T) {
	for name, c := range map[string]struct {
		before, after *image.RGBA
		want          image.Rectangle
	}{
		"the first frame": {nil, picture(), image.Rect(0, 0, 5, 4)},
		"no change":       {picture(image.Pt(2, 2)), picture(image.Pt(2, 2)), image.Rect(0, 0, 1, 1)},
		"a move":          {picture(image.Pt(2, 1)), picture(image.Pt(4, 3)), image.Rect(2, 1, 5, 4)},
	} {
		if got := Changed(c.before, c.after); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestEachPixelOfTheBoxGetsTheNearestColour(t *testing.T) {
	pixels := picture(image.Pt(0, 0), image.Pt(2, 1), image.Pt(3, 2))
	pixels.Set(3, 1, color.Gray{Y: 20})
	box := image.Rect(2, 1, 4, 3)
	got := NewFilm(color.Palette{color.Transparent, color.Black, color.White}).palette.reduce(pixels, box)
	if got.Rect != box || !slices.Equal(got.Pix, []uint8{2, 1, 0, 2}) {
		t.Errorf("got %v in %v", got.Pix, got.Rect)
	}
}
