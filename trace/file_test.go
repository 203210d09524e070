package trace_test

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

func saved(run *algo.Run) string {
	var file strings.Builder
	if err := trace.Write(context.Background(), &file, run); err != nil {
		panic(err)
	}
	return file.String()
}

func read(text string) (*trace.Recording, error) {
	return trace.Read(context.Background(), strings.NewReader(text))
}

func TestEveryMethodsTraceSurvivesASaveAndALoad(t *testing.T) {
	eachRun(t, func(t *testing.T, run *algo.Run) {
		file := saved(run)
		recording := must(read(file))
		if recording.Fault != nil && !run.Forced() {
			t.Fatalf("our own trace is wrong at %v", recording.Fault)
		}
		if again := saved(recording.Run); again != file {
			t.Errorf("saved\n%s\nbut loaded\n%s", file, again)
		}
	})
}

// Reading judges none of these fields, so a save and a load cannot tell.
func TestTheEdgesThatAreOnlyWrittenCountFromOne(t *testing.T) {
	type weighed struct{ Edge [2]int }
	eachRun(t, func(t *testing.T, run *algo.Run) {
		lines := strings.Split(saved(run), "\n")
		for number := 1; number <= run.Rounds(); number++ {
			var line struct {
				P1, P2 struct{ Enter, Exit []weighed }
				Gaps   []weighed
				Search struct{ Settled [][2]int }
			}
			if err := json.Unmarshal([]byte(lines[number]), &line); err != nil {
				t.Fatal(err)
			}
			check := func(field string, got [2]int, source, target int) {
				if got != [2]int{source + 1, target + 1} {
					t.Errorf("round %d, %s: got %v for (%d,%d)", number, field, got, source, target)
				}
			}
			checkEdges := func(field string, got []weighed, want []algo.Edge) {
				for l, e := range want {
					if !e.Weight.IsInf() {
						check(field, got[l].Edge, e.Source, e.Target)
					}
				}
			}
			round := run.Round(number)
			for l, gap := range round.Gaps {
				checkEdges("gaps", line.Gaps[l:], []algo.Edge{gap.Best})
			}
			if run.Method() == algo.Grow && round.P1 != nil {
				checkEdges("p1.enter", line.P1.Enter, round.P1.Enter)
				checkEdges("p1.exit", line.P1.Exit, round.P1.Exit)
				checkEdges("p2.enter", line.P2.Enter, round.P2.Enter)
				checkEdges("p2.exit", line.P2.Exit, round.P2.Exit)
			}
			if round.Search != nil {
				for l, s := range round.Search.Settled {
					check("search.settled", line.Search.Settled[l], s.Source, s.Target)
				}
			}
		}
	})
}

// The files in testdata/v1 were saved by the first release. They must open for
// good, so never change them.
func TestVersion1TracesOpen(t *testing.T) {
	names := must(filepath.Glob("testdata/v1/*.jsonl"))
	if len(names) == 0 {
		t.Fatal("no files")
	}
	for _, name := range names {
		file := must(os.ReadFile(name))
		recording := must(read(string(file)))
		if rounds := bytes.Count(file, []byte("\n")) - 2; recording.Fault != nil || recording.Run.Rounds() != rounds {
			t.Errorf("%s: got %d rounds and the fault %v, want %d and none", name, recording.Run.Rounds(), recording.Fault, rounds)
		}
	}
}

func TestBadHeadersAreRefused(t *testing.T) {
	const instance = `"instance":{"weights":[[1,2],[3,4]]}}`
	for text, want := range map[string]string{
		"":                "no header line",
		`{"matching":[]}`: "not a trace header",
		`{"format":"monge-trace","version":2,` + instance:          "install a newer monge",
		`{"format":"monge-trace","algorithm":"fast",` + instance:   `"fast" is unknown`,
		`{"format":"monge-trace","k":3,` + instance:                "k = 3 is out of range",
		`{"format":"monge-trace","k":1e999,` + instance:            "out of range",
		`{"format":"monge-trace","instance":{"weights":[[1,[]]]}}`: "line 1: instance: weights",
	} {
		if _, err := read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, name := range must(filepath.Glob("testdata/v1/*.jsonl")) {
		f.Add(string(must(os.ReadFile(name))))
	}
	f.Fuzz(func(t *testing.T, text string) {
		recording, err := read(text)
		if err != nil {
			return
		}
		timeline := trace.New(recording.Run)
		for step := range timeline.Len(trace.ByRound) {
			timeline.At(timeline.Position(trace.ByRound, step))
		}
		if again, err := read(saved(recording.Run)); err != nil || again.Fault != nil && !again.Run.Forced() {
			t.Fatalf("the run of a recording does not load again: %v, %+v", err, again)
		}
	})
}
