package trace

import (
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/text/phrase"
)

// Message says in English what is wrong, without the line and the field.
func (f *Fault) Message() string { return f.message().String() }

func (f *Fault) Error() string { return f.Unwrap().Error() }

// Unwrap returns the same message in the form that monge translates.
func (f *Fault) Unwrap() error {
	expected, found := f.compared()
	err := phrase.Errorf("line %d, %s: %v", f.Line, f.Field, f.message())
	return phrase.Mismatch{Err: err, Expected: expected, Found: found}
}

// compared returns Expected and Found as phrases. A caller may have set those fields
// itself, and they are then used as they stand.
func (f *Fault) compared() (expected, found phrase.Text) {
	if f.expected.String() != f.Expected || f.found.String() != f.Found {
		return phrase.Verbatim(f.Expected), phrase.Verbatim(f.Found)
	}
	return f.expected, f.found
}

func (f *Fault) message() phrase.Text {
	sentences := []phrase.Text{f.account()}
	if f.Index > 0 {
		sentences[0] = phrase.New("entry %d: %v", f.Index, sentences[0])
	}
	for i, slip := range f.Slips {
		sentences = append(sentences, f.suggest(bugs.Describe(string(slip)), i == 0))
	}
	return phrase.Sentences(append(sentences, f.step)...)
}

func (f *Fault) suggest(bug phrase.Text, isFirst bool) phrase.Text {
	switch {
	case !isFirst:
		return phrase.New("Or else %v", bug)
	case f.Kind == Aborted: // these lines are right, so the bug showed elsewhere
		return phrase.New("On other instances it looks as if %v", bug)
	}
	return phrase.New("It looks as if %v", bug)
}

// account says what is wrong with the lines, and how the program ended if that was badly.
func (f *Fault) account() phrase.Text {
	expected, found := f.compared()
	comparison := phrase.New("expected %v, found %v.", expected, found)
	switch ending := f.Ending.phrase(); {
	case f.Kind == Aborted:
		return phrase.New("the program %v, after output that is complete and right.", ending)
	case ending.IsZero():
		return withKind(f.Kind, comparison)
	case f.Stopped():
		return phrase.New("the program %v, and its output is incomplete: %v "+
			"Output that was still in a buffer is lost, so flush after each line to see how far it got.", ending, comparison)
	default:
		return phrase.Sentences(withKind(f.Kind, comparison), phrase.New("Later the program %v.", ending))
	}
}

func withKind(kind Kind, comparison phrase.Text) phrase.Text {
	return phrase.Join(": ", kindNames[kind], comparison)
}

var kindNames = map[Kind]phrase.Text{
	Unreadable: phrase.New("the line cannot be read"),
	CutOff:     phrase.New("the trace is cut off in mid-line"),
	EarlyStop:  phrase.New("the run stops early"),
	Overrun:    phrase.New("the run goes past k"),
	Invalid:    phrase.New("not a valid matching"),
	Crossing:   phrase.New("the matching has crossing edges"),
	NotOptimal: phrase.New("not optimal"),
	Disjoined:  phrase.New("the path on the line before does not lead to this matching"),
}
