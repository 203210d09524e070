package input

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// A list of pairs is also a matrix with three columns, and two columns of
// measurements. It shows itself by its headings, or by two columns that are a key:
// each repeats its values, and yet no two rows agree in both.

// keySample is how many rows are looked at.
const keySample = 2000

// refusePairs stops a list of pairs from being solved as a matrix. Either value of
// --row-labels says that it is one.
func (r *reading) refusePairs(l *layout) error {
	columns, corner := l.columns, cellAt(l.header, l.corner())
	if len(columns) == 4 && (corner == "" || corner == noCorner) && isIndex(l.side(l.rows)) { // from pandas or R
		columns = columns[1:]
	}
	const widest = 6
	if r.RowLabels != nil || r.Tableau != nil || len(columns) < 3 || len(columns) > widest || len(l.rows) < 2 {
		return nil
	}
	source, target, weight := columns[0], columns[1], columns[2]
	headings := pick(l.header, columns)
	isWeightAlone := countFunc(headings, cell.NamesWeight) == 1 && headings[0] != noCorner
	if at := slices.IndexFunc(headings, cell.NamesWeight); isWeightAlone {
		others := slices.Delete(slices.Clone(columns), at, at+1)
		source, target, weight = others[0], others[1], columns[at]
	}
	rows, skip := l.rows[:min(len(l.rows), keySample)], ""
	if l.header == nil && l.startsWithSizes(l.rows, source, target, weight) {
		rows, skip = rows[1:], fmt.Sprint("--skip ", rows[0].number, " ")
	}
	keys := newKeyColumns(l.columnOf(rows, source), l.columnOf(rows, target))
	isNamed := namesEnds(l.header, source, target) || isWeightAlone && len(columns) == 3 && keys.repeats
	isStructured := keys.isGrid() && len(rows) >= len(columns) || len(columns) == 3 && keys.isKey(l.columnOf(rows, weight))
	if !isNamed && !isStructured && len(columns) == 3 && l.shape.holdsValues(columns[0]) { // the weights may come first
		weight, source, target = columns[0], columns[1], columns[2]
		keys = newKeyColumns(l.columnOf(rows, source), l.columnOf(rows, target))
		isStructured = keys.isGrid() || keys.isSorted() && len(rows) > 4
	}
	if !keys.areNames || !isNamed && !isStructured {
		return nil
	}
	flags := phrase.Verbatim(skip + pairFlags(l.header, source, target, weight))
	if len(columns) > 3 {
		flags = phrase.New("%s (or another column of weights)", flags)
	}
	return phrase.Errorf("this looks like a list of pairs; read it with %s, or if it is a matrix, pass %s",
		flags, matrixFlag(l))
}

// startsWithSizes reports whether the first row could be "n m count": it counts the
// other rows, and no vertex has a higher number.
func (t *table) startsWithSizes(rows []record, source, target, weight int) bool {
	if len(rows) < 4 || t.cellOf(rows[0], weight) != strconv.Itoa(len(rows)-1) {
		return false
	}
	isHighest := func(column int) bool {
		ids, ok := wholeNumbers(t.columnOf(rows, column))
		return ok && ids[0] == slices.Max(ids)
	}
	return isHighest(source) && isHighest(target)
}

// refuseUnweightedPairs stops the vertices of a list of pairs from being matched as measurements.
func (r *reading) refuseUnweightedPairs(d *dataTable, source, target int) error {
	rows := d.rows[:min(len(d.rows), keySample)]
	weight := -1
	for c, text := range d.cells(rows[0]) {
		if c != source && c != target && cell.IsNumber(text) && (d.width == 3 || cell.NamesWeight(cellAt(d.header, c))) {
			weight = c
		}
	}
	if weight < 0 || r.RowLabels != nil || r.Supply+r.Demand+r.Label+r.SourceLabel+r.TargetLabel != "" {
		return nil
	}
	keys := newKeyColumns(d.columnOf(rows, source), d.columnOf(rows, target))
	hasWeights := cell.NamesWeight(cellAt(d.header, weight))
	isNamed := hasWeights && (namesEnds(d.header, source, target) || keys.repeats && keys.isUnique && keys.areDense)
	if !keys.areNames || !isNamed && !keys.isGrid() && !keys.isSorted() {
		return nil
	}
	return phrase.Errorf("this looks like a list of pairs; read it with %s, "+
		"or if the two columns are measurements, pass --row-labels=false",
		pairFlags(d.header, source, target, weight))
}

func namesEnds(header []string, source, target int) bool {
	first, second := cellAt(header, source), cellAt(header, target)
	isAlphabet := slices.ContainsFunc(header, func(name string) bool { return strings.EqualFold(name, "k") })
	return cell.NamesSource(first) && cell.NamesTarget(second) && !isAlphabet
}

func pairFlags(header []string, source, target, weight int) string {
	name := func(c int) string {
		if heading := cellAt(header, c); cell.IsText(heading) && heading != noCorner && len(named(header, heading)) == 1 {
			return cmp.Or(heading, strconv.Itoa(c+1))
		}
		return strconv.Itoa(c + 1)
	}
	return safe.Command("--source", name(source), "--target", name(target), "--weight", name(weight))
}

func matrixFlag(l *layout) string {
	if l.shape.holdsValues(l.corner()) {
		return "--row-labels=false"
	}
	return "--row-labels"
}

func countFunc[T any](items []T, matches func(T) bool) (n int) {
	for _, item := range items {
		if matches(item) {
			n++
		}
	}
	return n
}

// keyColumns is two columns that may name the ends of pairs.
type keyColumns struct {
	sources, targets []string
	n, m             int // distinct values

	areNames bool // every cell is a word or a whole number, 0 or more
	repeats  bool // one of the columns has a value twice
	isUnique bool // no two rows agree in both
	areDense bool // each column's numbers run without a gap
}

func newKeyColumns(sources, targets []string) keyColumns {
	k := keyColumns{sources: sources, targets: targets, n: distinct(sources), m: distinct(targets)}
	var both [][2]string
	for i := range sources {
		both = append(both, [2]string{sources[i], targets[i]})
	}
	isName := func(text string) bool {
		_, err := strconv.ParseUint(strings.TrimSuffix(text, ".0"), 10, 64)
		return err == nil || !cell.IsNearNumber(text) && !cell.IsTime(text)
	}
	k.areNames = countFunc(sources, isName)+countFunc(targets, isName) == 2*len(sources)
	k.repeats = min(k.n, k.m) < len(sources)
	k.isUnique = distinct(both) == len(both)
	k.areDense = isDense(sources) && isDense(targets)
	return k
}

func isDense(cells []string) bool {
	values, ok := wholeNumbers(cells)
	return ok && slices.Max(values)-slices.Min(values)+1 == distinct(values)
}

// isGrid reports whether every source is listed once with every target.
func (k keyColumns) isGrid() bool {
	return k.isUnique && min(k.n, k.m) > 1 && k.n*k.m == len(k.sources)
}

// isSorted reports whether the rows are in order of one column, and then of the
// other, which starts again.
func (k keyColumns) isSorted() bool {
	sources, sourcesAreNumbers := wholeNumbers(k.sources)
	targets, targetsAreNumbers := wholeNumbers(k.targets)
	isNested := func(outer, inner []int) bool {
		for i := 1; i < len(outer); i++ {
			if cmp.Or(outer[i]-outer[i-1], inner[i]-inner[i-1]) <= 0 {
				return false
			}
		}
		return !slices.IsSorted(inner)
	}
	rows := len(sources)
	bothRepeat := max(k.n, k.m) < rows
	return sourcesAreNumbers && targetsAreNumbers && bothRepeat && (rows > 4 || k.areDense) &&
		(isNested(sources, targets) || isNested(targets, sources))
}

// isKey weighs all the evidence of a table of three columns, whose third is given.
func (k keyColumns) isKey(weights []string) bool {
	rows := len(k.sources)
	if !k.isUnique || !k.repeats {
		return false
	}
	ids, idsAreWhole := wholeNumbers(slices.Concat(k.sources, k.targets))
	whole, weightsAreWhole := wholeNumbers(weights)
	weightsStandOut := !slices.Contains(weights, "inf")
	if weightsAreWhole {
		weightsStandOut = idsAreWhole && slices.Min(whole) > slices.Max(ids)
	}
	// Were the columns independent, about this many rows would agree in both.
	expectedRepeats := float64(rows*(rows-1)) / float64(2*k.n*k.m)
	switch {
	case slices.ContainsFunc(k.sources, cell.IsText):
		return k.n < rows && k.m < rows || slices.ContainsFunc(k.targets, cell.IsText)
	case rows == 3:
		return k.isSorted() && weightsStandOut
	}
	return k.isSorted() || expectedRepeats >= 3 || max(k.n, k.m) < rows && rows > 4 && (k.areDense || weightsStandOut)
}
