package export

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/trace"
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
	return must(func() (string, error) { err := write(&out, p); return out.String(), err }())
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
		if data, ok := token.(xml.CharData); ok {
			text += strings.ReplaceAll(string(data), "\n", "")
		}
	}
}

// takes reports whether a method can run on an instance, if forced.
func takes(method algo.Method, in *algo.Instance) bool {
	if v := in.Violation(); v != nil && v.Forbidden {
		return method == algo.General
	}
	return method != algo.Grow || !in.HasAmounts()
}

func TestEveryMethodExportsInEveryFormatAndLanguage(t *testing.T) {
	for _, catalog := range []*i18n.Catalog{i18n.English, i18n.Japanese} {
		for _, name := range examples.Names() {
			for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
				s := must(session.FromExample(name, catalog))
				s.Method, s.Force = method, true
				opened, err := s.Open(t.Context(), catalog, nil)
				if !takes(method, s.Instance) {
					if err == nil {
						t.Errorf("%s by %s should have been refused", name, method)
					}
					continue
				}
				if err != nil {
					t.Fatalf("%s by %s: %v", name, method, err)
				}
				p := whole(opened)
				for _, scene := range p.scenes() {
					var figure strings.Builder
					if err := Pane("").SVG(&figure, scene); err != nil || !strings.Contains(textOf(t, figure.String()), narration(scene).String()) {
						t.Fatalf("%s by %s lacks its narration: %v\n%s", name, method, err, figure.String())
					}
				}
				deck, frames, sheet := written(HTML, p), written(TeX, p), written(Markdown, p)
				steps := opened.Len(trace.ByPhase)
				if !opened.Run().Forced() {
					steps++ // for the certificate
				}
				if last := opened.Scene(opened.End()); len(last.Optimum) > 1 && !last.EndsOnCurve() {
					steps++ // for f
				}
				if strings.Count(deck, "<section") != steps || strings.Count(frames, `\end{frame}`) != steps {
					t.Errorf("%s by %s does not have %d slides", name, method, steps)
				}
				if all := deck + frames + sheet; strings.Contains(all, i18n.Missing) || strings.Contains(deck+frames, "NaN") || strings.Contains(deck, "src=") {
					t.Errorf("%s by %s has a missing message, a NaN, or something to fetch", name, method)
				}
				if catalog == i18n.English && strings.Contains(frames, "lualatex") {
					t.Errorf("%s by %s needs more than pdflatex", name, method)
				}
			}
		}
	}
}

func TestTheCertificateClosesAPassageThatReachesTheEnd(t *testing.T) {
	setup := must(must(session.FromExample("demo", i18n.English)).WithK(new(4.0)))
	opened := must(setup.Open(t.Context(), i18n.English, nil))
	account := func(w io.Writer, p Passage) error { return Text(w, p.Session, trace.Position{}) }
	for _, write := range []func(io.Writer, Passage) error{HTML, TeX, Markdown, account} {
		if text := written(write, whole(opened)); !strings.Contains(text, "So any 4 pairs come to 16 or more") {
			t.Errorf("there is no certificate at the end of\n%s", text[len(text)-900:])
		}
	}
	for _, write := range []func(io.Writer, Passage) error{HTML, TeX, Markdown} {
		if strings.Contains(written(write, Passage{opened, 1, 1}), "Certificate") {
			t.Error("the first round alone has a certificate")
		}
	}
}

func TestTheDeckOfALargeInstanceEndsOnFIfThatComesInTime(t *testing.T) {
	p := open(t, random("points", 200, 199))
	_, ending, found := strings.Cut(written(HTML, p), `id="curve"`)
	if !found || !strings.Contains(ending, `id="certificate"`) {
		t.Error("the deck does not end on f and the certificate")
	}
	defer func(usual time.Duration) { curvePatience = usual }(curvePatience)
	curvePatience = 0
	deck := written(HTML, p)
	if strings.Contains(deck, `id="curve"`) || !strings.Contains(deck, `id="certificate"`) {
		t.Error("without time for f, the deck should end on the certificate alone")
	}
}

func TestASlideNamesNoKeyOfTheViewer(t *testing.T) {
	deck := written(HTML, open(t, must(example("demo").WithK(nil))))
	if strings.Contains(deck, "press ") || !strings.Contains(deck, "an optimum of every size") {
		t.Error("the last step should tell of f, and not of a key to press")
	}
}
