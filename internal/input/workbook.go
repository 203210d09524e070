package input

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/input/xlsx"
	"github.com/monge/monge/internal/text/phrase"
)

// uncalculated stands in a cell whose formula has no value. It counts as a number
// while the table is laid out, and is an error if it is used.
const uncalculated = "#FORMULA!"

// IsWorkbook reports whether a file is a zip archive, as every xlsx file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func (r *reading) readWorkbook(data []byte) error {
	t, err := r.findSheet(data)
	if err != nil {
		return err
	}
	if t.sheet != nil {
		if t.sheet.Calculated > 0 {
			r.note(phrase.New("calculated %s", phrase.Count(t.sheet.Calculated, "formula")))
		}
		if t.sheet.HiddenRows > 0 {
			r.note(phrase.New("included %s", phrase.Count(t.sheet.HiddenRows, "hidden row")))
		}
		if t.sheet.HiddenColumns > 0 {
			r.note(phrase.New("included %s", phrase.Count(t.sheet.HiddenColumns, "hidden column")))
		}
	}
	return r.readTable(t)
}

// findSheet returns the sheet that --sheet names, or else the first visible one with anything in it.
func (r *reading) findSheet(data []byte) (t *table, err error) {
	book, err := xlsx.Open(data)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, book.Close()) }()

	candidates := book.VisibleSheets
	if r.Sheet != "" {
		chosen := slices.IndexFunc(book.Sheets, func(name string) bool { return cell.Fold(name) == cell.Fold(r.Sheet) })
		if number, err := strconv.Atoi(r.Sheet); chosen < 0 && err == nil {
			chosen = number - 1
		}
		if chosen < 0 || chosen >= len(book.Sheets) {
			return nil, phrase.Errorf("there is no sheet %q; the workbook has the %s", r.Sheet, sheetNoun.list(book.Sheets))
		}
		candidates = book.Sheets[chosen : chosen+1]
	}
	for _, name := range candidates {
		sheet, err := book.Read(name)
		if err != nil {
			return nil, err
		}
		t, comments, err := r.sheetTable(sheet)
		if err != nil || len(t.records) > 0 {
			if r.Sheet == "" && len(book.Sheets) > 1 {
				r.note(phrase.New("read sheet %q of %d (--sheet picks another)", name, len(book.Sheets)))
			}
			r.noteCommentLines(comments)
			return t, err
		}
	}
	return &table{}, nil
}

func (r *reading) sheetTable(sheet *xlsx.Sheet) (t *table, comments int, err error) {
	t = &table{delimiter: internal, unit: sheetRows, sheet: sheet}
	for i := r.Skip; i < len(sheet.Rows); i++ {
		cells := sheet.Rows[i]
		for c := range cells {
			cells[c] = strings.ReplaceAll(cells[c], internal, " ")
			if sheet.Faults[xlsx.Place{Row: i, Column: c}] != nil {
				cells[c] = uncalculated
			}
		}
		cells = trimmed(cells)
		if _, isComment := cutComment(cellAt(cells, 0)); isComment && len(cells) == 1 {
			comments++
		} else if err := t.add(i+1, strings.Join(cells, internal)); err != nil {
			return nil, 0, err
		}
	}
	t.dropEmpty()
	return t, comments, nil
}

func (t *table) sheetPlace(row record, c int) xlsx.Place {
	line, column := t.locate(row, c)
	return xlsx.Place{Row: line - 1, Column: column}
}

// isStoredNumber reports whether a workbook holds a cell as a number. No decimal
// mark applies to it.
func (t *table) isStoredNumber(row record, column int, text string) bool {
	if t.sheet == nil || t.sheet.StoredAsText[t.sheetPlace(row, column)] {
		return false
	}
	_, err := codec.ParseFloat(text)
	return err == nil
}

// faultAt returns why a workbook has no value for a cell, or nil.
func (t *table) faultAt(row record, column int) error {
	if t.sheet == nil {
		return nil
	}
	if fault := t.sheet.Faults[t.sheetPlace(row, column)]; fault != nil {
		return phrase.Errorf("%s: the formula has no saved value, and %w; "+
			"recalculate the workbook in a spreadsheet program, and save it again", t.cellPlace(row, column), fault)
	}
	return nil
}
