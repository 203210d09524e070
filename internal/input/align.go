package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// alignWith puts each cell of a short row of spaced text under the nearest cell
// of a full one.
func (c *collector) alignWith(full record) error {
	middles := func(r record) (at []int) {
		from := 0
		for _, entry := range c.cells(r) {
			from += max(strings.Index(r.text[from:], entry), 0)
			at, from = append(at, 2*from+len(entry)), min(from+len(entry), len(r.text))
		}
		return at
	}
	columns := middles(full)
	aligned := make([]string, len(columns))
	for i, middle := range middles(c.row) {
		nearest, _ := slices.BinarySearch(columns, middle)
		if nearest == len(columns) || nearest > 0 && middle-columns[nearest-1] <= columns[nearest]-middle {
			nearest--
		}
		if !strings.HasPrefix(c.row.text, " ") && i == 0 {
			nearest = 0
		}
		if aligned[nearest] != "" {
			return errUnaligned(c.place(c.row))
		}
		aligned[nearest] = c.current[i]
	}
	c.current = aligned
	return nil
}

var wideGap = regexp.MustCompile(`\s{2,}`)

// wideGaps splits an aligned header whose names have spaces in them.
func wideGaps(text, delimiter string) []string {
	if delimiter != spaces {
		return nil
	}
	return wideGap.Split(strings.TrimSpace(text), -1)
}

func errUnaligned(row phrase.Text) error {
	return phrase.Errorf("%s is short, and its cells do not line up with the columns; write NA where a value is missing", row)
}
