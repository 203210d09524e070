package input

import (
	"fmt"
	"strings"

	"github.com/monge/monge/internal/i18n/phrase"
)

// note adds to the line on what was read.
func (r *reading) note(format string, args ...any) {
	r.Notes = append(r.Notes, phrase.Verbatim(fmt.Sprintf(format, args...)))
}

// noteCount notes n things, if there are any.
func (r *reading) noteCount(format string, n int, noun string) {
	if n > 0 {
		r.note(format, count(n, noun))
	}
}

func (r *reading) noteCommentLines(n int) {
	r.noteCount("skipped %s", n, "comment line")
}

func (r *reading) noteTitles(t *table, n int) {
	r.noteCount("skipped %s above the table", n, t.unit)
}

// count writes "1 row" or "3 rows".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// list writes a few names, as in `columns "a", "b" and 3 more`.
func list(noun string, names []string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	text := strings.Join(quoted, ", ")
	if len(names) > most {
		text += fmt.Sprintf(" and %d more", len(names)-most)
	}
	if len(names) != 1 {
		noun += "s"
	}
	return noun + " " + text
}
