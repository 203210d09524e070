package trace

import (
	"encoding/json"

	"github.com/monge/monge/algo"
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
}

// line holds the fields that are judged when a trace is read.
type line struct {
	Matching [][]int       `json:"matching"`
	Amounts  []algo.Number `json:"amounts,omitzero"`
	Cost     *algo.Number  `json:"cost,omitzero"`
	P1       *chainFields  `json:"p1,omitzero"`
	P2       *chainFields  `json:"p2,omitzero"`
	Path     *pathFields   `json:"path,omitzero"`
}

type chainFields struct {
	A      []algo.Number `json:"a"`
	B      []algo.Number `json:"b"`
	MaxB   []algo.Number `json:"max_b"`
	MinA   []algo.Number `json:"min_a"`
	Enter  writeOnly     `json:"enter,omitzero"`
	Exit   writeOnly     `json:"exit,omitzero"`
	First  *int          `json:"first,omitzero"`
	Last   *int          `json:"last,omitzero"`
	Length *algo.Number  `json:"length,omitzero"`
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

func pairsOf(edges []algo.Edge) [][]int {
	pairs, storage := make([][]int, len(edges)), make([]int, 0, 2*len(edges))
	for i, e := range edges {
		storage = append(storage, e.Source+1, e.Target+1)
		pairs[i] = storage[2*i:]
	}
	return pairs
}
