package input

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// In a matrix of spaced text, a label with a space in it falls into several cells.
// The functions here join them again, where the other rows bear that out.

func (r *reading) joinSpacedNames(t *table) {
	t.dropLoneCurrencySigns()
	t.joinWordsOfLabels()
	r.joinNumberedLabels(t)
	t.joinWordsOfHeader()
}

// dropLoneCurrencySigns mends amounts such as 19 €. A second currency stays, and is reported.
func (t *table) dropLoneCurrencySigns() {
	isSign := func(r rune) bool { return unicode.Is(unicode.Sc, r) }
	sign := ""
	for i, row := range t.records {
		at := strings.IndexFunc(row.text, isSign)
		if at < 0 {
			continue
		}
		first, _ := utf8.DecodeRuneInString(row.text[at:])
		sign = cmp.Or(sign, string(first))
		if cells := t.cells(row); slices.Contains(cells, sign) && slices.ContainsFunc(cells, cell.IsNumber) {
			t.records[i].text = strings.ReplaceAll(row.text, sign, " ")
		}
	}
}

// leadingWords counts the cells before the first that is a weight, or might be one.
func leadingWords(cells []string) int {
	isWeight := func(text string) bool { return cell.IsNearNumber(text) || cell.IsClosed(text) }
	if at := slices.IndexFunc(cells[1:], isWeight); at >= 0 && !cell.IsNearNumber(cells[0]) {
		return at + 1
	}
	return 0
}

// joinWordsOfLabels mends labels such as New York. Two columns of words are left
// apart: there every row has as many, and no wide gap sets them off.
func (t *table) joinWordsOfLabels() {
	weights := t.commonestWeights()
	if weights < 2 {
		return
	}
	joined, lengths, allSetOff := map[int]string{}, map[int]bool{}, true
	for i, row := range t.records {
		cells := t.cells(row)
		words := leadingWords(cells)
		label := strings.Join(cells[:words], " ")
		holdsAmounts := i == len(t.records)-1 && cell.NamesAmounts(label)
		if words == 0 || !holdsAmounts && (len(cells)-words != weights || !mostlyNumbers(quoted(cells[words:]), 1)) {
			continue
		}
		lengths[words] = true
		if words > 1 {
			joined[i] = quoted(append([]string{label}, cells[words:]...))
			allSetOff = allSetOff && (holdsAmounts || isSetOff(row, label))
		}
	}
	if len(lengths) > 1 || allSetOff {
		for i, text := range joined {
			t.records[i].text = text
		}
	}
}

// commonestWeights returns how many cells follow the words in most of the last rows.
func (t *table) commonestWeights() (weights int) {
	rowsWith := map[int]int{} // by the number of weights
	for _, row := range t.tail() {
		cells := t.cells(row)
		if words := leadingWords(cells); words > 0 {
			n := len(cells) - words
			rowsWith[n]++
			if rowsWith[n] > rowsWith[weights] || rowsWith[n] == rowsWith[weights] && n > weights {
				weights = n
			}
		}
	}
	return weights
}

func isSetOff(row record, label string) bool {
	return strings.HasPrefix(strings.TrimSpace(row.text), label+"  ")
}

// joinNumberedLabels mends labels such as Depot 1, whose number would be taken for
// a weight. Either the word repeats, or a wider gap than that within it sets each label off.
func (r *reading) joinNumberedLabels(t *table) {
	s := t.findShape(ofMatrix)
	if s.holdsValues(0) || s.width < 3 {
		return
	}
	first := s.firstFit(t)
	var numbered []int
	var words, labels []string
	allSetOff := true
	for i := first; i < len(t.records); i++ {
		cells := t.cells(t.records[i])
		holdsAmounts := i == len(t.records)-1 && cell.NamesAmounts(cells[0]) && !slices.Contains(words, cells[0])
		if len(cells) < s.width || holdsAmounts {
			continue
		}
		if _, err := strconv.ParseUint(cells[1], 10, 64); err != nil || strings.Contains(t.records[i].text, `"`) {
			return
		}
		label := cells[0] + " " + cells[1]
		numbered, words, labels = append(numbered, i), append(words, cells[0]), append(labels, label)
		allSetOff = allSetOff && isSetOff(t.records[i], label)
	}
	headerAgrees := first > 0 && len(t.cells(t.records[first-1])) == s.width-2
	if !areNumberedLabels(words, labels, s.width, allSetOff && headerAgrees) {
		return
	}
	for at, i := range numbered {
		t.records[i].text = quoted(append([]string{labels[at]}, t.cells(t.records[i])[2:]...))
	}
	r.note(phrase.New("took %q for one label (quote the labels if it is not)", labels[0]))
}

func areNumberedLabels(words, labels []string, width int, areSetOff bool) bool {
	wordRepeats := distinct(words) < len(words) && distinct(labels) == len(labels)
	if width == 3 { // with several words, it is a list of pairs
		return wordRepeats && distinct(words) == 1
	}
	return wordRepeats || areSetOff && len(words) > 0
}

// joinWordsOfHeader mends headings such as Store 1 and Total supply, if that
// gives each column one.
func (t *table) joinWordsOfHeader() {
	s := t.findShape(ofMatrix)
	above := s.firstFit(t) - 1
	if above < 0 || strings.Contains(t.records[above].text, `"`) {
		return
	}
	header := &t.records[above]
	cells := t.cells(*header)
	withAmounts := joinLastHeading(cells)
	for _, names := range [][]string{wideGaps(header.text, spaces), withAmounts, joinNumberedNames(withAmounts)} {
		lacksOne := len(names) == s.width-1 && (!s.holdsValues(0) || cell.NamesAmounts(names[len(names)-1]))
		fits := len(names) == s.width || lacksOne
		if fits && len(names) > 1 && len(names) < len(cells) && !slices.ContainsFunc(names, isSeveralNumbers) {
			header.text = quoted(names)
			return
		}
	}
}

func isSeveralNumbers(text string) bool { return mostlyNumbers(text, 2) }

// joinLastHeading joins the last words if they are a heading for amounts.
func joinLastHeading(cells []string) []string {
	from := len(cells)
	for from > 0 && cell.BelongsToAmounts(cells[from-1]) && len(cells[from-1]) > 1 {
		from--
	}
	heading := strings.Join(cells[from:], " ")
	if !cell.NamesAmounts(heading) {
		return cells
	}
	return append(slices.Clone(cells[:from]), heading)
}

// joinNumberedNames joins Store 1 Store 2, where the word repeats.
func joinNumberedNames(cells []string) (names []string) {
	for i, text := range cells {
		repeats := i > 2 && cells[i-3] == cells[i-1] || i > 0 && cellAt(cells, i+1) == cells[i-1]
		if repeats && cell.IsNumber(text) && cell.IsText(cells[i-1]) {
			names[len(names)-1] += " " + text
		} else {
			names = append(names, text)
		}
	}
	return names
}
