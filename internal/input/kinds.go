package input

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// A table that is given as a matrix may be of another kind. A list of pairs shows itself by its
// headings, or by two columns that are a key: each repeats its values, and yet no two rows agree in both.

// keySample is how many rows are looked at.
const keySample = 2000

// pairRules say whether three columns may be the ends of pairs, and their weights.
var pairRules = []rule[keyColumns]{
	{"the ends are no names", no, func(k keyColumns) bool { return !k.areNames }},
	{"the headings say so", inDoubt, func(k keyColumns) bool {
		return k.endsAreNamed || k.isNamed && k.repeats && (k.width == 3 || k.isUnique && k.n < k.rows && k.rows > 3)
	}},
	{"a pair comes twice, or no end does", no, func(k keyColumns) bool { return !k.isUnique || !k.repeats }},
	{"bare numbers with a pattern that chance could give", no, func(k keyColumns) bool {
		isCrowded := k.n*k.m <= 2*k.rows && (k.startLow || k.rows > 4 && (k.isSorted() || k.isGrid()))
		return k.isBare && !isCrowded && !k.weightsStandOut && (k.rows < 8 || !k.isSorted()) && k.expectedRepeats() < 9
	}},
	{"every source has every target", inDoubt, func(k keyColumns) bool { return k.isGrid() && k.rows >= k.width }},
	{"they are in order", inDoubt, func(k keyColumns) bool {
		return k.isSorted() && (k.rows > 4 && (k.width == 3 || k.isNamed) || k.isPlain && (k.rows > 3 || k.weightsStandOut))
	}},
	{"words repeat", inDoubt, func(k keyColumns) bool {
		return k.isPlain && cell.IsText(k.sources[0]) && (max(k.n, k.m) < k.rows || cell.IsText(k.targets[0]))
	}},
	{"numbers repeat, but no pair of them", inDoubt, func(k keyColumns) bool {
		isCrowded := max(k.n, k.m) < k.rows && k.rows > 4 && (k.areDense || k.weightsStandOut)
		return k.isPlain && cell.IsNumber(k.sources[0]) && (isCrowded || k.expectedRepeats() >= 3)
	}},
}

// refuseOtherKinds stops such a table from being solved as a matrix. Any flag for a matrix says that it is one.
func (r *reading) refuseOtherKinds(l *layout) error {
	if r.RowLabels != nil || r.Tableau != nil || r.Supply+r.Demand != "" {
		return nil
	}
	hasLabels := !l.shape.holdsValues(l.corner()) || l.header != nil && cell.NamesLabels(cellAt(l.header, l.corner()))
	asMatrix := flags("--row-labels=%t", hasLabels)
	if readings := l.asPairs(); readings != nil {
		return ask(phrase.New("this looks like a list of pairs"), append(readings, asMatrix)...)
	}
	if l.header != nil && len(l.rows) > max(len(l.columns), 4) && slices.ContainsFunc(l.usefulColumns(), l.isIndicator) {
		return ask(phrase.New("this looks like measurements in two groups"), append(l.otherKinds(), asMatrix)...)
	}
	return nil
}

// isIndicator reports whether a column has just 0 and 1, beside some with more values.
func (l *layout) isIndicator(c int) bool {
	values := firstAppearances(l.columnOf(sample(l.rows), c))
	return len(values) == 2 && slices.Contains(values, "0") && slices.Contains(values, "1") && l.otherKinds() != nil
}

// usefulColumns returns the columns of a narrow table, less one that only counts the rows.
func (l *layout) usefulColumns() []int {
	const widest = 12
	switch {
	case len(l.columns) > widest:
		return nil
	case len(l.columns) > 3 && isIndex(l.side(sample(l.rows))):
		return l.columns[1:]
	}
	return l.columns
}

// asPairs tries each column as the weights, and the first two others as the ends.
func (l *layout) asPairs() (readings [][]string) {
	columns := l.usefulColumns()
	if len(columns) < 3 || len(l.rows) < 2 {
		return nil
	}
	width := len(l.columns)
	if l.header != nil && strings.Trim(cellAt(l.header, l.corner()), noCorner) == "" { // pandas' or R's index is no column
		width = len(columns)
	}
	for i, weight := range columns {
		isUsualPlace := i > 1 || i == 0 && len(columns) == 3
		heading := cellAt(l.header, weight)
		if !l.shape.holdsValues(weight) || !isUsualPlace && !cell.NamesWeight(heading) || cell.AmountsIn(heading).Certain {
			continue
		}
		ends := slices.Delete(slices.Clone(columns), i, i+1)
		rows, skip := sample(l.rows), []string(nil)
		if l.header == nil && l.startsWithSizes(l.rows, ends[0], ends[1], weight) {
			rows, skip = rows[1:], flags("--skip %d", rows[0].number)
		}
		if judge(pairRules, l.newKeyColumns(l.header, rows, ends[0], ends[1], weight, width)) == inDoubt {
			pairs := []string{"--source", l.flagFor(ends[0]), "--target", l.flagFor(ends[1]), "--weight", l.flagFor(weight)}
			readings = append(readings, slices.Concat(skip, pairs, amountFlags(l.header)))
		}
	}
	return readings
}

// otherKinds returns the ways to read a table as measurements: by a column of two groups, or as two columns.
func (l *layout) otherKinds() (readings [][]string) {
	var values, groups []string
	for _, c := range l.usefulColumns() {
		cells := l.columnOf(sample(l.rows), c)
		for i, text := range cells {
			cells[i] = strings.ToUpper(text)
		}
		switch {
		case distinct(cells) == 2 && len(cells) > 2:
			groups = append(groups, l.flagFor(c))
		case !isIndex(cells) && isValue(cells[len(cells)-1]):
			values = append(values, l.flagFor(c))
		}
	}
	for _, by := range groups[:min(len(groups), 2)] {
		for _, value := range values[:min(len(values), 2)] {
			readings = append(readings, []string{"--value", value, "--by", by})
		}
	}
	if len(values) == 2 && len(l.rows) > 2 {
		readings = append(readings, []string{"--source", values[0], "--target", values[1]})
	}
	return readings
}

// refusePairs stops the vertices of a list of pairs from being matched as measurements.
func (c *collector) refusePairs(source, target int) error {
	if c.RowLabels != nil || c.Supply+c.Demand+c.Label+c.SourceLabel+c.TargetLabel != "" {
		return nil
	}
	for weight, text := range c.cells(c.rows[0]) {
		mayWeigh := cell.IsNumber(text) && (c.width == 3 || cell.NamesWeight(cellAt(c.header, weight)))
		if weight != source && weight != target && mayWeigh &&
			c.newKeyColumns(c.header, sample(c.rows), source, target, weight, c.width).areNoMeasurements() {
			return ask(phrase.New("this looks like a list of pairs"),
				[]string{"--weight", flagFor(c.header, weight)}, flags("--row-labels=false"))
		}
	}
	return nil
}

func (k keyColumns) areNoMeasurements() bool {
	isHeaded := k.isNamed && (k.endsAreNamed || k.repeats && k.isUnique && k.areDense)
	return k.areNames && (isHeaded || k.isGrid() || k.isSorted())
}

// amountFlags names the columns whose headings say that they are supplies or demands.
func amountFlags(header []string) (words []string) {
	for c, heading := range header {
		if a := cell.AmountsIn(heading); a.Certain {
			words = append(words, bySide(int(a.Side-cell.Supply), "--supply", "--demand"), flagFor(header, c))
		}
	}
	return words
}

func (l *layout) flagFor(c int) string { return flagFor(l.header, c) }

// flagFor returns a column's heading if that names it alone, and otherwise its number.
func flagFor(header []string, c int) string {
	heading := cellAt(header, c)
	if heading != "" && heading != noCorner && cell.IsText(heading) && len(named(header, heading)) == 1 {
		return heading
	}
	return strconv.Itoa(c + 1)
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

func namesEnds(header []string, source, target int) bool {
	first, second := cellAt(header, source), cellAt(header, target)
	isAlphabet := slices.ContainsFunc(header, func(name string) bool { return strings.EqualFold(name, "k") })
	return cell.NamesSource(first) && cell.NamesTarget(second) && !isAlphabet
}

// keyColumns is two columns that may name the ends of pairs, beside one that may weigh them.
type keyColumns struct {
	sources, targets []string
	n, m             int // distinct values
	rows, width      int

	areNames bool // every cell is a word or a whole number, 0 or more
	repeats  bool // one of the columns has a value twice
	isUnique bool // no two rows agree in both
	areDense bool // each column's numbers run without a gap
	startLow bool // and from 0 or 1

	endsAreNamed    bool // as from and to, say
	isNamed         bool // the third column alone is headed as weights are
	isPlain         bool // there are no other columns, and the weights are last or named
	isBare          bool // there is nothing but numbers
	weightsStandOut bool // they have decimals, or are larger than any end
}

func (t *table) newKeyColumns(header []string, rows []record, source, target, weight, width int) keyColumns {
	sources, targets := t.columnOf(rows, source), t.columnOf(rows, target)
	k := keyColumns{sources: sources, targets: targets, n: distinct(sources), m: distinct(targets)}
	k.rows, k.width = len(rows), width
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
	k.startLow = k.areDense && k.rows > 3 && max(slices.Min(sources), slices.Min(targets)) <= "1"

	ends, endsAreWhole := wholeNumbers(slices.Concat(sources, targets))
	k.isBare = header == nil && endsAreWhole
	k.weightsStandOut = endsAreWhole && standOut(t.columnOf(rows, weight), slices.Max(ends))
	k.endsAreNamed = namesEnds(header, source, target)
	k.isNamed = cell.NamesWeight(cellAt(header, weight)) && cellAt(header, source) != noCorner &&
		!slices.ContainsFunc(pick(header, []int{source, target}), cell.NamesWeight)
	k.isPlain = width == 3 && (weight > target || k.isNamed)
	return k
}

func standOut(weights []string, highestEnd int) bool {
	if whole, ok := wholeNumbers(weights); ok {
		return slices.Min(whole) > max(highestEnd, 9)
	}
	return !slices.Contains(weights, "inf")
}

// expectedRepeats is about how many rows would agree in both columns, were those independent.
func (k keyColumns) expectedRepeats() float64 { return float64(k.rows*(k.rows-1)) / float64(2*k.n*k.m) }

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
