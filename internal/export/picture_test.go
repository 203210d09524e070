package export

import (
	"image/gif"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
)

func openDemo(t *testing.T, method algo.Method, catalog *i18n.Catalog) *session.Session {
	s := must(session.FromExample("demo", catalog))
	s.Method = method
	return must(s.Open(t.Context(), catalog, nil))
}

func TestEveryPanePlaysInCharactersOfTheEmbeddedFont(t *testing.T) {
	fonts := must(newTypeface(i18n.English))
	fonts.unread = nil
	for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
		for _, pane := range append([]string{""}, Panes...) {
			film := written(Pane(pane).AnimatedSVG, whole(openDemo(t, method, i18n.English)))
			if strings.Contains(film, "NaN") || strings.Contains(film, "<script") || !strings.Contains(film, "<text") {
				t.Errorf("%q by %s has a NaN, a script, or no text", pane, method)
			}
			for _, c := range strings.ReplaceAll(film, "\n", "") {
				if c > '~' {
					must(fonts.fontFor(c, true))
				}
			}
		}
	}
}

func TestAGIFSwingsItsEdges(t *testing.T) {
	p := Passage{openDemo(t, algo.Shrink, i18n.English), 2, 2}
	film := must(gif.DecodeAll(strings.NewReader(written(Pane("graph").GIF, p))))
	if len(film.Image) != p.Steps()+swingFrames {
		t.Fatalf("%d frames for %d steps", len(film.Image), p.Steps())
	}
	for _, moving := range film.Image[len(film.Image)-swingFrames/2:] {
		if moving.Rect.Dy() < 100 {
			t.Errorf("only %v changes in a frame of the swing", moving.Rect)
		}
	}
}
