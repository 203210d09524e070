package algo

import (
	"context"
	"math"
	"slices"
	"sort"
)

// coverPairs completes a certificate whose price and sources' fees are known. Each
// target gets the least fee with which none of its pairs falls below the price.
// The fee of a source of amount 0 does not lower the bound. So such sources are left out
// at first, and then get whatever fees their own pairs need.
func (in *Instance) coverPairs(ctx context.Context, c *Certificate) error {
	n, m := in.Size()
	var stocked, empty []int
	for source := range n {
		if in.sources.amount(source).Sign() > 0 {
			stocked = append(stocked, source)
		} else {
			empty = append(empty, source)
		}
	}
	targets := cover{
		in: in, price: c.Price, transposed: true,
		rows: identity(m), rowFees: c.TargetFees,
		columns: stocked, columnFees: c.SourceFees,
	}
	if err := targets.fill(ctx); err != nil {
		return err
	}
	sources := cover{
		in: in, price: c.Price,
		rows: empty, rowFees: c.SourceFees,
		columns: targets.rows, columnFees: c.TargetFees,
	}
	return sources.fill(ctx)
}

// cover finds the fees of some vertices of one side, its rows, from those of the other.
// That is a search for each row's least sum of a weight and a column's fee.
type cover struct {
	in                  *Instance
	price               Number
	transposed          bool  // the rows are targets
	rows, columns       []int // increasing
	rowFees, columnFees []Number
}

func (c *cover) weight(row, column int) Number {
	if c.transposed {
		return c.in.Weight(column, row)
	}
	return c.in.Weight(row, column)
}

// beyond places a column against a row's window, as [Instance.beyond] does.
func (c *cover) beyond(row, column int) int {
	if c.transposed {
		return -c.in.beyond(column, row)
	}
	return c.in.beyond(row, column)
}

func (c *cover) sum(row, column int) Number { return c.weight(row, column).Add(c.columnFees[column]) }

// meet raises a row's fee until one of its sums reaches the price.
func (c *cover) meet(row int, sum Number) {
	c.rowFees[row] = greatest(c.rowFees[row], c.price.Sub(sum))
}

// fill takes the quickest search that cannot miss a pair. SMAWK can, on weights that
// are Monge only up to rounding.
func (c *cover) fill(ctx context.Context) error {
	switch in := c.in; {
	case len(c.rows) == 0 || len(c.columns) == 0:
		return nil
	case in.problem.Listed != nil:
		c.fillByReadingTheList()
		return ctx.Err()
	case in.sorted && in.power != math.Trunc(in.power):
		return c.fillByHalves(ctx, c.rows, c.distinctColumns())
	case in.sorted || in.violation == nil && !in.Rounded() || in.sortedByStratum && in.power == math.Trunc(in.power):
		c.fillBySMAWK()
		return ctx.Err()
	}
	return c.fillByReadingAll(ctx)
}

// fillBySMAWK takes O(n + m): adding fees keeps a matrix Monge.
func (c *cover) fillBySMAWK() {
	minima := make([]int, len(c.rows))
	smawk(0, 1, c.columns, minima, mongeMatrix{
		at:       func(r, column int) Number { return c.sum(c.rows[r], column) },
		isBefore: func(r, column int) bool { return c.beyond(c.rows[r], column) < 0 },
	})
	for r, row := range c.rows {
		c.meet(row, c.sum(row, minima[r]))
	}
}

// fillByReadingAll takes O(nm), as the Monge test of such weights did.
func (c *cover) fillByReadingAll(ctx context.Context) error {
	for _, row := range c.rows {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, column := range c.columns {
			c.meet(row, c.sum(row, column))
		}
	}
	return nil
}

// fillByReadingTheList reads each listed pair once.
func (c *cover) fillByReadingTheList() {
	for source, targets := range c.in.problem.Listed {
		for _, target := range targets {
			row, column := source, target
			if c.transposed {
				row, column = target, source
			}
			_, isRow := slices.BinarySearch(c.rows, row)
			_, isColumn := slices.BinarySearch(c.columns, column)
			if isRow && isColumn {
				c.meet(row, c.sum(row, column))
			}
		}
	}
}

// fillByHalves is for a fractional power, whose true values are Monge. It reads the
// middle row, and gives the rows before it the columns up to its minimum and those
// after it the rest. Both get the columns that rounding leaves in doubt. While those
// are few, it takes O((n + m) log(n + m)).
func (c *cover) fillByHalves(ctx context.Context, rows, columns []int) error {
	if len(rows) == 0 || ctx.Err() != nil {
		return ctx.Err()
	}
	middle := len(rows) / 2
	from := sort.Search(len(columns), func(at int) bool { return c.beyond(rows[middle], columns[at]) >= 0 })
	to := sort.Search(len(columns), func(at int) bool { return c.beyond(rows[middle], columns[at]) > 0 })
	first, last := from, from-1
	if from < to {
		lowest, low, high := c.nearMinima(rows[middle], columns[from:to])
		c.meet(rows[middle], lowest)
		first, last = from+low, from+high
	}
	if err := c.fillByHalves(ctx, rows[:middle], columns[:last+1]); err != nil {
		return err
	}
	return c.fillByHalves(ctx, rows[middle+1:], columns[first:])
}

// powerError is well above the relative error of a weight that went through math.Pow.
const powerError = 1e-12

// nearMinima returns a row's least sum, and the first and last places among the columns
// whose sums exceed it by no more than the errors of four weights: two in this row, and
// the two in any other row that the Monge inequality holds against them.
func (c *cover) nearMinima(row int, columns []int) (lowest Number, first, last int) {
	sums, sizes := make([]Number, len(columns)), make([]float64, len(columns))
	best := 0
	for at, column := range columns {
		weight := c.weight(row, column)
		sums[at], sizes[at] = weight.Add(c.columnFees[column]), weight.Abs().Float64()
		if sums[at].Cmp(sums[best]) < 0 {
			best = at
		}
	}
	others := sizes[best] + 2*c.largestBelowPrice()
	first, last = best, best
	for at, sum := range sums {
		if sum.Sub(sums[best]).Float64() <= powerError*(sizes[at]+others) {
			first, last = min(first, at), max(last, at)
		}
	}
	return sums[best], first, last
}

// largestBelowPrice bounds the size of the weights that can call for a fee. Those of
// measurements are negative only when maximizing, and then the least is in a corner.
func (c *cover) largestBelowPrice() float64 {
	if !c.in.problem.Maximize {
		return c.price.Float64()
	}
	n, m := c.in.Size()
	return least(c.in.Weight(0, 0), c.in.Weight(n-1, m-1)).Abs().Float64()
}

// distinctColumns keeps the cheapest column of each measurement, or else equal
// measurements would all stay in doubt.
func (c *cover) distinctColumns() (kept []int) {
	values, strata := c.in.values.Row(targetRow), c.in.targets.strata
	if c.transposed {
		values, strata = c.in.values.Row(sourceRow), c.in.sources.strata
	}
	for _, column := range c.columns {
		last := len(kept) - 1
		if last < 0 || values[kept[last]] != values[column] || strata != nil && strata[kept[last]] != strata[column] {
			kept = append(kept, column)
		} else if c.columnFees[column].Cmp(c.columnFees[kept[last]]) < 0 {
			kept[last] = column
		}
	}
	return kept
}
