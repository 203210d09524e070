package session

import "github.com/monge/monge/internal/text/phrase"

// A Table is a file of cells, which flags can have read in different ways.
type Table interface {
	// Flags returns those that the user gave.
	Flags() []string
	// Read reads the file with these flags in their place.
	Read(flags []string) Reading
	// Offers returns the readings that settle a failed one, and why it failed.
	Offers(failed Reading) ([]Reading, error)
}

// A Reading is what some flags make of a table.
type Reading struct {
	Flags []string
	Setup
	What phrase.Text // the two sides, in a few words
	Err  error
}

// A Doubt is a table that cannot be opened until the user chooses a reading.
type Doubt struct {
	Table  Table
	Cause  error
	Offers []Reading
}
