package input

import (
	"github.com/monge/monge/internal/text/phrase"
)

// note adds to the line on what was read.
func (r *reading) note(text phrase.Text) { r.Notes = append(r.Notes, text) }

func (r *reading) noteCommentLines(n int) {
	if n > 0 {
		r.note(phrase.New("skipped %s", phrase.Count(n, "comment line")))
	}
}

func (r *reading) noteTitles(t *table, n int) {
	if n > 0 {
		r.note(phrase.New("skipped %s above the table", t.unit.count(n)))
	}
}

func suppliesFrom(place phrase.Text) phrase.Text { return phrase.New("supplies from %s", place) }
func demandsFrom(place phrase.Text) phrase.Text  { return phrase.New("demands from %s", place) }
