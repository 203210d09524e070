package answer

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"github.com/monge/monge/internal/text/phrase"
)

// readJSON takes the object that solve writes, or its list of pairs alone.
func readJSON(text []byte, hasAmounts bool) ([]Pair, error) {
	err := json.Unmarshal(text, new(json.RawMessage))
	if syntax, isSyntax := errors.AsType[*json.SyntaxError](err); isSyntax {
		line := 1 + bytes.Count(text[:max(syntax.Offset-1, 0)], []byte("\n"))
		return nil, phrase.Errorf("line %d: this is not one JSON value: %w", line, err)
	}
	if err != nil {
		return nil, err
	}
	start, err := findPairs(text)
	if err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(bytes.NewReader(text[start:]))
	if _, err := decoder.Token(); err != nil {
		return nil, err
	}
	var pairs []Pair
	line, counted := 1, 0 // the line of the byte at counted
	for decoder.More() {
		var item json.RawMessage
		if err := decoder.Decode(&item); err != nil {
			return nil, err
		}
		at := start + int(decoder.InputOffset()) - len(item)
		line, counted = line+bytes.Count(text[counted:at], []byte("\n")), at
		pair, err := jsonPair(line, item, hasAmounts)
		if err != nil {
			return nil, phrase.Errorf("line %d: %w", line, err)
		}
		pairs = append(pairs, pair)
	}
	return pairs, nil
}

// findPairs returns the offset of the list of pairs in valid JSON.
func findPairs(text []byte) (int, error) {
	decoder := json.NewDecoder(bytes.NewReader(text))
	opening, err := decoder.Token()
	if err != nil || opening == json.Delim('[') {
		return 0, err
	}
	var starts []int
	for decoder.More() {
		name, err := decoder.Token()
		if err != nil {
			return 0, err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return 0, err
		}
		if name == "pairs" && value[0] == '[' {
			starts = append(starts, int(decoder.InputOffset())-len(value))
		}
	}
	if len(starts) != 1 {
		return 0, phrase.Errorf(`a JSON answer has one list of "pairs", as in {"pairs": [{"source": 1, "target": 2}]}`)
	}
	return starts[0], nil
}

func jsonPair(line int, item json.RawMessage, hasAmounts bool) (Pair, error) {
	var ends []json.RawMessage
	if item[0] == '[' && json.Unmarshal(item, &ends) == nil && len(ends) == 2 {
		return newPair(line, string(ends[0]), string(ends[1]), "1")
	}
	var members map[string]json.RawMessage
	if json.Unmarshal(item, &members) != nil || members["source"] == nil || members["target"] == nil {
		return Pair{}, phrase.Errorf(`a pair is {"source": 1, "target": 2} or [1, 2], not %.40s`, item)
	}
	amount := "1"
	if given := members["amount"]; given != nil {
		amount = string(given)
	} else if hasAmounts {
		for _, name := range slices.Sorted(maps.Keys(members)) {
			if err := checkUnknown(name); err != nil {
				return Pair{}, err
			}
		}
	}
	return newPair(line, string(members["source"]), string(members["target"]), amount)
}
