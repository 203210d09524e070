package report

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
)

// A certificate is written with every digit, even of rounded data: a fee that was cut
// short would no longer prove anything.

// feeRow is one vertex of a certificate.
type feeRow struct {
	side, label   string
	stratum       string
	position      int
	value, amount float64
	fee           algo.Number
}

// feeRows lists each side in the order of its vertices' numbers.
func feeRows(in *algo.Instance, c *algo.Certificate) (sources, targets []feeRow) {
	list := func(side string, fees []algo.Number, positions []int, labels, strata []string,
		values, amounts []float64,
	) []feeRow {
		rows := make([]feeRow, len(fees))
		for i, fee := range fees {
			rows[i] = feeRow{side: side, position: i + 1, amount: 1, fee: fee}
			if positions != nil {
				rows[i].position = positions[i]
			}
			if labels != nil {
				rows[i].label = labels[i]
			}
			if strata != nil {
				rows[i].stratum = strata[i]
			}
			if values != nil {
				rows[i].value = values[i]
			}
			if amounts != nil {
				rows[i].amount = amounts[i]
			}
		}
		slices.SortStableFunc(rows, func(a, b feeRow) int { return cmp.Compare(a.position, b.position) })
		return rows
	}
	p := in.Problem()
	return list("source", c.SourceFees, p.SourcePositions, p.SourceLabels, p.SourceStrata, p.Sources, p.Supply),
		list("target", c.TargetFees, p.TargetPositions, p.TargetLabels, p.TargetStrata, p.Targets, p.Demand)
}

// CertificateJSON returns an object, laid out to stand inside the solution's.
func CertificateJSON(in *algo.Instance, c *algo.Certificate) string {
	fees := func(rows []feeRow) string {
		texts := make([]string, len(rows))
		for i, row := range rows {
			texts[i] = row.fee.String()
		}
		return "[" + strings.Join(texts, ", ") + "]"
	}
	sources, targets := feeRows(in, c)
	members := []string{
		`"price": ` + c.Price.String(),
		`"source_fees": ` + fees(sources),
		`"target_fees": ` + fees(targets),
	}
	if in.Rounded() {
		members = append(members, `"tolerance": `+c.Tolerance.String())
	}
	return "{\n    " + strings.Join(members, ",\n    ") + "\n  }"
}

// feeTable has a row for each vertex.
func feeTable(in *algo.Instance, c *algo.Certificate) table {
	rows := slices.Concat(feeRows(in, c))
	t := table{rows: len(rows), columns: []column{
		{"side", true, func(i int) string { return rows[i].side }},
		{"vertex", false, func(i int) string { return strconv.Itoa(rows[i].position) }},
	}}
	if p := in.Problem(); p.SourceLabels != nil || p.TargetLabels != nil {
		t.columns = append(t.columns, column{"label", true, func(i int) string { return rows[i].label }})
	}
	if in.Problem().SourceStrata != nil {
		t.columns = append(t.columns, column{stratumField, true, func(i int) string { return rows[i].stratum }})
	}
	if in.HasAmounts() {
		amount := func(i int) string { return algo.NumberOf(rows[i].amount).String() }
		t.columns = append(t.columns, column{"amount", false, amount})
	}
	t.columns = append(t.columns, column{"fee", false, func(i int) string { return rows[i].fee.String() }})
	return t
}

// certificateTable is the whole certificate as one table, so the price is on every row.
func certificateTable(in *algo.Instance, c *algo.Certificate) table {
	t := feeTable(in, c)
	t.columns = append(t.columns, column{"price", false, func(int) string { return c.Price.String() }})
	if in.Rounded() {
		t.columns = append(t.columns, column{"tolerance", false, func(int) string { return c.Tolerance.String() }})
	}
	return t
}

// CertificateText explains the certificate of s, under a text that has given its cost.
func CertificateText(w io.Writer, in *algo.Instance, s *algo.Solution, catalog *i18n.Catalog) error {
	out := textWriter{w, catalog}
	rows := slices.Concat(feeRows(in, s.Certificate))
	if err := out.lines(certificateArgument(in, s, rows)); err != nil {
		return err
	}
	t := feeTable(in, s.Certificate)
	sides := map[string]string{"source": out.word("source"), "target": out.word("target")}
	t.columns[0].cell = func(i int) string { return sides[rows[i].side] }
	if !in.IsMatrix() { // so that every weight can be worked out from this page
		value := func(i int) string { return algo.NumberOf(rows[i].value).String() }
		t.columns = slices.Insert(t.columns, len(t.columns)-1, column{"value", false, value})
	}
	return out.table(t.rows, t.columns)
}

func certificateArgument(in *algo.Instance, s *algo.Solution, rows []feeRow) []phrase.Text {
	c := s.Certificate
	weight, fees, cost := phrase.New("weight"), phrase.New("all the fees"), phrase.New("the cost above")
	if in.Problem().Maximize {
		weight, cost = phrase.New("negated weight"), phrase.New("the maximum above, negated")
	}
	if in.HasAmounts() {
		fees = phrase.New("every fee times its amount")
	}
	var total algo.Number
	for _, row := range rows {
		total = total.Add(row.fee.Mul(algo.NumberOf(row.amount)))
	}
	pair, rule := phrase.New("each pair"), allowedPairs(in.Problem())
	if !rule.IsZero() {
		pair = phrase.New("each allowed pair")
	}
	lines := []phrase.Text{
		phrase.New("\ncertificate: price %v", c.Price),
		phrase.New("No fee is negative, and %v's %v and its two fees come to at least the price.", pair, weight),
		phrase.New("So nothing of this size costs less than %v times the price, less %v:", s.K, fees),
		phrase.New("%v × %v − %v = %v, which is %v.", s.K, c.Price, total, s.K.Mul(c.Price).Sub(total), cost),
	}
	if !rule.IsZero() {
		lines = append(lines, phrase.New("Only allowed pairs count: those %v.", rule))
	}
	if c.Tolerance.Sign() != 0 {
		lines = append(lines, phrase.New("The data is rounded, so the two differ by %v.", c.Tolerance))
	}
	return lines
}
