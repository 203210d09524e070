package canvas

import (
	"fmt"
	"math"
	"testing"

	"github.com/muesli/termenv"

	"github.com/monge/monge/internal/text/styled"
)

func luminance(hex string) (sum float64) {
	var rgb [3]int
	if _, err := fmt.Sscanf(hex, "#%02x%02x%02x", &rgb[0], &rgb[1], &rgb[2]); err != nil {
		panic(err)
	}
	for i, share := range []float64{0.2126, 0.7152, 0.0722} {
		if c := float64(rgb[i]) / 255; c <= 0.04045 {
			sum += share * c / 12.92
		} else {
			sum += share * math.Pow((c+0.055)/1.055, 2.4)
		}
	}
	return sum
}

func TestTextHasEnoughContrast(t *testing.T) {
	dark, light := []string{"#000000", "#282c34"}, []string{"#ffffff", "#fdf6e3"}
	for _, c := range []struct {
		Palette
		backgrounds []string
		least       float64
	}{{Dark, dark, 4.5}, {Light, light, 4.5}, {DarkContrast, dark, 6}, {LightContrast, light, 6}} {
		for tone, colour := range c.Tones {
			for _, background := range append(c.Heat[:], c.backgrounds...) {
				if colour == "" || styled.Tone(tone) == styled.Faint {
					continue
				}
				a, b := luminance(colour)+0.05, luminance(background)+0.05
				if ratio := max(a/b, b/a); ratio < c.least {
					t.Errorf("%s on %s is only %.1f:1", colour, background, ratio)
				}
			}
		}
	}
}

func TestHalfAWideCharacterOrANumberIsNeverShown(t *testing.T) {
	c := New(7, 2, NewTheme(Dark, termenv.Ascii), false)
	c.All().Put(0, 0, "日本語訳", Style{})
	c.All().Put(3, 0, "x", Style{})
	c.All().Show(4, 1, "1234", Style{}, nil)
	if got := c.Render(); got != "日 x語\n" {
		t.Errorf("got %q", got)
	}
}
