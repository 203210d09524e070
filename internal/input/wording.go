package input

import (
	"fmt"

	"github.com/monge/monge/internal/text/phrase"
)

// The parts of which errors and notes are made. A phrase keeps its arguments, so a
// note takes a copy of any text of the file, or it would keep all of it in memory.

// unit is what the numbers of a table's records count.
type unit int

const (
	fileLines unit = iota
	sheetRows
	fileColumns // of a table that was transposed
)

func (u unit) place(n int) phrase.Text {
	return [...]phrase.Text{phrase.New("line %d", n), phrase.New("row %d", n), phrase.New("column %d", n)}[u]
}

func (u unit) count(n int) phrase.Text {
	return [...]phrase.Text{phrase.Count(n, "line"), phrase.Count(n, "row"), phrase.Count(n, "column")}[u]
}

// noun is a kind of thing that has a name.
type noun struct{ singular, plural phrase.Text }

var (
	columnNoun  = noun{phrase.New("column"), phrase.New("columns")}
	fieldNoun   = noun{phrase.New("field"), phrase.New("fields")}
	groupNoun   = noun{phrase.New("group"), phrase.New("groups")}
	sheetNoun   = noun{phrase.New("sheet"), phrase.New("sheets")}
	stratumNoun = noun{phrase.New("stratum"), phrase.New("strata")}
)

// list writes a few names, as in `columns "a", "b" and 3 more`.
func (n noun) list(names []string) phrase.Text {
	const most = 12
	kind := n.plural
	if len(names) == 1 {
		kind = n.singular
	}
	say := func(name string) phrase.Text { return phrase.Verbatim(quoteName(name)) }
	return phrase.New("%s %s", kind, few(names, most, say))
}

// few says the first items, and counts the rest.
func few[T any](items []T, most int, say func(T) phrase.Text) phrase.Text {
	var parts []phrase.Text
	for _, item := range items[:min(len(items), most)] {
		parts = append(parts, say(item))
	}
	first := phrase.Join(", ", parts...)
	if len(items) > most {
		return phrase.New("%s and %d more", first, len(items)-most)
	}
	return first
}

// quoteName returns a copy of a name, in quotes and cut to a readable length.
func quoteName(name string) string { return fmt.Sprintf("%.40q", name) }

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
