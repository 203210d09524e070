package codec

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/monge/monge/internal/text/phrase"
)

// A member is a name in a JSON object, with its value, which is valid JSON.
type member struct {
	name  string
	value []byte
}

// readMembers returns the members of a JSON object, as far as the first error.
// Their values may share data's memory.
func readMembers(data []byte) ([]member, error) {
	if object := bytes.TrimSpace(data); bytes.HasPrefix(object, []byte("{")) && json.Valid(data) {
		return splitMembers(object)
	}
	return decodeMembers(data)
}

// splitMembers cuts a valid object at its own colons and commas. A json.Decoder
// would scan each value twice, and hold two copies of it.
func splitMembers(object []byte) (members []member, err error) {
	depth, start, colon := 0, 1, 0
	for at := 0; at < len(object); at++ {
		c := object[at]
		switch c {
		case '"':
			at = closingQuote(object, at)
		case '[', '{':
			depth++
		case ']', '}':
			depth--
		}
		switch {
		case depth > 1:
		case c == ':':
			colon = at
		case colon > start && (c == ',' || depth == 0):
			m := member{value: bytes.TrimSpace(object[colon+1 : at])}
			if err := json.Unmarshal(object[start:colon], &m.name); err != nil {
				return members, err
			}
			members, start = append(members, m), at+1
		}
	}
	return members, nil
}

// closingQuote returns where the string that opens at the given place ends, in valid JSON.
func closingQuote(data []byte, at int) int {
	for at++; data[at] != '"'; at++ {
		if data[at] == '\\' {
			at++
		}
	}
	return at
}

// decodeMembers is [readMembers] for data that may be broken anywhere.
func decodeMembers(data []byte) (members []member, err error) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if token, err := decoder.Token(); err != nil || token != json.Delim('{') {
		return nil, phrase.Errorf(`an instance is a JSON object, such as {"weights": [[0, 3], [2, 1]]}`)
	}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil {
			return members, err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return members, errors.Join(err, io.ErrUnexpectedEOF)
		}
		members = append(members, member{fmt.Sprint(token), value})
	}
	if _, err := decoder.Token(); err != nil || len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0 {
		return members, io.ErrUnexpectedEOF
	}
	return members, nil
}
