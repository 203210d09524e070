package input

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"
)

// endless is a stream that counts what was taken from it.
type endless struct {
	next  func() byte
	taken int
}

func (e *endless) Read(p []byte) (int, error) {
	if e.taken > 1<<20 {
		return 0, io.ErrNoProgress
	}
	for i := range p {
		p[i] = e.next()
	}
	e.taken += len(p)
	return len(p), nil
}

func TestAnEndlessBinaryStreamIsRefusedAtItsFirstBytes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, next := range map[string]func() byte{
		"zeros":  func() byte { return 0 },
		"ones":   func() byte { return 1 },
		"0xff":   func() byte { return 0xff },
		"random": func() byte { return byte(random.Uint32()) },
	} {
		stream := &endless{next: next}
		_, err := Options{}.Open("-", stream)
		if err == nil || !strings.Contains(err.Error(), "not text") || stream.taken > headSize {
			t.Errorf("%s: after %d bytes: %v", name, stream.taken, err)
		}
	}
}

func TestForeignFormsAreRefusedByName(t *testing.T) {
	zipHeader := "PK\x03\x04" + strings.Repeat("\x00", 26)
	check(t, map[string]form{
		"npy":  {text: "\x93NUMPY\x01\x00v\x00{'descr': '<f8'}", want: "error: numpy.savetxt"},
		"npz":  {text: zipHeader + "arr_0.npy", want: "error: a NumPy .npz file"},
		"mat":  {text: "MATLAB 5.0 MAT-file\x00", want: "error: writematrix"},
		"ods":  {text: zipHeader + "mimetypeapplication/vnd.oasis.opendocument.spreadsheet", want: "error: OpenDocument"},
		"gzip": {text: "\x1f\x8b\x08", want: "error: gzip -dc"},
	})
}

func TestMATLABArrays(t *testing.T) {
	check(t, map[string]form{
		"lines":       {text: "W = [\n 5 -2.5\n 3000 4\n];", want: plain},
		"same line":   {text: "W = [5, -2.5\n 3000, 4]", want: plain},
		"both":        {text: "W = [5 -2.5;\n 3000 4;\n]", want: plain},
		"mixed":       {text: "[1 2; 3 4\n5 6]", want: "[[1 2] [3 4] [5 6]]"},
		"continued":   {text: "W = [5 ...\n -2.5\n 3000 4]", want: plain},
		"comments":    {text: "W = [ % made up\n 5 -2.5 % 1 2\n 3000 4]", want: "skipped 2 comments"},
		"infinity":    {text: "[Inf 1\n2 Inf]", want: "[[+Inf 1] [2 +Inf]]"},
		"text around": {text: "clear\nW = [1 2; 3 4];\ndisp(W)", want: "skipped 2 lines around the array"},
		"transposed":  {text: "[1 2; 3 4]'", want: "error: transposed"},
		"scaled":      {text: "np.array([[1, 2], [3, 4]]) * 10", want: "error: arithmetic follows"},
	})
}

func TestNotesBelowATable(t *testing.T) {
	check(t, map[string]form{
		"after a gap":     {text: "5,-2.5\n3000,4\n\nCosts are made up, in coins.", want: plain},
		"counted":         {text: "5 -2.5\n3000 4\nNote: made up\nPrices are those of 2019", want: "skipped 2 lines below the table"},
		"padded":          {text: "5;-2,5\n3000;4\nAll costs are made up;", want: plain},
		"Japanese":        {text: "5,-2.5\n3000,4\n単位：円", want: plain},
		"measurements":    {"shaft,bore\n1,2\n\nMeasured on a cold day", columns, "[1][2]"},
		"a spoilt row":    {text: "a,1,2\nb,3,4\nNew York City,see note,see note", want: `error: "see note"`},
		"a label alone":   {text: "a,1,2\nb,3,4\nNew York,,", want: "error: line 3"},
		"a row of words":  {text: "1,2,3\n4,5,6\none,two,three", want: `error: "one"`},
		"a comment count": {"id,shaft,bore\n# 1,1,2\n# 2,3,9\nC,4,4", columns, "skipped 2 comment lines"},
	})
}
