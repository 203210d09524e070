package cli

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// When a file could mean several things, each reading is tried with the user's other
// flags, and only those that work are offered.

// table is the files that were named, kept so that they can be read in other ways.
type table struct {
	paths []string
	files []input.File
	asked *instanceFlags
}

// IsSmall implements [session.Table].
func (t table) IsSmall() bool { return len(t.files[0].Data)+len(t.files[len(t.files)-1].Data) < 1<<16 }

// Read implements [session.Table].
func (t table) Read(layout []string) session.Reading {
	reading := session.Reading{Flags: layout}
	f := instanceFlagsApart(t.asked.cmd)
	f.cmd.Use = t.asked.cmd.Name()
	f.isQuiet, f.KeepsGrid = true, true
	args := slices.Concat(layout, t.asked.asArgs(slices.Concat(runFlags, problemFlags)...))
	reading.Err = cmp.Or(refuseRepeatedFlags(f.cmd, args), f.cmd.ParseFlags(args))
	if reading.Err != nil {
		return reading
	}
	reading.Setup, reading.Err = f.read(t.paths, t.files)
	if reading.Err == nil {
		reading.Summary, reading.Grid = f.summary, f.grid
		reading.Origin = &session.Origin{Table: t, Flags: layout}
		reading.What = describe(reading.Instance)
	}
	return reading
}

// Offers implements [session.Table].
func (t table) Offers(failed session.Reading) (offers []session.Reading, err error) {
	const mostQuestions, mostOffers = 4, 9
	for _, reading := range t.answers(failed, mostQuestions) {
		isSame := func(other session.Reading) bool {
			return reflect.DeepEqual(other.Instance.Problem(), reading.Instance.Problem())
		}
		if reading.Err != nil {
			err = cmp.Or(err, reading.Err)
		} else if len(offers) < mostOffers && !slices.ContainsFunc(offers, isSame) {
			offers = append(offers, reading)
		}
	}
	q, isQuestion := errors.AsType[*input.Question](failed.Err)
	if isQuestion && (q.IsFault || offers != nil) {
		return offers, q.Doubt
	}
	return nil, err // no answer works, so this is the true cause
}

// answers follows a reading through the questions that it raises, to each outcome.
func (t table) answers(reading session.Reading, questions int) (outcomes []session.Reading) {
	q, isQuestion := errors.AsType[*input.Question](reading.Err)
	if !isQuestion {
		return []session.Reading{reading}
	}
	reading.Err = q.Doubt
	if questions == 0 {
		return []session.Reading{reading}
	}
	if q.IsFault {
		outcomes = append(outcomes, reading)
	}
	for _, more := range q.Readings {
		outcomes = append(outcomes, t.answers(t.Read(slices.Concat(reading.Flags, more)), questions-1)...)
	}
	return outcomes
}

// doubt is a question about a table, with the readings that work.
type doubt struct {
	session.Doubt
	message error
}

func (d doubt) Error() string { return d.message.Error() }
func (d doubt) Unwrap() error { return d.message }

// explain turns the error of a reading into a doubt, if some other reading works.
func (t table) explain(failure error) error {
	given := t.asked.asArgs(fileFlags...)
	offers, cause := t.Offers(session.Reading{Flags: given, Err: failure})
	offers = slices.DeleteFunc(offers, func(offer session.Reading) bool {
		_, err := offer.Options().Resolve(offer.Instance)
		return err != nil
	})
	if len(offers) == 0 {
		return cause
	}
	lines := []phrase.Text{phrase.New("%v. Add one of these:", cause)}
	if q, _ := errors.AsType[*input.Question](failure); q.IsFault {
		lines[0] = phrase.New("%v. Or it can be read with:", cause)
	} else if len(offers) == 1 {
		lines[0] = phrase.New("%v. To read it, add:", cause)
	}
	added, width := make([]string, len(offers)), 0
	for i, offer := range offers {
		added[i] = safe.Command(offer.Flags[len(given):]...)
		width = max(width, styled.Width(added[i]))
	}
	for i, offer := range offers {
		gap := strings.Repeat(" ", width-styled.Width(added[i]))
		lines = append(lines, phrase.New("  %s%s   # %s", added[i], gap, offer.What))
	}
	origin := session.Origin{Table: t, Flags: given}
	return doubt{session.Doubt{Origin: origin, Cause: cause, Offers: offers}, phrase.Errorf("%s", phrase.Join("\n", lines...))}
}
