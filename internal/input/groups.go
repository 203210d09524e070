package input

import (
	"errors"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// groups lists the values of the --by column in the order of their first rows.
type groups struct {
	names []string
	index map[string]int // by key
	known map[string]int // by cell as written; noGroup if it is missing
}

const noGroup = -1

// groupOf returns the group of the current row.
func (c *collector) groupOf(g *groups) int {
	text := cellAt(c.current, c.by)
	if at, seen := g.known[text]; seen {
		return at
	}
	name := key(text, c.numbers.markAt(c.row, c.by, text))
	at, seen := g.index[name]
	isAskedFor := text != "" && (cell.Fold(c.Source) == name || cell.Fold(c.Target) == name)
	switch {
	case seen:
	case !isAskedFor && (cell.IsMissing(text) || c.numbers.isDeclaredMissing(c.row, c.by, text)):
		at = noGroup
	default:
		at = len(g.names)
		g.names = append(g.names, text)
		g.index[name] = at
	}
	g.known[text] = at
	return at
}

func (c *collector) findGroups() (*groups, error) {
	g := &groups{index: map[string]int{}, known: map[string]int{}}
	named, firstBlank := 0, -1
	for i, row := range c.rows {
		if err := errors.Join(c.read(row, false), c.faultAt(row, c.by)); err != nil {
			return nil, err
		}
		if c.groupOf(g) != noGroup {
			named++
		} else if firstBlank < 0 && cellAt(c.current, c.by) == "" {
			firstBlank = i
		}
	}
	switch {
	case len(g.names) == 0:
		return nil, phrase.Errorf("%s is empty; give --by the column that names the groups", c.columnName(c.by))
	case named == len(g.names) && firstBlank > 0 && !slices.Contains(c.Missing, ""): // as merged cells are exported
		return nil, phrase.Errorf("%s is blank, and each group is named only once; "+
			`write the group in every row, or pass --missing "" to skip the rows without one`,
			c.cellPlace(c.rows[firstBlank], c.by))
	}
	return g, nil
}

func (c *collector) collectGroups() error {
	g, err := c.findGroups()
	if err != nil {
		return err
	}
	chosen, err := c.chooseGroups(g)
	if err != nil {
		return err
	}
	ungrouped, others := 0, 0
	for i, row := range c.rows {
		c.row, c.current = row, split(c.current, row.text, c.delimiter)
		switch group := c.groupOf(g); group {
		case chosen[0]:
			err = c.take(c.sides[0], i+1, false)
		case chosen[1]:
			err = c.take(c.sides[1], i+1, false)
		case noGroup:
			ungrouped++
		default:
			others++
		}
		if err != nil {
			return err
		}
	}
	sources, targets := strings.Clone(g.names[chosen[0]]), strings.Clone(g.names[chosen[1]])
	if c.SourcesTakeSeveral && c.Source+c.Target == "" && len(c.Problem.Sources) > len(c.Problem.Targets) {
		return ask(phrase.New("--ratio gives each source several targets, but the first group, %q, is the larger", sources),
			[]string{"--source", targets, "--target", sources}, []string{"--source", sources, "--target", targets})
	}
	c.Problem.SourceName, c.Problem.TargetName = c.groupName(sources), c.groupName(targets)
	c.note(phrase.New("by %s, sources are %q and targets %q", c.columnName(c.by), sources, targets))
	if ungrouped > 0 {
		c.note(phrase.New("skipped %s with a missing group", phrase.Count(ungrouped, "row")))
	}
	if others > 0 {
		rest := slices.DeleteFunc(g.names, func(name string) bool { return name == sources || name == targets })
		c.note(phrase.New("left out %s of the %s", phrase.Count(others, "row"), groupNoun.list(rest)))
	}
	return nil
}

// chooseGroups returns the groups of the sources and the targets. Of exactly
// two groups, neither needs naming.
func (c *collector) chooseGroups(g *groups) (chosen [2]int, err error) {
	for side, name := range []string{c.Source, c.Target} {
		at, found := g.index[key(name, '.')]
		if !found {
			at, found = g.index[key(name, c.numbers.mark)]
		}
		switch {
		case name != "" && !found:
			return chosen, phrase.Errorf("there is no group %q; column %s has the %s", name, c.By, groupNoun.list(g.names))
		case len(g.names) == 1:
			return chosen, phrase.Errorf("column %s has only the %s; give --by a column with two", c.By, groupNoun.list(g.names))
		case name == "" && len(g.names) != 2:
			return chosen, phrase.Errorf("column %s has the %s; name two with --source and --target",
				c.By, groupNoun.list(g.names))
		}
		chosen[side] = at
	}
	if c.Target == "" {
		chosen[1] = 1 - chosen[0]
	} else if c.Source == "" {
		chosen[0] = 1 - chosen[1]
	}
	if chosen[0] == chosen[1] {
		err = phrase.Errorf("--source and --target both name the group %q; name two different groups", g.names[chosen[0]])
	}
	return chosen, err
}
