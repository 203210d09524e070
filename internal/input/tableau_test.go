package input

import (
	"fmt"
	"strings"
	"testing"
)

const (
	tableauWeights = "[[8 6] [9 12] [14 5]]"
	tableauAmounts = "[35 50 40][45 80]"
)

// Any headings, in any way of writing a table, give the tableau or a question.
func TestATableauIsNeverReadAsWeights(t *testing.T) {
	known := [][2]string{
		{"Supply", "Demand"}, {"Plant capacity", "Total demand"}, {"Tons available", "Market requirement"},
		{"SUPPLY (t)", "Demand:"}, {"MaxSupply", "units_needed"}, {"a_i", "b_j"}, {"Output", "Orders"},
		{"Angebot", "Bedarf"}, {"供給量", "需要量"}, {"Supply", "Total"}, {"Qty", "Demand"},
	}
	unknown := [][2]string{{"Have", "Want"}, {"Total", "Total"}, {"Tarjonta", "Kysyntä"}}
	writers := map[string]func(cells []string) string{
		"commas":  func(cells []string) string { return strings.Join(cells, ",") },
		"tabs":    func(cells []string) string { return strings.Join(cells, "\t") },
		"spaces":  func(cells []string) string { return strings.Join(cells, " ") },
		"aligned": func(cells []string) string { return strings.Join(cells, "   ") },
		"Markdown": func(cells []string) string {
			return strings.ReplaceAll("| **"+strings.Join(cells, "** | **")+"** |", "****", "")
		},
	}
	names := [][]string{{"Ayr", "Bude", "P", "Q", "R"}, {"1", "2", "1", "2", "3"}, {"Shop 1", "Shop 2", "Mill 1", "Mill 2", "Mill 3"}}
	for i, headings := range append(known, unknown...) {
		for writer, write := range writers {
			for _, name := range names {
				for _, corner := range []string{"", "125"} {
					text := strings.Join([]string{
						write([]string{"", name[0], name[1], headings[0]}),
						write([]string{name[2], "8", "6", "35"}),
						write([]string{name[3], "9", "12", "50"}),
						write([]string{name[4], "14", "5", "40"}),
						write([]string{headings[1], "45", "80", corner}),
					}, "\n")
					got := outcome(Options{}, text)
					if i >= len(known) && strings.Contains(got, "error: ") && strings.Contains(got, "--tableau") {
						got = outcome(Options{Tableau: new(true)}, text)
					}
					if !strings.HasPrefix(got, tableauWeights) || !strings.Contains(got, tableauAmounts) {
						t.Errorf("%s:\n%s\ngot %s", writer, text, got)
					}
				}
			}
		}
	}
}

func TestTableaux(t *testing.T) {
	const question = "error: --tableau or --tableau=false"
	body := "P,8,6,35\nQ,9,12,50\n"
	check(t, map[string]form{
		"other way round":       {text: ",X,Y,Needed\n" + body + "Stock,45,40,", want: "[[8 9] [6 12]][X Y][P Q][45 40][35 50]"},
		"supplies below, alone": {text: ",X,Y\nP,1,2\nQ,3,4\nSupply,5,6", want: "[[1 3] [2 4]][X Y][P Q][5 6] @"},
		"supplies below, total": {text: ",X,Y,Total\nP,1,2,40\nQ,3,4,70\nSupply,50,60,", want: "[[1 3] [2 4]][X Y][P Q][50 60][40 70]"},
		"demands beside, total": {text: ",X,Y,Demand\nP,1,2,40\nQ,3,4,70\nTotal,50,60,", want: "[[1 3] [2 4]][X Y][P Q][50 60][40 70]"},
		"closed routes":         {text: ",X,Y,Z,Supply\nP,x,–,3,5\nQ,M,2,-,5\nDemand,0,5,5,", want: "[[+Inf +Inf 3] [+Inf 2 +Inf]]"},
		"closed on top":         {text: "  X Y Supply\nP M M 5\nQ 1 2 5\nDemand 5 5", want: "[[+Inf +Inf] [1 2]]"},
		"unequal totals":        {text: ",X,Y,Factory output\n" + body + "Store needs,45,90,85/135", want: "[[8 6] [9 12]][P Q][X Y][35 50][45 90]"},
		"two header rows":       {text: ",To,,Supply\nFrom,X,Y,\n" + body + "Demand,45,40,", want: "[[8 6] [9 12]][P Q][X Y][35 50][45 40]"},
		"and numbered":          {text: ",To,,Supply\nPlant,1,2,\n" + body + "Demand,45,90,", want: "[[8 6] [9 12]][P Q][1 2][35 50][45 90]"},
		"outer labels":          {text: ",,X,Y,Supply\nFrom,P,8,6,35\n,Q,9,12,50\nDemand,,45,40,", want: "[[8 6] [9 12]][P Q][X Y][35 50][45 40]"},
		"one side":              {text: ",X,Y,Capacity\n" + body, want: "[[8 6] [9 12]][P Q][X Y][35 50] @"},
		"places":                {text: ",Demand 1,Demand 2\nSupply 1,8,6\nSupply 2,9,12", want: "[[8 6] [9 12]][Supply 1 Supply 2][Demand 1 Demand 2] @"},
		"distances":             {text: "0,3,4\n3,0,5\n4,5,0", want: "[[0 3 4] [3 0 5] [4 5 0]] @"},
		"no headings":           {"8 6 35\n9 12 50\n45 40", Options{Tableau: new(true)}, "[[8 6] [9 12]][35 50][45 40]"},
		"said to be none":       {",X,Y,Stock room\n" + body, Options{Tableau: new(false)}, "[[8 6 35] [9 12 50]]"},

		"corner is both sums": {text: "8,6,35\n9,12,50\n45,40,85", want: question},
		"odd headings":        {text: ",D1,D2,Have\nS1,8,6,7\nS2,9,12,9\nWant,5,4,16", want: question},
		"a blank corner":      {text: ",X,Yew,Have\n" + body + "Want,5,4,", want: "error: try --tableau"},
		"amounts on top":      {text: ",X,Y,Supply\nDemand,45,40,\n" + body, want: "error: --demand Demand"},
		"a sum below":         {text: ",X,Y,Supply\n" + body + "Demand,45,40,\n\nTotal supply = 85\nSource: a book, 2017", want: "skipped 2 lines below"},
		"spaced currency":     {text: "  X Y Supply\nP 8 € 6 € 35\nDemand 5 30", want: "[[8 6]][P][X Y][35][5 30]"},
		"merged labels":       {text: ",,X,Y,Supply\nFrom,1,8,6,35\nFrom,2,9,12,50\nDemand,Demand,45,40,", want: "[[8 6] [9 12]][1 2][X Y][35 50][45 40]"},
		"corner is 0":         {text: ",X,Y,s\n" + body + "d,45,40,0", want: question},
		"a supply left out":   {text: ",X,Y,Supply\n" + body + "R,3,4,", want: "error: --tableau or --keep R"},
		"a place or amounts":  {text: ",X,Y,Supply depot\n" + body, want: `error: "Supply depot" could be amounts or weights`},
		"amounts first":       {text: ",Plant capacity,X,Y\n" + body, want: "error: --supply 'Plant capacity'"},
		"amounts as labels":   {text: `a\b,45,40` + "\n35,8,6\n50,9,12", want: "error: --supply A:A --demand 1:1"},
		"amounts outside":     {text: ",,45,40\n,,X,Y\n35,P,8,6\n50,Q,9,12", want: "error: any amounts in the last column"},
		"a closed amount":     {text: ",X,Y,Supply\n" + body + "Demand,-,40,", want: "error: line 4, column 2"},
		"a dash elsewhere":    {text: "-,1\n-,2", want: "error: write inf"},
		"unlabelled rows":     {text: "8 6 35\n3 12 50\nDemand 45 40", want: "error: give every row a label"},
	})
}

func TestTheNotesNameWhatWasUsed(t *testing.T) {
	got := outcome(Options{}, "Made up\n,X,Y,Supply\n# draft\nP,M,6,35\nDemand,5,30,")
	want := fmt.Sprint(`skipped 1 comment line; weights from column "X" to column "Y", labels from column 1; `,
		`supplies from column "Supply"; demands from line 5; skipped 1 line above the table; 1 closed route`)
	if !strings.HasSuffix(got, want) {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
