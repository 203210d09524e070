package explain

import (
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/trace"
)

func TestAChainMarksEachChangeOnce(t *testing.T) {
	for where, s := range everyScene(t) {
		if s.Frame.Phase != trace.Swap || s.Frame.Run.Method() != algo.Shrink {
			continue
		}
		table, path := s.Tables[s.Active], s.Frame.Work.Path
		marked := map[scene.Role]int{}
		for k := range 2*table.Columns - 1 {
			marked[table.Walk.Hop(k).Role]++
		}
		if marked[scene.Leaves] != len(path.Remove) || marked[scene.Joins] != len(path.Add) {
			t.Errorf("%s: %d leave and %d join, but the path has %d and %d",
				where, marked[scene.Leaves], marked[scene.Joins], len(path.Remove), len(path.Add))
		}
	}
}

func TestAChainsTableKeepsTheRowAtWorkInView(t *testing.T) {
	for where, s := range everyScene(t) {
		work, phase := s.Frame.Work, s.Frame.Phase
		if work == nil || work.P1 == nil || len(s.Tables) != 2 {
			continue
		}
		for i, table := range s.Tables {
			want := 0
			for r, row := range table.Rows {
				isPicked := phase == []trace.Phase{trace.BestP1, trace.BestP2}[i] && s.Frame.Cell == 0
				if isPicked && row.Array == scene.Through {
					want = r
				}
				for l := range table.Columns {
					if row.Cell(l).Current {
						want = r
					}
				}
			}
			if table.FocusRow != want {
				t.Fatalf("%s: P%d keeps row %d in view, want %d", where, i+1, table.FocusRow, want)
			}
		}
	}
}
