package session

import (
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/text/phrase"
)

// A Table is a file of cells, which flags can have read in different ways.
type Table interface {
	// IsSmall reports whether reading it is over before anyone could notice.
	IsSmall() bool
	// Read reads the file with these flags, in place of the user's own.
	Read(flags []string) Reading
	// Offers returns the readings that settle a failed one, and why it failed.
	Offers(failed Reading) ([]Reading, error)
}

// Origin is a table, and the flags that it was read with.
type Origin struct {
	Table Table
	Flags []string
}

// A Reading is what some flags make of a table.
type Reading struct {
	Flags []string
	Setup
	Grid *input.Grid // nil unless the file has cells
	What phrase.Text // the two sides, in a few words
	Err  error
}

// A Doubt is a table that cannot be opened until the user chooses a reading.
type Doubt struct {
	Origin
	Cause  error
	Offers []Reading
}
