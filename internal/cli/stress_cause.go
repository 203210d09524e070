package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/stress"
)

// describeCause says how far a cause can be trusted. The fault's own message has put it in words.
func describeCause(f *stress.Failure) string {
	d := f.Diagnosis
	const evidence = "just what yours printed on %d more instances, %d of them wrongly.\n"
	switch {
	case f.Causes == nil:
		return ""
	case len(d.Names) == 0:
		return "\nNone of the usual bugs would print just what your program does.\n"
	case len(d.Names) == 1:
		return fmt.Sprintf("\nLikely cause: %s. A solver with that bug prints "+evidence, d.Names[0], d.Tried, d.Wrong)
	}
	return fmt.Sprintf("\nLikely cause: %s. No instance told these apart: each prints "+evidence,
		strings.Join(d.Names, " or "), d.Tried, d.Wrong)
}

// saveCause writes the instance that tells the cause from other bugs beside the failure, and says so.
func saveCause(name string, f *stress.Failure) (string, error) {
	telling, hasCause := f.Telling()
	if !hasCause {
		return "", nil
	}
	name += "-cause.json"
	if err := safe.Create(name, func(w io.Writer) error { return codec.Encode(w, telling) }); err != nil {
		return "", err
	}
	others := "the other usual bugs"
	if alike := f.Diagnosis.Alike; len(alike) > 0 {
		others += ", except " + strings.Join(alike, " and ")
	}
	return fmt.Sprintf("Saved %s, on which this bug differs from %s.\n", safe.Line(name), others), nil
}
