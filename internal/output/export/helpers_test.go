package export

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func open(t *testing.T, s session.Setup) Passage {
	return whole(must(s.Open(t.Context(), i18n.English, nil)))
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

func whole(opened *session.Session) Passage { return Passage{opened, 1, opened.Run().Rounds()} }

func written(write func(io.Writer, Passage) error, p Passage) string {
	var out strings.Builder
	err := write(&out, p)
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

func homework(format string) func(io.Writer, Passage) error {
	return func(w io.Writer, p Passage) error { return Homework(w, format, p) }
}

func homeworkKey(format string) func(io.Writer, Passage) error {
	return func(w io.Writer, p Passage) error {
		return HomeworkKey(w, format, []Passage{p, p}, []string{"monge", "monge"})
	}
}
