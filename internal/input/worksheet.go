package input

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
)

// sheetReader streams the XML of a worksheet into a table.
type sheetReader struct {
	*table
	shared []string
	skip   int
	size   int // in cells, a long text counting as several

	number int // of the current row
	row    []string
}

var errSheetTooLarge = fmt.Errorf("the sheet is over the limit of %d cells; copy the table to a new sheet", algo.MaxCells)

// noValue stands in a cell whose formula was saved without its result.
const noValue = "=…"

// lastColumn is Excel's own limit, column XFD.
const lastColumn = 16384

// eachElement calls visit at the end of every element with the given
// name. It passes the text of its <t> or <v> descendants, less any phonetic
// guides, and whether it has a formula without a value. start sees every element begin.
func eachElement(d *xml.Decoder, name string, start func(xml.StartElement) error, visit func(text string, uncalculated bool) error) error {
	var text []byte
	var collects, phonetic, uncalculated bool
	for depth := 0; ; {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		} else if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.StartElement:
			depth++
			local := token.Name.Local
			collects, phonetic, uncalculated = local == "t" || local == "v", phonetic || local == "rPh", (uncalculated || local == "f") && local != "v"
			err = start(token)
		case xml.CharData:
			if collects && !phonetic {
				text = append(text, token...)
			}
		case xml.EndElement:
			depth--
			if collects, phonetic = false, phonetic && token.Name.Local != "rPh"; token.Name.Local == name {
				err = visit(strings.ReplaceAll(string(text), internal, " "), uncalculated)
				text, uncalculated = text[:0], false
			}
		}
		if err != nil {
			return err
		}
	}
}

func (s *sheetReader) readStrings(d *xml.Decoder) error {
	return eachElement(d, "si", func(xml.StartElement) error { return nil }, func(text string, _ bool) error {
		if s.shared = append(s.shared, text); len(s.shared) > algo.MaxCells {
			return errSheetTooLarge
		}
		return nil
	})
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (s *sheetReader) readRows(d *xml.Decoder) error {
	var kind string
	var column int // of the current cell, from 1
	start := func(e xml.StartElement) (err error) {
		switch e.Name.Local {
		case "row":
			err = s.endRow()
			if number, convErr := strconv.Atoi(attribute(e, "r")); convErr == nil {
				s.number = number - 1
			}
			s.number, column = s.number+1, 0
		case "c":
			kind, column = attribute(e, "t"), cmp.Or(columnOf(attribute(e, "r")), column+1)
		}
		return err
	}
	s.number = 0
	err := eachElement(d, "c", start, func(text string, uncalculated bool) error {
		switch index, err := strconv.Atoi(text); {
		case kind == "s" && (err != nil || index < 0 || index >= len(s.shared)) || column <= len(s.row) || column > lastColumn:
			return fmt.Errorf("row %d has a broken cell", s.number)
		case kind == "s":
			text = s.shared[index]
		case kind == "b":
			text = strconv.FormatBool(index != 0)
		case text == "" && uncalculated:
			text = noValue
		case text == "":
			return nil
		}
		if s.size += column - len(s.row) + len(text)/32; s.size > algo.MaxCells {
			return errSheetTooLarge
		}
		s.row = append(append(s.row, make([]string, column-1-len(s.row))...), text)
		return nil
	})
	err = cmp.Or(err, s.endRow())
	s.dropEmpty()
	return err
}

// columnOf returns 28 for "AB7", and 0 if there are no letters.
func columnOf(reference string) (column int) {
	for i := 0; i < len(reference) && 'A' <= reference[i] && reference[i] <= 'Z' && column <= lastColumn; i++ {
		column = column*26 + int(reference[i]-'A') + 1
	}
	return column
}

func (s *sheetReader) endRow() error {
	row := s.row
	s.row = s.row[:0]
	if _, isComment := cutComment(cellAt(row, 0)); s.number <= s.skip || len(row) == 0 || isComment && len(row) == 1 {
		return nil
	}
	return s.add(s.number, strings.Join(row, internal))
}
