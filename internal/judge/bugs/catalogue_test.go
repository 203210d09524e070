package bugs

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/monge/monge/internal/dev/oracle"
	"github.com/monge/monge/internal/text/i18n"
)

func TestTheUnspoiledSolverIsRight(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for run := range 100 {
		in := randomInstance(random, run%2 == 0, 6)
		weights := make([][]float64, len(in.Weights))
		for i, row := range in.Weights {
			for _, w := range row {
				weights[i] = append(weights[i], float64(w))
			}
		}
		want := oracle.Curve(oracle.Matrix(weights))[in.K].Num().Int64()
		for _, m := range []method{shrink, grow} {
			if r := rightSolver(m).solve(in); r.derailed || r.cost != want || r.runningCost != want {
				t.Fatalf("%v: got %+v, want cost %d", in, r, want)
			}
		}
	}
}

func TestTheViewerHasWordsForEveryBug(t *testing.T) {
	for _, name := range Names() {
		if text := i18n.English.SayPlain("slip." + name); strings.Contains(text, "slip.") {
			t.Error(text)
		}
	}
}
