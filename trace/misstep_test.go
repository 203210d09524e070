package trace_test

import (
	"strings"
	"testing"

	"github.com/monge/monge/trace"
)

func TestAWrongStepIsSetAgainstTheRightOne(t *testing.T) {
	const (
		header = `{"format":"monge-trace","version":1,"k":1,"instance":{"weights":[[5,9],[1,2]]},"algorithm":`
		shrink = header + `"shrink"}` + "\n" + `{"matching":[[1,1],[2,2]]`
		right  = "; the right one frees source 1 and target 2, with length -6 in P1."
	)
	for text, want := range map[string]string{
		shrink + "}\n" + `{"matching":[[1,2]]}`:                            "target 1, with length 2 in P2" + right,
		shrink + `,"p1":{"length":-6},"path":{"remove":[[1,1]],"add":[]}}`: "target 1, with length -5" + right,
		header + `"grow"}` + "\n" + `{"matching":[]}` + "\n" + `{"matching":[[1,2]]}`: "with length 9; " +
			"the right one matches source 2 and target 1, with length 1 in a gap. Yours adds w(1,2) = 9; the right one adds w(2,1) = 1.",
	} {
		recording, err := trace.Read(t.Context(), strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if got := recording.Fault.Message(); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q in it", got, want)
		}
	}
}
