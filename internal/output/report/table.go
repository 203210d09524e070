package report

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/number"
)

// table is written a cell at a time, so a large result is never held as text.
type table struct {
	rows    int
	columns []column
}

type column struct {
	heading string
	isText  bool
	cell    func(row int) string
}

func pairTable(in *algo.Instance, s *algo.Solution) table {
	t := table{rows: len(s.Pairs)}
	for _, f := range tableFields(in) {
		cell := func(row int) string { return f.value(s.Pairs[row]) }
		t.columns = append(t.columns, column{f.name, f.isText, cell})
	}
	return t
}

func curveTable(in *algo.Instance, s *algo.Solution) table {
	return table{rows: len(s.Curve), columns: []column{
		{"k", false, func(row int) string { return s.Curve[row].K.String() }},
		{"cost", false, func(row int) string { return number.ForFile(in, s.Curve[row].Cost).String() }},
	}}
}
