package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/output/save"
)

// savedFailure has the names of a failure's files. Each is empty unless it was written.
type savedFailure struct{ trace, instance, cause string }

// saveFailure writes the files under the first name that is free.
func saveFailure(folder string, f *stress.Failure) (saved savedFailure, err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return saved, err
	}
	for number := 1; ; number++ {
		name := filepath.Join(folder, "failure")
		if number > 1 {
			name += fmt.Sprint("-", number)
		}
		saved = savedFailure{trace: name + ".jsonl", instance: name + ".json"}
		err = save.CreateAll(func(create save.Saver) error {
			writeProblem := func(path string, p algo.Problem) error {
				return create(path, func(w io.Writer) error { return codec.Encode(w, p) })
			}
			err := errors.Join(create(saved.trace, f.WriteTrace), writeProblem(saved.instance, f.Problem))
			if telling, hasCause := f.Telling(); hasCause {
				saved.cause = name + "-cause.json"
				err = errors.Join(err, writeProblem(saved.cause, telling))
			}
			return err
		})
		if err == nil {
			return saved, nil
		}
		if !errors.Is(err, os.ErrExist) {
			return savedFailure{}, err
		}
	}
}
