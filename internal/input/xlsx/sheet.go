package xlsx

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/algo"
)

// sheetReader makes a Sheet.
type sheetReader struct {
	*Workbook
	Sheet
	name       string
	merged     []excelize.MergeCell
	timeStyles map[int]timeFormat
	calculator *calculator
}

// Read returns the cells of a sheet. A chart has none. Its formulas unmerge the sheets that they refer to.
func (b *Workbook) Read(name string) (sheet *Sheet, err error) {
	defer reportPanic(&err)
	s := &sheetReader{Workbook: b, name: name, timeStyles: map[int]timeFormat{}}
	s.calculator = &calculator{file: b.file, values: map[cellName]value{}, unmerged: map[string]bool{}}
	s.StoredAsText, s.Faults = map[Place]bool{}, map[Place]error{}
	for _, step := range []func() error{s.readRows, s.interpretCells, s.fillMergedCells, s.countHidden} {
		switch err := step(); {
		case errors.Is(err, errTooManyCells), errors.Is(err, errMergedCells):
			return nil, err
		case err != nil:
			return nil, damaged(err)
		case len(s.Rows) == 0:
			return &s.Sheet, nil
		}
	}
	return &s.Sheet, nil
}

func (s *sheetReader) readRows() (err error) {
	rows, err := s.file.Rows(s.name)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	size := 0 // in cells, a long text counting as several
	for rows.Next() {
		cells, err := rows.Columns()
		if err != nil {
			return err
		}
		for _, text := range cells {
			size += 1 + len(text)/32
		}
		if size > algo.MaxCells {
			return errTooManyCells
		}
		s.Rows = append(s.Rows, cells)
	}
	return rows.Error()
}

func (s *sheetReader) interpretCells() (err error) {
	s.merged, err = s.file.GetMergeCells(s.name, true)
	if err != nil {
		return err
	}
	for r, cells := range s.Rows {
		for c, raw := range cells {
			name, err1 := excelize.CoordinatesToCellName(c+1, r+1)
			value, err2 := s.calculate(Place{r, c}, name, raw)
			text, err3 := s.interpret(Place{r, c}, name, value)
			if err := errors.Join(err1, err2, err3); err != nil {
				return err
			}
			cells[c] = text
		}
	}
	return nil
}

var couldGroupThousands = regexp.MustCompile(`^-?[1-9]\d{0,2}\.\d{3}$`)

// interpret turns what the file stores for a cell into the text that it means.
// excelize searches a row to find a cell's type or formula, so those are asked for
// only where they can matter.
func (s *sheetReader) interpret(at Place, name, raw string) (string, error) {
	number, err := strconv.ParseFloat(raw, 64)
	if err != nil {
		return raw, nil //nolint:nilerr // it is text
	}
	format, err := s.timeFormatOf(name)
	if err != nil {
		return "", err
	}
	const typedLength = 16 // files have 10.199999999999999 for the 10.2 that was typed
	mayBeBoolean := raw == "0" || raw == "1"
	if format == noTime && !mayBeBoolean && len(raw) <= typedLength && !couldGroupThousands.MatchString(raw) {
		return raw, nil
	}

	kind, err := s.file.GetCellType(s.name, name)
	switch {
	case err != nil:
		return "", err
	case kind == excelize.CellTypeBool:
		return strconv.FormatBool(number != 0), nil
	case kind == excelize.CellTypeSharedString || kind == excelize.CellTypeInlineString:
		s.StoredAsText[at] = true
		return raw, nil
	case format != noTime:
		return s.timeText(number, format), nil
	case !strings.ContainsAny(raw, ".eE"):
		return raw, nil
	}
	return strconv.FormatFloat(number, 'g', -1, 64), nil
}

// calculate returns the value of a cell that may be a formula with none saved.
func (s *sheetReader) calculate(at Place, name, raw string) (string, error) {
	if mayBeUnsaved := raw == "" || raw == "0" && s.hasZeros; !mayBeUnsaved {
		return raw, nil
	}
	formula, err := s.file.GetCellFormula(s.name, name)
	if err != nil || formula == "" {
		return raw, err
	}
	result := s.calculator.valueOf(cellName{s.name, name})
	if result.fault == nil {
		s.Calculated++
		return result.String(), nil
	}
	kind, err := s.file.GetCellType(s.name, name)
	if savedAsEmptyText := raw == "" && kind == excelize.CellTypeFormula; !savedAsEmptyText || s.hasZeros {
		s.Faults[at] = result.fault
	}
	return "", err
}

// fillMergedCells copies the value of each merged range to all its cells. A title,
// which has its rows to itself, stays one cell.
func (s *sheetReader) fillMergedCells() error {
	copies := 0
	for _, merged := range s.merged {
		first, last, err := corners(merged.GetStartAxis(), merged.GetEndAxis())
		if err != nil {
			return err
		}
		last.Row = min(last.Row, len(s.Rows)-1)
		if first.Row >= len(s.Rows) || first.Column >= len(s.Rows[first.Row]) || s.isTitle(first, last) {
			continue
		}
		copies += (last.Row - first.Row + 1) * (last.Column + 1) * (1 + len(s.Rows[first.Row][first.Column])/32)
		if copies > maxMergedCells {
			return errMergedCells
		}
		for r := first.Row; r <= last.Row; r++ {
			s.Rows[r] = append(s.Rows[r], make([]string, max(last.Column+1-len(s.Rows[r]), 0))...)
			for c := first.Column; c <= last.Column; c++ {
				s.Rows[r][c] = s.Rows[first.Row][first.Column]
				if s.StoredAsText[first] {
					s.StoredAsText[Place{r, c}] = true
				}
				if fault := s.Faults[first]; fault != nil {
					s.Faults[Place{r, c}] = fault
				}
			}
		}
	}
	return nil
}

func (s *sheetReader) isTitle(first, last Place) bool {
	for r := first.Row; r <= last.Row; r++ {
		for c, text := range s.Rows[r] {
			if text != "" && (Place{r, c}) != first {
				return false
			}
		}
	}
	_, err := strconv.ParseFloat(s.Rows[first.Row][first.Column], 64)
	return err != nil
}

// corners returns the top left and the bottom right of a range such as A2 to C5.
func corners(from, to string) (first, last Place, err error) {
	c1, r1, err1 := excelize.CellNameToCoordinates(from)
	c2, r2, err2 := excelize.CellNameToCoordinates(to)
	return Place{min(r1, r2) - 1, min(c1, c2) - 1}, Place{max(r1, r2) - 1, max(c1, c2) - 1}, errors.Join(err1, err2)
}

// countHidden counts the hidden rows and columns that have anything in them.
func (s *sheetReader) countHidden() error {
	filledColumns := map[int]bool{}
	for r, cells := range s.Rows {
		visible, err := s.file.GetRowVisible(s.name, r+1)
		if err != nil {
			return err
		}
		if !visible && slices.ContainsFunc(cells, func(text string) bool { return text != "" }) {
			s.HiddenRows++
		}
		for c, text := range cells {
			filledColumns[c] = filledColumns[c] || text != ""
		}
	}
	for c, filled := range filledColumns {
		name, err1 := excelize.ColumnNumberToName(c + 1)
		visible, err2 := s.file.GetColVisible(s.name, name)
		if err := errors.Join(err1, err2); err != nil {
			return err
		}
		if filled && !visible {
			s.HiddenColumns++
		}
	}
	return nil
}
