// Package phrase keeps a message as its English format and its arguments, so that
// code which does not know the user's language can still be heard in it.
//
// The English stays where it is said, as with gettext, and is the key to the
// translations in internal/text/i18n/ja/phrases. A test finds those keys in the source,
// so a format must be a literal. An argument is translated too if it is a [Text]
// or an error from [Errorf]; a plain string, such as a user's label, never is.
//
// The library's errors are phrases, so this package imports no other module.
package phrase

import (
	"errors"
	"fmt"
	"strings"
)

// Text is a message whose language is not chosen yet. It prints as English, and its zero value is empty.
type Text struct {
	format string
	args   []any

	// singular, if set, takes the format's place in English.
	singular string
}

// New is [fmt.Sprintf] for a message.
func New(format string, args ...any) Text {
	if false {
		_ = fmt.Sprintf(format, args...) // makes go vet check the callers
	}
	return Text{format: format, args: args}
}

// Count says "1 row" or "3 rows". Its key is the plural, "%d rows".
func Count(n int, noun string) Text {
	t := Text{format: "%d " + noun + "s", args: []any{n}}
	if n == 1 {
		t.singular = "%d " + noun
	}
	return t
}

// Verbatim is text that is the same in every language.
func Verbatim(text string) Text { return Text{format: "%s", args: []any{text}} }

// Join puts a separator, which may have a translation, between those of the parts that are not empty.
func Join(separator string, parts ...Text) Text {
	var args []any
	for _, part := range parts {
		if part.IsZero() {
			continue
		}
		if args != nil {
			args = append(args, Text{format: separator})
		}
		args = append(args, part)
	}
	return Text{format: strings.Repeat("%v", len(args)), args: args}
}

// Sentences joins whole sentences, with a space if the language has one there.
func Sentences(parts ...Text) Text { return Join(" ", parts...) }

// IsZero reports whether there is no message.
func (t Text) IsZero() bool { return t.format == "" }

func (t Text) String() string { return Translations(nil).Text(t) }

// Errorf is [fmt.Errorf] for a message.
func Errorf(format string, args ...any) error {
	return &failure{fmt.Errorf(format, args...), Text{format: format, args: args}}
}

type failure struct {
	english error
	text    Text
}

func (f *failure) Error() string { return f.english.Error() }
func (f *failure) Unwrap() error { return f.english }

// Mismatch is an error that sets what was found against what was expected, for whoever words that anew.
type Mismatch struct {
	Err             error
	Expected, Found Text
	Clue            Text // may be empty
}

func (m Mismatch) Error() string { return m.Err.Error() }
func (m Mismatch) Unwrap() error { return m.Err }

// Translations maps English formats to those of another language. What it lacks stays in English.
type Translations map[string]string

// Text returns a message in the language.
func (tr Translations) Text(t Text) string {
	format, isTranslated := tr[t.format]
	switch {
	case isTranslated:
	case t.singular != "":
		format = t.singular
	default:
		format = t.format
	}
	args := make([]any, len(t.args))
	for i, arg := range t.args {
		switch arg := arg.(type) {
		case Text:
			args[i] = tr.Text(arg)
		case error:
			args[i] = errors.New(tr.Error(arg))
		default:
			args[i] = arg
		}
	}
	return fmt.Errorf(format, args...).Error() // only Errorf knows %w
}

// Error returns an error's message in the language. It looks through wrappers that
// add no words, so an error of any type is translated if it unwraps to its phrase.
func (tr Translations) Error(err error) string {
	if f, isPhrase := err.(*failure); isPhrase { //nolint:errorlint // one further in would lack the words around it
		return tr.Text(f.text)
	}
	var english, translated []string
	for _, inner := range unwrap(err) {
		english = append(english, inner.Error())
		translated = append(translated, tr.Error(inner))
	}
	if strings.Join(english, "\n") != err.Error() { // as errors.Join writes them
		return err.Error()
	}
	return strings.Join(translated, "\n")
}

func unwrap(err error) []error {
	if joined, isJoined := err.(interface{ Unwrap() []error }); isJoined {
		return joined.Unwrap()
	}
	if inner := errors.Unwrap(err); inner != nil {
		return []error{inner}
	}
	return nil
}
