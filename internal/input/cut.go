package input

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// The flags that cut a table to its data: --range, --transpose and --drop. For a matrix,
// --label, --supply and --demand then move their rows and columns to where it expects them.
// A table that was cut remembers where its cells are in the file.

var cellRange = regexp.MustCompile(`^([A-Z]{0,3})(\d{0,9}):([A-Z]{0,3})(\d{0,9})$`)

var errAllDropped = phrase.Errorf("--drop leaves nothing; drop less")

// cut leaves the rows of the table itself, the way round that the flags say.
func (r *reading) cut(t *table) (_ *table, err error) {
	t.numberRowsApart()
	if r.Range == "" {
		r.dropNotesBelow(t)
	} else {
		r.startGrid(t)
		t, err = t.inRange(r.Range)
	}
	if err == nil && !r.namesColumns() {
		err = r.undoPrinting(t)
	}
	if err != nil {
		return nil, err
	}
	r.startGrid(t)
	if r.Transpose {
		return t.transpose()
	}
	return t, nil
}

// inRange returns the cells of a range such as B2:E5, B:E or 2:5.
func (t *table) inRange(text string) (*table, error) {
	parts := cellRange.FindStringSubmatch(strings.ToUpper(strings.ReplaceAll(text, "$", "")))
	if parts == nil {
		return nil, phrase.Errorf("--range %s is not a range; give its corners, as in B2:E5", text)
	}
	left, right := columnNumber(cmp.Or(parts[1], "A")), cmp.Or(columnNumber(parts[3]), math.MaxInt)
	lines, _ := wholeNumbers([]string{cmp.Or(parts[2], "1"), cmp.Or(parts[4], "999999999")}) // they are digits
	left, right = min(left, right), max(left, right)
	slices.Sort(lines)
	cut := *t
	cut.records = slices.DeleteFunc(slices.Clone(t.records), func(row record) bool {
		return row.number < lines[0] || row.number > lines[1]
	})
	all := cut.allColumns()
	inside, err := cut.padded().withColumns(all[min(left-1, len(all)):min(right, len(all))])
	if err == nil && len(inside.records) == 0 {
		err = phrase.Errorf("there is nothing in --range %s; columns count from A, and rows as the file's lines do", text)
	}
	return inside, err
}

// padded returns a copy in which a header that is one cell short, as R writes it, has an empty corner.
func (t *table) padded() *table {
	padded := *t
	padded.records = slices.Clone(t.records)
	s := t.findShape(ofMatrix)
	first := s.findData(t)
	hasLabels := !s.holdsValues(0) || isIndex(t.columnOf(sample(t.records[first:]), 0))
	if first > 0 && hasLabels && len(t.cells(t.records[first-1])) == s.width-1 {
		padded.records[first-1].text = t.join([]string{""}) + t.delimiter + t.records[first-1].text
	}
	return &padded
}

func (t *table) allColumns() (columns []int) {
	for _, row := range t.records {
		for range len(t.cells(row)) - len(columns) {
			columns = append(columns, len(columns))
		}
	}
	return columns
}

// checkAligned refuses spaced text with a short row, whose cells could be in any columns.
func (t *table) checkAligned(width int) error {
	isBelowTitles := false
	for _, row := range t.records {
		isFull := t.delimiter != spaces || len(t.cells(row)) == width
		if !isFull && isBelowTitles && slices.ContainsFunc(t.cells(row), isValue) {
			return errUnaligned(t.place(row))
		}
		isBelowTitles = isBelowTitles || isFull
	}
	return nil
}

// withColumns returns a table of just these columns, in this order.
func (t *table) withColumns(columns []int) (*table, error) {
	all := t.allColumns()
	if slices.Equal(columns, all) {
		return t, nil
	}
	cut := *t
	cut.records, cut.comments = nil, nil
	for _, row := range t.records {
		cells := t.cells(row)
		isTitle := t.delimiter == spaces && len(cells) == 1 && !isValue(cells[0]) // it is in no column
		if !isTitle || len(columns) == 0 {
			row.text = t.join(pick(cells, columns))
		}
		cut.records = append(cut.records, row)
	}
	cut.dropEmpty()
	cut.origin = func(row record, c int) (int, int) { return t.locate(row, columns[min(c, len(columns)-1)]) }
	return &cut, t.checkAligned(len(all))
}

func (t *table) transpose() (*table, error) {
	t = t.padded()
	columns := make([][]string, len(t.allColumns()))
	for _, row := range t.records {
		cells := t.cells(row)
		for c := range columns {
			columns[c] = append(columns[c], cellAt(cells, c))
		}
	}
	cut := *t
	cut.records, cut.comments, cut.unit = nil, nil, fileColumns
	for c, cells := range columns {
		_, column := t.locate(t.records[0], c)
		cut.records = append(cut.records, record{column + 1, t.join(cells)})
	}
	cut.dropEmpty()
	cut.origin = func(row record, c int) (int, int) { return t.records[min(c, len(t.records)-1)].number, row.number - 1 }
	return &cut, t.checkAligned(len(columns))
}

// dropRows applies --drop and --keep, and returns the columns that are to be dropped.
func (r *reading) dropRows(names finder) (columns []int) {
	r.kept = nil
	for _, name := range slices.Concat(r.Keep, r.Drop) {
		for _, s := range names.find(name) {
			r.foundNames = append(r.foundNames, name)
			switch {
			case slices.Contains(r.Keep, name):
				r.kept = append(r.kept, names.placeOf(s))
				continue
			case s.IsRow:
				names.records = slices.DeleteFunc(slices.Clone(names.records), func(row record) bool { return row.number == s.At })
			default:
				columns = append(columns, s.At)
			}
			r.note(phrase.New("left out %s", names.describe(s, name)))
		}
	}
	return columns
}

func (r *reading) isKept(t *table, s Strip) bool { return slices.Contains(r.kept, t.placeOf(s)) }

// checkNames refuses a name that is in none of the files.
func (r *reading) checkNames() error {
	for _, name := range slices.Concat(r.Keep, r.Drop) {
		if !slices.Contains(r.foundNames, name) {
			return errNoStrip(name)
		}
	}
	return nil
}

// arrange returns a matrix with its labels first and its amounts last, and the amounts that flags have named.
func (r *reading) arrange(t *table) (*table, rims, error) {
	hasIndex := r.newFinder(t).hasIndex()
	if !hasIndex && r.Label+r.Supply+r.Demand == "" && !r.namesStrips() {
		return t, rims{}, nil
	}
	cut := t.padded()
	names := r.newFinder(cut)
	dropped := r.dropRows(names)
	if hasIndex && !slices.Contains(dropped, 0) {
		r.note(phrase.New("left out column 1, which counts the rows"))
		dropped = append(dropped, 0)
	}
	columns := slices.DeleteFunc(cut.allColumns(), func(c int) bool { return slices.Contains(dropped, c) })
	if r.Label != "" {
		label, err := names.findColumn(r.Label)
		if err != nil {
			return nil, rims{}, err
		}
		columns, r.RowLabels = firstAppearances(append([]int{label}, columns...)), new(true)
	} else if r.isKept(t, Strip{At: 0}) {
		r.RowLabels = new(false)
	}
	said, columns, err := r.moveAmounts(names, columns)
	if err != nil {
		return nil, said, err
	}
	t, err = cut.withColumns(columns)
	if err == nil && len(t.records) == 0 {
		err = errAllDropped
	}
	return t, said, err
}

// moveAmounts moves a row of amounts to the end of the table, and a column of them to the end of the columns.
func (r *reading) moveAmounts(names finder, columns []int) (said rims, _ []int, err error) {
	for side, name := range []string{r.Supply, r.Demand} {
		if name == "" {
			continue
		}
		s, err := names.findOne(name, side == 1)
		switch {
		case err != nil:
			return said, nil, err
		case s.IsRow && said.row, !s.IsRow && said.column:
			return said, nil, phrase.Errorf("--supply and --demand need a row and a column; name one of each")
		case s.IsRow:
			at := slices.IndexFunc(names.records, func(row record) bool { return row.number == s.At })
			names.records = slices.Concat(names.records[:at], names.records[at+1:], names.records[at:at+1])
			said.row = true
		default:
			columns = append(slices.DeleteFunc(columns, func(c int) bool { return c == s.At }), s.At)
			said.column = true
		}
		said.columnsSupply = s.IsRow == (side == 0)
	}
	return said, columns, nil
}
