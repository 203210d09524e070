package export

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// open returns the deck of a whole run.
func open(t *testing.T, s session.Setup) run {
	return whole(t, must(s.Open(t.Context(), i18n.English, nil)))
}

type run struct {
	session.Passage
	deck *scene.Deck
}

func example(name string) session.Setup { return must(session.FromExample(name, i18n.English)) }

// trial has labels, strata, and a caliper that cuts its chains.
func trial() session.Setup {
	return session.Setup{Instance: must(algo.New(algo.Problem{
		Sources: []float64{34, 51, 45}, SourceLabels: []string{"Ann", "Bo", "Cy"}, SourceStrata: []string{"n", "n", "s"},
		Targets: []float64{33, 36, 54, 43}, TargetStrata: []string{"n", "n", "n", "s"},
		Caliper: new(3.0), K: new(2.0),
	}))}
}

func random(family string, n int, k float64) session.Setup {
	return must(must(session.FromRandom(session.Random{Family: family, N: n, M: n, Seed: 1})).WithK(&k))
}

func whole(t *testing.T, opened *session.Session) run {
	return rounds(t, opened, opened.Run().Rounds())
}

func rounds(t *testing.T, opened *session.Session, last int) run {
	p := session.Passage{Session: opened, FirstRound: 1, LastRound: last}
	return run{p, must(p.Deck(t.Context()))}
}

type writer = func(io.Writer, *scene.Deck) error

// onPaper puts the user's words in every place that a paper has.
func onPaper(format string) writer {
	return func(w io.Writer, d *scene.Deck) error {
		on, title := NewPaper(format, d.Last.Catalog), d.Last.Title
		on.Heading(2, title)
		on.Prose(title)
		on.Blanks(title)
		on.Grid([][]string{{title, title}})
		on.Graph(d.Last)
		return on.Finish(w, title)
	}
}

func written(write writer, p run) string {
	var out strings.Builder
	err := write(&out, p.deck)
	return must(out.String(), err)
}

// textOf returns the text of an SVG, which must be well formed.
func textOf(t *testing.T, svg string) (text string) {
	t.Helper()
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text
		} else if err != nil {
			t.Fatal(err, svg)
		}
		data, ok := token.(xml.CharData)
		if ok {
			text += strings.ReplaceAll(string(data), "\n", "")
		}
	}
}
