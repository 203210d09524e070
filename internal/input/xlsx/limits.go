package xlsx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// A sheet of numbers packs about tenfold. Far more than that is a file made to
// exhaust memory, unless it is small either way.
const (
	maxUnpacked    = 2<<30 - 1
	maxPackingRate = 100
	harmlessSize   = 32 << 20
	maxGaps        = 2_000_000 // places with no cell, left of a row's last; each takes about 300 bytes
	maxMergedCells = 5_000_000 // bounds the copies that a few bytes can ask for
)

var errMergedCells = phrase.Errorf("the merged ranges are over the limit of %d cells; unmerge them", maxMergedCells)
var errTooManyCells = phrase.Errorf("a sheet has too many cells, or too many gaps between them; " +
	"copy the table to a new workbook")

func checkUnpackedSize(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	var unpacked uint64 // archive/zip holds each member to its declared size
	for _, member := range archive.File {
		unpacked += min(member.UncompressedSize64, 1<<40)
	}
	if unpacked > maxUnpacked || unpacked > harmlessSize && unpacked > maxPackingRate*uint64(len(data)) {
		return phrase.Errorf("the workbook unpacks to %d MB, over the limit of 2 GB or %d times its size; "+
			"save the sheet as CSV", unpacked>>20, maxPackingRate)
	}
	return nil
}

var lastEmptyCells = regexp.MustCompile(`(<c [^<>]*(/>|></c>)\s*)+</row>`)
var sharedAcrossSheets = regexp.MustCompile(`(<f [^<>]*"shared"[^<>]*>)([^<]*!(\$[A-Z]+\d|[A-Z])[^<]*)`)

// trimSheets drops the empty cells that end a row, and counts the rest, before excelize loads a sheet.
// It makes a cell for every place left of a row's last, so a small file could ask for billions.
func trimSheets(file *excelize.File) error {
	for name, part := range file.Pkg.Range {
		if xml, isBytes := part.([]byte); isBytes && strings.Contains(fmt.Sprint(name), "sheet") {
			xml = lastEmptyCells.ReplaceAll(xml, []byte("</row>"))
			// excelize would not move the reference to the other sheet. An unknown function is refused.
			xml = sharedAcrossSheets.ReplaceAll(xml, []byte("${1}SHARED(${2})"))
			if places := countPlaces(xml); places > algo.MaxCells || places-bytes.Count(xml, []byte(" r=")) > maxGaps {
				return errTooManyCells
			}
			file.Pkg.Store(name, xml)
		}
	}
	return nil
}

// countPlaces adds up the widths of a sheet's rows, from references such as r="AB7".
func countPlaces(xml []byte) (places int) {
	widths := map[int]int{}
	for after := range bytes.SplitSeq(xml, []byte(" r=")) {
		reference := bytes.TrimLeft(after[:min(len(after), len(`"XFD1048576"`))], `"'`)
		end := max(bytes.IndexAny(reference, `"'`), 0)
		column, row, err := excelize.CellNameToCoordinates(string(reference[:end]))
		if err == nil && column > widths[row] { // a row's number is no cell's name
			places += column - widths[row]
			widths[row] = column
		}
	}
	return places
}
