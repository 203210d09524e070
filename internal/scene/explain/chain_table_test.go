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
