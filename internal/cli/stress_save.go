package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// saveAll writes the files of a failure, and says what they are.
func saveAll(folder string, f *stress.Failure) (phrase.Text, error) {
	name, err := saveFailure(folder, f)
	if err != nil {
		return phrase.Text{}, err
	}
	cause, err := saveCause(name, f)
	return phrase.Join("\n",
		phrase.New("Saved the instance as %s.json, and your output as a trace.", safe.Line(name)),
		cause,
		phrase.New("See where it goes wrong:\n  %s", safe.Command("monge", name+".jsonl")),
	), err
}

// saveFailure writes the instance and the trace under the first name that is
// free, and returns that without its extension.
func saveFailure(folder string, f *stress.Failure) (string, error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return "", err
	}
	for number := 1; ; number++ {
		name := filepath.Join(folder, "failure")
		if number > 1 {
			name += fmt.Sprint("-", number)
		}
		if _, err := os.Lstat(name + ".json"); err == nil {
			continue
		}
		err := save.Create(name+".jsonl", f.WriteTrace)
		if err == nil {
			err = save.Create(name+".json", func(w io.Writer) error { return codec.Encode(w, f.Problem) })
		}
		if !errors.Is(err, os.ErrExist) {
			return name, err
		}
	}
}

// saveCause writes the instance that tells the cause from other bugs beside the failure, and says so.
func saveCause(name string, f *stress.Failure) (phrase.Text, error) {
	telling, hasCause := f.Telling()
	if !hasCause {
		return phrase.Text{}, nil
	}
	name += "-cause.json"
	if err := save.Create(name, func(w io.Writer) error { return codec.Encode(w, telling) }); err != nil {
		return phrase.Text{}, err
	}
	others := phrase.New("the other usual bugs")
	if alike := f.Diagnosis.Alike; len(alike) > 0 {
		others = phrase.New("the other usual bugs, except %v", phrase.Join(" and ", verbatim(alike)...))
	}
	return phrase.New("Saved %s, on which this bug differs from %v.", safe.Line(name), others), nil
}
