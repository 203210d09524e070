// Package report writes a result as text, CSV, JSON or a workbook.
package report

import (
	"math"
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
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

// field is something that is written of each row of a result.
type field struct {
	name   string
	isText bool
	side   *result.Side // if it says something of that side's vertex alone
	value  func(algo.Edge) string
}

// fields are those that a result has, by kind.
type fields struct{ positions, numbers, labels, values, strata []field }

func fieldsOf(r *result.Result) (f fields) {
	for _, side := range r.Sides {
		ofVertex := func(suffix string, isText bool, value func(i int) string) field {
			return field{side.Name + suffix, isText, side, func(e algo.Edge) string {
				if side.End(e) == result.Nobody {
					return ""
				}
				return value(side.End(e))
			}}
		}
		f.positions = append(f.positions, ofVertex("", false, func(i int) string { return strconv.Itoa(side.Position(i)) }))
		if side.Labels != nil {
			f.labels = append(f.labels, ofVertex("_label", true, func(i int) string { return side.Labels[i] }))
		}
		if side.Texts != nil {
			f.values = append(f.values, ofVertex("_value", true, func(i int) string { return side.Texts[i] }))
		} else if side.Values != nil {
			f.values = append(f.values, ofVertex("_value", false, func(i int) string { return measurement(side.Values[i]) }))
		}
	}
	ofPair := func(name string, value func(algo.Edge) algo.Number) field {
		return field{name: name, value: func(e algo.Edge) string {
			if !result.IsPair(e) {
				return ""
			}
			return value(e).String()
		}}
	}
	f.numbers = []field{
		ofPair("weight", func(e algo.Edge) algo.Number { return number.ForFile(r.Instance, e.Weight) }),
		ofPair("amount", func(e algo.Edge) algo.Number { return e.Amount }),
	}
	if r.HasStrata() {
		f.strata = []field{{name: "stratum", isText: true, value: r.Stratum}}
	}
	return f
}

func measurement(x float64) string {
	if size := math.Abs(x); 1e-6 <= size && size < 1e15 {
		return strconv.FormatFloat(x, 'f', -1, 64) // the same text, without the detour through a Number
	}
	return algo.NumberOf(x).String()
}

// columnsOf has the fields of each row's edge.
func columnsOf(fields []field, edge func(row int) algo.Edge) (columns []column) {
	for _, f := range fields {
		columns = append(columns, column{f.name, f.isText, func(row int) string { return f.value(edge(row)) }})
	}
	return columns
}

// rowTable has all the fields, for the rows of a result from first and before end.
func rowTable(r *result.Result, first, end int) table {
	f := fieldsOf(r)
	all := slices.Concat(f.positions, f.numbers, f.labels, f.values, f.strata)
	return table{end - first, columnsOf(all, func(row int) algo.Edge { return r.Row(first + row) })}
}

func curveTable(r *result.Result) table {
	return table{rows: len(r.Curve), columns: []column{
		{"k", false, func(row int) string { return r.Curve[row].K.String() }},
		{"cost", false, func(row int) string { return number.ForFile(r.Instance, r.Curve[row].Cost).String() }},
	}}
}
