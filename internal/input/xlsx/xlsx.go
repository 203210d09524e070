// Package xlsx reads the cells of a workbook, with excelize, as plain text that
// keeps their meaning: numbers at full precision, dates in ISO form, formulas
// calculated, and merged cells filled in.
package xlsx

import (
	"bytes"
	"errors"

	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/internal/text/phrase"
)

// Workbook is an open file. It must be closed.
type Workbook struct {
	Sheets, VisibleSheets []string

	file       *excelize.File
	counts1904 bool // dates are days from 1904, not from 1900
	hasZeros   bool // a formula's saved 0 may be a placeholder
}

// Sheet is the cells of one sheet. Rows and columns count from 0.
type Sheet struct {
	Rows [][]string

	// StoredAsText marks the cells such as 1.234 that are text. Their point may
	// group thousands; that of a number cannot.
	StoredAsText map[Place]bool

	Faults map[Place]error // why a formula with no saved value could not be calculated

	Calculated, HiddenRows, HiddenColumns int
}

// Place is that of a cell.
type Place struct{ Row, Column int }

func damaged(cause any) error {
	return phrase.Errorf("this is not a readable xlsx file (%v); save it again as xlsx, or as CSV", cause)
}

// reportPanic turns a panic into an error: excelize trusts some of what a file says.
func reportPanic(err *error) {
	if cause := recover(); cause != nil {
		*err = damaged(cause)
	}
}

// Open refuses a workbook that is over the limits on size.
func Open(data []byte) (book *Workbook, err error) {
	defer reportPanic(&err)
	if err := checkUnpackedSize(data); err != nil {
		return nil, err
	}
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{
		RawCellValue:      true,
		UnzipSizeLimit:    maxUnpacked,
		UnzipXMLSizeLimit: maxUnpacked, // or else large sheets would go to temporary files
	})
	if err != nil {
		return nil, damaged(err)
	}
	book = &Workbook{file: file, Sheets: file.GetSheetList()}
	return book, book.describe() // with no temporary files, a refused one needs no closing
}

func (b *Workbook) describe() error {
	if len(b.Sheets) == 0 {
		return damaged(phrase.New("it has no sheets"))
	}
	for _, name := range b.Sheets {
		visible, err := b.file.GetSheetVisible(name)
		if err != nil {
			return damaged(err)
		}
		if visible {
			b.VisibleSheets = append(b.VisibleSheets, name)
		}
	}
	properties, err1 := b.file.GetWorkbookProps()
	calculation, err2 := b.file.GetCalcProps()
	if err := errors.Join(err1, err2); err != nil {
		return damaged(err)
	}
	b.counts1904 = is(properties.Date1904, true)
	// In manual mode XlsxWriter asks for no recalculation, and only the build that it claims gives it away.
	version := b.file.WorkBook.FileVersion
	isXlsxWriter := version != nil && version.RupBuild == "4505" && is(calculation.CalcOnSave, false)
	b.hasZeros = is(calculation.FullCalcOnLoad, true) || isXlsxWriter
	return trimSheets(b.file)
}

func is[T comparable](setting *T, value T) bool { return setting != nil && *setting == value }

// Close releases the workbook.
func (b *Workbook) Close() error { return b.file.Close() }
