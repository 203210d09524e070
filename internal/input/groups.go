package input

import (
	"fmt"
	"slices"

	"github.com/monge/monge/internal/input/cell"
)

// groups lists the values of the --by column in the order of their first rows.
type groups struct {
	names []string
	index map[string]int // by key
	known map[string]int // by cell as written; -1 if it is missing
}

func (c *collector) groupOf(g *groups) int {
	entry := cellAt(c.current, c.by)
	at, seen := g.known[entry]
	if seen {
		return at
	}
	k := key(entry, c.mark)
	if at, seen = g.index[k]; !seen {
		at = -1
		if asked := entry != "" && (cell.Fold(c.Source) == k || cell.Fold(c.Target) == k); asked || !cell.IsMissing(entry) && !c.isDeclaredMissing(entry, c.mark) {
			at, g.names, g.index[k] = len(g.names), append(g.names, entry), len(g.names)
		}
	}
	g.known[entry] = at
	return at
}

func (c *collector) collectGroups(sides []*series) error {
	g := &groups{index: map[string]int{}, known: map[string]int{}}
	for _, row := range c.rows {
		if err := c.read(row, false); err != nil {
			return err
		}
		c.groupOf(g)
	}
	if len(g.names) == 0 {
		return fmt.Errorf("column %s is empty; give --by the column that names the groups", c.By)
	}
	chosen, err := c.chooseGroups(g)
	if err != nil {
		return err
	}
	ungrouped, others := 0, 0
	for i, row := range c.rows {
		c.row, c.current = row, split(c.current, row.text, c.delimiter)
		group := c.groupOf(g)
		if side := slices.Index(chosen[:], group); side >= 0 {
			if err := c.take(sides[side], i+1, false); err != nil {
				return err
			}
		} else if group < 0 {
			ungrouped++
		} else {
			others++
		}
	}
	c.note("sources are %q and targets %q", g.names[chosen[0]], g.names[chosen[1]])
	if ungrouped > 0 {
		c.note("skipped %s with a missing group", count(ungrouped, "row"))
	}
	if others > 0 {
		rest := slices.DeleteFunc(slices.Clone(g.names), func(name string) bool { return name == g.names[chosen[0]] || name == g.names[chosen[1]] })
		c.note("left out %s of the %s", count(others, "row"), list("group", rest))
	}
	return nil
}

// chooseGroups returns the groups of the sources and the targets. Of exactly
// two groups, neither needs naming.
func (c *collector) chooseGroups(g *groups) (chosen [2]int, err error) {
	for side, name := range []string{c.Source, c.Target} {
		at, found := g.index[key(name, '.')]
		if !found {
			at, found = g.index[key(name, c.mark)]
		}
		switch {
		case name != "" && !found:
			return chosen, fmt.Errorf("there is no group %q; column %s has the %s", name, c.By, list("group", g.names))
		case name == "" && len(g.names) != 2:
			return chosen, fmt.Errorf("column %s has the %s; name two with --source and --target", c.By, list("group", g.names))
		}
		chosen[side] = at
	}
	if c.Target == "" {
		chosen[1] = 1 - chosen[0]
	} else if c.Source == "" {
		chosen[0] = 1 - chosen[1]
	}
	if chosen[0] == chosen[1] {
		err = fmt.Errorf("--source and --target both name the group %q; name two different groups", g.names[chosen[0]])
	}
	return chosen, err
}
