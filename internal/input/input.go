// Package input turns the files that people have into problems.
//
// A silent misread is the worst outcome. A guess that changes the answer must be
// borne out by the file's structure, or else reading stops with a [Question].
// Whatever is passed over is counted in the notes.
//
// Reading has four stages:
//
//  1. Bytes become a table of cells. forms.go recognizes the form of a file.
//  2. The flags cut the table: cut.go.
//  3. Its layout is found: which cells are labels, weights, amounts or measurements.
//     Each guess is a list of rules that are tried in order; see rules.go.
//  4. Those cells become a problem: matrix.go, pairs.go or measurements.go.
package input

import (
	"cmp"
	"io"
	"path/filepath"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// Result is what was read: a problem, or else the text of a trace.
type Result struct {
	Problem algo.Problem
	Trace   io.Reader

	// Notes name the columns that were used, and count what was passed over.
	Notes []phrase.Text
	// Grid is nil unless the file is a table, and the options ask for it.
	Grid *Grid
}

// reading is a result in the making.
type reading struct {
	Options
	Result

	file, files int // which file is being read, from 0, and of how many

	kept []string // the places of the strips that --keep names

	// These are settled once all the files are read.
	stamps           stamps
	scale            cell.Scale
	firstMeasurement string
	strata           strata
	foundNames       []string // of --drop and --keep
	rounded          int      // how many numbers lost digits
}

// Read reads an instance or a trace from one file, or measurements from two. The result
// shares the files' data, which must not change. An error may be a [Question].
func Read(o Options, files ...File) (*Result, error) {
	if err := o.validate(len(files)); err != nil {
		return nil, err
	}
	r := &reading{Options: o, files: len(files)}
	r.strata = strata{spellings: map[stratumCell]string{}, names: map[string]string{}}
	var names []string
	for i, f := range files {
		r.file = i
		if err := r.readFile(f.Data); err != nil {
			return nil, inFiles(err, f.Name)
		}
		names = append(names, filepath.Base(f.Name))
	}
	err := cmp.Or(r.checkNames(), r.checkPackedDates(), r.checkClock(), r.checkMidnight(), r.countFromOrigin())
	if err != nil {
		return nil, inFiles(err, names...)
	}
	if len(files) == 2 {
		r.nameFiles(files[0].Name, files[1].Name)
	}
	r.noteStrata()
	if r.rounded > 0 {
		r.note(phrase.New("dropped the digits past the 16th or so of %s", phrase.Count(r.rounded, "number")))
	}
	if r.Problem.Title == "" {
		r.Problem.Title = strings.Join(names, ", ")
	}
	return &r.Result, nil
}
