package trace

import (
	"bytes"
	"encoding/json"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// The file format, which docs/traces.md describes. Indices count from 1.

const (
	formatName    = "monge-trace"
	formatVersion = 1
)

type header struct {
	Format    string          `json:"format"`
	Version   int             `json:"version"`
	Algorithm algo.Method     `json:"algorithm"`
	K         *algo.Number    `json:"k"`
	Forced    bool            `json:"forced,omitzero"`
	Instance  json.RawMessage `json:"instance,omitzero"`

	// Judge is "answer" or "cost" if only that is judged, on the last line.
	Judge string `json:"judge,omitzero"`

	// Program is present if the lines are a program's output, under a header that it did not print.
	Program *Ending `json:"program,omitzero"`

	// Slips, if present, were found from many runs, and so replace our guesses from this one.
	Slips []Slip `json:"slips,omitzero"`
}

// line holds the fields that are judged when a trace is read.
type line struct {
	Matching [][]int      `json:"matching"`
	Amounts  numberList   `json:"amounts,omitzero"`
	Cost     *algo.Number `json:"cost,omitzero"`
	P1       *chainFields `json:"p1,omitzero"`
	P2       *chainFields `json:"p2,omitzero"`
	Path     *pathFields  `json:"path,omitzero"`
}

type chainFields struct {
	A      numberList   `json:"a"`
	B      numberList   `json:"b"`
	MaxB   numberList   `json:"max_b"`
	MinA   numberList   `json:"min_a"`
	Enter  writeOnly    `json:"enter,omitzero"`
	Exit   writeOnly    `json:"exit,omitzero"`
	First  *int         `json:"first,omitzero"`
	Last   *int         `json:"last,omitzero"`
	Length *algo.Number `json:"length,omitzero"`
}

type pathFields struct {
	Chain  algo.Route   `json:"chain"`
	Length *algo.Number `json:"length"`
	Amount writeOnly    `json:"amount,omitzero"`
	Remove [][]int      `json:"remove"`
	Add    [][]int      `json:"add"`
}

// writeOnly is a field that we write and never judge, so that another program
// may put anything under its name.
type writeOnly any

// fullLine adds the fields that only some methods write.
type fullLine struct {
	line
	StandIn bool          `json:"stand_in,omitzero"`
	Gaps    []*edgeFields `json:"gaps,omitzero"`
	Search  *searchFields `json:"search,omitzero"`
}

type edgeFields struct {
	Edge   []int       `json:"edge"`
	Weight algo.Number `json:"weight"`
}

type searchFields struct {
	Potentials []algo.Number `json:"potentials"`
	Settled    [][]int       `json:"settled"`
	Lengths    []algo.Number `json:"lengths"`
}

// numberList refuses null, which an algo.Number would leave as 0. JavaScript writes
// it for an infinity.
type numberList []algo.Number

func (l *numberList) UnmarshalJSON(data []byte) error {
	if string(data) != "null" && bytes.Contains(data, []byte("null")) {
		return phrase.Errorf(`null is not a number; write "inf" or "-inf" for an infinity`)
	}
	return json.Unmarshal(data, (*[]algo.Number)(l))
}
