package input

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/internal/input/cell"
)

// An xlsx file is a zip archive of XML parts (ECMA-376). Only the values of its
// cells matter here. The usual library, excelize, would add about 10 ms to
// the start of every command; the tests use it to write their files.

// A sheet of numbers packs about tenfold. Far more than that is a file made to
// exhaust memory, unless it is small either way.
const (
	maxUnpacked    = 2 << 30
	maxPackingRate = 100
	harmlessSize   = 32 << 20
)

func isWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

func damaged(cause error) error {
	return fmt.Errorf("this is not a readable xlsx file (%w); save it again as xlsx, or as CSV", cause)
}

type workbook struct {
	archive *zip.Reader
	Sheets  []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Parts []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`
}

func openWorkbook(data []byte) (*workbook, error) {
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
	book := &workbook{archive: archive}
	for _, part := range []string{"workbook.xml", "_rels/workbook.xml.rels"} {
		if err := book.read(part, func(d *xml.Decoder) error { return d.Decode(book) }); err != nil {
			return nil, err
		}
	}
	if len(book.Sheets) == 0 {
		return nil, damaged(errors.New("it has no sheets"))
	}
	return book, nil
}

// read parses a part, named as the workbook's relationships name it.
func (b *workbook) read(name string, parse func(*xml.Decoder) error) error {
	if !strings.HasPrefix(name, "/") {
		name = path.Join("/xl", name)
	}
	file, err := b.archive.Open(name[1:])
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = file.Close() }()
	if err = parse(xml.NewDecoder(file)); err != nil && !errors.Is(err, errSheetTooLarge) {
		return damaged(err)
	}
	return err
}

func (r *reading) readWorkbook(data []byte) error {
	t, err := r.workbookTable(data)
	if err != nil {
		return err
	}
	return r.readTable(t)
}

func (r *reading) workbookTable(data []byte) (t *table, err error) {
	book, err := openWorkbook(data)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, sheet := range book.Sheets {
		names = append(names, sheet.Name)
	}
	chosen := slices.IndexFunc(names, func(name string) bool { return cell.Fold(name) == cell.Fold(r.Sheet) })
	if number, err := strconv.Atoi(r.Sheet); chosen < 0 && err == nil {
		chosen = number - 1
	}
	if r.Sheet != "" && (chosen < 0 || chosen >= len(names)) {
		return nil, fmt.Errorf("there is no sheet %q; give --sheet one of the %s", r.Sheet, list("sheet", names))
	}
	s, targets := &sheetReader{skip: r.Skip}, map[string]string{}
	for _, part := range book.Parts {
		if targets[part.ID] = part.Target; strings.HasSuffix(part.Type, "/sharedStrings") && s.shared == nil {
			if err := book.read(part.Target, s.readStrings); err != nil {
				return nil, err
			}
		}
	}
	s.table = &table{delimiter: internal, unit: "row"}
	for i, sheet := range book.Sheets {
		target, unread := targets[sheet.ID]
		if !unread || r.Sheet != "" && i != chosen || r.Sheet == "" && strings.HasSuffix(strings.ToLower(sheet.State), "hidden") {
			continue
		}
		delete(targets, sheet.ID)
		if err := book.read(target, s.readRows); err != nil || len(s.records) > 0 {
			if r.Sheet == "" && len(names) > 1 {
				r.note("read sheet %q of %d (--sheet picks another)", sheet.Name, len(names))
			}
			return s.table, err
		}
	}
	return s.table, nil
}
