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
	`(table|figure) \d|[*†※]\s*\pL|注|単位|出典|\[\d+ rows x|\d+ rows?\)$)`)

const mostNoteLines = 50

// dropNotesBelow removes sentences from under a table. A last row with mistakes in it
// must stay and be reported, so it takes more than words to make a note.
func (r *reading) dropNotesBelow(t *table) {
	end := len(t.records)
	for end > 0 && len(t.records)-end < mostNoteLines && t.isProse(t.records[end-1]) {
		end--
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

// isProse reports whether a row reads as a sentence: it has several words, few
// numbers among them, and no cell of data.
func (t *table) isProse(row record) bool {
	cells := slices.DeleteFunc(t.cells(row), func(text string) bool { return text == "" })
	text := strings.Join(cells, " ")
	tokens := strings.Fields(text)
	if len(tokens) == 0 {
		return false
	}
	isData := func(text string) bool { return cell.IsNumber(text) || cell.IsMissing(text) }
	endsInData := len(tokens) > 1 && isData(tokens[len(tokens)-1]) && isData(tokens[len(tokens)-2])
	isDefinition := strings.Contains(cells[0], " = ") || strings.Contains(text, " = ") && t.delimiter == spaces
	isAnnounced := noteStart.MatchString(text) || isDefinition
	if isAnnounced && !endsInData {
		return true
	}
	if endsInData || t.delimiter != spaces && slices.ContainsFunc(cells, isData) {
		return false
	}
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
	return words >= 3 && words > 2*numbers && (t.delimiter == spaces || words > len(cells))
}
