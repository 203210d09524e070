package export

import (
	"bytes"
	"image"
	"image/color"
	"image/gif"
	"image/png"
	"strings"
	"testing"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

func TestEveryPanePlaysInCharactersOfTheEmbeddedFont(t *testing.T) {
	fonts := onSystem(t, nil)
	for _, setup := range []session.Setup{example("demo"), example("grow"), example("forbidden"), trial()} {
		p := open(t, setup)
		for _, pane := range append([]string{""}, Panes...) {
			film := written(Pane(pane).AnimatedSVG, p)
			if strings.Contains(film, "NaN") || strings.Contains(film, "<script") || !strings.Contains(film, "<text") {
				t.Errorf("%q of %s has a NaN, a script, or no text", pane, p.deck.Last.Title)
			}
			for _, c := range film {
				if c > '~' {
					must(fonts.fontFor(c, true))
				}
			}
		}
	}
}

// methods has an example for each method, and for Algorithm 2 with amounts.
var methods = []string{"demo", "grow", "forbidden", "transport"}

// hasInk reports whether some pixel has just the colour of a tone.
func hasInk(picture image.Image, tone styled.Tone) bool {
	ink, bounds := colourOf(inks[tone]), picture.Bounds()
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			if color.RGBAModel.Convert(picture.At(x, y)) == ink {
				return true
			}
		}
	}
	return false
}

func TestEveryMethodHasAPNG(t *testing.T) {
	for _, name := range methods {
		var out bytes.Buffer
		swap := open(t, example(name)).Scene(trace.Position{Round: 1, Phase: trace.Swap})
		if err := Pane("").PNG(&out, swap); err != nil {
			t.Fatal(name, err)
		}
		picture := must(png.Decode(&out))
		if picture.Bounds().Dx() != 2000 || !hasInk(picture, styled.Join) {
			t.Errorf("%s has the bounds %v, or no edge that joins", name, picture.Bounds())
		}
	}
}

func TestEveryMethodHasAGIFThatSwingsItsEdges(t *testing.T) {
	for _, name := range methods {
		p := rounds(t, open(t, example(name)).Session, 1)
		film := must(gif.DecodeAll(strings.NewReader(written(Pane("graph").GIF, p))))
		if len(film.Image) != p.Steps()+swingFrames || film.LoopCount != 0 {
			t.Fatalf("%s has %d frames for %d steps, or does not loop", name, len(film.Image), p.Steps())
		}
		// A frame holds only what changed, and the last two are near rest.
		for _, moving := range film.Image[len(film.Image)-swingFrames+2 : len(film.Image)-2] {
			if !hasInk(moving, styled.Join) {
				t.Errorf("%s: no edge moves in %v", name, moving.Rect)
			}
		}
	}
}
