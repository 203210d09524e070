package input

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// A list of pairs has a source, a target and a weight in each row. A pair that is
// not listed is forbidden.

// pair is one entry of such a list, in any form.
type pair struct {
	source, target int // from 0
	weight         float64
	line           int
}

// setPairs makes the weights of an n×m problem, as a list.
func (r *reading) setPairs(n, m int, pairs []pair, unit unit) error {
	slices.SortStableFunc(pairs, func(a, b pair) int { return cmp.Or(a.source-b.source, a.target-b.target) })
	p := &r.Problem
	p.Weights, p.Listed, p.TargetCount = make([][]float64, n), make([][]int, n), m
	var first pair // of those with the same two vertices
	listed := 0
	for _, next := range pairs {
		isRepeat := listed > 0 && next.source == first.source && next.target == first.target
		if isRepeat && next.weight != first.weight {
			return phrase.Errorf("%s gives the pair of %s another weight; keep one",
				unit.place(next.line), unit.place(first.line))
		}
		if !isRepeat {
			first, listed = next, listed+1
			p.Weights[next.source] = append(p.Weights[next.source], next.weight)
			p.Listed[next.source] = append(p.Listed[next.source], next.target)
		}
	}
	if listed < n*m {
		r.note(phrase.New("forbade %s not listed", phrase.Count(n*m-listed, "pair")))
	}
	if listed < len(pairs) {
		r.note(phrase.New("skipped %s", phrase.Count(len(pairs)-listed, "repeated pair")))
	}
	return nil
}

// vertexList numbers the vertices of one side in the order in which they first appear.
type vertexList struct {
	column, labelColumn, amountColumn int
	areNumbers                        bool
	places                            map[string]int
	names, labels                     []string
	amounts                           map[int]float64
}

// place returns the number of the vertex that a row names.
func (v *vertexList) place(d *dataTable, row record, cells []string) (int, error) {
	name := cellAt(cells, v.column)
	if err := cmp.Or(d.faultAt(row, v.column), d.faultAt(row, v.labelColumn)); err != nil {
		return 0, err
	}
	isMissing := cell.IsMissing(name) && v.areNumbers // NA can be a name, but not among numbers
	if name == "" || cell.IsErrorValue(name) || isMissing {
		return 0, offer(phrase.Errorf("%s has no name; give both vertices in every row", d.cellPlace(row, v.column)),
			flags("--drop %s", d.placeOf(Strip{true, row.number})))
	}
	at, seen := v.places[name]
	if !seen {
		at = len(v.labels)
		v.places[name], v.names = at, append(v.names, name)
		v.labels = append(v.labels, strings.Clone(cmp.Or(cellAt(cells, v.labelColumn), name)))
	}
	return at, nil
}

// checkSpelling refuses two names that are probably one vertex, such as Ann and ann, or 1 and 1.0.
func (v *vertexList) checkSpelling() error {
	spelling := make(map[string]string, len(v.names))
	for _, name := range v.names {
		same := cell.Fold(name)
		if whole, zeros, _ := strings.Cut(name, "."); startsWithDigit(name) && strings.Trim(zeros, "0") == "" {
			same = whole
		}
		if other, seen := spelling[same]; seen && len(name) > 1 {
			return phrase.Errorf("%q and %q could be one vertex or two; spell them alike, or rename one", other, name)
		}
		spelling[same] = name
	}
	return nil
}

func (r *reading) readPairs(t *table) error {
	sources, targets := &vertexList{}, &vertexList{}
	var weight int
	d, err := r.findColumns(t, []wantedColumn{
		{r.Source, &sources.column}, {r.Target, &targets.column}, {r.Weight, &weight},
		{r.SourceLabel, &sources.labelColumn}, {r.TargetLabel, &targets.labelColumn},
		{r.Supply, &sources.amountColumn}, {r.Demand, &targets.amountColumn},
	})
	if err != nil {
		return err
	}
	if distinct([]int{sources.column, targets.column, weight}) < 3 {
		return phrase.Errorf("--source, --target and --weight name a column twice; give three different ones")
	}
	p := &r.Problem
	p.SourceName, p.TargetName, p.ValueName = d.heading(sources.column), d.heading(targets.column), d.heading(weight)
	if d.header == nil && r.Header == nil && d.startsWithSizes(d.rows, sources.column, targets.column, weight) {
		return ask(phrase.New("%s could be the sizes of the list, or a pair", d.place(d.rows[0])),
			flags("--skip %d", d.rows[0].number), flags("--header=false"))
	}
	numbers, err := r.newNumberReader(t, d.rows, []int{weight, sources.amountColumn, targets.amountColumn})
	if err != nil {
		return err
	}
	pairs, err := collectPairs(d, numbers, sources, targets, weight)
	if err != nil {
		return err
	}
	var supplyErr, demandErr error
	p.Supply, supplyErr = sources.listAmounts(d)
	p.Demand, demandErr = targets.listAmounts(d)
	if err := cmp.Or(sources.checkSpelling(), targets.checkSpelling(), supplyErr, demandErr); err != nil {
		return err
	}
	r.note(phrase.New("pairs of %s and %s, weights from %s",
		d.columnName(sources.column), d.columnName(targets.column), d.columnName(weight)))
	if unused := amountFlags(d.header); unused != nil && r.Supply+r.Demand == "" {
		r.note(phrase.New("read no amounts (%s would)", safe.Command(unused...)))
	}
	r.rounded += numbers.rounded
	r.mark(t, d.rows, []int{weight}, Weight)
	for side, v := range []*vertexList{sources, targets} {
		r.markSide(d, side, d.rows, v.column, v.amountColumn, v.labelColumn)
	}
	p.SourceLabels, p.TargetLabels = sources.labels, targets.labels
	return r.setPairs(len(sources.labels), len(targets.labels), pairs, t.unit)
}

func collectPairs(d *dataTable, numbers *numberReader, sources, targets *vertexList, weight int) ([]pair, error) {
	for _, v := range []*vertexList{sources, targets} {
		v.places, v.amounts = map[string]int{}, map[int]float64{}
		v.areNumbers = slices.ContainsFunc(d.columnOf(sample(d.rows), v.column), cell.IsNumber)
	}
	pairs := make([]pair, 0, len(d.rows))
	for _, row := range d.rows {
		cells := d.cells(row)
		source, sourceErr := sources.place(d, row, cells)
		target, targetErr := targets.place(d, row, cells)
		w, weightErr := numbers.weightOfPair(row, weight, cellAt(cells, weight))
		supplyErr, demandErr := sources.takeAmount(numbers, row, cells, source), targets.takeAmount(numbers, row, cells, target)
		if err := cmp.Or(d.checkWidth(row, cells, false), sourceErr, targetErr, weightErr, supplyErr, demandErr); err != nil {
			return nil, err
		}
		pairs = append(pairs, pair{source, target, w, row.number})
	}
	return pairs, nil
}

// takeAmount lets a vertex's amount stand in one of its rows, or alike in several.
func (v *vertexList) takeAmount(numbers *numberReader, row record, cells []string, vertex int) error {
	text := cellAt(cells, v.amountColumn)
	if text == "" {
		return numbers.faultAt(row, v.amountColumn)
	}
	amount, err := numbers.amount(row, v.amountColumn, text)
	if earlier, seen := v.amounts[vertex]; err == nil && seen && earlier != amount {
		return phrase.Errorf("%s: this vertex has the amount %v in an earlier row; give it one amount",
			numbers.cellPlace(row, v.amountColumn), earlier)
	}
	v.amounts[vertex] = amount
	return err
}

func (v *vertexList) listAmounts(d *dataTable) (amounts []float64, err error) {
	for vertex := 0; vertex < len(v.labels) && v.amountColumn >= 0; vertex++ {
		amount, isGiven := v.amounts[vertex]
		if !isGiven {
			return nil, phrase.Errorf("%q has no amount in %s; give it one", v.labels[vertex], d.columnName(v.amountColumn))
		}
		amounts = append(amounts, amount)
	}
	return amounts, nil
}

func (n *numberReader) weightOfPair(row record, column int, text string) (float64, error) {
	if n.isDeclaredMissing(row, column, text) {
		return math.Inf(1), nil
	}
	w, err := n.weight(row, column, text)
	if err != nil {
		cure := phrase.New("correct it, or pass --missing %q to forbid such pairs", text)
		return 0, n.badCell(row, column, text, err, cure)
	}
	return w, nil
}
