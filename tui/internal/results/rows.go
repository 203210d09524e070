package results

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/table"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

// sheet is the text of the table: the pairs, and then the unmatched. It is made once and never
// changed, so that sorting and filtering only move row numbers.
type sheet struct {
	columns  []column
	rows     []table.Row
	searched []string // each row in lower case, with its numbers also ungrouped
	pairs    int
}

type column struct {
	title   string
	width   int
	numbers []float64 // by row, to sort by; nil in a column of text
}

// field makes the cells of a column. An empty text is a blank cell.
type field struct {
	title    string
	isNumber bool
	cell     func(algo.Edge) (text string, number float64)
}

const widestText = 24

func newSheet(g *scene.Graph, answer *result.Result) *sheet {
	sh := &sheet{pairs: len(answer.Pairs), rows: make([]table.Row, answer.Rows()), searched: make([]string, answer.Rows())}
	all := fields(g, answer)
	for r := range sh.rows {
		sh.rows[r] = make(table.Row, len(all))
	}
	for _, f := range all {
		sh.addColumn(f, answer)
	}
	for r, row := range sh.rows {
		text := strings.ToLower(strings.Join(row, " "))
		sh.searched[r] = text + " " + ungrouped.Replace(text)
	}
	return sh
}

var ungrouped = strings.NewReplacer(",", "", "−", "-")

func (sh *sheet) addColumn(f field, answer *result.Result) {
	at, c := len(sh.columns), column{title: f.title, width: styled.Width(f.title) + len(" ^")}
	for r := range sh.rows {
		text, number := f.cell(answer.Row(r))
		sh.rows[r][at], c.width = text, max(c.width, styled.Width(text))
		if f.isNumber {
			c.numbers = append(c.numbers, number)
		}
	}
	if !f.isNumber {
		c.width = min(c.width, widestText)
	}
	for r := 0; f.isNumber && r < len(sh.rows); r++ { // Bubbles aligns every cell to the left
		if text := sh.rows[r][at]; text != "" {
			sh.rows[r][at] = strings.Repeat(" ", c.width-styled.Width(text)) + text
		}
	}
	sh.columns = append(sh.columns, c)
}

// order returns the numbers of all rows, sorted by a column. Blank cells come last either way.
func (sh *sheet) order(by int, descends bool) []int {
	if by < 0 {
		order := make([]int, len(sh.rows))
		for r := range order {
			order[r] = r
		}
		return order
	}
	numbers, direction := sh.columns[by].numbers, 1
	if descends {
		direction = -1
	}
	var filled, blank []int
	for r, row := range sh.rows {
		if row[by] == "" {
			blank = append(blank, r)
		} else {
			filled = append(filled, r)
		}
	}
	slices.SortFunc(filled, func(a, b int) int {
		if numbers != nil {
			return cmp.Or(direction*cmp.Compare(numbers[a], numbers[b]), a-b)
		}
		return cmp.Or(direction*strings.Compare(sh.rows[a][by], sh.rows[b][by]), a-b)
	})
	return append(filled, blank...)
}

// keep returns the rows of a part that contain every word of a filter, in the given order.
func (sh *sheet) keep(order []int, shown part, filter string) []table.Row {
	words, rows := strings.Fields(strings.ToLower(filter)), make([]table.Row, 0, len(order))
	for _, r := range order {
		isInPart := shown == everyone || (shown == matched) == (r < sh.pairs)
		lacks := func(word string) bool { return !strings.Contains(sh.searched[r], word) }
		if isInPart && !slices.ContainsFunc(words, lacks) {
			rows = append(rows, sh.rows[r])
		}
	}
	return rows
}

// fields lists the columns of the table.
func fields(g *scene.Graph, r *result.Result) (all []field) {
	if r.HasStrata() { // first, since the table is filtered by it
		stratum := func(e algo.Edge) (string, float64) { return safe.Line(r.Stratum(e)), 0 }
		all = append(all, field{g.SayPlain("pairs.stratum"), false, stratum})
	}
	for i, side := range r.Sides {
		all = append(all, sideFields(g, scene.Sides[i], side)...)
	}
	ofPair := func(name string, value func(algo.Edge) algo.Number) {
		all = append(all, field{g.SayPlain("pairs." + name), true, func(e algo.Edge) (string, float64) {
			if !result.IsPair(e) {
				return "", 0
			}
			x := value(e)
			return g.Number(x), x.Float64()
		}})
	}
	if !r.Instance.IsMatrix() {
		ofPair("difference", r.Difference)
	}
	ofPair("weight", func(e algo.Edge) algo.Number { return e.Weight })
	if g.CountsUnits() {
		ofPair("amount", func(e algo.Edge) algo.Number { return e.Amount })
	}
	return all
}

// sideFields names each vertex by its label, or else by its place in the input, and gives its value.
func sideFields(g *scene.Graph, kind scene.Kind, side *result.Side) []field {
	name := field{g.SideWord(kind, 1), side.Labels == nil, func(e algo.Edge) (string, float64) {
		switch i := side.End(e); {
		case i == result.Nobody:
			return "", 0
		case side.Labels != nil && side.Labels[i] != "":
			return safe.Line(side.Labels[i]), 0
		default:
			return "#" + strconv.Itoa(side.Position(i)), float64(side.Position(i))
		}
	}}
	if len(side.Values) == 0 {
		return []field{name}
	}
	title := cmp.Or(g.ValueName(), g.SayPlain("pairs.value"))
	return []field{name, {title, true, func(e algo.Edge) (string, float64) {
		switch i := side.End(e); {
		case i == result.Nobody:
			return "", 0
		case side.Texts != nil:
			return safe.Line(side.Texts[i]), side.Values[i]
		default:
			return g.Number(algo.NumberOf(side.Values[i])), side.Values[i]
		}
	}}}
}
