package codec

import (
	"encoding/json"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// decodeStrata reads a list of strings or numbers. A number stands for its shortest text, so 1.0 is 1 and "1".
func decodeStrata(value []byte) ([]string, error) {
	items, err := decodeAs[[]json.RawMessage](value, phrase.New("a list of strings or numbers"))
	if err != nil {
		return nil, err
	}
	strata := make([]string, len(items))
	known := map[string]string{} // most items repeat an earlier one
	for i, item := range items {
		name, seen := known[string(item)]
		if !seen {
			name, err = decodeStratum(item)
			if err != nil {
				return nil, phrase.Errorf("%s: %w", itemPlace(i+1), err)
			}
			known[string(item)] = name
		}
		strata[i] = name
	}
	return strata, nil
}

func decodeStratum(item []byte) (string, error) {
	isMissing := string(item) == `"NaN"` // Python's bare NaN, once [QuoteInfinities] has seen it
	if item[0] == '"' && !isMissing {
		return decodeAs[string](item, phrase.New("a string or a number"))
	}
	number, err := algo.ParseNumber(string(item))
	if err != nil {
		return "", phrase.Errorf("found %.30s; give a string or a number, or leave the vertex out", item)
	}
	return number.String(), nil
}
