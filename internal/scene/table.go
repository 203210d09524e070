package scene

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/styled"
)

// Table is a set of arrays with a column for each index. Its cells are made on
// request, since a screen shows few of them.
type Table struct {
	Title   string
	Columns int
	Rows    []Row

	// Walk, if not nil, runs above the rows with two vertices to a column.
	Walk *Walk

	// Series, if not nil, is the row that is worth plotting.
	Series *Series

	// Focus gives the first and last column that matter, and FocusRow the row.
	Focus    [2]int
	FocusRow int

	// ColumnAt, if not nil, returns the column that is nearest to an edge.
	ColumnAt func(source, target int) int
	// ShowDerived is set when the derived rows matter more than the plot.
	ShowDerived bool

	// Steady is set when the cells are the same at every step.
	Steady bool

	// Note stands in place of a table that is too large.
	Note string
}

// Series is a number for some of a table's columns.
type Series struct {
	Title   string
	Counted string // what a column is
	First   int    // the number of the first column
	Value   func(column int) (value algo.Number, has bool)
}

// Row is one array.
type Row struct {
	Name  string
	Array Kind // set in the tables of chains
	Under Under
	Cell  func(column int) Cell

	Heading bool // it names the columns
	Derived bool // it is worked out from the rows above it
	// Yields orders the rows that give way to a plot: the highest go first, and those with 0 never.
	Yields int
}

// Under says where in its column a cell stands.
type Under uint8

// The places.
const (
	UnderMiddle Under = iota
	UnderFirst        // the column's first vertex
	UnderSecond
)

// Cell is one entry. An empty Text is an entry not yet filled in.
type Cell struct {
	Text    string
	Tone    styled.Tone
	Ref     Ref
	Current bool // it is filled in at this very step
}

// Walk is an alternating path laid out in a line. Hop k leads from vertex k to
// vertex k + 1.
type Walk struct {
	Name   string // of a chain
	Vertex func(k int) Ref
	Hop    func(k int) Link
	Length func(k int) algo.Number // up to vertex k

	// Known is how many vertices have their height by now.
	Known int

	// The best path runs from vertex From to vertex To, and its height changes by
	// Change. Until that is known, Change is empty.
	From, To int
	Change   string
}

// Height returns the length up to vertex k, for plotting.
func (w *Walk) Height(k int) float64 { return w.Length(k).Float64() }

// IsCut reports whether hop k is a link that no path may use. Lengths start afresh after it.
func (w *Walk) IsCut(k int) bool { return k%2 == 1 && w.Hop(k).IsCut() }

// OnPath reports whether vertex k is on the best path.
func (w *Walk) OnPath(k int) bool { return w.Change != "" && w.From <= k && k <= w.To }

// Grid is a number for each pair, inside margins that name the vertices and give their amounts.
type Grid struct {
	Title string
	Value func(source, target int) algo.Number
	// Cells returns the rows for some increasing sources and targets, margins included.
	Cells func(sources, targets []int) [][]Cell
	// Margins is the number of rows, and of columns, that hold no pair. The first Head of them come before the pairs.
	Head, Margins int
}
