package report

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/result"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestWorkbookHoldsNumbersAndLabels(t *testing.T) {
	in := must(algo.New(algo.Problem{
		Sources: []float64{1.5, 4}, Targets: []float64{4, 2}, SourceLabels: []string{"軸", "=1+1"},
	}))
	var file bytes.Buffer
	solution := must(algo.Solve(t.Context(), in, algo.Options{Curve: true, Certificate: true}))
	if err := XLSX(&file, result.New(in, solution)); err != nil {
		t.Fatal(err)
	}
	book := must(excelize.OpenReader(&file))
	for sheet, want := range map[string]string{
		"pairs":  "[[source target weight amount source_label source_value target_value] [1 2 0.25 1 軸 1.5 2] [2 1 0 1 =1+1 4 4]]",
		"result": "[[algorithm k cost] [shrink 2 0.25]]",
		"certificate": "[[side vertex label fee price] [source 1 軸 0 0.25] [source 2 =1+1 0 0.25] " +
			"[target 1  0.25 0.25] [target 2  0 0.25]]",
		"curve": "[[k cost] [0 0] [1 0] [2 0.25]]",
	} {
		if got := fmt.Sprint(must(book.GetRows(sheet))); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", sheet, got, want)
		}
	}
	if formula := must(book.GetCellFormula("pairs", "E3")); formula != "" {
		t.Errorf("a label became the formula %s", formula)
	}
	if kind := must(book.GetCellType("pairs", "C2")); kind != excelize.CellTypeUnset {
		t.Errorf("a weight has the cell type %v, not that of a number", kind)
	}
}

func TestWorkbookRefusesALabelThatACellWouldCut(t *testing.T) {
	longest := strings.Repeat("😀", excelize.TotalCellChars/2) + "軸" // an emoji counts as two
	write := func(w io.Writer, labels ...string) error {
		in := must(algo.New(algo.Problem{Sources: []float64{1, 9}, Targets: []float64{1}, SourceLabels: labels}))
		return XLSX(w, result.New(in, must(algo.Solve(t.Context(), in, algo.Options{}))))
	}
	var file bytes.Buffer
	if err := write(&file, longest, "b"); err != nil {
		t.Fatal(err)
	}
	if got := must(must(excelize.OpenReader(&file)).GetCellValue("pairs", "E2")); got != longest {
		t.Errorf("%d bytes of %d are left", len(got), len(longest))
	}
	for sheet, labels := range map[string][]string{"pairs": {longest + "x", "b"}, "unmatched": {"a", longest + "x"}} {
		if err := write(io.Discard, labels...); !strings.Contains(fmt.Sprint(err), "source_label in row 2 of the sheet "+sheet) {
			t.Errorf("%s: got %v", sheet, err)
		}
	}
}
