package input

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// An outsider is a row or a column that would be matched like the others, but shows
// signs of being something else: totals, limits, or amounts. It calls for a question.

// lineup is the rows, or the columns, that would be read as data.
type lineup struct {
	members           []member // of a long table, those near its ends
	count, unlabelled int
	crossings         []crossing
	isMatrix          bool
	// isNumbered is true if the labels are numbers that count, with a few words among them.
	isNumbered bool
}

type member struct {
	Strip
	*lineup
	label    string
	position int         // from 1
	reason   phrase.Text // why it is an outsider
}

// crossing is the numbers that the members have in one column, or in one row.
type crossing struct {
	values    []float64
	positions []int // of their members, rising
}

type outsiderRule struct {
	reason  phrase.Text
	applies func(member) bool
}

var outsiderRules = []outsiderRule{
	{phrase.New("is named like a summary"), func(m member) bool {
		const lastRows = 12
		return (m.isMatrix || m.position > m.count-lastRows) && cell.IsSummary(m.label)
	}},
	{phrase.New("is named like amounts"), func(m member) bool {
		isFirstAlone := m.position == 1 && m.count > 1 && cell.NamesAmounts(m.label) && !cell.NamesAmounts(m.members[1].label)
		return m.isMatrix && (cell.AmountsIn(m.label).Certain || isFirstAlone)
	}},
	{phrase.New("is an index that pandas saved"), func(m member) bool { return strings.HasPrefix(m.label, "Unnamed: 0") }},
	{phrase.New("has a word where the others are numbered"), func(m member) bool { return m.isNumbered && isWord(m.label) }},
	{phrase.New("is the sum of the others"), func(m member) bool { return m.oddsOfBeing(sum) > beyondChance }},
	{phrase.New("is the mean of the others"), func(m member) bool { return m.oddsOfBeing(mean) > beyondChance }},
	{phrase.New("is the sum of a few before it"), func(m member) bool {
		runs := []int{2, 3, 4, 5, 6, 7, 8}
		enough := beyondChance * float64(m.count) // any of the members could agree by chance
		return slices.ContainsFunc(runs, func(run int) bool { return m.oddsOfRun(sum, run) > enough })
	}},
	{phrase.New("repeats the least or the greatest of the others"), func(m member) bool {
		const withTheWord = 10
		return cell.NamesExtreme(m.label) && countFunc(m.crossings, m.isIn) > 1 &&
			max(m.oddsOfBeing(slices.Min), m.oddsOfBeing(slices.Max)) > withTheWord
	}},
	{phrase.New("alone has no label"), func(m member) bool {
		return m.isMatrix && m.IsRow && m.count > 2 && m.label == "" && m.unlabelled == 1 &&
			!math.IsNaN(m.crossings[0].values[m.position-1])
	}},
}

func isWord(label string) bool {
	return !cell.IsMissing(label) && !strings.ContainsAny(label, "0123456789")
}

// beyondChance is the odds against a coincidence at which it is worth a question.
const beyondChance = 10_000

func sum[T int | float64](values []T) (total T) {
	for _, x := range values {
		total += x
	}
	return total
}

func mean(values []float64) float64 { return sum(values) / float64(len(values)) }

// oddsOfBeing is oddsOfRun over all the others, for the first member or one of the last.
func (m member) oddsOfBeing(statistic func([]float64) float64) float64 {
	const lastMembers = 4
	if m.position > 1 && m.position <= m.count-lastMembers {
		return 0
	}
	return m.oddsOfRun(statistic, m.count)
}

// oddsOfRun returns the odds against a member agreeing by chance with a statistic of so many before it,
// or 0 if it does not agree. In each crossing they are about the number of values that it could have had.
func (m member) oddsOfRun(statistic func([]float64) float64, run int) float64 {
	if m.goesOnWithSeries() {
		return 0
	}
	odds, ratios := 1.0, map[[2]float64]bool{}
	for _, c := range m.crossings {
		at, found := slices.BinarySearch(c.positions, m.position)
		if !found {
			continue
		}
		own, others := c.values[at], c.values[max(at-run, 0):at]
		if m.position == 1 && run == m.count {
			others = c.values[1:]
		}
		step := max(min(lastPlace(own), lastPlace(c.values[0]), lastPlace(c.values[len(c.values)/2])), 1e-12*math.Abs(own))
		if len(others) < 2 || !(math.Abs(statistic(others)-own) <= 0.501*step) {
			return 0
		}
		least, most := slices.Min(others), slices.Max(others)
		choices := (max(most, own)-min(least, own))/step + 1
		if own > most { // a random number is seldom above them all
			choices *= float64(len(others))
		}
		// A multiple of another crossing, as in a times table, adds nothing.
		if ratio := [2]float64{least / own, most / own}; !ratios[ratio] {
			odds, ratios[ratio] = odds*choices, true
		}
	}
	return odds
}

// lastPlace returns 0.01 for 9.98, and 100 for 2500.
func lastPlace(x float64) float64 {
	digits, exponent, _ := strings.Cut(strconv.FormatFloat(math.Abs(x), 'e', -1, 64), "e")
	power, _ := strconv.Atoi(exponent) // infinity has none
	return math.Pow10(power - max(len(digits)-len("0."), 0))
}

func (m member) isIn(c crossing) bool {
	_, found := slices.BinarySearch(c.positions, m.position)
	return found
}

func (m member) goesOnWithSeries() bool {
	ends := []string{m.members[0].label, m.label, m.members[len(m.members)/2].label}
	isLoneSymbol := utf8.RuneCountInString(m.label) == 1 && len(m.label) != len(ends[2]) // as Ø under A, B, C
	return m.label != "" && (isSeries(ends) && !isLoneSymbol || !slices.ContainsFunc(ends, cell.IsText))
}

func (l *lineup) add(s Strip, label string, position int) {
	l.members = append(l.members, member{Strip: s, lineup: l, label: label, position: position})
	if label == "" {
		l.unlabelled++
	}
}

// areNumbered reports whether most labels count the members, and the rest are words.
func (l *lineup) areNumbered() bool {
	var labels []string
	for _, m := range l.members {
		if m.label != "" && !isWord(m.label) {
			labels = append(labels, m.label)
		}
	}
	numbers, _ := wholeNumbers(labels)
	return areIDs(labels) && 2*len(labels) >= len(l.members) && (isDense(labels) || rises(labels) && numbers[0] <= 1)
}

// findOutsiders returns the members to which a rule applies.
func (r *reading) findOutsiders(t *table, lineups ...*lineup) (outsiders []member) {
	for _, l := range lineups {
		l.isNumbered = l.areNumbered()
		for _, m := range l.members {
			at := slices.IndexFunc(outsiderRules, func(rule outsiderRule) bool { return rule.applies(m) })
			if at >= 0 && !r.isKept(t, m.Strip) {
				m.reason = outsiderRules[at].reason
				outsiders = append(outsiders, m)
			}
		}
	}
	return outsiders
}

// askAboutOutsiders offers to drop them all, to keep them all, or the other readings.
func (r *reading) askAboutOutsiders(t *table, outsiders []member, others ...[]string) error {
	first := outsiders[0]
	doubt := phrase.New("%s %s, so it may not be data", t.describe(first.Strip, first.label), first.reason)
	var drop, keep []string
	for _, m := range outsiders[:min(len(outsiders), 20)] { // the rest make another question
		name := r.flagName(t, m.Strip, m.label)
		drop, keep = append(drop, "--drop", name), append(keep, "--keep", name)
	}
	if r.files == 2 && strings.Contains(strings.Join(drop, " "), ":") { // a place would be dropped from both files
		return offer(phrase.Errorf("%s; if it is not, remove it", doubt), keep)
	}
	if cell.NamesAmounts(first.label) {
		return ask(doubt, append(others, drop, keep)...)
	}
	return ask(doubt, slices.Concat([][]string{drop}, others, [][]string{keep})...)
}

// checkOutsiders looks at a matrix. Its question also offers the readings of any doubt about its rims.
func (x *matrixReader) checkOutsiders(rimDoubt error) error {
	if isOff(x.Tableau) || x.header == nil && x.labels == nil {
		return rimDoubt
	}
	outsiders := x.findOutsiders(x.table, x.lineups()...)
	namesAmounts := func(m member) bool { return cell.NamesAmounts(m.label) }
	if rimDoubt != nil || countFunc(outsiders, namesAmounts) < len(outsiders) { // those are for a later question, if any
		outsiders = slices.DeleteFunc(outsiders, namesAmounts)
	}
	if len(outsiders) == 0 {
		return rimDoubt
	}
	var asAmounts []string
	for _, m := range outsiders[:min(len(outsiders), 3)] {
		side := cell.AmountsIn(m.label).Side
		flag := "--supply"
		if side == cell.Demand || side == cell.Neither && m.IsRow {
			flag = "--demand"
		}
		asAmounts = append(asAmounts, flag, x.flagName(x.table, m.Strip, m.label))
	}
	if rimDoubt != nil {
		return x.askAboutOutsiders(x.table, outsiders, flags("--tableau"), asAmounts)
	}
	return x.askAboutOutsiders(x.table, outsiders, asAmounts)
}

// lineups returns a matrix's rows and columns. A few crossings are evidence enough.
func (x *matrixReader) lineups() []*lineup {
	const enough = 12
	rows, columns := x.weightRows(), x.weightColumns()
	down, across := &lineup{count: len(rows), isMatrix: true}, &lineup{count: len(columns), isMatrix: true}
	down.crossings, across.crossings = make([]crossing, min(len(columns), enough)), make([]crossing, min(len(rows), enough))
	take := func(c *crossing, position int, row record, column int, text string) {
		c.values, c.positions = append(c.values, x.number(row, column, text)), append(c.positions, position)
	}
	for i, row := range rows {
		reach := max(columns[len(down.crossings)-1], slices.Max(append(x.labels, 0)))
		if i < enough {
			reach = x.shape.width
		}
		cells := splitFirst(nil, row.text, x.delimiter, reach+1)
		down.add(Strip{true, row.number}, x.labelOf(cells), i+1)
		for j := range down.crossings {
			take(&down.crossings[j], i+1, row, columns[j], cellAt(cells, columns[j]))
		}
		for j := 0; i < enough && j < len(columns); j++ {
			take(&across.crossings[i], j+1, row, columns[j], cellAt(cells, columns[j]))
		}
	}
	for j, c := range columns {
		across.add(Strip{At: c}, cellAt(x.header, c), j+1)
	}
	return []*lineup{down, across}
}

// checkOutsiders looks at the rows that have given measurements.
func (c *collector) checkOutsiders() error {
	l := &lineup{count: len(c.rows)}
	for _, s := range c.sides {
		l.crossings = append(l.crossings, crossing{*s.values, *s.positions})
	}
	labels := c.labelsOfRows()
	for _, i := range nearEnds(len(c.rows), keySample, keySample) {
		if slices.ContainsFunc(l.crossings, member{position: i + 1}.isIn) {
			l.add(Strip{true, c.rows[i].number}, c.cellOf(c.rows[i], labels), i+1)
		}
	}
	if outsiders := c.findOutsiders(c.table, l); outsiders != nil {
		return c.askAboutOutsiders(c.table, outsiders)
	}
	if first, last := l.members[0].label, l.members[len(l.members)-1].label; first != "" && c.sides[0].label < 0 {
		c.note(phrase.New("rows %s … %s", quoteName(first), quoteName(last)))
	}
	return nil
}

// labelsOfRows returns the column that says what a row is, or -1.
func (c *collector) labelsOfRows() int {
	first := 0
	if c.header != nil && c.header[0] == "" && isIndex(c.columnOf(sample(c.rows), 0)) { // from R or pandas
		first = 1
	}
	if first == c.by || slices.ContainsFunc(c.sides, func(s *series) bool { return s.value == first }) {
		return c.sides[0].label
	}
	return first
}

// nearEnds returns the first and the last few of the numbers below count.
func nearEnds(count, first, last int) (numbers []int) {
	for i := 0; i < count; i++ {
		if i == first {
			i = max(i, count-last)
		}
		numbers = append(numbers, i)
	}
	return numbers
}
