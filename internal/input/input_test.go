package input

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// outcome returns what was read, or the error, as one line.
func outcome(o Options, texts ...string) string {
	var files []File
	for _, text := range texts {
		files = append(files, File{"f", []byte(text)})
	}
	r, err := Read(o, files...)
	if err != nil {
		return "error: " + err.Error()
	}
	p := r.Problem
	got := ""
	for _, part := range []any{asMatrix(p), p.Sources, p.Targets, p.SourceLabels, p.TargetLabels, p.Supply, p.Demand} {
		if text := fmt.Sprint(part); text != "[]" {
			got += text
		}
	}
	return fmt.Sprint(got, " @", p.SourcePositions, p.TargetPositions, " ", phrase.Join("; ", r.Notes...))
}

type form struct {
	text string
	Options
	want string
}

// check wants a reading to begin with want, or an error or a note to contain it.
// It wants the error or the notes in Japanese too.
func check(t *testing.T, forms map[string]form) {
	t.Helper()
	for name, f := range forms {
		got := outcome(f.Options, f.text)
		wanted, isError := strings.CutPrefix(f.want, "error: ")
		if strings.HasPrefix(got, "error: ") != isError || f.want[0] == '[' && !strings.HasPrefix(got, f.want) || !strings.Contains(got, wanted) {
			t.Errorf("%s: %q\ngot  %s\nwant %s", name, f.text, got, f.want)
		}
		checkJapanese(t, name, f)
	}
}

func encoded(enc encoding.Encoding, text string) string {
	out, err := enc.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return out
}

const (
	plain    = "[[5 -2.5] [3000 4]] @"
	labelled = "[[5 -2.5] [3000 4]][a b][X Y] @"
)

var matrixForms = map[string]form{
	"commas":             {text: "5,-2.5\n3000,4", want: plain},
	"padded":             {text: " 5 , -2.5 \n 3000 , 4 \n", want: plain},
	"semicolons":         {text: "5;-2,5\n3.000;4\n", want: plain},
	"tabs":               {text: "5\t-2.5\n3,000\t4\n", want: plain},
	"spaces":             {text: "    5  -2.5\n 3000     4\n", want: plain},
	"spaces and commas":  {text: "5 -2,5\n3000 4\n", want: plain},
	"spaces and tabs":    {text: "5 \t-2.5\n3000 4\n", want: plain},
	"quotes":             {text: `"5","-2.5"` + "\n" + `"3,000","4"`, want: plain},
	"markdown":           {text: "| | X | Y |\n|---|---|---|\n| a | 5 | -2.5 |\n| b | 3000 | 4 |\n", want: labelled},
	"sep line":           {text: "sep=;\n5;-2,5\n3 000;4", want: plain},
	"named delimiter":    {text: "5&-2.5\n3'000&4", Options: Options{Delimiter: "&"}, want: plain},
	"list":               {text: "[[5, -2.5], [3000, 4]]", want: plain},
	"numpy print":        {text: "[[ 5.0e+00 -2.5e+00]\n [ 3.0e+03\n   4.]]", want: plain},
	"numpy repr":         {text: "w = np.array([[5., -2.5],\n  [3000., 4.],], dtype=float32)", want: plain},
	"matlab":             {text: "[5 -2.5; 3000 4]", want: plain},
	"python infinity":    {text: `{"weights": [[1, Infinity]]}`, want: "[[1 +Inf]]"},
	"marked UTF-8":       {text: "\ufeff5,-2.5\r\n3000,4\r\n", want: plain},
	"old Mac":            {text: "5,-2.5\r3000,4\r", want: plain},
	"UTF-16":             {text: encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "5\t-2.5\r\n3000\t4"), want: plain},
	"UTF-16 unmarked":    {text: encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "5,-2.5\n3000,4"), want: plain},
	"Shift_JIS":          {text: encoded(japanese.ShiftJIS, ",穴1,穴2\n軸,１,２"), want: "[[1 2]][軸][穴1 穴2]"},
	"Windows-1252":       {text: encoded(charmap.Windows1252, ",Zürich,Genève\nMüller,1,2"), want: "[[1 2]][Müller][Zürich Genève]"},
	"named encoding":     {text: encoded(charmap.Windows1251, "да,1,2"), Options: Options{Encoding: "windows-1251"}, want: "[[1 2]][да]"},
	"full width":         {text: "５，−２．５\n３ｅ３，＋４", want: plain},
	"title and comments": {text: "Costs for 2024\nmade up by us\n\n# note 1\n5,-2.5\n\n# 9,9\n3000,4\n", want: plain},
	"title over spaces":  {text: "Costs\n5 -2.5\n3000 4", want: plain},
	"empty lines":        {text: ",,,\n,5,,-2.5,\n,,,\n,3000,,4,\n", want: plain},
	"labels":             {text: "Title\n,X,Y\na,5,-2.5\nb,3000,4", want: labelled},
	"named corner":       {text: "who,X,Y\na,5,-2.5\nb,3000,4", want: labelled},
	"column labels":      {text: "X,Y\n5,-2.5\n3000,4", want: "[[5 -2.5] [3000 4]][X Y] @"},
	"ordinal labels":     {text: "1st,2nd\n5,-2.5\n3000,4", want: "[[5 -2.5] [3000 4]][1st 2nd] @"},
	"row labels":         {text: "Lot 1,5,-2.5\n#2,3000,4", want: "[[5 -2.5] [3000 4]][Lot 1 #2] @"},
	"label on two lines": {text: "\"a,\n\"\"b\"\"\",1,2\nc,3,4", want: "[[1 2] [3 4]][a,\n\"b\" c]"},
	"pandas":             {text: ",0,1\n0,5,-2.5\n1,3000,4", want: "[[5 -2.5] [3000 4]][0 1][0 1]"},
	"pandas print":       {text: "   0  1\n0  5  -2.5\n1  3000  4", want: "[[5 -2.5] [3000 4]][0 1][0 1]"},
	"pandas, no index":   {text: "0,1\n5,-2.5\n3000,4", Options: Options{Header: new(true)}, want: "[[5 -2.5] [3000 4]][0 1] @"},
	"distances":          {text: "0,1,2\n1,0,1\n2,1,0", want: "[[0 1 2] [1 0 1] [2 1 0]]"},
	"R write.table":      {text: `"X" "Y"` + "\n" + `"a" 5 -2.5` + "\n" + `"b" 3000 4`, want: labelled},
	"R unquoted":         {text: "V1 V2\n1 5 -2.5\n2 3000 4", want: "[[5 -2.5] [3000 4]][1 2][V1 V2]"},
	"R write.csv":        {text: `"","V1","V2"` + "\n" + `"1",5,-2.5` + "\n" + `"2",3000,4`, want: "[[5 -2.5] [3000 4]][1 2][V1 V2]"},
	"R print":            {text: "     [,1] [,2]\n[1,]    5 -2.5\n[2,] 3000    4", want: "[[5 -2.5] [3000 4]][[1,] [2,]][[,1] [,2]]"},
	"id column":          {text: "id,X,Y\n17,5,-2.5\n4,3000,4", want: "[[5 -2.5] [3000 4]][17 4][X Y]"},
	"tableau":            {text: ",X,Y,Supply\na,5,-2.5,7\nb,3000,4,1.5\nDEMAND,2,6.5,", want: "[[5 -2.5] [3000 4]][a b][X Y][7 1.5][2 6.5]"},
	"numbered tableau":   {text: ",1,2,supply\n1,5,6,7\n2,8,9,1\ndemand,2,6,8", want: "[[5 6] [8 9]][1 2][1 2][7 1][2 6]"},
	"units":              {text: ",X,Y\n,(mm),-\na,5,-2.5\nb,3000,4", want: labelled},
	"fenced":             {text: "```csv\n5,-2.5\n3000,4\n```\n", want: plain},
	"commented JSON":     {text: "// made up\n{\"weights\": [[5, -2.5], [3000, 4]]}", want: plain},
	"spaced labels":      {text: "        A  B\nDepot 1  4  7\nDepot 2  6  5", want: "[[4 7] [6 5]][Depot 1 Depot 2][A B]"},
	"set-off labels":     {text: "        A  B\nDepot 1  4  7\nPlant 1  6  5", want: "[[4 7] [6 5]][Depot 1 Plant 1][A B]"},
	"tight labels":       {text: "a 10  4\nb 11  6", want: "[[10 4] [11 6]][a b]"},
	"other margins":      {text: ",X,Available (t)\na,5,7\nRequired,2,9", want: "[[5]][a][X][7][2]"},
	"remark":             {text: "5 -2.5 # first\n3000 4", want: plain},
	"one cell":           {text: "7\n", want: "[[7]] @"},
	"one column":         {text: "7\n8\n", want: "[[7] [8]] @"},
	"forbidden":          {text: "inf,1\n2,∞", want: "[[+Inf 1] [2 +Inf]]"},
	"large but exact":    {text: "9007199254740992,100000000000000000000,1e32", want: "[[9.007199254740992e+15 1e+20 1e+32]]"},
}

func TestMatrixForms(t *testing.T) { check(t, matrixForms) }

var matrixErrors = map[string]form{
	"nothing":                {text: " \n# only a comment\n", want: "error: there is nothing in it"},
	"prose":                  {text: "no numbers here\nnor here", want: "error: found no row of numbers"},
	"binary":                 {text: "\x00\x00\x00\x01\x00\x00\x00\x00", want: "error: this is not text"},
	"typo":                   {text: "1,2\n3,x4", want: `error: line 2, column 2: "x4" is not a number`},
	"typo on top":            {text: "1,2O,3\n4,5,6\n7,8,9", want: `error: line 1, column 2: "2O"`},
	"typo in the corner":     {text: "x,2\n3,4", want: `error: line 1, column 1: "x"`},
	"typo, spaced":           {text: "l 2 3\n4 5 6\n7 8 9", want: `error: line 1, column 1: "l"`},
	"typo under labels":      {text: ",X,Y\na,1,oops\nb,3,4", want: `error: line 2, column 3: "oops"`},
	"typo in one column":     {text: "1O\n2\n3", want: `error: line 1, column 1: "1O"`},
	"all typos but one":      {text: "x,y,3\n4,5,6", want: `error: line 1, column 1: "x"`},
	"wrong delimiter":        {text: "1 2 3\n4,5,6\n7,8,9", want: "error: line 1 has 1 cell but the other rows have 3"},
	"short first row":        {text: "1,2\n3,4,5\n6,7,8", want: "error: line 1 has 2 cells"},
	"short last row":         {text: "1 2 3\n4 5 6\n7 8", want: "error: line 3 has 2 cells"},
	"long row":               {text: "1,2\n3,4,5\n6,7", want: "error: line 2 has 3 cells"},
	"ragged list":            {text: "[[1, 2],\n [3]]", want: "error: line 2 has 1 cell"},
	"empty cell":             {text: "1,2\n,4\n5,6", want: "error: line 2, column 1: the value is missing"},
	"empty corner":           {text: ",2,3\n4,5,6\n7,8,9", want: "error: line 1, column 1: the value is missing"},
	"n/a in the corner":      {text: "n/a,1,3\n2,0,5", want: "error: line 1, column 1: the value is missing"},
	"error in the corner":    {text: "#DIV/0!,1,3\n2,0,5", want: "error: line 1, column 1"},
	"fraction in the corner": {text: "1/2,1,3\n2,0,5", want: "error: line 1, column 1"},
	"stray byte":             {text: "é,1\nüö\xff,2", want: "error: line 2: a stray byte"},
	"dashes on top":          {text: ",A,B\nP,-,-\nQ,3,4\nR,5,6", want: `error: line 2, column 2: "-"`},
	"crosses on top":         {text: "x,x,x\n3,4,5", want: `error: line 1, column 1: "x"`},
	"label alone on top":     {text: ",A,B\nP,,\nQ,3,4\nR,5,6", want: "error: line 2, column 2: the value is missing"},
	"ids or weights":         {text: "Machine,A,B\n10,4,7\n20,6,5", want: "error: --row-labels"},
	"pivot table":            {text: ",A,B\nP,1,2\nGrand Total,1,2", want: `error: "Grand Total"`},
	"supply first":           {text: ",supply,A\nP,1,2\nQ,1,2", want: "error: --supply supply"},
	"edge list":              {text: "row,col,cost\n1,1,5\n1,2,6", want: "error: a list of pairs"},
	"units":                  {text: "4kg,2kg\n1kg,3kg", want: `error: line 1, column 1: "4kg"`},
	"factor":                 {text: "1.0e+03 *\n1 2 3\n4 5 6", want: "error: a factor for the whole matrix"},
	"missing row":            {text: "NA,NA\n1,2", want: "error: line 1, column 1: the value is missing"},
	"empty named column":     {text: "X,Y,Z\n1,,2\n3,,4", want: `error: "Y" has no weights`},
	"NaN":                    {text: "1,2\n3,NaN", want: `error: line 2, column 2: "NaN" is not a number`},
	"superscript":            {text: "1,2\n3,10²", want: `error: "10²" is not a number`},
	"stray quote":            {text: "1,2\n\"3\"4,5", want: "error: line 2, column 1"},
	"inexact integer":        {text: "1,9007199254740993", want: "error: too many digits"},
	"overflow":               {text: "1,1e400", want: "error: too large"},
	"underflow":              {text: "1,1e-400", want: "error: too small"},
	"either mark":            {text: "1,234\t5\n6\t7", want: "error: --decimal point or --decimal comma"},
	"either point":           {text: "1.234;5\n6;7", want: "error: --decimal point or --decimal comma"},
	"both marks":             {text: "1.5;2\n3;4,5", want: "error: write them all one way"},
	"either delimiter":       {text: "1 234,5 678\n2 345,6 789", want: "error: --delimiter comma or --delimiter space"},
	"years or weights":       {text: "city,2019,2020,2021\nOslo,1,5,2\nRome,3,4,9", want: "error: --header=false or --header"},
	"index or weights":       {text: "worker,T1,T2\n1,5,6\n2,7,8", want: "error: --row-labels=false or --row-labels"},
	"title or header":        {text: "Cost matrix\n1 2 3\n2 4 6\n3 6 9", want: "error: --row-labels"},
	"totals":                 {text: ",X,Total\na,1,1\nb,2,2", want: `error: "Total"`},
	"elided":                 {text: "[[1, ..., 2]]", want: "error: left out"},
	"unclosed":               {text: "[[1, 2], [3, 4]", want: "error: never closed"},
	"deep list":              {text: strings.Repeat("[", 1e5), want: "error: nested too deeply"},
	"deep JSON":              {text: `{"weights":` + strings.Repeat("[", 1e5), want: "error: nested too deeply"},
	"broken JSON":            {text: "{\n\"weights\": [[1 2]]}", want: "error: line 2, column 16: the JSON is broken"},
	"broken after kanji":     {text: `{"title": "軸受", "weights": [[1 2]]}`, want: "error: line 1, column 32:"},
	"list in a list":         {text: `{"sources": [[1, 2], [3]], "targets": [1]}`, want: "error: item 1: found a list"},
	"two objects":            {text: `{"weights": [[1]]} {}`, want: "error: the JSON is broken"},
	"JSON typo":              {text: `{"weights": [[1]], "suply": [1]}`, want: `error: did you mean "supply"`},
	"JSON twice":             {text: `{"weights": [[1]], "k": 1, "k": 0}`, want: "error: twice"},
	"JSON null":              {text: `{"weights": [[1, null]]}`, want: "error: weights: row 1, column 2: null is not a number"},
	"JSON NaN":               {text: `{"sources": [NaN], "targets": [1]}`, want: `error: sources: item 1: "NaN" is not a number`},
	"headless trace":         {text: "{\"matching\":[]}\n{}", want: "error: a trace without its header"},
	"long list":              {text: `{"sources":[` + strings.Repeat("0,", algo.MaxSide) + `0]}`, want: "error: the limit is"},
}

func TestMatrixErrors(t *testing.T) { check(t, matrixErrors) }

var (
	columns = Options{Source: "Shaft", Target: "bore"}
	numbers = Options{Source: "1", Target: "2"}
	grouped = Options{Value: "x", By: "g"}
)

var measurementForms = map[string]form{
	"by name":          {"id,BORE,shaft\n1,2.5,1\n2,4,3", columns, "[1 3][2.5 4] @[1 2] [1 2]"},
	"by number":        {"1,2\n3,4", numbers, "[1 3][2 4]"},
	"under a header":   {"p,q\n1,2\n3,4", numbers, "[1 3][2 4]"},
	"unequal lengths":  {"shaft,bore\n1,2\n,4\n,5", columns, "[1][2 4 5] @[1] [1 2 3] "},
	"short rows":       {"shaft,bore\n1,2\n3\n5", columns, "[1 3 5][2]"},
	"aligned":          {"shaft bore\n  1     2\n        4\n        5", columns, "[1][2 4 5]"},
	"missing":          {"shaft,bore\nNA,2\n,4\n3,n/a", columns, "[3][2 4] @[3] [1 2] sources from column \"shaft\", targets from column \"bore\"; skipped 3 missing values"},
	"declared missing": {"1 -999.0\n3 4", Options{Source: "1", Target: "2", Missing: []string{"-999"}}, "[1 3][4]"},
	"prose":            {"Gauge log\n 1. shaft\n SKIP 25\n\n shaft  bore\n (mm)  (mm)\n-----\n 1 2\n 3 4", numbers, "[1 3][2 4]"},
	"prose and names":  {"Log of shaft bore\nSamples,2\nshaft,bore\n(mm),(mm)\n1,2\n3,4", columns, "[1 3][2 4]"},
	"comment header":   {"# shaft bore\n1 2\n3 4", columns, "[1 3][2 4]"},
	"R's short header": {"shaft,bore\n\"1\",5,6\n\"2\",7,8", columns, "[5 7][6 8]"},
	"spaced names":     {"shaft size  bore size\n1  2\n3  4", Options{Source: "shaft size", Target: "bore size"}, "[1 3][2 4]"},
	"decimal commas":   {"shaft;bore\n1,5;2\n3;4,25", columns, "[1.5 3][2 4.25]"},
	"groups":           {"x,g\n1,M\n2,f\n3,m\n4,NA", grouped, "[1 3][2] @[1 3] [2]"},
	"groups, noted":    {"x,g\n1,M\n2,f\n3,m\n4,NA", grouped, `by column "g", sources are "M" and targets "f"; skipped 1 row with a missing group`},
	"numeric groups":   {"x g\n1 1.000\n2 2.000\n3 3.000", Options{Value: "X", By: "2", Source: "2", Target: "1"}, `[2][1] @[2] [1]`},
	"one group named":  {"x,g\n1,a\n2,b", Options{Value: "x", By: "g", Target: "A"}, "[2][1]"},
	"labels, amounts":  {"n,x,g,u\np,9,a,2\nq,1,b,3", Options{Value: "x", By: "g", Label: "n", Supply: "u", Demand: "u"}, "[9][1][p][q][2][3]"},

	"typo":                  {"shaft,bore\n1,2\n3,4x", columns, `error: line 3, column 2: "4x" is not a number`},
	"typo on top":           {"1,2x\n3,4\n5,6", numbers, `error: line 1, column 2: "2x"`},
	"summary row":           {"part,shaft,bore\nA,1,2\nMean,1,2", columns, "error: --drop Mean or --keep Mean"},
	"over on top":           {"OVER,OVER\n1,2", numbers, `error: line 1, column 1: "OVER"`},
	"R's header, by number": {"shaft bore\n1 5 6\n2 7 8", numbers, "error: give the columns by name"},
	"typos on top":          {"shaft,bore\nl,z\n3,4", columns, `error: line 2, column 1: "l"`},
	"NaN":                   {"shaft,bore\n1,NaN\n3,4", columns, `error: --missing "NaN"`},
	"infinite":              {"shaft,bore\n1,inf", columns, "error: not finite"},
	"no such column":        {"shaft,hole\n1,2", columns, `error: no column "bore"; line 1 has the columns "shaft", "hole"`},
	"no such number":        {"1,2", Options{Source: "1", Target: "3"}, "error: the table has 2 columns"},
	"twice":                 {"shaft,bore,Bore\n1,2,3", columns, "error: columns 2 and 3 are both called"},
	"long row":              {"shaft,bore\n1,2\n3,4,5\n6,7", columns, "error: line 3 has 3 cells"},
	"hole in spaces":        {"shaft bore\n1 2\n3\n5 6", columns, "error: line 3 has 1 cell"},
	"three groups":          {"x,g\n1,a\n2,b\n3,c", grouped, "error: name two with --source and --target"},
	"no such group":         {"x,g\n1,a\n2,b", Options{Value: "x", By: "g", Source: "z"}, `error: no group "z"`},
	"empty side":            {"shaft,bore\n1,NA", columns, "error: no measurements"},
	"half the flags":        {"1,2", Options{Source: "1"}, "error: go together"},
	"negative amount":       {"x,g,u\n1,a,-1\n2,b,1", Options{Value: "x", By: "g", Supply: "u"}, "error: line 2, column 3: the amount is negative"},
}

func TestMeasurements(t *testing.T) { check(t, measurementForms) }

func TestTwoFiles(t *testing.T) {
	for _, c := range []struct {
		first   string
		decimal string
		want    string
	}{
		{"X\n1.5\n2", "", "[1.5 2][7]"},
		{"x\n1,5\n2,25", "comma", "[1.5 2.25][7]"},
		{"x\n1,5\n2,25", "", "error: f: line 2 could be one number with a decimal comma"},
		{"x\n1\n2,25\n3", "", "error: f: line 3 has 2 cells"},
	} {
		if got := outcome(Options{Value: "x", Decimal: c.decimal}, c.first, "y,x\n0,7"); !strings.HasPrefix(got, c.want) {
			t.Errorf("%q: got %s, want %s", c.first, got, c.want)
		}
	}
}

// fuzzSeeds starts the fuzzer on the forms that the tables above lack.
var fuzzSeeds = map[string]form{
	"Matrix Market": {text: "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 7"},
	"DIMACS":        {text: "p asn 2 1\nn 1\na 1 2 5"},
	"LaTeX":         {text: `\begin{array}{cc} & X \\ a & \multicolumn{1}{c}{1} \end{array}`},
	"size line":     {text: "2\n1 2 3\n4"},
	"wrapped":       {text: " X\na 1\n Y\na 2"},
	"tableau":       {text: "Shop 1 Shop 2 Total supply\nMill 1 M $4 5\nDemand 5 0"},
	"pairs":         {text: "i,j,cost\n1,1,2\n1,2,3"},
	"times":         {text: "2024-01-01 09:00 03/04/2021 1700000000.000000007"},
}

func FuzzRead(f *testing.F) {
	for _, forms := range []map[string]form{matrixForms, matrixErrors, measurementForms, fuzzSeeds} {
		for _, form := range forms {
			if len(form.text) < 200 {
				f.Add(form.text)
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, o := range []Options{{}, {Header: new(true), RowLabels: new(true)}, columns, numbers, grouped, {Value: "1", By: "2", Label: "3"}, {Tableau: new(true)}, {Source: "1", Target: "2", Weight: "3"},
			{Transpose: true, KeepsGrid: true}, {Range: "C1:D9", Transpose: true, Drop: []string{"C:C"}},
			{Range: "B2:D9", Drop: []string{"3:3"}, KeepsGrid: true}, {Label: "2", Supply: "C:C", Demand: "2:2"},
			{Source: "1", Target: "2", Transpose: true, Drop: []string{"a"}, KeepsGrid: true}, {Drop: []string{"A:A", "1:1"}, KeepsGrid: true}} {
			if r, err := Read(o, File{"f", []byte(text)}); err == nil && r.Trace == nil {
				if in, err := algo.New(r.Problem); err == nil {
					if _, err := algo.Solve(t.Context(), in, algo.Options{}); err != nil && r.Problem.K == nil {
						t.Fatalf("%q was read but not solved: %v", text, err)
					}
				}
			}
		}
	})
}

func TestAMarkdownBorderIsNoColumn(t *testing.T) {
	firstTwo := Options{Source: "1", Target: "2"}
	check(t, map[string]form{
		"by number":     {"| 1 | 10 | 100 |\n| 2 | 20 | 200 |", firstTwo, "[1 2][10 20]"},
		"under a title": {"Sizes\n\n| p | q |\n|--|--|\n| 1 | 10 |\n| 2 | 20 |", firstTwo, "[1 2][10 20]"},
		"in an error":   {text: "| | A | B |\n|--|--|--|\n| x | 1 | 2 |\n| y | 3 | zz |", want: "error: line 4, column 3"},
		"no border":     {"1|10\n|20\n|30", firstTwo, "[1][10 20 30]"},
	})
}

func asMatrix(p algo.Problem) [][]float64 {
	matrix := slices.Clone(p.Weights)
	for source, targets := range p.Listed {
		matrix[source] = slices.Repeat([]float64{math.Inf(1)}, p.TargetCount)
		for place, target := range targets {
			matrix[source][target] = p.Weights[source][place]
		}
	}
	return matrix
}
