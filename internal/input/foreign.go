package input

import (
	"bytes"

	"github.com/monge/monge/internal/text/phrase"
)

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
