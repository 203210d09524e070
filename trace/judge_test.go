package trace_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/dev/oracle"
	"github.com/monge/monge/trace"
)

// student is a solver as someone else might write it: it tries every source and
// target to delete or insert, and shares no code with ours.
type student struct {
	grows, givesPath bool
	// allows leaves moves out; p and q are the positions of the source and the target.
	allows func(p, q int) bool
	pick   func(ties int) int
}

type pairs [][2]int

func weigh(w [][]float64, m pairs) (cost float64) {
	for _, e := range m {
		cost += w[e[0]-1][e[1]-1]
	}
	return cost
}

func (s student) run(w [][]float64) (matchings []pairs) {
	n := len(w)
	in := [2][]bool{slices.Repeat([]bool{!s.grows}, n), slices.Repeat([]bool{!s.grows}, n)}
	matching := func() pairs {
		m, j := pairs{}, 0
		for i := range n {
			for in[0][i] && !in[1][j] {
				j++
			}
			if in[0][i] {
				m, j = append(m, [2]int{i + 1, j + 1}), j+1
			}
		}
		return m
	}
	position := func(side, v int) int {
		return len(slices.DeleteFunc(slices.Clone(in[side][:v]), func(b bool) bool { return !b }))
	}
	for range n {
		matchings = append(matchings, matching())
		var best [][2]int
		lowest := 0.0
		for move := range n * n {
			i, j := move/n, move%n
			if in[0][i] == s.grows || in[1][j] == s.grows || s.allows != nil && !s.allows(position(0, i), position(1, j)) {
				continue
			}
			in[0][i], in[1][j] = s.grows, s.grows
			if cost := weigh(w, matching()); best == nil || cost < lowest {
				best, lowest = [][2]int{{i, j}}, cost
			} else if cost == lowest {
				best = append(best, [2]int{i, j})
			}
			in[0][i], in[1][j] = !s.grows, !s.grows
		}
		if best == nil {
			return matchings
		}
		move := best[s.pick(len(best))]
		in[0][move[0]], in[1][move[1]] = s.grows, s.grows
	}
	return append(matchings, matching())
}

func (s student) write(w [][]float64, matchings []pairs) string {
	algorithm, k := "shrink", 0
	if s.grows {
		algorithm, k = "grow", len(w)
	}
	var file strings.Builder
	encoder := json.NewEncoder(&file)
	_ = encoder.Encode(map[string]any{"format": "monge-trace", "version": 1, "algorithm": algorithm, "k": k, "instance": map[string]any{"weights": w}})
	for r, m := range matchings {
		line := map[string]any{"matching": m, "cost": weigh(w, m), "note": "unknown fields are ignored"}
		if s.givesPath && r+1 < len(matchings) {
			without := func(a, b pairs) pairs {
				return slices.DeleteFunc(slices.Clone(a), func(e [2]int) bool { return slices.Contains(b, e) })
			}
			next := matchings[r+1]
			line["path"] = map[string]any{"remove": without(m, next), "add": without(next, m), "length": weigh(w, next) - weigh(w, m)}
		}
		_ = encoder.Encode(line)
	}
	return file.String()
}

func smallWeights(seed int) [][]float64 {
	p := must(gen.New([]string{"ties", "points", "abs", "monge"}[seed%4], 2+seed%5, 2+seed%5, uint64(seed)))
	if p.Weights == nil {
		for _, row := range oracle.Distances(p.Sources, p.Targets, 0, 2-int(p.Power)) {
			var floats []float64
			for _, w := range row {
				x, _ := w.Float64()
				floats = append(floats, x)
			}
			p.Weights = append(p.Weights, floats)
		}
	}
	return p.Weights
}

func TestRightSolversPassWhateverTheirTieRule(t *testing.T) {
	for seed := range 400 {
		w := smallWeights(seed)
		for _, pick := range []func(int) int{func(int) int { return 0 }, func(n int) int { return n - 1 }, rand.New(rand.NewPCG(uint64(seed), 0)).IntN} {
			s := student{grows: seed%3 == 0, givesPath: seed%7 < 4, pick: pick}
			matchings := s.run(w)
			recording := must(read(s.write(w, matchings)))
			if recording.Fault != nil {
				t.Fatalf("%s\n%v", s.write(w, matchings), recording.Fault)
			}
			for r, m := range matchings {
				for l, e := range recording.Run.Matching(r) {
					if m[l] != [2]int{e.Source + 1, e.Target + 1} {
						t.Fatalf("seed %d: the run leaves the trace at matching %d", seed, r)
					}
				}
			}
		}
	}
}

func TestWrongSolversAreCaughtAtTheirFirstWrongLine(t *testing.T) {
	for name, c := range map[string]struct {
		student
		slip trace.Slip
	}{
		"never tries P2":          {student{allows: func(p, q int) bool { return p <= q }}, trace.SkipsP2},
		"drops the heaviest":      {student{allows: func(p, q int) bool { return p == q }}, trace.DropsHeaviest},
		"only short paths":        {student{allows: func(p, q int) bool { return max(p-q, q-p) <= 1 }}, ""},
		"grows only within gaps":  {student{grows: true, allows: func(p, q int) bool { return p == q }}, trace.AddsLightest},
		"grows, never through P2": {student{grows: true, allows: func(p, q int) bool { return p >= q }}, trace.SkipsP2},
	} {
		caught := 0
		for seed := range 300 {
			w := smallWeights(seed)
			c.pick, c.givesPath = func(int) int { return 0 }, seed%2 == 0
			matchings, best := c.run(w), oracle.Curve(oracle.Matrix(w))
			wrong := slices.IndexFunc(matchings, func(m pairs) bool { return new(big.Rat).SetFloat64(weigh(w, m)).Cmp(best[len(m)]) != 0 })
			fault := must(read(c.write(w, matchings))).Fault
			if wrong < 0 {
				if fault != nil && (len(matchings) > len(w) || fault.Kind != trace.EarlyStop) {
					t.Fatalf("%s, seed %d: a right run was faulted: %v", name, seed, fault)
				}
				continue
			}
			line, field := wrong+2, "matching"
			if c.givesPath {
				line, field = wrong+1, "path"
			}
			caught++
			if fault == nil || fault.Line != line || fault.Field != field || c.slip != "" && !slices.Contains(fault.Slips, c.slip) {
				t.Fatalf("%s, seed %d: got %v, want line %d, %s, %s", name, seed, fault, line, field, c.slip)
			}
		}
		if caught < 10 {
			t.Errorf("%s went wrong only %d times", name, caught)
		}
	}
}

func TestEachKindOfFault(t *testing.T) {
	const (
		header = `{"format":"monge-trace","version":1,"algorithm":"shrink","k":1,"instance":{"weights":[[5,9],[1,2]]}}` + "\n"
		start  = `{"matching":[[1,1],[2,2]]`
		end    = "}\n" + `{"matching":[[2,1]]}`
	)
	for _, c := range []struct{ lines, want string }{
		{start + end, "<nil>"},
		{"\n" + `{"matching":[[2,2],[1,1]],"cost":7.0` + end + "\n\n", "<nil>"},
		{start + `,"p1":{"a":[-5,-6],"b":[0,-4],"first":1,"last":2,"length":-6},"path":{"chain":"p1"}` + end, "<nil>"},
		{"", "line 2, matching: the run stops early"},
		{start + "}\n", "line 3, matching: the run stops early: expected lines down to size 1, found the end after size 2"},
		{start + "}\n" + `{"matching":[[2,`, "line 3, matching: the trace is cut off"},
		{start + `,"cost":-`, "line 2, matching: the trace is cut off"},
		{start + `,"cost":7]`, "line 2, matching: the line cannot be read"},
		{start + end + "\n" + `{"matching":[]}`, "line 4, matching: the run goes past k"},
		{"debug: start\n" + start + end, `line 2, matching: the line cannot be read: expected a JSON object with a "matching", found "debug: start"`},
		{`{"matching":"none"}`, "line 2, matching: the line cannot be read"},
		{`{"matching":[[0,0],[1,1]]}`, "line 2, matching: not a valid matching: expected pairs from [1,1] to [2,2], found [0,0]. It prints the same as a solver in which indices count from 0"},
		{`{"matching":[[1,1],[2,1]]}`, "line 2, matching: not a valid matching: expected target 1 to be used at most 1×"},
		{`{"matching":[[1,1]]}`, "line 2, matching: not a valid matching: expected size 2, found size 1"},
		{`{"matching":[[1,2],[2,1]]}`, "line 2, matching: the matching has crossing edges"},
		{start + `,"cost":8` + end, "line 2, cost: expected 7, found 8"},
		{start + `,"p1":{"a":[-5,-2],"b":[0,-4]}` + end, "line 2, p1.a: entry 2: expected -6, found -2. It is a_2 = b_2 - w(2,2) = -4 - 2. It prints the same as a solver in which a_l"},
		{start + `,"p1":{"a":[-5,2],"b":[0,4]}` + end, "line 2, p1.b: entry 2: expected -4, found 4"},
		{start + `,"p2":{"b":[0]}` + end, "line 2, p2.b: expected 2 entries, found 1"},
		{start + `,"p1":{"first":0,"last":1}` + end, "line 2, p1.first: expected 1, found 0. It prints the same as a solver in which indices count from 0"},
		{start + `,"p1":{"first":1,"last":1}` + end, "line 2, p1.last: expected 2, found 1"},
		{start + `,"p2":{"length":-6}` + end, "line 2, p2.length: expected -5, found -6"},
		{start + `,"path":{"chain":"p2"}` + end, "line 2, path.chain: expected p1, found p2"},
		{start + `,"path":{"length":6}` + end, "line 2, path.length: expected -6, found 6"},
		{start + `,"path":{"remove":[[1,2]],"add":[]}` + end, "line 2, path.remove: expected edges of the matching"},
		{start + `,"path":{"remove":[[1,1]],"add":[]}` + end, "line 2, path: not optimal: expected length -6, found length -5. Your path frees source 1 and target 1"},
	} {
		if got := fmt.Sprint(must(read(header + c.lines)).Fault); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s\ngot  %s\nwant %s", c.lines, got, c.want)
		}
	}
}

func TestACrossingNamesJustTheTwoEdges(t *testing.T) {
	const header = `{"format":"monge-trace","algorithm":"shrink","k":1,"instance":{"sources":[1,2,3],"targets":[1,2,3]}}`
	for matching, want := range map[string]string{
		"[[1,2],[2,1],[3,3]]": "[[1,2],[2,1]]",
		"[[1,1],[2,3],[3,2]]": "[[2,3],[3,2]]",
	} {
		fault := must(read(header + "\n" + `{"matching":` + matching + "}")).Fault
		if fault == nil || fault.Kind != trace.Crossing || fault.Found != want {
			t.Errorf("%s: got %v, want %s", matching, fault, want)
		}
	}
}

func TestAPathMustLeadToTheNextMatching(t *testing.T) {
	fault := must(read(`{"format":"monge-trace","version":1,"k":1,"instance":{"weights":[[1,1],[1,1]]}}
{"matching":[[1,1],[2,2]],"path":{"remove":[[1,1]],"add":[]}}
{"matching":[[1,1]]}`)).Fault
	if fault == nil || fault.Line != 3 || fault.Kind != trace.Disjoined {
		t.Errorf("got %v", fault)
	}
}

func TestFloatingPointSumsAreAccepted(t *testing.T) {
	const text = `{"format":"monge-trace","version":1,"k":2,"instance":{"weights":[[0.1,1],[1,0.2]]}}` + "\n" + `{"matching":[[1,1],[2,2]],"cost":%s}`
	for cost, ok := range map[string]bool{"0.30000000000000004": true, "0.3000001": false} {
		if fault := must(read(fmt.Sprintf(text, cost))).Fault; (fault == nil) != ok {
			t.Errorf("cost %s: got %v", cost, fault)
		}
	}
}

func TestACutOffTraceOpensAsFarAsItGoes(t *testing.T) {
	w := smallWeights(3)
	s := student{pick: func(int) int { return 0 }}
	recording := must(read(s.write(w, s.run(w)[:3]) + `{"matching":[[1`))
	if !recording.Fault.Stopped() || recording.Run.Rounds() != 2 {
		t.Errorf("got %d rounds and %v", recording.Run.Rounds(), recording.Fault)
	}
}

func TestAFailedReadIsAnErrorAndNotAFaultOfTheTrace(t *testing.T) {
	const text = `{"format":"monge-trace","version":1,"k":0,"instance":{"weights":[[1]]}}
{"matching":[[1,1]]}
`
	_, err := trace.Read(t.Context(), iotest.TimeoutReader(strings.NewReader(text)))
	if !errors.Is(err, iotest.ErrTimeout) {
		t.Errorf("got %v", err)
	}
}

func TestNullIsNotTakenForZero(t *testing.T) {
	const text = `{"format":"monge-trace","version":1,"k":0,"instance":{"weights":[[3]]}}
{"matching":[[1,1]],"p1":{"b":[null]}}
{"matching":[]}`
	r, err := trace.Read(t.Context(), strings.NewReader(text))
	if err != nil || r.Fault == nil || r.Fault.Kind != trace.Unreadable {
		t.Errorf("got %+v, %v", r, err)
	}
}

// Target 3 is the stand-in, a copy of target 2. Using it would cost 2, where the optimum is 6.
func TestAResultCannotUseTheStandIn(t *testing.T) {
	const (
		header = `{"format":"monge-trace","version":1,"k":2,"instance":{"weights":[[5,1]],"supply":[3],"demand":[1,1]}`
		start  = `{"matching":[[1,1],[1,2],[1,3]],"amounts":[1,1,1]}`
		right  = `{"matching":[[1,1],[1,2]],"amounts":[1,1]}`
		wrong  = `{"matching":[[1,2],[1,3]],"amounts":[1,1]}`
	)
	for _, opening := range []string{header + "}\n" + start + "\n", header + `,"judge":"answer"}` + "\n"} {
		if fault := must(read(opening + right)).Fault; fault != nil {
			t.Errorf("%s%s: got %v", opening, right, fault)
		}
		if fault := must(read(opening + wrong)).Fault; fault == nil || fault.Kind != trace.Invalid {
			t.Errorf("%s%s: got %v", opening, wrong, fault)
		}
	}
}
