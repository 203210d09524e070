package input

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/monge/monge/internal/input/charset"
	"github.com/monge/monge/internal/text/phrase"
)

// File is the contents of a file, and its name for messages.
type File struct {
	Name string
	Data []byte
}

const (
	// maxFileSize holds a 5,000×5,000 matrix of full-precision numbers three times over.
	maxFileSize = 2<<30 - 1

	// stdinName is the name of the File that is read from standard input.
	stdinName = "standard input"

	// headSize is how much of a file is enough to tell its kind.
	headSize = 4096
)

var errTooLarge = phrase.Errorf("the file is over the limit of 2 GB; keep only the columns that you need")

// Open reads the file at path, or stdin if path is "-".
func (o Options) Open(path string, stdin io.Reader) (File, error) {
	if path == "-" {
		return o.ReadAll(stdinName, stdin, 0)
	}
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return File{}, phrase.Errorf("%s: there is no such file; check the path, or see the commands with monge --help", path)
	}
	if err != nil {
		return File{}, err
	}
	defer func() { _ = file.Close() }() // nothing was written
	info, err := file.Stat()
	switch {
	case err != nil:
		return File{}, err
	case info.IsDir():
		return File{}, phrase.Errorf("%s: this is a folder; name a file", path)
	case info.Size() > maxFileSize:
		return File{}, inFiles(errTooLarge, path)
	}
	return o.ReadAll(path, file, int(info.Size()))
}

// ReadAll judges the head of a stream before it asks for the rest, which may never end.
func (o Options) ReadAll(name string, source io.Reader, expectedSize int) (File, error) {
	var buffer bytes.Buffer
	_, err := buffer.ReadFrom(io.LimitReader(source, headSize))
	if err == nil {
		err = o.checkHead(buffer.Bytes())
	}
	if err == nil && buffer.Len() == headSize {
		buffer.Grow(expectedSize + bytes.MinRead)
		_, err = buffer.ReadFrom(io.LimitReader(source, maxFileSize+1-headSize))
	}
	if err == nil && buffer.Len() > maxFileSize {
		err = errTooLarge
	}
	if err != nil {
		return File{}, inFiles(err, name)
	}
	return File{Name: name, Data: buffer.Bytes()}, nil
}

// inFiles says which files an error is about.
func inFiles(err error, names ...string) error {
	var places []phrase.Text
	for _, name := range names {
		place := phrase.Verbatim(name)
		if name == stdinName {
			place = phrase.New("standard input")
		}
		places = append(places, place)
	}
	return placed(phrase.Join(", ", places...), err)
}

// checkHead refuses a file that begins as neither a workbook nor text.
func (o Options) checkHead(data []byte) error {
	head := data[:min(len(data), headSize)]
	if err := refuseForeign(head); err != nil || IsWorkbook(head) {
		return err
	}
	return charset.Check(head, o.Encoding)
}

var errMATLAB = phrase.Errorf(`this is a MATLAB .mat file; save the matrix with writematrix(W, "w.csv")`)

// foreignForms are not read, but are refused by name, with the way to convert them.
var foreignForms = []struct {
	at      int
	magic   string
	refusal error
}{
	{0, "\x93NUMPY", phrase.Errorf("this is a NumPy .npy file; convert it with %s",
		`numpy.savetxt("w.csv", numpy.load(FILE), delimiter=",")`)},
	{0, "MATLAB 5.0 MAT", errMATLAB},
	{0, "MATLAB 7.3 MAT", errMATLAB},
	{0, "PAR1\x15", phrase.Errorf("this is a Parquet file; convert it with %s",
		`pandas.read_parquet(FILE).to_csv("data.csv", index=False)`)},
	{0, "\xd0\xcf\x11\xe0", phrase.Errorf("this is an old or password-protected Excel file; " +
		"save it as xlsx without a password, or as CSV")},
	{30, "mimetypeapplication/vnd.oasis", phrase.Errorf("this is an OpenDocument file; save it as xlsx or CSV")},
	{0, "%PDF-", phrase.Errorf("this is a PDF file; copy its table into a text file")},
	{0, "\x1f\x8b", phrase.Errorf("this is a compressed file; " +
		"unpack it first, or pipe it in: gzip -dc FILE | monge solve -")},
}

func refuseForeign(head []byte) error {
	for _, f := range foreignForms {
		if len(head) > f.at && bytes.HasPrefix(head[f.at:], []byte(f.magic)) {
			return f.refusal
		}
	}
	if IsWorkbook(head) && bytes.Contains(head[:min(len(head), 100)], []byte(".npy")) {
		return phrase.Errorf("this is a NumPy .npz file; convert one array with %s",
			`numpy.savetxt("w.csv", numpy.load(FILE)[NAME], delimiter=",")`)
	}
	return nil
}
