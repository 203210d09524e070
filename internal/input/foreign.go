package input

import (
	"bytes"
	"fmt"
)

// foreignForms are not read, but are refused by name, with the way to convert them.
var foreignForms = []struct {
	at                int
	magic, name, cure string
}{
	{0, "\x93NUMPY", "a NumPy .npy file",
		`convert it with numpy.savetxt("w.csv", numpy.load(FILE), delimiter=",")`},
	{0, "MATLAB 5.0 MAT", "a MATLAB .mat file", `save the matrix with writematrix(W, "w.csv")`},
	{0, "MATLAB 7.3 MAT", "a MATLAB .mat file", `save the matrix with writematrix(W, "w.csv")`},
	{0, "PAR1\x15", "a Parquet file", `convert it with pandas.read_parquet(FILE).to_csv("data.csv", index=False)`},
	{0, "\xd0\xcf\x11\xe0", "an old or password-protected Excel file", "save it as xlsx without a password, or as CSV"},
	{30, "mimetypeapplication/vnd.oasis", "an OpenDocument file", "save it as xlsx or CSV"},
	{0, "%PDF-", "a PDF file", "copy its table into a text file"},
	{0, "\x1f\x8b", "a compressed file", "unpack it first, or pipe it in: gzip -dc FILE | monge solve -"},
}

func refuseForeign(head []byte) error {
	for _, f := range foreignForms {
		if len(head) > f.at && bytes.HasPrefix(head[f.at:], []byte(f.magic)) {
			return fmt.Errorf("this is %s; %s", f.name, f.cure)
		}
	}
	if isWorkbook(head) && bytes.Contains(head[:min(len(head), 100)], []byte(".npy")) {
		return fmt.Errorf(`this is a NumPy .npz file; convert one array with %s`,
			`numpy.savetxt("w.csv", numpy.load(FILE)[NAME], delimiter=",")`)
	}
	return nil
}
