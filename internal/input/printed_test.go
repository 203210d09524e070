package input

import (
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/korean"
)

func TestSizeLines(t *testing.T) {
	const twoByThree = "[[5 1 8] [2 9 4]] @"
	check(t, map[string]form{
		"wrapped":         {text: " 2\n 5 -2.5 3000\n 4", want: plain},
		"one to a line":   {text: "2\n5\n-2.5\n3000\n4", want: plain},
		"two sizes":       {text: "2 3\n5 1 8\n2 9 4", want: twoByThree},
		"width first":     {text: "3,2,\n5,1,8\n2,9,4", want: twoByThree},
		"all on one line": {text: "2;3\n5;1;8;2;9;4", want: twoByThree},
		"or a first row":  {text: "2 2\n5 -2.5\n3000 4", want: "error: --skip 1 or --header=false"},
		"a first row":     {"2 2\n5 1\n3 4", Options{Header: new(false)}, "[[2 2] [5 1] [3 4]]"},
		"skipped":         {"2 2\n5 -2.5\n3000 4", Options{Skip: 1}, plain},
		"with a k":        {text: "3 3 2\n5 1 8\n2 9 4\n7 7 1", want: "error: --skip 1 or --header=false"},
		"one is lacking":  {text: "3\n5 1 8\n2 9\n7 7 1", want: "error: line 1 could be the size of a 3×3 matrix, but 8 numbers follow"},
	})
}

func TestWrappedPrintOuts(t *testing.T) {
	check(t, map[string]form{
		"R":             {text: "> w\n     [,1] [,2]\n[1,]    5    1\n[2,]    2    9\n     [,3]\n[1,]    8\n[2,]    4", want: "[[5 1 8] [2 9 4]][[1,] [2,]][[,1] [,2] [,3]]"},
		"R, named":      {text: "  X\na 5\nb 3000\n  Y\na -2.5\nb 4", want: labelled},
		"pandas":        {text: "   0  1  \\\n0  5  1   \n1  2  9   \n\n   2  \n0  8  \n1  4  \n\n[2 rows x 3 columns]", want: "[[5 1 8] [2 9 4]][0 1][0 1 2]"},
		"MATLAB":        {text: "W =\n\n Columns 1 through 2\n\n 5 1\n 2 9\n\n Column 3\n\n 8\n 4\n", want: "[[5 1 8] [2 9 4]] @"},
		"two blocks":    {text: "5 1\n2 9\n\n8 4\n7 7", want: "error: line 4 begins a second block"},
		"numbers above": {text: "30 20\n  P Q R\na 5 1 8\nb 2 9 4", want: "error: line 1 has numbers above the table"},
		"the last":      {"5 1\n2 9\n\n8 4\n7 7", Options{Skip: 3}, "[[8 4] [7 7]]"},
	})
}

func TestLaTeX(t *testing.T) {
	check(t, map[string]form{
		"tabular": {text: `\begin{table}[h]\begin{tabular}{l*{2}{r}} \toprule % made up
			& \textbf{X} & $Y$ \\ \midrule
			a & $5$ & $-2.5$ \\[2pt]
			\emph{b} & 3\,000 & 4 \\ \bottomrule \end{tabular}\caption{9 9}\end{table}`, want: labelled},
		"matrix": {text: `$W = \begin{bmatrix} 1 & \infty \\ 2 & 3 \end{bmatrix}$`, want: "[[1 +Inf] [2 3]]"},
		"tableau": {text: `\begin{array}{c|cc|c} & \multicolumn{2}{c}{To} & \\ & X & Y & \text{Supply} \\ \hline
			P & \$8 & M & 5 \\ \text{Demand} & 5 & 0 & \end{array}`, want: "[[8 +Inf]][P][X Y][5][5 0]"},
		"a fraction": {text: "\\begin{pmatrix}\n1 & 2 \\\\\n3 & \\frac{1}{2}\n\\end{pmatrix}", want: "error: line 3, column 2"},
		"two tables": {text: `\begin{matrix} 1 \end{matrix} \begin{matrix} 2 \end{matrix}`, want: "error: this LaTeX has not exactly one table"},
	})
}

func TestNamesThatAreHardToTellFromWeights(t *testing.T) {
	const header, labels = "error: --header=false or --header", "error: --row-labels=false or --row-labels"
	check(t, map[string]form{
		"labels last":           {text: "X,Y,who\n5,-2.5,a\n3000,4,b", want: labelled},
		"with no header":        {text: "5 -2.5 a\n3000 4 b", want: "[[5 -2.5] [3000 4]][a b] @"},
		"groups last":           {text: "1,2,ok\n3,4,ok", want: "error: line 1, column 3"},
		"dates":                 {text: "day,2030-01-01,2030-01-02\n2029-12-01,5,1", want: "[[5 1]][2029-12-01][2030-01-01 2030-01-02]"},
		"labels with spaces":    {text: "New York 5 -2.5\nRome 3000 4", want: "[[5 -2.5] [3000 4]][New York Rome]"},
		"a title":               {text: "Cost matrix\n5 1 8\n2 9 4", want: "[[5 1 8] [2 9 4]] @"},
		"a times table":         {text: "1,2,3,4\n2,4,6,8\n3,6,9,12", want: "[[1 2 3 4] [2 4 6 8] [3 6 9 12]]"},
		"pandas, no index":      {text: "0,1,2\n15,1,8\n2,9,4", want: header},
		"counted rows":          {text: "1,15,1,8\n2,2,9,4\n3,7,7,1", want: labels},
		"numbered staff":        {text: "staff,Ann,Bo\n101,5,1\n102,2,9\n103,7,7", want: labels},
		"ids on top":            {text: "Crew,3,7,12\nAnn,5,1,8\nBo,2,9,4", want: header},
		"rising ids":            {text: "Boat,Cut,Sew,Pack\n1,5,1,8\n2,2,9,4\n4,7,7,1", want: labels},
		"ids last":              {text: "X,Y,id\n5,-2.5,7\n3000,4,3", want: "[[5 -2.5] [3000 4]][7 3][X Y]"},
		"ids in a comment":      {text: "#id,X,Y\n11,5,1\n7,2,9", want: labels},
		"merged headings":       {text: "Who,Job,Job\nWho,10,20\na,5,1\nb,2,9", want: "[[5 1] [2 9]][a b][10 20]"},
		"two rows of headings":  {text: ",N,S\n,1,1\na,5,1\nb,2,9", want: "error: line 2 alone has no label"},
		"two columns of labels": {text: "site,line,X,Y\nN,1,5,1\nN,2,2,9", want: `error: column "line" counts the rows`},
		"unlabelled totals":     {text: ",X,Y\na,5,1\nb,2,9\n,7,10", want: "error: line 4 alone has no label"},
		"row minima":            {text: ",X,Y,Min\na,5,1,1\nb,2,9,2", want: `error: "Min" repeats the least`},
		"someone called Max":    {text: ",Jo,Al,Max\na,5,1,3\nb,2,9,2", want: "[[5 1 3] [2 9 2]]"},
		"an index saved twice":  {text: ",Unnamed: 0,X\n0,0,5\n1,1,2", want: "error: --drop 'Unnamed: 0'"},
		"ids":                   {text: "Part no.,Ann,Bo\n77,5,1\n31,2,9", want: labels},
		"R's header, ids":       {text: "Ann Bo\n77 5 1\n31 2 9", want: labels},
	})
}

func TestTablesAsProgramsPrintThem(t *testing.T) {
	check(t, map[string]form{
		"psql":           {text: " who |  X   |  Y\n-----+------+-----\n a   |    5 | -2.5\n b   | 3000 |    4\n(2 rows)\n", want: labelled},
		"a box":          {text: "┏━━━┳━━━━━━┳━━━━━━┓\n┃   ┃ X    ┃ Y    ┃\n┡━━━╇━━━━━━╇━━━━━━┩\n│ a │ 5    │ -2.5 │\n│ b │ 3000 │ 4    │\n└───┴──────┴──────┘", want: labelled},
		"polars":         {text: "shape: (2, 3)\n┌─────┬──────┬──────┐\n│ who ┆ X    ┆ Y    │\n│ --- ┆ ---  ┆ ---  │\n│ str ┆ i64  ┆ f64  │\n╞═════╪══════╪══════╡\n│ a   ┆ 5    ┆ -2.5 │\n│ b   ┆ 3000 ┆ 4    │\n└─────┴──────┴──────┘", want: labelled},
		"a tibble":       {"# A tibble: 2 × 2\n      x g\n  <dbl> <chr>\n1    40 p\n2    42 q", grouped, "[40][42]"},
		"a cut tibble":   {"# A tibble: 9 × 2\n      x g\n  <dbl> <chr>\n1    40 p\n2    42 q\n# ℹ 7 more rows", grouped, "error: line 6 says that part"},
		"C":              {text: "static const double w[N][2] = { // made up\n {5, -2.5}, /* a */\n {3000, 4} // b\n};", want: plain},
		"Java":           {text: "int[][] w = new int[][] {{1, 2}, {3, 4}};", want: "[[1 2] [3 4]]"},
		"a row a line":   {text: "[5, -2.5]\n[3000, 4]\n", want: plain},
		"a space":        {text: "np.array( [[5, -2.5],\n [3000, 4]])", want: plain},
		"sparse":         {text: "  (0, 0)\t14\n  (0, 1)\t9\n", want: "error: mmwrite"},
		"DIMACS rules":   {text: "c-----\np asn 2 1\ncomment\nn 1\na 1 2 5", want: "[[5]]"},
		"Korean":         {encoded(korean.EUCKR, "서울,1,2"), Options{Encoding: "CP949"}, "[[1 2]][서울]"},
		"Python's names": {encoded(charmap.ISO8859_2, "Łódź,1,2"), Options{Encoding: "iso8859_2"}, "[[1 2]][Łódź]"},
	})
}
