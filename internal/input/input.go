// Package input turns the files that people have into problems.
//
// A silent misread is the worst outcome. Where two readings make sense, it stops
// and names the flag that settles it; where one is far likelier, it takes that
// one and says so.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unsafe"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input/charset"
)

// Options holds the flags that say how to read a file.
type Options struct {
	// Columns of measurements, each a header name or a number from 1. With By,
	// Source and Target name groups instead.
	Source, Target, Value, By string
	Label, Supply, Demand     string
	Missing                   []string

	Encoding, Sheet, Delimiter, Decimal string
	Skip                                int

	// Header and RowLabels, if not nil, settle what would be guessed.
	Header, RowLabels *bool
}

func (o Options) wantsMeasurements() bool {
	return o.Source+o.Target+o.Value+o.By != ""
}

// Result is what was read: a problem, or else the text of a trace.
type Result struct {
	Problem algo.Problem
	Trace   io.Reader

	// Notes say what was skipped or assumed.
	Notes []string
}

// File is the contents of a file, and its name for messages.
type File struct {
	Name string
	Data []byte
}

// maxFileSize holds a 5,000×5,000 matrix of full-precision numbers three times over.
const maxFileSize = 2<<30 - 1

// Open reads the file at path, or stdin if path is "-".
func Open(path string, stdin io.Reader) (File, error) {
	f, source, size := File{Name: "standard input"}, stdin, int64(0)
	if path != "-" {
		file, err := os.Open(path)
		if errors.Is(err, fs.ErrNotExist) {
			return f, fmt.Errorf("%s: there is no such file; check the path, or see the commands with monge --help", path)
		} else if err != nil {
			return f, err
		}
		defer func() { _ = file.Close() }()
		info, err := file.Stat()
		if err != nil || info.IsDir() {
			return f, fmt.Errorf("%s: this is a folder; name a file", path)
		}
		f.Name, source, size = path, file, info.Size()
	}
	var buffer bytes.Buffer
	if size <= maxFileSize {
		buffer.Grow(int(size) + bytes.MinRead)
		var err error
		if size, err = buffer.ReadFrom(io.LimitReader(source, maxFileSize+1)); err != nil {
			return f, fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	if size > maxFileSize {
		return f, fmt.Errorf("%s: the file is over the limit of 2 GB; keep only the columns that you need", f.Name)
	}
	f.Data = buffer.Bytes()
	return f, nil
}

// Read reads an instance or a trace from one file, or measurements from two. It
// takes over the files' data, which the caller must not touch again.
func Read(o Options, files ...File) (*Result, error) {
	if err := o.validate(len(files)); err != nil {
		return nil, err
	}
	r := &reading{Options: o}
	var names []string
	for i, f := range files {
		if err := r.readFile(f.Data, i, len(files)); err != nil {
			return nil, fmt.Errorf("%s: %w", f.Name, err)
		}
		names = append(names, filepath.Base(f.Name))
	}
	if r.Problem.Title == "" {
		r.Problem.Title = strings.Join(names, ", ")
	}
	return &r.Result, nil
}

func (o Options) validate(files int) error {
	switch {
	case files == 2 && (o.Value == "" || o.Source+o.Target+o.By != ""):
		return errors.New("two files give the sources and the targets; name their column with --value, and leave out --source, --target and --by")
	case o.By != "" && o.Value == "":
		return errors.New("--by splits a column into groups; name that column with --value")
	case files == 1 && o.Value != "" && o.By == "":
		return errors.New("--value needs --by COL to split it into two groups, or a second file; for two columns use --source and --target")
	case o.By == "" && (o.Source == "") != (o.Target == ""):
		return errors.New("--source and --target go together; name both columns")
	case !o.wantsMeasurements() && o.Label+o.Supply+o.Demand != "":
		return errors.New("--label, --supply and --demand name columns beside measurements; add --source and --target, or --value")
	case o.Decimal != "" && o.Decimal != "point" && o.Decimal != "comma" && o.Decimal != "." && o.Decimal != ",":
		return fmt.Errorf("--decimal %s is unknown; choose point or comma", o.Decimal)
	case o.Skip < 0:
		return errors.New("--skip takes a number of lines, 0 or more")
	}
	return nil
}

// reading is a result in the making.
type reading struct {
	Options
	Result
}

func (r *reading) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

func (r *reading) readFile(data []byte, index, files int) (err error) {
	var t *table
	if isWorkbook(data) {
		t, err = r.readWorkbook(data)
	} else if data, err = r.decode(data); err == nil {
		if r.Sheet != "" && files == 1 {
			return errors.New("--sheet is for xlsx files, and this is text; leave it out")
		}
		if isJSONObject(data) {
			return r.readJSON(data)
		}
		t, err = r.readText(unsafe.String(unsafe.SliceData(data), len(data))) // a copy would double the memory
	}
	switch {
	case err != nil:
		return err
	case len(t.records) == 0:
		return errors.New("there is nothing in it; give a table of numbers or a JSON instance")
	case r.wantsMeasurements():
		return r.readMeasurements(t, index, files)
	}
	return r.readMatrix(t)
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

func (r *reading) decode(data []byte) ([]byte, error) {
	text, legacy, err := charset.Decode(data, r.Encoding)
	if legacy != "" {
		r.note("read as %s (--encoding overrides)", legacy)
	}
	return unwrap(text), err
}
