package input

import (
	"fmt"

	"github.com/monge/monge/internal/i18n/phrase"
)

// note adds to the line on what was read.
func (r *reading) note(format string, args ...any) {
	r.Notes = append(r.Notes, phrase.Verbatim(fmt.Sprintf(format, args...)))
}

// noteCount notes n things, if there are any.
func (r *reading) noteCount(format string, n int, things phrase.Text) {
	if n > 0 {
		r.note(format, things)
	}
}

func (r *reading) noteCommentLines(n int) {
	r.noteCount("skipped %s", n, phrase.Count(n, "comment line"))
}

func (r *reading) noteTitles(t *table, n int) {
	r.noteCount("skipped %s above the table", n, t.unit.count(n))
}

func suppliesFrom(place phrase.Text) phrase.Text { return phrase.New("supplies from %s", place) }
func demandsFrom(place phrase.Text) phrase.Text  { return phrase.New("demands from %s", place) }
