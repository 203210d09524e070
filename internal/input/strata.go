package input

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// A row's stratum is named by its cells in the --within columns. Cells agree as groups
// do, so F is f and 1 is 1.0. The first spelling stands for all, in both files.

// strata is what the files so far have shown of their strata.
type strata struct {
	spellings map[stratumCell]string // the first of each, by key
	names     map[string]string      // one copy of each stratum's name
	twins     []twin
}

// twin is another spelling of a stratum, and its first. Both are quoted.
type twin struct{ other, first string }

// mostTwins is how many of them a note names.
const mostTwins = 5

func (t twin) compare(u twin) int {
	return cmp.Or(cmp.Compare(t.other, u.other), cmp.Compare(t.first, u.first))
}

func (t twin) asMerged() phrase.Text    { return phrase.New("%s for %s", t.other, t.first) }
func (t twin) asKeptApart() phrase.Text { return phrase.New("%s from %s", t.other, t.first) }

// stratumCell is a text in one of the --within columns, which count from 0 in the order of the flags.
type stratumCell struct {
	flag int
	text string
}

// stratumReader reads the strata of one table.
type stratumReader struct {
	columns []int
	known   map[stratumCell]string // by cell as written: its part of a name, or "" if it is missing
	name    []byte
	skipped int // rows with a missing cell
}

// stratum returns the stratum of the current row, or "" if one of its cells is missing.
func (c *collector) stratum() (string, error) {
	w := &c.within
	w.name = w.name[:0]
	for flag, column := range w.columns {
		if err := c.faultAt(c.row, column); err != nil {
			return "", err
		}
		part, err := c.stratumPart(stratumCell{flag, cellAt(c.current, column)})
		if part == "" {
			return "", err
		}
		if flag > 0 {
			w.name = append(w.name, " / "...)
		}
		w.name = append(w.name, part...)
	}
	name, seen := c.strata.names[string(w.name)]
	if !seen {
		name = string(w.name)
		c.strata.names[name] = name
	}
	return name, nil
}

func (c *collector) stratumPart(written stratumCell) (string, error) {
	if part, seen := c.within.known[written]; seen {
		return part, nil
	}
	text, column := written.text, c.within.columns[written.flag]
	if cell.IsMissing(text) || c.numbers.isDeclaredMissing(c.row, column, text) {
		c.within.known[written] = ""
		return "", nil
	}
	if cell.IsErrorValue(text) {
		return "", phrase.Errorf("%s: %.40q is no stratum; correct it, or pass --missing %q to skip such rows",
			c.cellPlace(c.row, column), text, text)
	}
	same := stratumCell{written.flag, key(text, c.numbers.markAt(c.row, column, text))}
	part, seen := c.strata.spellings[same]
	switch {
	case !seen:
		part = text
		c.strata.spellings[same] = part
	case part != text:
		c.strata.twins = append(c.strata.twins, twin{quoteName(text), quoteName(part)})
	}
	if len(c.within.columns) > 1 && strings.ContainsAny(part, `/"`) { // or two strata could get one name
		part = strconv.Quote(part)
	}
	c.within.known[written] = part
	return part, nil
}

// noteStrata says what may be a slip: a stratum spelled in two ways, or one whose rows can have no partner.
func (r *reading) noteStrata() {
	p := &r.Problem
	if p.SourceStrata == nil || p.TargetStrata == nil {
		return
	}
	slices.SortFunc(r.strata.twins, twin.compare)
	twins := slices.Compact(r.strata.twins)
	if len(twins) > 0 {
		r.note(phrase.New("took %s", few(twins, mostTwins, twin.asMerged)))
	}
	sources, targets := firstAppearances(p.SourceStrata), firstAppearances(p.TargetStrata)
	if len(r.Within) == 0 {
		r.noteUnmergedTwins(firstAppearances(slices.Concat(sources, targets)))
	}
	withoutTargets, withoutSources := unshared(sources, targets), unshared(targets, sources)
	if len(withoutTargets) > 0 {
		r.note(phrase.New("no targets in the %s", stratumNoun.list(withoutTargets)))
	}
	if len(withoutSources) > 0 {
		r.note(phrase.New("no sources in the %s", stratumNoun.list(withoutSources)))
	}
}

// noteUnmergedTwins is for JSON, whose strings mean just what they say.
func (r *reading) noteUnmergedTwins(names []string) {
	var twins []twin
	first := map[string]string{}
	for _, name := range names {
		same := cell.Fold(name)
		if other, seen := first[same]; seen {
			twins = append(twins, twin{quoteName(name), quoteName(other)})
		}
		first[same] = cmp.Or(first[same], name)
	}
	if twins != nil {
		r.note(phrase.New("kept apart strata that differ only in spelling: %s", few(twins, mostTwins, twin.asKeptApart)))
	}
}

// unshared returns the names that are not among the others.
func unshared(names, others []string) []string {
	isShared := make(map[string]bool, len(others))
	for _, name := range others {
		isShared[name] = true
	}
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return isShared[name] })
}
