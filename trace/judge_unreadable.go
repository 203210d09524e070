package trace

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

// unreadable describes a line that has no matching. err is its JSON error, if any.
func (j *judge) unreadable(text []byte, err error, isLast bool) *Fault {
	fault := newFault(Unreadable, "matching", phrase.New(`a JSON object with a "matching"`), fmt.Sprintf("%.40q", text))
	fault.At = j.arrival()
	_, isSyntax := errors.AsType[*json.SyntaxError](err)
	wrongType, isWrongType := errors.AsType[*json.UnmarshalTypeError](err)
	isObject := text[0] == '{'
	var plain struct{ Unread string } // a line of plain text that stress could not translate
	isPlain := json.Unmarshal(text, &plain) == nil && plain.Unread != ""
	if isPlain {
		fault.setExpected(phrase.New("pairs of whole numbers, such as 1 1 2 2"))
		if j.in.HasAmounts() {
			fault.setExpected(phrase.New("a source, a target and an amount for each pair, such as 1 1 5 2 2 3"))
		}
		fault.setFound(fmt.Sprintf("%.40q", plain.Unread))
	}
	switch {
	case j.Judge == onlyCost:
		fault.Field = "cost"
		fault.setExpected(phrase.New("one number"))
	case isWrongType && wrongType.Field != "":
		fault.Field = wrongType.Field
		fault.setExpected(phrase.New(
			"whole numbers without a point in pairs, first and last, and lists of numbers in arrays"))
		fault.setFound(phrase.New("a JSON %s", wrongType.Value))
	case isSyntax && isLast && isObject && endsTooSoon(text):
		fault.Kind, fault.At = CutOff, Position{Round: j.count, Phase: Done}
	case err != nil && !isSyntax && isObject:
		fault.Field = "line"
		fault.setExpected(phrase.New("numbers"))
		fault.setFound(phrase.New("that %v", err))
	}
	return fault
}

// endsTooSoon reports whether text is the beginning of a JSON value, but not all of it.
func endsTooSoon(text []byte) bool {
	decoder := json.NewDecoder(bytes.NewReader(codec.QuoteInfinities(text)))
	return errors.Is(decoder.Decode(new(json.RawMessage)), io.ErrUnexpectedEOF)
}
