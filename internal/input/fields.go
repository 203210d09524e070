package input

import (
	"errors"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

// fieldReader reads the lines of a strict format, whose fields have spaces between
// them. Like a bufio.Scanner, it stops at its first error and keeps it.
type fieldReader struct {
	rest      string
	isComment func(firstField string) bool
	rounded   *int

	number   int // of the current line
	fields   []string
	comments int
	err      error
}

func (r *reading) newFieldReader(text string, isComment func(string) bool) *fieldReader {
	return &fieldReader{rest: text, isComment: isComment, rounded: &r.rounded}
}

func (f *fieldReader) fail(err error) {
	if f.err == nil {
		f.err = phrase.Errorf("line %d: %w", f.number, err)
	}
}

// scan moves to the next line that is neither blank nor a comment.
func (f *fieldReader) scan() bool {
	for f.err == nil && f.rest != "" {
		var line string
		line, f.rest, _ = strings.Cut(f.rest, "\n")
		f.number++
		f.fields = strings.Fields(line)
		switch {
		case len(f.fields) == 0:
		case f.isComment(f.fields[0]):
			f.comments++
		default:
			return true
		}
	}
	return false
}

// has checks that the current line has a field for each word of the pattern.
func (f *fieldReader) has(pattern string) bool {
	if len(f.fields) != strings.Count(pattern, " ")+1 {
		f.fail(phrase.Errorf("found %s; write %q", phrase.Count(len(f.fields), "field"), pattern))
	}
	return f.err == nil
}

func (f *fieldReader) next(pattern string) bool { return f.scan() && f.has(pattern) }

func (f *fieldReader) expect(pattern string) {
	if !f.next(pattern) {
		f.fail(phrase.Errorf("the file ends too soon; add the line %q", pattern))
	}
}

// whole returns a field of the current line, or least if it is out of range.
func (f *fieldReader) whole(field, least, most int) int {
	n, err := strconv.Atoi(cellAt(f.fields, field))
	if err != nil || n < least || n > most {
		f.fail(phrase.Errorf("found %.40q; give a whole number from %d to %d", cellAt(f.fields, field), least, most))
		return least
	}
	return n
}

func (f *fieldReader) size(field int) int { return f.whole(field, 1, algo.MaxSide) }

func (f *fieldReader) weight(field int) float64 {
	text := cellAt(f.fields, field)
	w, err := codec.ParseFloat(text)
	switch {
	case errors.Is(err, codec.ErrNotANumber):
		f.fail(phrase.Errorf("%.40q %w; correct it", text, err))
	case err != nil:
		f.fail(phrase.Errorf("%.40s %w", text, err))
	case codec.DropsDigits(text, w):
		*f.rounded++
	}
	return w
}

// finish returns the first error, which may be that the file has not the entries that it declared.
func (f *fieldReader) finish(found, declared int) error {
	if f.err == nil && found != declared {
		return phrase.Errorf("the sizes call for %s, but there are %d; check that the file is whole",
			phrase.Count(declared, "weight"), found)
	}
	return f.err
}
