package lesson

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestThePlanHasNoUnknownField(t *testing.T) {
	var course struct{ Lesson []Lesson }
	if unknown := new(must(toml.Decode(plan, &course))).Undecoded(); len(unknown) > 0 {
		t.Errorf("nothing reads %v", unknown)
	}
}

func TestALessonIsFoundByItsNameOrNumber(t *testing.T) {
	for i, l := range Course() {
		if must(Find(l.Name)) != i || must(Find(strconv.Itoa(i+1))) != i {
			t.Errorf("%s is not lesson %d", l.Name, i+1)
		}
	}
	for _, name := range []string{"0", strconv.Itoa(len(Course()) + 1), "nonesuch"} {
		if _, err := Find(name); err == nil || !strings.Contains(err.Error(), "problem, paths") {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// The three pairs weigh 9, 9 and 16. The best two are 7–5 and 11–10, which weigh 4 and 1.
func TestAPagesNumbersComeFromItsRun(t *testing.T) {
	page := Page{
		Instance: `{"sources": [2, 7, 11], "targets": [5, 10, 15], "k": 2}`,
		Round:    1,
		Phase:    trace.Choose,
		Pairs:    Pairs{{1, 2}},
	}
	got := facts(must(must(page.Setup(i18n.English)).Open(t.Context(), i18n.English, nil)), page)
	for name, want := range map[string]string{
		"full_cost":       "34",
		"given_cost":      "64",
		"cost_before":     "34",
		"cost_after":      "5",
		"optimum":         "5",
		"length":          "−29",
		"leaving":         "3",
		"joining":         "2",
		"heaviest_weight": "16",
	} {
		if fmt.Sprint(got[name]) != want {
			t.Errorf("%s is %v, want %s", name, got[name], want)
		}
	}
}

func TestAFinishedLessonIsListedOnce(t *testing.T) {
	file := MarksFile(filepath.Join(t.TempDir(), "new", "finished"))
	for _, name := range []string{"paths", "problem", "paths"} {
		if err := file.Finish(name); err != nil {
			t.Fatal(err)
		}
	}
	if got := must(file.Finished()); !slices.Equal(got, []string{"paths", "problem"}) {
		t.Errorf("got %q", got)
	}
}
