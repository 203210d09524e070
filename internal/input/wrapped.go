package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// R, pandas and MATLAB print a wide matrix in blocks of columns, one under the other.

// wrappedBlocks is such a print-out, at the end of a table.
type wrappedBlocks struct {
	blocks    [][]record // all of one height
	start     int        // the first record of the print-out
	hasLabels bool       // each block is a header, and rows that repeat their labels
}

var columnsCaption = regexp.MustCompile(`^\s*Columns? \d+( (through|and|to) \d+)?:?\s*$`)

func (t *table) findWrappedBlocks() *wrappedBlocks {
	if w := t.findCaptionedBlocks(); w != nil || t.delimiter != spaces {
		return w
	}
	return t.findLabelledBlocks()
}

// findCaptionedBlocks recognizes MATLAB's and Octave's "Columns 1 through 8".
func (t *table) findCaptionedBlocks() *wrappedBlocks {
	isCaption := func(row record) bool { return columnsCaption.MatchString(row.text) }
	w := &wrappedBlocks{start: slices.IndexFunc(t.records[:min(len(t.records), 10)], isCaption)}
	if w.start < 0 {
		return nil
	}
	for _, row := range t.records[w.start:] {
		if isCaption(row) {
			w.blocks = append(w.blocks, nil)
		} else {
			w.blocks[len(w.blocks)-1] = append(w.blocks[len(w.blocks)-1], row)
		}
	}
	isUneven := func(block []record) bool { return len(block) != len(w.blocks[0]) || len(block) == 0 }
	if slices.ContainsFunc(w.blocks, isUneven) {
		return nil
	}
	return w
}

// findLabelledBlocks works up from the last block, whose header is its one row that is a cell short.
func (t *table) findLabelledBlocks() *wrappedBlocks {
	end := len(t.records)
	lastLabel := t.cellOf(t.records[end-1], 0)
	height := 2
	for height < end && t.cellOf(t.records[end-1-height], 0) != lastLabel {
		height++
	}
	if 2*height > end {
		return nil
	}
	labels := t.columnOf(t.records[end-height+1:], 0)
	isBlock := func(block []record) bool {
		return slices.Equal(t.columnOf(block[1:], 0), labels) && len(t.blockCells(block[0])) == len(t.blockCells(block[1]))-1
	}
	w := &wrappedBlocks{start: end, hasLabels: true}
	for w.start >= height && isBlock(t.records[w.start-height:w.start]) {
		w.blocks = append(w.blocks, t.records[w.start-height:w.start])
		w.start -= height
	}
	slices.Reverse(w.blocks)
	if len(w.blocks) < 2 || slices.Equal(t.cells(w.blocks[0][0]), t.cells(w.blocks[1][0])) { // then they are two matrices
		return nil
	}
	return w
}

// blockCells drops the backslash with which pandas says that a row goes on.
func (t *table) blockCells(row record) []string {
	return split(nil, strings.TrimSuffix(strings.TrimSpace(row.text), `\`), spaces)
}

// joinWrappedBlocks puts the blocks side by side.
func (r *reading) joinWrappedBlocks(t *table, w *wrappedBlocks) {
	records := slices.Clone(t.records[:w.start])
	for i, first := range w.blocks[0] {
		cells := t.blockCells(first)
		for _, block := range w.blocks[1:] {
			more := t.blockCells(block[i])
			if w.hasLabels && i > 0 {
				more = more[1:]
			}
			cells = append(cells, more...)
		}
		if w.hasLabels && i == 0 {
			cells = append([]string{"row"}, cells...) // a corner that says that labels stand under it
		}
		records = append(records, record{first.number, quoted(cells)})
	}
	t.records, t.delimiter = records, spaces
	r.note(phrase.New("joined %s of a wrapped print-out", phrase.Count(len(w.blocks), "block")))
}
