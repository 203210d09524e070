package report

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/number"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// XLSX writes a workbook with the sheets "pairs", "result" and, if there are such, "curve",
// "certificate" and "unmatched". Labels are text cells, so none can act as a formula.
func XLSX(w io.Writer, r *result.Result) error {
	rows := max(len(r.Pairs), len(r.Curve))
	if c := r.Certificate; c != nil {
		rows = max(rows, len(c.SourceFees)+len(c.TargetFees))
	}
	if rows >= excelize.TotalRows {
		return phrase.Errorf("%d rows are more than a sheet can hold; write a .csv file instead", rows)
	}
	var packed *bytes.Buffer
	err := save.WithTempFolder(func(folder string) (err error) {
		book := excelize.NewFile(excelize.Options{TmpDir: folder})
		err = writeSheets(book, r)
		if err == nil {
			packed, err = book.WriteToBuffer()
		}
		return errors.Join(err, book.Close())
	})
	if err != nil {
		return err
	}
	_, err = packed.WriteTo(w) // only once the folder is gone, since a closed pipe ends the program here
	return err
}

func writeSheets(book *excelize.File, r *result.Result) error {
	if err := book.SetSheetName(book.GetSheetName(0), "pairs"); err != nil {
		return err
	}
	if err := writeSheet(book, "pairs", rowTable(r, 0, len(r.Pairs))); err != nil {
		return err
	}
	if err := writeSheet(book, "result", resultTable(r)); err != nil {
		return err
	}
	if r.Curve != nil {
		if err := writeSheet(book, "curve", curveTable(r)); err != nil {
			return err
		}
	}
	if r.Certificate != nil {
		if err := writeSheet(book, "certificate", certificateTable(r)); err != nil {
			return err
		}
	}
	return writeLongSheet(book, "unmatched", rowTable(r, len(r.Pairs), r.Rows()))
}

// writeLongSheet goes on in "name 2" and so on when a sheet is full. It writes no sheet without rows.
func writeLongSheet(book *excelize.File, name string, t table) error {
	const most = excelize.TotalRows - 1
	for first := 0; first < t.rows; first += most {
		part, title := table{rows: min(t.rows-first, most)}, name
		if first > 0 {
			title = fmt.Sprint(name, " ", first/most+1)
		}
		for _, c := range t.columns {
			cell := func(row int) string { return c.cell(first + row) }
			part.columns = append(part.columns, column{c.heading, c.isText, cell})
		}
		if err := writeSheet(book, title, part); err != nil {
			return err
		}
	}
	return nil
}

func resultTable(r *result.Result) table {
	t := table{rows: 1, columns: []column{
		{"algorithm", true, func(int) string { return string(r.Method) }},
		{"k", false, func(int) string { return r.K.String() }},
		{"cost", false, func(int) string { return number.ForFile(r.Instance, r.Cost).String() }},
	}}
	if !r.Optimal {
		t.columns = append(t.columns, column{"forced", true, func(int) string { return "true" }})
	}
	return t
}

const sheetColumnWidth = 16 // in characters

func writeSheet(book *excelize.File, name string, t table) error {
	if _, err := book.NewSheet(name); err != nil {
		return err
	}
	sheet, err := book.NewStreamWriter(name)
	if err != nil {
		return err
	}
	if err := sheet.SetColWidth(1, len(t.columns), sheetColumnWidth); err != nil {
		return err
	}
	cells := make([]any, len(t.columns))
	for i, c := range t.columns {
		cells[i] = c.heading
	}
	if err := sheet.SetRow("A1", cells); err != nil {
		return err
	}
	for row := range t.rows {
		for i, c := range t.columns {
			cells[i] = sheetCell(c, row)
			if text, isText := cells[i].(string); isText && overflowsCell(text) {
				return phrase.Errorf(
					"%s in row %d of the sheet %s (%s…) is longer than the %d characters that a cell can hold; shorten it, or write a .csv file instead",
					c.heading, row+2, name, string([]rune(text)[:20]), excelize.TotalCellChars)
			}
		}
		if err := sheet.SetRow("A"+strconv.Itoa(row+2), cells); err != nil {
			return err
		}
	}
	return sheet.Flush()
}

// overflowsCell reports whether excelize would silently cut text. It counts UTF-16 units, which never outnumber the bytes.
func overflowsCell(text string) bool {
	return len(text) > excelize.TotalCellChars && len(utf16.Encode([]rune(text))) > excelize.TotalCellChars
}

// sheetCell returns a number where the column has one that a cell can hold, and otherwise text.
func sheetCell(c column, row int) any {
	text := c.cell(row)
	if text == "" {
		return nil
	}
	if !c.isText {
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return number
		}
	}
	return safe.Line(text)
}
