package input

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
)

// joinSpacedLabels mends labels such as Depot 1 in a table of spaced text, whose
// number would be taken for a weight. Either the word repeats, or a wider gap
// than that within it sets each label off.
func (r *reading) joinSpacedLabels(t *table) {
	s := t.findShape(ofMatrix)
	if s.width < 3 || s.holdsValues(0) {
		return
	}
	rows := t.records[s.findData(t):]
	words, numbered, setOff := map[string]bool{}, 0, 0
	for _, row := range rows {
		cells := t.cells(row)
		if len(cells) < s.width || cell.IsDemand(cells[0]) {
			continue
		}
		if _, err := strconv.ParseUint(cells[1], 10, 64); err != nil || strings.Contains(row.text, `"`) {
			return
		}
		if words[cells[0]], numbered = true, numbered+1; strings.HasPrefix(strings.TrimSpace(row.text), cells[0]+" "+cells[1]+"  ") {
			setOff++
		}
	}
	above := len(t.records) - len(rows) - 1
	headerAgrees := above >= 0 && len(t.cells(t.records[above])) == s.width-2 && s.width > 3
	if numbered == 0 || len(words) == numbered && (setOff < numbered || !headerAgrees) {
		return
	}
	for i, row := range rows {
		if cells := t.cells(row); len(cells) >= s.width && !cell.IsDemand(cells[0]) {
			rows[i].text = `"` + cells[0] + " " + cells[1] + `" ` + strings.Join(cells[2:], " ")
		}
	}
	r.note("took %q for one label (quote the labels if it is not)", t.cells(rows[0])[0])
}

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
			return fmt.Errorf("%s is short, and its cells do not line up with the columns; write NA where a value is missing", c.place(c.row))
		}
		aligned[nearest] = c.current[i]
	}
	c.current = aligned
	return nil
}

// wideGaps splits an aligned header whose names have spaces in them.
func wideGaps(text, delimiter string) []string {
	if delimiter != spaces {
		return nil
	}
	return regexp.MustCompile(`\s{2,}`).Split(strings.TrimSpace(text), -1)
}
