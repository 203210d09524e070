package xlsx

import (
	"fmt"
	"html"
	"strings"
	"testing"
)

// operands is a row of 3, -2.5, 0, 0.1, a blank, text, TRUE, the text 4, 1 and #N/A.
const operands = `<c r="A1"><v>3</v></c><c r="B1"><v>-2.5</v></c><c r="C1"><v>0</v></c><c r="D1"><v>0.1</v></c>
	<c r="F1" t="inlineStr"><is><t>pin</t></is></c><c r="G1" t="b"><v>1</v></c>
	<c r="H1" t="inlineStr"><is><t>4</t></is></c><c r="I1"><v>1</v></c><c r="J1" t="e"><v>#N/A</v></c>`

// resultOf calculates a formula in K1, beside the operands and with a copy of them in the sheet S2.
func resultOf(t *testing.T, formula string) (text string, fault error) {
	t.Helper()
	cell := `<c r="K1"><f>` + html.EscapeString(formula) + `</f></c>`
	sheet := must(readXML(t, "", oneRow(operands+cell), oneRow(operands)))
	return sheet.Rows[0][10], sheet.Faults[Place{0, 10}]
}

// The results are those of LibreOffice.
func TestFormulasAgreeWithLibreOffice(t *testing.T) {
	for formula, want := range map[string]string{
		"IF(A1,7,8)":                        "7",
		"ROUND(2.567,1.9)":                  "2.6",
		"ROUND(123456.125,2)":               "123456.13",
		"ROUND(2.4999999995,0)":             "2",
		"AVERAGE(H1,A1:D1)":                 "0.15",
		"PRODUCT(E1:F1)":                    "0",
		"SUM(0.1,0.2,-0.3)":                 "0",
		"1+2&3":                             "33",
		"S2!F1":                             "pin",
		`"Job "&A1`:                         "Job 3",
		"IF(A1=3,5)":                        "5",
		"(A1>B1)*5":                         "5",
		"1700000000000001-1700000000000000": "1",
		"IF(1.0001>1,7,8)":                  "7",
		"A1-B1":                             "5.5",
		"ABS(B$1-$A1)":                      "5.5",
		"(A1-B1)^2":                         "30.25",
		"SQRT(SUMSQ(A1,A1+I1))":             "5",
		"ROUND(A1*1.1,2)":                   "3.3",
		"ROUND(2.675,2)":                    "2.68",
		"ROUND(1250,-2)":                    "1300",
		"ROUND(-0.2,0)":                     "0",
		"IF(A1>0,A1,999)":                   "3",
		"IF(C1>0,A1/C1,999)":                "999",
		"SUM(A1:F1)":                        "0.6",
		"SUM(A1:B1,C1:D1)":                  "0.6",
		"AVERAGE(A1:F1)":                    "0.15",
		"SUMSQ(A1:B1)":                      "15.25",
		"MAX(B1,E1)":                        "-2.5",
		"LOG10(1000)+LN(EXP(ABS(B1)))":      "5.5",
		"-2^2":                              "4",
		"2^3^2":                             "64",
		"2^-2":                              "0.25",
		"1/A1*A1":                           "1",
		"SUM(E1:F1)":                        "0",
		"ABS(E1)":                           "0",
		"E1+1":                              "1",
		"0.1+0.2-0.3":                       "0",
		"S2!A1+'S2'!$A$1":                   "6",
	} {
		if got, fault := resultOf(t, formula); got != want || fault != nil {
			t.Errorf("%s: got %q and %v, want %s", formula, got, fault, want)
		}
	}
}

func TestOtherFormulasAreRefused(t *testing.T) {
	for formula, want := range map[string]string{
		"SUM(S2!I1:J1)":           "J1 holds #N/A",
		"MIN(I1:J1)":              "#N/A",
		"MAX(I1:J1)":              "#N/A",
		"AVERAGE(I1:J1)":          "#N/A",
		"PRODUCT(I1:J1)":          "#N/A",
		"SUMSQ(I1:J1)":            "#N/A",
		"J1%":                     "#N/A",
		"A1/C1":                   "gives an error",
		"AVERAGE(E1:F1)":          "gives an error",
		"S3!A1":                   "S3",
		"IF(2>1,,5)":              "is not calculated",
		"IF(0.1+0.2>0.3,1,2)":     "is not calculated",
		"IF(F1>5,1,2)":            "is not calculated",
		"ROUND(7/C1,2)":           "is not calculated",
		"(7/C1)%":                 "is not calculated",
		"SUM(A1:G1)":              "G1 holds",
		"SUM(A1:B1*2)":            "is not calculated",
		"SUM(A:A)":                "is not calculated",
		"EXP(1000)":               "is not calculated",
		"1/EXP(1000)":             "is not calculated",
		"LN(0)":                   "is not calculated",
		"0.1^1000":                "is not calculated",
		"F1%":                     "is not calculated",
		`"1.234"+1`:               "is not calculated",
		"ROUND(SQRT(F1),1)":       "is not calculated",
		"ROUND(AVERAGE(E1:F1),1)": "is not calculated",
		"3/C1^B1":                 "is not calculated",
		"1/10^999":                "is not calculated",
		"3/C1^2^B1":               "is not calculated",
		"SIN(1)":                  "is not calculated",
	} {
		if got, fault := resultOf(t, formula); got != "" || !strings.Contains(fmt.Sprint(fault), want) {
			t.Errorf("%s: got %q and %v, want %s", formula, got, fault, want)
		}
	}
}

func TestASharedFormulaMovesItsReferencesOrIsRefused(t *testing.T) {
	for formula, want := range map[string]string{
		"A1*S2!$A$1": "[[2 6 18]] 0",
		"A1*S2!A1":   "[[2  ]] 2",
		"A1*S2!A$1":  "[[2  ]] 2",
	} {
		cells := `<c r="A1"><v>2</v></c><c r="B1"><f t="shared" si="0" ref="B1:C1">` + formula +
			`</f></c><c r="C1"><f t="shared" si="0"/></c>`
		sheet := must(readXML(t, "", oneRow(cells), oneRow(operands)))
		if got := fmt.Sprint(sheet.Rows, len(sheet.Faults)); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestAFormulaCountsAMergedCellOnce(t *testing.T) {
	const merged = `<mergeCells><mergeCell ref="A1:B1"/></mergeCells>`
	const cells = `<c r="A1"><v>3</v></c><c r="C1"><f>SUM(A1:B1)+S2!B1</f></c>`
	sheet := must(readXML(t, "", oneRow(cells)+merged, oneRow(`<c r="A1"><v>5</v></c>`)+merged))
	if got := fmt.Sprint(sheet.Rows); got != "[[3 3 3]]" {
		t.Errorf("got %s", got)
	}
}
