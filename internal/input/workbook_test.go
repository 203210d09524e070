package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestWorkbooks(t *testing.T) {
	book := excelize.NewFile()
	_, _ = book.NewSheet("Costs")
	_, _ = book.NewSheet("Gaps")
	for cell, row := range map[string][]any{"Costs!A1": {"A title"}, "Costs!C3": {"X", "Y"}, "Costs!B4": {"a", 5, -2.5}, "Costs!B5": {"b", 3000, "4"}, "Gaps!A1": {1, 2}, "Gaps!A2": {3}} {
		sheet, at, _ := strings.Cut(cell, "!")
		_ = book.SetSheetRow(sheet, at, &row)
	}
	_, _ = book.NewSheet("Sums")
	_ = book.SetSheetRow("Sums", "A1", &[]any{1, 2})
	_ = book.SetCellValue("Sums", "A2", 3)
	_ = book.SetCellFormula("Sums", "B2", "A1+A2")
	file, _ := book.WriteToBuffer()

	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	member, _ := archive.Create("xl/worksheets/sheet1.xml")
	_, _ = member.Write(make([]byte, 32<<20+1))
	_ = archive.Close()

	check(t, map[string]form{
		"first with data": {text: file.String(), want: labelled + `[] [] read sheet "Costs" of 4`},
		"by name":         {file.String(), Options{Sheet: "costs"}, labelled},
		"by number":       {file.String(), Options{Sheet: "3"}, "error: row 2, column 2: the value is missing"},
		"formula":         {file.String(), Options{Sheet: "sums"}, "[[1 2] [3 4]]"},
		"no such sheet":   {file.String(), Options{Sheet: "x"}, `error: has the sheets "Sheet1", "Costs", "Gaps"`},
		"cut short":       {text: file.String()[:900], want: "error: not a readable xlsx"},
		"bomb":            {text: bomb.String(), want: "error: unpacks to 32 MB"},
	})
}

// The files are written by testdata/workbooks/make.py.
func TestWorkbooksAsPythonWritesThem(t *testing.T) {
	for _, writer := range []string{"openpyxl", "xlsxwriter"} {
		t.Run(writer, func(t *testing.T) {
			data, err := os.ReadFile("testdata/workbooks/" + writer + ".xlsx")
			if err != nil {
				t.Fatal(err)
			}
			sheet := func(name string, o Options, want string) form {
				o.Sheet = name
				return form{string(data), o, want}
			}
			withCommas := columns
			withCommas.Decimal = "comma"
			check(t, map[string]form{
				"formulas":         sheet("formulas", columns, "[2 4 7][3 7 0]"),
				"counted":          sheet("formulas", columns, "calculated 3 formulas"),
				"not calculated":   sheet("lookup", columns, "error: row 3, column 2: the formula has no saved value, and VLOOKUP"),
				"not used":         sheet("unused", columns, "[2][3]"),
				"not a label":      sheet("unused", Options{}, "error: the formula has no saved value"),
				"a text cell":      sheet("text", columns, "[1.375 2.125][2.5 3.625]"),
				"with --decimal":   sheet("text", withCommas, "[1.375 2.125][2.5 3.625]"),
				"dates as labels":  sheet("labels", Options{}, "[[6 1] [2 8]][2030-05-06 2030-05-07][Ito Roy]"),
				"dates as weights": sheet("labels", Options{RowLabels: new(false)}, "error: row 2, column 1"),
				"times":            sheet("times", columns, "[0][3602.25]"),
				"clock":            sheet("clock", columns, "[0][90]"),
				"truth values":     sheet("truth", Options{}, `error: "true" is not a number`),
				"merged":           sheet("merged", grouped, "[1 2][3 4]"),
				"hidden":           sheet("hidden", columns, "included 1 hidden row; included 1 hidden column"),
			})
		})
	}
}

// workbookOf returns a file whose first row has the given values and formulas.
func workbookOf(t *testing.T, numberFormat string, cells ...any) string {
	t.Helper()
	book := excelize.NewFile()
	style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &numberFormat})
	for c, value := range cells {
		name := string(rune('A'+c)) + "1"
		if text, _ := value.(string); strings.HasPrefix(text, "=") {
			err = errors.Join(err, book.SetCellFormula("Sheet1", name, text[1:]))
		} else {
			err = errors.Join(err, book.SetCellValue("Sheet1", name, value), book.SetCellStyle("Sheet1", name, name, style))
		}
	}
	var file strings.Builder
	if err := errors.Join(err, book.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}), book.Write(&file)); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestFormulasAreRightOrRefused(t *testing.T) {
	row := func(want string, cells ...any) form {
		return form{text: workbookOf(t, "General", cells...), want: want}
	}
	check(t, map[string]form{
		"precedence":       row("[[3 9 -9 64 1.5 2]]", 3, "=-A1^2", "=0-A1^2", "=2^A1^2", "=A1*50%", "=12/A1/2"),
		"functions":        row("[[-2.5 -3 7 2.5]]", -2.5, "=ROUND(A1,0)", "=IF(A1<0,7,8)", "=SQRT(POWER(A1,2))"),
		"decimals":         row("[[0.1 0.3]]", 0.1, "=A1+0.2"),
		"equality":         row("error: is not calculated", 0.1, "=IF(A1+0.2=0.3,1,2)"),
		"circular":         row("error: depends on itself", 1, "=C1+1", "=B1+1"),
		"an error further": row("error: 1/A1 is not calculated here, or gives an error", 0, "=SUM(C1:C1)+1", "=1/A1"),
		"an array formula": row("error: A1:B1*2 is not calculated", 1, 2, "=A1:B1*2"),
	})
}

func TestNumberFormats(t *testing.T) {
	check(t, map[string]form{
		"a unit":         {text: workbookOf(t, `0.0 "mm"`, 70.5, 80), want: "[[70.5 80]]"},
		"a currency":     {text: workbookOf(t, `[$€-407] #,##0.00;[Red]-#,##0.00`, 70.5, 80), want: "[[70.5 80]]"},
		"scientific":     {text: workbookOf(t, `0.00E+00`, 70.5, 80), want: "[[70.5 80]]"},
		"elapsed":        {workbookOf(t, "[h]:mm", 70.5, 71), numbers, "[0][43200]"},
		"Japanese":       {workbookOf(t, `yyyy"年"m"月"d"日"`, 45000, 45002), numbers, "[0][172800]"},
		"text in doubt":  {text: workbookOf(t, "General", 1.125, "1,125"), want: "error: --decimal"},
		"text both ways": {text: workbookOf(t, "General", "1.125", "1,5"), want: "error: --decimal"},
	})
}

func TestASparseSheetIsHeldToTheLimit(t *testing.T) {
	var sheet strings.Builder
	for row := 1; row <= 200; row++ {
		fmt.Fprintf(&sheet, `<row r="%d"><c r="XFD%d"><v>1</v></c></row>`, row, row)
	}
	book := excelize.NewFile()
	book.Sheet.Clear()
	book.Pkg.Store("xl/worksheets/sheet1.xml", []byte("<worksheet><sheetData>"+sheet.String()+"</sheetData></worksheet>"))
	file, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	check(t, map[string]form{"sparse": {text: file.String(), want: "error: too many gaps"}})
}
