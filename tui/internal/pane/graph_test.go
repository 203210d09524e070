package pane

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/canvas"
)

func TestAGraphShowsEveryVertexOrElseAnOverview(t *testing.T) {
	const n = 39
	problem, err := gen.New("points", n, n, 1)
	if err != nil {
		t.Fatal(err)
	}
	in, err := algo.New(problem)
	if err != nil {
		t.Fatal(err)
	}
	drawn := explain.NewNarrator(i18n.English, in).Sketch("")
	for width := 2 * n; width < 2*n+8; width++ {
		c := canvas.New(width, 12, canvas.NewTheme(canvas.Dark, termenv.Ascii), false)
		Graph(c.All(), drawn)
		shown := strings.Count(c.Render(), "○")
		if !IsOverview(drawn, width) && shown != 2*n {
			t.Errorf("%d columns give no overview, and only %d of %d vertices:\n%s", width, shown, 2*n, c.Render())
		}
	}
}
