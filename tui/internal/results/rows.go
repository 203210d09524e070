package results

import (
	"cmp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/table"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene"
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
