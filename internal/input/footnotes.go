package input

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// noteStart matches the words with which a note announces itself, and pandas' last line.
var noteStart = regexp.MustCompile(`(?i)^[*_(]*((notes?|source|units?|key|n\.b\.?)[*_]*:|` +
	`(table|figure) \d+[:.]|[*†※]\s*\pL|注|単位|出典|\[\d+ rows x)`)

// rowCount is the line with which psql ends a table.
var rowCount = regexp.MustCompile(`^\(\d+ rows?\)$`)

const mostNoteLines = 50

// dropNotesBelow removes sentences from under a table. A last row with mistakes in it
// must stay and be reported, so it takes more than words to make a note.
func (r *reading) dropNotesBelow(t *table) {
	end := len(t.records)
	if at := slices.IndexFunc(t.tail(), func(row record) bool { return rowCount.MatchString(row.text) }); at >= 0 {
		end -= len(t.tail()) - at
	}
	for end > 0 && len(t.records)-end < mostNoteLines && t.isProse(t.records[end-1]) {
		end--
	}
	above := table{records: t.records[:end], delimiter: t.delimiter}
	for s, at := above.findShape(ofColumns), end; at < len(t.records); at++ {
		if s.oddRow(t, at).isData() {
			end = at + 1
		}
	}
	if t.bare || end == 0 || end == len(t.records) {
		return
	}
	lastRow, note := t.records[end-1], t.records[end]
	cells := trimmed(t.cells(note))
	isSetApart := note.number > lastRow.number+1 || noteStart.MatchString(strings.Join(cells, " "))
	hasOtherWidth := len(cells) != len(trimmed(t.cells(lastRow)))
	if isSetApart || hasOtherWidth || t.delimiter == spaces {
		r.note(phrase.New("skipped %s below the table", t.unit.count(len(t.records)-end)))
		t.records = t.records[:end]
	}
}

// isData reports whether a row has values where the others have, whatever its label.
// One number after "Source:" may be a year.
func (o oddRow) isData() bool {
	mayBeSource := o.values == 1 && (o.holdsValues(0) || o.delimiter == spaces) && strings.Contains(o.filled[0], ":")
	linesUp := o.written >= o.width && o.delimiter != spaces || o.isFull() && 2*o.near >= o.places
	return o.values > 0 && linesUp && !mayBeSource
}

// isProse reports whether a row announces a note, or reads as a sentence.
func (t *table) isProse(row record) bool {
	cells := slices.DeleteFunc(t.cells(row), func(text string) bool { return text == "" })
	text := strings.Join(cells, " ")
	tokens := strings.Fields(text)
	isData := func(text string) bool { return cell.IsNumber(text) || cell.IsMissing(text) }
	switch {
	case len(tokens) == 0, len(tokens) > 1 && countFunc(tokens[len(tokens)-2:], isData) == 2:
		return false
	case noteStart.MatchString(text), strings.Contains(cells[0], " = "):
		return true
	case t.delimiter == spaces:
		return strings.Contains(text, " = ") || isSentence(tokens, 0)
	}
	return !slices.ContainsFunc(cells, isData) && isSentence(tokens, len(cells))
}

// isSentence wants several words, more than there are cells, and few numbers.
func isSentence(tokens []string, cells int) bool {
	words, numbers := 0, 0
	for _, token := range tokens {
		switch {
		case cell.IsNumber(token):
			numbers++
		case cell.IsUnspaced(token):
			words += utf8.RuneCountInString(token) / 2
		case strings.ContainsFunc(token, unicode.IsLetter) && len(token) > 1:
			words++
		}
	}
	return words > max(2, 2*numbers, cells)
}
