package input

import "testing"

func TestCurrencySigns(t *testing.T) {
	check(t, map[string]form{
		"before":         {text: "$5,-$2.50\n\"$3,000\",$4", want: plain},
		"after":          {text: "5 €;-2,5 €\n3.000 €;4 €", want: plain},
		"first row only": {text: "£5\t£-2.5\n3000\t4", want: plain},
		"letters":        {text: "Rs. 5,Rs. 6", want: "[[5 6]]"},
		"yen":            {text: "５円,6円", want: "[[5 6]]"},
		"two currencies": {text: "$5,$6\n$7,€8", want: "error: line 2, column 2: €8 is in another currency than the $ of line 1"},
	})
}

func TestACommaThatCouldGroupThousands(t *testing.T) {
	const question = "error: --decimal point or --decimal comma"
	check(t, map[string]form{
		"semicolons":            {text: "10,125;10,131\n9,870;11,004", want: "[[10.125 10.131] [9.87 11.004]]"},
		"semicolons, hundreds":  {text: "1,234;950\n875;2,345", want: question},
		"semicolons, zeros":     {text: "1,200;95\n87;2,345", want: question},
		"quoted, hundreds":      {text: `"1,234",950`, want: "[[1234 950]]"},
		"quoted, round":         {text: `"1,200","2,500"`, want: "[[1200 2500]]"},
		"quoted, with a point":  {text: `"1,234",0.5`, want: "[[1234 0.5]]"},
		"quoted, nothing tells": {text: `"10,125","10,131"`, want: question},
		"quoted, settled":       {`"10,125","10,131"`, Options{Decimal: "comma"}, "[[10.125 10.131]]"},
	})
}

func TestMeasurementColumns(t *testing.T) {
	ownLabels := Options{Source: "2", Target: "4", SourceLabel: "part", TargetLabel: "hole"}
	check(t, map[string]form{
		"a label for each side": {"part,d,hole,e\nS1,1,H1,2\n,,H2,3", ownLabels, "[1][2 3][S1][H1 H2]"},
		"named in the notes":    {"part,d,hole,e\nS1,1,H1,2", ownLabels, `sources from column "d", labels from column "part", targets from`},
		"two units":             {"shaft,bore\nmm,in\n1,2", columns, `error: column "shaft" is in mm but column "bore" is in in`},
		"groups named once":     {"g,x\na,1\n,2\nb,3\n,4", grouped, "error: write the group in every row"},
		"and skipped":           {"g,x\na,1\n,2\nb,3\n,4", Options{Value: "x", By: "g", Missing: []string{""}}, "[1][3]"},
		"a column of words":     {"shaft,bore\nlow,1\nhigh,2", columns, "error: choose a column of numbers or times"},
		"a column with units":   {"shaft,bore\n1 mm,1\n2 mm,2", columns, "error: write plain numbers without units"},
	})
}

func TestPercentages(t *testing.T) {
	check(t, map[string]form{
		"as in a workbook": {text: "14%;7 %\n0,1%;inf", want: "[[0.14 0.07] [0.001 +Inf]]"},
		"with amounts":     {text: ",X,Supply\na,14%,30\nDemand,20,", want: "[[0.14]][a][X][30][20]"},
		"as labels":        {text: "10%,5,1\n20%,2,9", want: "[[5 1] [2 9]][10% 20%]"},
		"a lost sign":      {text: "14,9\n11%,17%", want: "error: line 2, column 1: 11% mixes percentages"},
		"measured":         {"shaft,bore\n14%,9", columns, "error: line 2, column 2: 9 mixes percentages"},
	})
}
