package input

import (
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// Matrix Market (.mtx): a banner, a line of sizes, and then either entries with
// their places, or every entry column by column. A symmetric file has one triangle.

func isMatrixMarket(text string) bool {
	start := strings.TrimLeft(text, " \t\n%")
	return strings.HasPrefix(strings.ToLower(start[:min(len(start), 20)]), "matrixmarket")
}

func (r *reading) readMatrixMarket(text string) error {
	if err := r.refuseTableFlags(phrase.New("a Matrix Market file")); err != nil {
		return err
	}
	firstLine, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	banner := strings.Fields(strings.ToLower(firstLine))
	format, field, symmetry := cellAt(banner, 2), cellAt(banner, 3), cellAt(banner, 4)
	mirror, isKnown := mirrorFactors[symmetry]
	switch {
	case field == "pattern" || field == "complex":
		return phrase.Errorf("this Matrix Market file is of the kind %q, which has no real weights; write it as real", field)
	case !isKnown || format != "coordinate" && format != "array":
		return phrase.Errorf("the Matrix Market banner is unknown; " +
			"write one such as %%%%MatrixMarket matrix coordinate real general")
	}

	lines := r.newFieldReader(text, func(first string) bool { return strings.HasPrefix(first, "%") })
	lines.comments-- // the banner is none
	var n, m int
	var pairs []pair
	var err error
	if format == "coordinate" {
		n, m, pairs, err = readCoordinates(lines)
	} else {
		n, m, pairs, err = readColumns(lines, symmetry)
	}
	if err != nil {
		return err
	}
	if mirror != 0 && n != m {
		return phrase.Errorf("a %d×%d matrix cannot be %s; correct the banner", n, m, symmetry)
	}
	for _, p := range slices.Clone(pairs) {
		if mirror != 0 && p.source != p.target {
			pairs = append(pairs, pair{p.target, p.source, mirror * p.weight, p.line})
		}
	}
	r.note(phrase.New("Matrix Market, %s %s", strings.Clone(symmetry), strings.Clone(format)))
	r.noteCommentLines(lines.comments)
	return r.setPairs(n, m, pairs, fileLines)
}

func readCoordinates(lines *fieldReader) (n, m int, pairs []pair, err error) {
	lines.expect("rows columns entries")
	n, m = lines.size(0), lines.size(1)
	entries := lines.whole(2, 0, n*m)
	for lines.next("row column weight") {
		pairs = append(pairs, pair{lines.whole(0, 1, n) - 1, lines.whole(1, 1, m) - 1, lines.weight(2), lines.number})
	}
	return n, m, pairs, lines.finish(len(pairs), entries)
}

func readColumns(lines *fieldReader, symmetry string) (n, m int, pairs []pair, err error) {
	lines.expect("rows columns")
	n, m = lines.size(0), lines.size(1)
	if err := checkSize(n, m); err != nil {
		return 0, 0, nil, err
	}
	found, wanted := 0, 0
	for column := range m {
		first := 0 // the first row that the file gives
		switch symmetry {
		case "symmetric":
			first = column
		case "skew-symmetric":
			first = column + 1
		}
		if first > column {
			pairs = append(pairs, pair{source: column, target: column})
		}
		wanted += max(n-first, 0)
		for row := first; row < n && lines.next("weight"); row++ {
			pairs = append(pairs, pair{row, column, lines.weight(0), lines.number})
			found++
		}
	}
	for lines.next("weight") {
		found++
	}
	return n, m, pairs, lines.finish(found, wanted)
}

// mirrorFactors says what an entry is multiplied by across the diagonal, or 0 if it is not repeated there.
var mirrorFactors = map[string]float64{"general": 0, "symmetric": 1, "skew-symmetric": -1}
