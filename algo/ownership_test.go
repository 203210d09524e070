package algo_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"testing"

	"github.com/monge/monge/algo"
)

// wipe zeroes everything that a caller can reach from v by exported fields.
func wipe(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		wipe(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			wipe(v.Index(i))
		}
	case reflect.Struct:
		for field, value := range v.Fields() {
			if field.IsExported() {
				wipe(value)
			}
		}
	}
	if v.CanSet() {
		v.SetZero()
	}
}

// checkOwned fails if changing one result of get changes the next.
func checkOwned(t *testing.T, name string, get func() any) {
	t.Helper()
	want := must(json.Marshal(get()))
	wipe(reflect.ValueOf(get()))
	if got := must(json.Marshal(get())); string(got) != string(want) {
		t.Errorf("after its result was changed, %s gives\n%s\nand not\n%s", name, got, want)
	}
}

func TestARunHandsOutCopies(t *testing.T) {
	for _, c := range []struct {
		family string
		method algo.Method
	}{
		{"points", algo.Shrink}, {"points", algo.Grow}, {"points", algo.General},
		{"transport", algo.Shrink}, {"transport", algo.General},
	} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			in := family(c.family, 3, 4, 1)
			for number := range run(in, c.method).Rounds() + 1 {
				r := run(in, c.method)
				checkOwned(t, "Round", func() any { return r.Round(number) })
				checkOwned(t, "Matching", func() any { return r.Matching(number) })
				checkOwned(t, "Changes", func() any { return r.Changes(number%3, -1) })
			}
			checkOwned(t, "Solve", func() any { return solve(in, 2, algo.Options{Method: c.method, Curve: true}) })
		})
	}
}

func TestAnInstanceHandsOutCopies(t *testing.T) {
	notMonge := must(algo.New(algo.Problem{Weights: [][]float64{{3, 1}, {1, 3}}, KeepOrder: true}))
	checkOwned(t, "Resolve", func() any {
		_, err := algo.Options{Method: algo.Shrink}.Resolve(notMonge)
		violation, _ := errors.AsType[*algo.Violation](err)
		return violation
	})
	checkOwned(t, "Violation", func() any { return notMonge.Violation() })
	checkOwned(t, "Ordered", func() any { return notMonge.Ordered() })

	for _, sources := range [][]float64{{1, 2}, {2, 1}} {
		in := must(algo.New(algo.Problem{
			Sources: sources, Targets: []float64{3}, K: new(1.0),
			Supply: []float64{1, 2}, Demand: []float64{3},
			SourceLabels: []string{"a", "b"}, TargetLabels: []string{"c"},
			SourceTexts: []string{"x", "y"}, TargetTexts: []string{"z"},
			SourcePositions: []int{5, 6}, TargetPositions: []int{7},
		}))
		checkOwned(t, "Problem().K", func() any { return in.Problem().K })
		checkOwned(t, "Ordered", func() any { return in.Ordered() })
	}
}

func TestAnInstanceKeepsItsOwnK(t *testing.T) {
	k := 2.0
	p := shafts
	p.K = &k
	made := must(algo.New(p))
	changed := must(made.WithK(&k))
	k = 99
	if *made.Problem().K != 2 || *changed.Problem().K != 2 {
		t.Errorf("k is %v after New and %v after WithK, want 2", *made.Problem().K, *changed.Problem().K)
	}
}
