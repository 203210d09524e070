package report

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
)

// A certificate is written with every digit, even of rounded data: a fee that was cut
// short would no longer prove anything.

// feeRow is one vertex of a certificate.
type feeRow struct {
	side   *result.Side
	vertex int
	fee    algo.Number
}

func (row feeRow) position() int { return row.side.Position(row.vertex) }

func (row feeRow) label() string {
	if row.side.Labels == nil {
		return ""
	}
	return row.side.Labels[row.vertex]
}

func (row feeRow) amount() algo.Number {
	if row.side.Amounts == nil {
		return algo.NumberOf(1)
	}
	return algo.NumberOf(row.side.Amounts[row.vertex])
}

// feeRows lists each side in the order of its vertices' numbers.
func feeRows(r *result.Result) (sources, targets []feeRow) {
	list := func(side *result.Side, fees []algo.Number) []feeRow {
		rows := make([]feeRow, len(fees))
		for i, fee := range fees {
			rows[i] = feeRow{side, i, fee}
		}
		slices.SortStableFunc(rows, func(a, b feeRow) int { return a.position() - b.position() })
		return rows
	}
	return list(r.Sides[0], r.Certificate.SourceFees), list(r.Sides[1], r.Certificate.TargetFees)
}

// CertificateJSON returns an object, laid out to stand inside the solution's.
func CertificateJSON(r *result.Result) string {
	fees := func(rows []feeRow) string {
		texts := make([]string, len(rows))
		for i, row := range rows {
			texts[i] = row.fee.String()
		}
		return "[" + strings.Join(texts, ", ") + "]"
	}
	sources, targets := feeRows(r)
	members := []string{
		`"price": ` + r.Certificate.Price.String(),
		`"source_fees": ` + fees(sources),
		`"target_fees": ` + fees(targets),
	}
	if r.Instance.Rounded() {
		members = append(members, `"tolerance": `+r.Certificate.Tolerance.String())
	}
	return "{\n    " + strings.Join(members, ",\n    ") + "\n  }"
}

// feeTable has a row for each vertex.
func feeTable(r *result.Result) table {
	rows := slices.Concat(feeRows(r))
	t := table{rows: len(rows), columns: []column{
		{"side", true, func(i int) string { return rows[i].side.Name }},
		{"vertex", false, func(i int) string { return strconv.Itoa(rows[i].position()) }},
	}}
	if p := r.Instance.Problem(); p.SourceLabels != nil || p.TargetLabels != nil {
		t.columns = append(t.columns, column{"label", true, func(i int) string { return rows[i].label() }})
	}
	t.columns = append(t.columns, columnsOf(fieldsOf(r).strata, func(i int) algo.Edge { return rows[i].side.Lone(rows[i].vertex) })...)
	if r.Instance.HasAmounts() {
		amount := func(i int) string { return rows[i].amount().String() }
		t.columns = append(t.columns, column{"amount", false, amount})
	}
	t.columns = append(t.columns, column{"fee", false, func(i int) string { return rows[i].fee.String() }})
	return t
}

// certificateTable is the whole certificate as one table, so the price is on every row.
func certificateTable(r *result.Result) table {
	t, c := feeTable(r), r.Certificate
	t.columns = append(t.columns, column{"price", false, func(int) string { return c.Price.String() }})
	if r.Instance.Rounded() {
		t.columns = append(t.columns, column{"tolerance", false, func(int) string { return c.Tolerance.String() }})
	}
	return t
}

// CertificateText explains a certificate, under a text that has given its cost.
func CertificateText(w io.Writer, r *result.Result, catalog *i18n.Catalog) error {
	out := textWriter{w, catalog}
	rows := slices.Concat(feeRows(r))
	if err := out.lines(certificateArgument(r, rows)); err != nil {
		return err
	}
	t := feeTable(r)
	sides := map[string]string{"source": out.word("source"), "target": out.word("target")}
	t.columns[0].cell = func(i int) string { return sides[rows[i].side.Name] }
	if !r.Instance.IsMatrix() { // so that every weight can be worked out from this page
		value := func(i int) string { return measurement(rows[i].side.Values[rows[i].vertex]) }
		t.columns = slices.Insert(t.columns, len(t.columns)-1, column{"value", false, value})
	}
	return out.table(t.rows, t.columns)
}

func certificateArgument(r *result.Result, rows []feeRow) []phrase.Text {
	c := r.Certificate
	weight, fees, cost := phrase.New("weight"), phrase.New("all the fees"), phrase.New("the cost above")
	if r.Instance.Problem().Maximize {
		weight, cost = phrase.New("negated weight"), phrase.New("the maximum above, negated")
	}
	if r.Instance.HasAmounts() {
		fees = phrase.New("every fee times its amount")
	}
	var total algo.Number
	for _, row := range rows {
		total = total.Add(row.fee.Mul(row.amount()))
	}
	pair, rule := phrase.New("each pair"), allowedPairs(r.Instance.Problem())
	if !rule.IsZero() {
		pair = phrase.New("each allowed pair")
	}
	lines := []phrase.Text{
		phrase.New("\ncertificate: price %v", c.Price),
		phrase.New("No fee is negative, and %v's %v and its two fees come to at least the price.", pair, weight),
		phrase.New("So nothing of this size costs less than %v times the price, less %v:", r.K, fees),
		phrase.New("%v × %v − %v = %v, which is %v.", r.K, c.Price, total, r.K.Mul(c.Price).Sub(total), cost),
	}
	if !rule.IsZero() {
		lines = append(lines, phrase.New("Only allowed pairs count: those %v.", rule))
	}
	if c.Tolerance.Sign() != 0 {
		lines = append(lines, phrase.New("The data is rounded, so the two differ by %v.", c.Tolerance))
	}
	return lines
}
