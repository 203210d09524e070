package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/algo"
)

// A sheet of numbers packs about tenfold. Far more than that is a file made to
// exhaust memory, unless it is small either way.
const (
	maxUnpacked    = 2 << 30
	maxPackingRate = 100
	harmlessSize   = 32 << 20
)

func isWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func (r *reading) readWorkbook(data []byte) (t *table, err error) {
	damaged := func(cause any) error {
		return fmt.Errorf("this is not a readable xlsx file (%v); save it again as xlsx, or as CSV", cause)
	}
	defer func() {
		if cause := recover(); cause != nil { // excelize trusts parts of what it reads
			err = damaged(cause)
		}
	}()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	var unpacked uint64 // archive/zip holds each member to its declared size
	for _, member := range archive.File {
		unpacked += min(member.UncompressedSize64, 1<<40)
	}
	if unpacked > maxUnpacked || unpacked > harmlessSize && unpacked > maxPackingRate*uint64(len(data)) {
		return nil, fmt.Errorf("the workbook unpacks to %d MB, over the limit of 2 GB or %d times its size; save the sheet as CSV", unpacked>>20, maxPackingRate)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnpacked})
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = book.Close() }()

	sheets := book.GetSheetList()
	if len(sheets) == 0 {
		return nil, damaged("it has no sheets")
	}
	candidates := sheets
	if r.Sheet != "" {
		at := slices.IndexFunc(sheets, func(name string) bool { return fold(name) == fold(r.Sheet) })
		if number, err := strconv.Atoi(r.Sheet); at < 0 && err == nil {
			at = number - 1
		}
		if at < 0 || at >= len(sheets) {
			return nil, fmt.Errorf("there is no sheet %q; give --sheet one of the %s", r.Sheet, list("sheet", sheets))
		}
		candidates = sheets[at : at+1]
	}
	for _, sheet := range candidates {
		if t, err = r.readSheet(book, sheet); err != nil || len(t.records) > 0 {
			if len(candidates) > 1 {
				r.note("read sheet %q of %d (--sheet picks another)", sheet, len(sheets))
			}
			break
		}
	}
	return t, err
}

func (r *reading) readSheet(book *excelize.File, sheet string) (*table, error) {
	rows, err := book.Rows(sheet)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	t, total := &table{delimiter: internal, unit: "row"}, 0
	for number := 1; rows.Next(); number++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, fmt.Errorf("row %d cannot be read (%w); save the workbook again", number, err)
		}
		for i := range cells {
			total += 1 + len(cells[i])/32
			cells[i] = strings.ReplaceAll(cells[i], internal, " ")
		}
		if total > algo.MaxCells || number > excelize.TotalRows {
			return nil, errors.New("the sheet is over the limit of " + count(algo.MaxCells, "cell") + "; copy the table to a new sheet")
		}
		if _, isComment := cutComment(cellAt(cells, 0)); number > r.Skip && len(cells) > 0 && (!isComment || len(cells) > 1) {
			t.records = append(t.records, record{number, strings.Join(cells, internal)})
		}
	}
	t.dropEmpty()
	return t, rows.Error()
}
