package input

import (
	"errors"
	"fmt"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// A rule is one sign by which a table shows its layout, and what follows from it.
// rules_test.go has a file that each rule decides, and one much like it that it does not.
type rule[Signs any] struct {
	name    string
	verdict verdict
	applies func(Signs) bool
}

type verdict int

const (
	no verdict = iota
	yes
	inDoubt
)

// judge returns the verdict of the first rule that applies, or no.
func judge[Signs any](rules []rule[Signs], signs Signs) verdict {
	for _, r := range rules {
		if r.applies(signs) {
			return r.verdict
		}
	}
	return no
}

// A Question is an error that further flags may settle. Its readings are only
// candidates: whoever offers them tries each one first.
type Question struct {
	Doubt    error
	Readings [][]string
	// IsFault is true if Doubt is a mistake with a cure of its own, and the readings are other ways out.
	IsFault bool
}

func (q *Question) Error() string { return q.Unwrap().Error() }

func (q *Question) Unwrap() error {
	var readings []phrase.Text
	for _, words := range q.Readings {
		readings = append(readings, phrase.Verbatim(safe.Command(words...)))
	}
	return phrase.Errorf("%w; try %s", q.Doubt, phrase.Join(" or ", readings...))
}

// ask stops the reading where the file could mean several things.
func ask(doubt phrase.Text, readings ...[]string) error {
	return &Question{Doubt: phrase.Errorf("%s", doubt), Readings: readings}
}

// offer adds readings to a fault.
func offer(fault error, readings ...[]string) error {
	if _, isQuestion := errors.AsType[*Question](fault); isQuestion {
		return fault
	}
	return &Question{Doubt: fault, Readings: readings, IsFault: true}
}

// placed puts a place in front of an error, which stays a question if it is one.
func placed(place phrase.Text, err error) error {
	if q, isQuestion := errors.AsType[*Question](err); isQuestion {
		return &Question{placed(place, q.Doubt), q.Readings, q.IsFault}
	}
	return phrase.Errorf("%s: %w", place, err)
}

// flags splits flags that have no text of the user's in them.
func flags(format string, args ...any) []string { return strings.Fields(fmt.Sprintf(format, args...)) }
