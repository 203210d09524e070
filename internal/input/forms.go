package input

import (
	"regexp"
	"strings"
	"unsafe"

	"github.com/monge/monge/internal/input/charset"
	"github.com/monge/monge/internal/text/phrase"
)

// A textForm is one way of writing a problem as text. Each has a file of its own.
type textForm struct {
	recognize func(text string) bool
	read      func(r *reading, text string) error
}

// textForms are tried in order. Text of no other form is a delimited table.
var textForms = []textForm{
	{isJSONObject, (*reading).readJSON},
	{isMatrixMarket, (*reading).readMatrixMarket},
	{isDIMACS, (*reading).readDIMACS},
	{isLaTeX, (*reading).readLaTeX},
	{isArray, (*reading).readArray},
}

func (r *reading) readFile(data []byte) error {
	if err := r.checkHead(data); err != nil {
		return err
	}
	if IsWorkbook(data) {
		return r.readWorkbook(data)
	}
	if r.Sheet != "" && r.files == 1 {
		return phrase.Errorf("--sheet is for xlsx files, and this is text; leave it out")
	}
	text, err := r.decode(data)
	if err != nil {
		return err
	}
	for _, form := range textForms {
		if form.recognize(text) {
			return form.read(r, text)
		}
	}
	return r.readDelimited(text)
}

// readTable reads the cells of any form that has rows and columns. The flags say
// what they hold.
func (r *reading) readTable(t *table) error {
	if len(t.records) == 0 {
		return phrase.Errorf("there is nothing in it; give a table of numbers or a JSON instance")
	}
	t, err := r.cut(t)
	if err != nil {
		return err
	}
	if !r.namesColumns() {
		return r.readMatrix(t)
	}
	if r.namesStrips() {
		r.dropRows(r.newFinder(t))
	}
	if r.Weight != "" {
		return r.readPairs(t)
	}
	return r.readMeasurements(t)
}

// decode returns the text of a file. Lines that are to be ignored are left
// empty, so that every line keeps its number.
func (r *reading) decode(data []byte) (string, error) {
	data, legacy, err := charset.Decode(data, r.Encoding)
	if err != nil {
		return "", err
	}
	if legacy != "" {
		r.note(phrase.New("read as %s (--encoding overrides)", legacy))
	}
	text, skip := withoutFence(asString(data)), r.Skip
	comments, isJSON := commentsAboveJSON(text)
	if isJSON {
		skip = comments
	}
	rest := text
	for line := range strings.Lines(text) {
		skip--
		if skip < 0 {
			break
		}
		rest = rest[len(line):]
	}
	skipped := text[:len(text)-len(rest)]
	if isJSON {
		r.noteCommentLines(countFilledLines(skipped))
	}
	return strings.Repeat("\n", strings.Count(skipped, "\n")) + rest, nil
}

// dropComments removes and counts what a pattern matches, but for its first group.
func (r *reading) dropComments(text string, comment *regexp.Regexp) string {
	n := len(comment.FindAllStringIndex(text, -1))
	if n > 0 {
		r.note(phrase.New("skipped %s", phrase.Count(n, "comment")))
	}
	return comment.ReplaceAllString(text, "$1")
}

// asString shares data's memory, which a copy would double.
func asString(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }

// withoutFence removes the marks of a Markdown code block around the text.
func withoutFence(text string) string {
	above, block, opens := strings.Cut(text[:min(len(text), headSize)], "```")
	inside, closes := strings.CutSuffix(strings.TrimSpace(text), "\n```")
	if !opens || !closes || strings.TrimSpace(above) != "" || !strings.Contains(block, "\n") {
		return text
	}
	_, inside, _ = strings.Cut(inside, "\n")
	return above + "\n" + inside
}
