package input

import "slices"

// Row is a line of text, or a row of a sheet.
type Row struct {
	Line      int
	Cells     []string
	IsComment bool // it began with a comment's mark, which is not in its cells
}

// Split returns the rows that have something in them, of a workbook's first visible sheet or
// of text with a delimiter. It gives them no meaning.
func Split(data []byte, delimiter string) (rows []Row, err error) {
	r := reading{Options: Options{Delimiter: delimiter}}
	t, err := r.findTable(data)
	if err != nil {
		return nil, err
	}
	for _, row := range t.records {
		cells := t.cells(row)
		for t.sheet != nil && len(rows) > 0 && len(cells) < len(rows[0].Cells) { // a sheet's rows have no end
			cells = append(cells, "")
		}
		rows = append(rows, Row{Line: row.number, Cells: cells})
	}
	for _, row := range t.comments {
		rows = append(rows, Row{Line: row.number, Cells: t.cells(row), IsComment: true})
	}
	slices.SortFunc(rows, func(a, b Row) int { return a.Line - b.Line })
	return rows, nil
}

func (r *reading) findTable(data []byte) (*table, error) {
	if IsWorkbook(data) {
		return r.findSheet(data)
	}
	text, err := r.decode(data)
	if err != nil {
		return nil, err
	}
	return r.splitLines(text)
}
