package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// readXML reads the first sheet of a workbook with the given settings. The sheets are named S1, S2 and so on.
func readXML(t *testing.T, settings string, sheets ...string) (*Sheet, error) {
	t.Helper()
	const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, office, kind, target)
	}
	linksOf := func(links string) string {
		const namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
		return `<Relationships xmlns="` + namespace + `">` + links + `</Relationships>`
	}
	const namespaces = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="` + office + `"`
	members := map[string]string{"_rels/.rels": linksOf(link("book", "officeDocument", "xl/workbook.xml"))}
	var list, links string
	for i, sheet := range sheets {
		name := fmt.Sprint("S", i+1)
		list += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="%[1]s"/>`, name, i+1)
		links += link(name, "worksheet", "worksheets/"+name+".xml")
		members["xl/worksheets/"+name+".xml"] = "<worksheet " + namespaces + ">" + sheet + "</worksheet>"
	}
	members["xl/workbook.xml"] = "<workbook " + namespaces + ">" + settings + "<sheets>" + list + "</sheets></workbook>"
	members["xl/_rels/workbook.xml.rels"] = linksOf(links)

	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range members {
		must(must(archive.Create(name)).Write([]byte(content)))
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	book := must(Open(file.Bytes()))
	sheet, err := book.Read("S1")
	return sheet, errors.Join(err, book.Close())
}

func oneRow(cells string) string { return "<sheetData><row>" + cells + "</row></sheetData>" }

func TestASavedZeroStandsUnlessItIsAPlaceholder(t *testing.T) {
	const (
		excel      = `<fileVersion appName="xl" rupBuild="27328"/>`
		xlsxWriter = `<fileVersion appName="xl" rupBuild="4505"/>`
		manual     = `<calcPr calcMode="manual" calcOnSave="0"/>`
		cells      = `<c r="A1"><f>1+1</f><v>0</v></c><c r="B1"><f>SIN(0)</f><v>0</v></c>`
	)
	for settings, want := range map[string]string{
		excel + manual:                              "[[0 0]] 0",
		`<calcPr calcMode="manual"/>`:               "[[0 0]] 0",
		xlsxWriter + `<calcPr calcMode="manual"/>`:  "[[0 0]] 0", // Excel 2007
		xlsxWriter + manual:                         "[[2 ]] 1",
		xlsxWriter + `<calcPr fullCalcOnLoad="1"/>`: "[[2 ]] 1",
	} {
		sheet := must(readXML(t, settings, oneRow(cells)))
		if got := fmt.Sprint(sheet.Rows, len(sheet.Faults)); got != want {
			t.Errorf("%s: got %s, want %s", settings, got, want)
		}
	}
}

func TestASheetKeepsWhatItsCellsMean(t *testing.T) {
	const name = "Sheet1"
	file := excelize.NewFile()
	if err := errors.Join(
		file.SetSheetRow(name, "A1", &[]any{"Title"}),
		file.MergeCell(name, "A1", "C1"),
		file.SetSheetRow(name, "A2", &[]any{"1.234", nil, 1.234, true}),
		file.MergeCell(name, "A2", "B2"),
		file.SetCellDefault(name, "A3", "10.199999999999999"),
		file.SetCellFormula(name, "B3", "C2*2"),
		file.SetCellFormula(name, "C3", "C3+1"),
		file.SetRowVisible(name, 3, false),
		file.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}),
	); err != nil {
		t.Fatal(err)
	}
	book := must(Open(must(file.WriteToBuffer()).Bytes()))
	sheet := must(book.Read(name))
	if got := fmt.Sprint(sheet.Rows); got != "[[Title] [1.234 1.234 1.234 true] [10.2 2.468 ]]" {
		t.Errorf("the rows are %s", got)
	}
	if got := fmt.Sprint(sheet.StoredAsText); got != "map[{1 0}:true {1 1}:true]" {
		t.Errorf("stored as text: %s", got)
	}
	if sheet.Calculated != 1 || !errors.Is(sheet.Faults[Place{2, 2}], errCircular) {
		t.Errorf("calculated %d, with the faults %v", sheet.Calculated, sheet.Faults)
	}
	if sheet.HiddenRows != 1 || sheet.HiddenColumns != 0 {
		t.Errorf("hidden: %d rows and %d columns", sheet.HiddenRows, sheet.HiddenColumns)
	}
	if err := book.Close(); err != nil {
		t.Error(err)
	}
}

func TestDaysAreWrittenAsDatesOrClockTimes(t *testing.T) {
	for _, c := range []struct {
		days       float64
		format     timeFormat
		counts1904 bool
		want       string
	}{
		{45000, builtInFormat(14), false, "2023-03-15"},
		{45000, builtInFormat(14), true, "2027-03-16"},
		{45000 + 1.0/86400, builtInFormat(22), false, "2023-03-15 00:00:01"},
		{45355.3784722222, builtInFormat(22), false, "2024-03-04 09:05:00"}, // LibreOffice's 15 digits
		{45355.3868055556, builtInFormat(22), false, "2024-03-04 09:17:00"},
		{45355.3750028935, builtInFormat(22), false, "2024-03-04 09:00:00.25"},
		{145355.378472222, builtInFormat(22), false, "2297-12-18 09:05:00"},
		{45355.375 + 123456e-6/86400, builtInFormat(22), false, "2024-03-04 09:00:00.123456"},
		{61, customFormat("d/m/yyyy"), false, "1900-03-01"},
		{1.5, customFormat("h:mm"), false, "36:00:00"},
		{100, customFormat("[h]:mm"), false, "2400:00:00"},
		{100, builtInFormat(46), false, "2400:00:00"},
		{-1, builtInFormat(14), false, "#DATE!"},
	} {
		s := sheetReader{Workbook: &Workbook{counts1904: c.counts1904}}
		if got := s.timeText(c.days, c.format); got != c.want || c.format == noTime {
			t.Errorf("%v days in format %d: got %s, want %s", c.days, c.format, got, c.want)
		}
	}
}

func TestARowCountsUpToItsLastCell(t *testing.T) {
	const xml = `<row r="1"><c r="C1"/><c r="B1"/><c r="D1"/></row><row r="2"><c r='AA2'/></row>`
	if got := countPlaces([]byte(xml)); got != 4+27 {
		t.Errorf("got %d places", got)
	}
}

func TestEmptyCellsCostNothing(t *testing.T) {
	for _, ending := range []string{"/>", "></c>"} {
		var rows strings.Builder
		for r := 1; r <= 50; r++ {
			fmt.Fprintf(&rows, `<row r="%d"><c r="A%[1]d"><v>%[1]d</v></c><c r="XFD%[1]d" s="0"%s</row>`, r, ending)
		}
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		sheet := must(readXML(t, "", "<sheetData>"+rows.String()+"</sheetData>"))
		runtime.ReadMemStats(&after)
		if got := fmt.Sprint(sheet.Rows[49]); got != "[50]" {
			t.Errorf("the last row is %s", got)
		}
		if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 20 {
			t.Errorf("it took %d MB", megabytes)
		}
	}
}

func TestAnEmptyCellStillPlacesTheNext(t *testing.T) {
	sheet := must(readXML(t, "", oneRow(`<c r="B1"/><c><v>7</v></c>`)))
	if got := fmt.Sprintf("%q", sheet.Rows); got != `[["" "" "7"]]` {
		t.Errorf("got %s", got)
	}
}

func TestAHugeMergedRangeIsRefused(t *testing.T) {
	const sheet = `<sheetData><row r="1"><c r="A1"><v>1</v></c></row><row r="400"><c r="A400"><v>2</v></c></row>
		</sheetData><mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>`
	if _, err := readXML(t, "", sheet); !strings.HasPrefix(fmt.Sprint(err), "the merged ranges") {
		t.Errorf("got %v", err)
	}
}
