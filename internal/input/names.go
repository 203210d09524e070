package input

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
)

// The names of the sides and of the values are only for display. Each is a copy, so
// that it does not keep the whole file in memory.

func (d *dataTable) heading(column int) string { return strings.Clone(cellAt(d.header, column)) }

// nameColumns takes the names that headings give: of one column of values, or of a column for each side.
func (c *collector) nameColumns() {
	p := &c.Problem
	if c.Value != "" {
		p.ValueName = cmp.Or(p.ValueName, c.heading(c.sides[0].value))
	} else if len(c.sides) == 2 {
		p.SourceName, p.TargetName = c.heading(c.sides[0].value), c.heading(c.sides[1].value)
	}
}

// groupName adds the column's heading to a group such as 1 or yes, which says nothing by itself.
func (c *collector) groupName(group string) string {
	isCode := cell.IsNumber(group) || slices.Contains([]string{"true", "false", "yes", "no", "y", "n"}, cell.Fold(group))
	if heading := c.heading(c.by); isCode && heading != "" {
		return heading + " = " + group
	}
	return strings.Clone(group)
}

// nameFiles calls each side after its file, with the folders only if nothing else tells the two apart.
func (r *reading) nameFiles(sources, targets string) {
	if filepath.Base(sources) != filepath.Base(targets) {
		sources, targets = filepath.Base(sources), filepath.Base(targets)
	}
	r.Problem.SourceName, r.Problem.TargetName = sources, targets
}
