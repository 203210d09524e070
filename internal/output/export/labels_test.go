package export

import (
	"html"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
)

// hostileLabels would each be markup in some format. They are short, so that no figure shortens them.
var hostileLabels = []string{
	"<b>&", "&amp;", "</svg>", "<script>", "]]>", "<!--", `"'`,
	"$x_1$", `\`, `\input`, "}%#~^{", "[l](u)", "a|b", "*a*`b`", "www.a.b",
}

// labelled has the label in every place that takes the user's words, between a Q and a Z.
func labelled(t *testing.T, label string) run {
	label = "Q" + label + "Z"
	return open(t, session.Setup{Instance: must(algo.New(algo.Problem{
		Title: label, SourceName: label, TargetName: label, ValueName: label,
		Sources: []float64{1}, SourceLabels: []string{label},
		Targets: []float64{2, 4}, TargetLabels: []string{label, label},
		K: new(1.0),
	}))})
}

func still(write func(io.Writer, *scene.Scene) error) writer {
	return func(w io.Writer, d *scene.Deck) error { return write(w, d.Last) }
}

// spelling says how a format writes text.
type spelling struct {
	harmless *regexp.Regexp // matches only what holds no markup
	decode   func(string) string
}

var (
	inXML = spelling{regexp.MustCompile(`^([^<>&"']|&#?\w+;)*$`), html.UnescapeString}

	inMarkdown = spelling{
		regexp.MustCompile("^([^<>&\\\\`*_|#~$.[\\]]|&\\w+;|\\\\[[:punct:]]|\\.b)*$"),
		func(text string) string {
			return html.UnescapeString(regexp.MustCompile(`\\(.)`).ReplaceAllString(text, "$1"))
		},
	}

	inTeX = spelling{
		regexp.MustCompile(`^([^\\{}$&#%_^~<>|]|\\[{}&#%_]|\\([~^]|textbackslash|kern0pt)\{\}|\{\\char36\}|\$[<>|]\$)*$`),
		strings.NewReplacer(
			`\textbackslash{}`, `\`, `\kern0pt{}`, "", `{\char36}`, "$", `\^{}`, "^", `\~{}`, "~", `''`, `"`,
			`\`, "", "$", "",
		).Replace,
	}
)

func TestLabelsStayTextInEveryFormat(t *testing.T) {
	formats := []struct {
		name  string
		write writer
		spelling
	}{
		{"svg", still(Pane("").SVG), inXML},
		{"animated svg", Pane("graph").AnimatedSVG, inXML},
		{"deck", HTML, inXML},
		{"html sheet", onPaper("html"), inXML},
		{"md sheet", onPaper("md"), inMarkdown},
		{"beamer", TeX, inTeX},
		{"tex sheet", onPaper("tex"), inTeX},
	}
	fenced, embedded := regexp.MustCompile(`Q([^QZ\n]*)Z`), regexp.MustCompile(`base64,.*`)
	for _, label := range hostileLabels {
		p := labelled(t, label)
		for _, format := range formats {
			out := written(format.write, p)
			if strings.HasSuffix(format.name, "svg") {
				textOf(t, out)
			}
			places := fenced.FindAllStringSubmatch(embedded.ReplaceAllString(out, ""), -1)
			if len(places) < 3 {
				t.Errorf("%s has %s in only %d places", format.name, label, len(places))
			}
			for _, place := range places {
				if !format.harmless.MatchString(place[1]) || format.decode(place[1]) != label {
					t.Errorf("%s has %s as %s", format.name, label, place[1])
					break
				}
			}
		}
	}
}

func TestAControlCharacterReachesNoFormat(t *testing.T) {
	p := labelled(t, "\x1b\x00\uffff")
	for i, write := range []writer{HTML, TeX, onPaper("md"), Pane("").AnimatedSVG} {
		if strings.ContainsAny(written(write, p), "\x1b\x00\uffff") {
			t.Errorf("one got into format %d", i)
		}
	}
}

func TestANameStartsNoListInMarkdown(t *testing.T) {
	for name, want := range map[string]string{"- a": `\- a`, "+ a": `\+ a`, "12. a": `12\. a`, "    a": "a"} {
		var m markdownPaper
		m.Prose(name)
		if m.String() != want+"\n\n" {
			t.Errorf("%q became %q", name, m.String())
		}
	}
}

func TestPixelsTakeAnyLabelOrNameTheCharacterThatNoFontHas(t *testing.T) {
	chosen := filepath.Join(t.TempDir(), "chosen.ttf")
	if err := os.WriteFile(chosen, goregular.TTF, 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("MONGE_FONT", chosen)
	png := still(Pane("chain").PNG)
	written(png, labelled(t, strings.Join(hostileLabels, "")+"\x1b\u200d"))
	for _, write := range []writer{png, Pane("graph").GIF} {
		var out strings.Builder
		err := write(&out, labelled(t, "軸").deck)
		if err == nil || !strings.Contains(err.Error(), "U+8EF8 '軸'") || out.Len() > 0 {
			t.Errorf("a character in no font gives %v, and %d bytes", err, out.Len())
		}
	}
}
