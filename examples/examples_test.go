package examples

import (
	"cmp"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/algo"
)

func TestEveryFileIsListedOnce(t *testing.T) {
	var listed []string
	for _, name := range Names() {
		listed = append(listed, "instances/"+name+".json")
	}
	slices.Sort(listed)
	if found, err := fs.Glob(files, "instances/*"); err != nil || !slices.Equal(found, listed) {
		t.Errorf("found %v, %v; listed %v", found, err, listed)
	}
}

func TestEveryExampleRunsByTheMethodThatItIsMeantFor(t *testing.T) {
	unusual := map[string]algo.Method{"grow": algo.Grow}
	for _, name := range Names() {
		problem, method, err := Load(name)
		if err != nil || method != unusual[name] {
			t.Fatalf("%s: got the method %q, %v", name, method, err)
		}
		in, err := algo.New(problem)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if run, err := algo.NewRun(t.Context(), in, algo.Options{Method: cmp.Or(method, algo.Auto)}); err != nil || run.Rounds() == 0 {
			t.Errorf("%s has no round: %v", name, err)
		}
	}
}

func TestAnUnknownNameIsToldTheChoices(t *testing.T) {
	if _, _, err := Load("nonesuch"); err == nil || !strings.Contains(err.Error(), "demo, heaviest") {
		t.Errorf("got %v", err)
	}
}
