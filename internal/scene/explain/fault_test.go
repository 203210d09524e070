package explain

import (
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// faultScene judges a trace that begins with the right matching and goes on with
// rest. It returns the fault and the scene of its step.
func faultScene(t *testing.T, rest string) (*trace.Fault, *teller) {
	const start = `{"format":"monge-trace","version":1,"k":1,"instance":{"weights":[[5,9],[1,2]]}}
{"matching":[[1,1],[2,2]]`
	recording := must(trace.Read(t.Context(), strings.NewReader(start+rest)))
	frame := trace.New(recording.Run).At(recording.Fault.At)
	return recording.Fault, NewNarrator(i18n.English, recording.Run.Graph()).tell(frame)
}

func TestANotOptimalFaultIsToldFromItsNumbersAndNotItsWording(t *testing.T) {
	for rest, want := range map[string]string{
		"}\n" + `{"matching":[[1,2]]}`:         "Line 3: this matching costs 9, but 1 can be had.",
		`,"path":{"remove":[[1,1]],"add":[]}}`: "Line 2: this path has length -5, but one has -6. It prints the same as",
	} {
		fault, shown := faultScene(t, rest)
		fault.Expected, fault.Found = "reworded", "reworded"
		shown.tellFault(fault)
		if got := shown.Sentence.String(); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAWrongArrayIsShownUnderOurs(t *testing.T) {
	fault, shown := faultScene(t, `,"p1":{"max_b":[0,7]}}`)
	fault.Field, fault.Values = "reworded", nil
	shown.tellFault(fault)
	if got, want := shown.Sentence.String(), "Line 2, p1.max_b₂: the trace has 7, but it should be 0."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	rows := shown.Tables[shown.Active].Rows
	at := slices.IndexFunc(rows, func(r scene.Row) bool { return r.Name == "your max b" })
	if at < 1 || rows[at-1].Name != "max b" || rows[at].Cell(1).Text != "7 ✗" {
		t.Errorf("the trace's row is missing or wrong: it is at %d", at)
	}
}
