package input

import (
	"slices"
	"strings"
	"testing"
)

func TestAnyLayoutCanBeSaid(t *testing.T) {
	const seats = "Who,X,Y\na,5,-2.5\nb,3000,4\nSeats,2,1"
	check(t, map[string]form{
		"a range":             {"9,9,9,9,9\n\n9,,X,Y,9\n9,a,5,-2.5,9\n9,b,3000,4,9\n9,9,9,9,9", Options{Range: "b3:$D$5"}, labelled},
		"whole lines":         {"9,9\n5,-2.5\n3000,4\n9,9", Options{Range: "2:3"}, plain},
		"of one line":         {"[[9, 9], [5, -2.5], [3000, 4]]", Options{Range: "A2:B3"}, plain},
		"under R's header":    {"X Y Z\na 5 -2.5 9\nb 3000 4 9", Options{Range: "A:C"}, labelled},
		"a fault in a range":  {"9,9,9\n9,5,1\n9,3,zz", Options{Range: "B2:C3"}, `error: line 3, column 3: "zz"`},
		"an empty range":      {"1,2", Options{Range: "F1:G9"}, "error: there is nothing in --range"},
		"beside a title":      {"Costs\n1 2\n3 4", Options{Range: "F1:G4", Transpose: true}, "error: there is nothing in --range"},
		"a number outside it": {"3\n9 5 -2.5\n9 3000 4", Options{Range: "B1:C3"}, plain},
		"no range":            {"1,2", Options{Range: "B2"}, "error: is not a range"},
		"a short spaced row":  {"1 2 3\n4 5 6\n  7 8", Options{Range: "B:C", Source: "1", Target: "2"}, "error: line 3 is short"},
		"transposed":          {",a,b\nX,5,3000\nY,-2.5,4", Options{Transpose: true}, labelled},
		"transposed, by name": {"shaft,1,2\nbore,3,4,5", Options{Transpose: true, Source: "shaft", Target: "bore"}, "[1 2][3 4 5]"},
		"a transposed fault":  {"9,9,9,9\n9,1,2,3\n9,4,5,zz", Options{Transpose: true, Range: "B2:D3"}, `error: row 3, column 4: "zz"`},
		"a row dropped":       {seats, Options{Drop: []string{"seats"}}, labelled},
		"by its place":        {seats, Options{Drop: []string{"4:4"}}, labelled},
		"and counted":         {seats, Options{Drop: []string{"Seats"}}, `left out line 4 ("Seats")`},
		"a column dropped":    {"Who,X,Team,Y\na,5,red,-2.5\nb,3000,red,4", Options{Drop: []string{"Team"}}, labelled},
		"the corner's":        {"Age,Who,X,Y\n31,a,5,-2.5\n27,b,3000,4", Options{Drop: []string{"Age"}}, labelled},
		"a row and a column":  {",X,Y,Z\na,5,-2.5,9\nb,3000,4,9\nZ,9,9,9", Options{Drop: []string{"Z"}}, labelled},
		"no such name":        {seats, Options{Drop: []string{"Sets"}}, `error: no row or column is called "Sets"`},
		"no weight is a name": {"3,4\n5,6", Options{Drop: []string{"3"}}, "error: no row or column"},
		"everything dropped":  {"a,1\nb,2", Options{Drop: []string{"a", "b"}}, "error: leaves nothing"},
		"demands in a row":    {seats, Options{Demand: "Seats"}, "[[5 -2.5] [3000 4]][a b][X Y][2 1]"},
		"and a sure heading":  {",X,Supply\na,5,7\nSales,2,0", Options{Demand: "Sales"}, "[[5]][a][X][7][2]"},
		"supplies in a row":   {seats, Options{Supply: "Seats"}, "[[5 3000] [-2.5 4]][X Y][a b][2 1]"},
		"amounts first":       {"n,Who,X,Y\n,m,2,1\n7,a,5,-2.5\n8,b,3000,4", Options{Supply: "n", Demand: "m"}, "[[5 -2.5] [3000 4]][a b][X Y][7 8][2 1]"},
		"two rows of amounts": {seats, Options{Supply: "Seats", Demand: "a"}, "error: a row and a column"},
		"labels in the midst": {"X,Who,Y\n5,a,-2.5\n3000,b,4", Options{Label: "Who"}, labelled},
		"an index and names":  {text: "Nr,Who,X,Y\n1,a,5,-2.5\n2,b,3000,4", want: labelled},
		"printed by R":        {text: "  who X Y\n1 a 5 -2.5\n2 b 3000 4", want: labelled},
		"measurements":        {"n,shaft,bore\na,1,2\nb,3,4", Options{Source: "shaft", Target: "bore", Drop: []string{"a"}}, "[3][4]"},
	})
}

func TestAmountsInAListOfPairs(t *testing.T) {
	o := Options{Source: "1", Target: "2", Weight: "3", Supply: "4", Demand: "5"}
	check(t, map[string]form{
		"in every row or once": {"a,X,1,4,3\na,Y,2,,6\nb,X,3,5,3", o, "[[1 2] [3 +Inf]][a b][X Y][4 5][3 6]"},
		"two amounts":          {"a,X,1,4,3\na,Y,2,7,6", o, "error: line 2, column 4: this vertex has the amount 4"},
		"none":                 {"a,X,1,4,3\nb,X,2,,3", o, `error: "b" has no amount`},
	})
}

func TestTwoFilesWithOtherColumns(t *testing.T) {
	got := outcome(Options{Source: "x", Target: "y", Drop: []string{"b"}}, "n,x\na,1\nb,2", "y,x\n7,9")
	if !strings.HasPrefix(got, "[1][7]") {
		t.Error(got)
	}
}

func TestMeasurementsTheOtherWayRound(t *testing.T) {
	several := Options{Value: "x", By: "g", SourcesTakeSeveral: true}
	check(t, map[string]form{
		"in rows":           {"shaft,1,2\nbore,3,4", columns, "error: try --transpose"},
		"in one row":        {"1,2,3,4", numbers, "error: --transpose or --range 1:1"},
		"controls first":    {"x,g\n1,a\n2,b\n3,a", several, "error: --source b --target a or --source a --target b"},
		"the treated first": {"x,g\n2,b\n1,a\n3,a", several, "[2][1 3]"},
		"id, group and age": {text: "pid,exposed,age\n1,1,34\n2,0,33\n3,1,50\n4,0,47", want: "error: --value age --by exposed"},
		"under a plain id":  {text: "id,t,age\n1,1,34\n2,0,33\n3,1,50\n4,0,47\n5,0,61", want: "error: --value age --by t"},
		"pairs with an id":  {text: "o,i,n,dist\n1,1,4,1.5\n2,1,5,9.5\n3,2,4,7.5\n4,2,5,2.5", want: "error: --source i --target n --weight dist"},
	})
}

func TestARefusalOffersTheReadingThatWasMeant(t *testing.T) {
	const staff = ",Cut,Weld\nAna,14,27\nBo,22,11\n"
	check(t, map[string]form{
		"pairs with amounts":  {text: "from,to,cost,supply\nA,X,4,3\nA,Y,7,3\nB,X,6,1", want: "error: --weight cost --supply supply or --row-labels"},
		"or a word on them":   {"from,to,cost,supply\nA,X,4,3", Options{Source: "from", Target: "to", Weight: "cost"}, "read no amounts (--supply supply would)"},
		"bare totals":         {text: "14,27,41\n22,11,33\n36,38,74", want: "error: --drop 3:3 --drop C:C"},
		"small bare amounts":  {text: "14,27,2\n22,11,3\n1,4,0", want: "error: --tableau"},
		"totals under demand": {text: staff + "Demand,1,2\nTotal,36,38", want: "error: try --drop Total or"},
		"amounts first":       {text: ",Vans,Cut\nLoads,,1\nAna,2,14\nBo,3,22", want: "error: --supply Vans --demand Loads"},
		"a title with a year": {text: "Minutes,2024,\n" + staff, want: "error: --skip 1"},
		"two kinds of name":   {text: "Dept,Name,Cut\nX,Ana,1\nY,Bo,2", want: "error: --drop Dept --label Name"},
		"a column of shares":  {text: ",Cut,Share\nAna,14,30%\nBo,22,70%", want: "error: --drop Share"},
		"groups in any case":  {text: "id,g,x\n1,caso,34\n2,control,36\n3,Caso,51", want: "error: --value x --by g"},
		"a total under pairs": {"a,X,4\nb,X,6\nTotal,,10", Options{Source: "1", Target: "2", Weight: "3"}, "error: --drop 3:3"},
		"pandas' pivot":       {"job  X  Y  All\nwho          \na  5  -2.5  9\nb  3000  4  9", Options{Drop: []string{"All"}}, labelled},
		"a tibble's names":    {text: "  who     X    Y\n  <chr> <dbl> <dbl>\n1 Ana Li  5 1\n2 Bo      2 9", want: "[[5 1] [2 9]][Ana Li Bo][X Y]"},
		"psql's timing":       {text: " X | Y\n---+---\n 5 | 1\n(1 row)\n\nTime: 0.412 ms", want: "[[5 1]][X Y]"},
		"C's floats":          {text: "float w[1][2] = {{14.0f, 9L}};", want: "[[14 9]]"},
		"bare seconds":        {"1:02.5,58.9", Options{Source: "1", Target: "2", Clock: "ms"}, "[3.6][0]"},
		"corners reversed":    {"9,9,9\n9,5,-2.5\n9,3000,4", Options{Range: "C3:B2"}, plain},
	})
}

func TestRowsAreNamedAndCountedWithGaps(t *testing.T) {
	check(t, map[string]form{
		"first and last":    {"n,shaft,bore\nAna,1,2\nBo,3,4", columns, `rows "Ana" … "Bo"`},
		"from any number":   {"n,shaft,bore\n101,1,2\n102,3,5\nSoll,7,4", columns, "error: --drop Soll"},
		"with some missing": {"n,shaft,bore\n1,1,2\n4,3,5\nSoll,7,4", columns, "error: --drop Soll"},
		"but not any ids":   {"n,shaft,bore\n17,1,2\n40,3,5\nLobby,7,4", columns, "[1 3 7]"},
	})
}

func TestAGridShowsTheFileAsItIsWritten(t *testing.T) {
	const text = "junk,shaft,1,2\njunk,bore,3,4\njunk,junk,9,9"
	r, err := Read(Options{Range: "B1:D2", Transpose: true, Source: "shaft", Target: "bore", KeepsGrid: true}, File{"f", []byte(text)})
	if err != nil {
		t.Fatal(err)
	}
	var parts []Part
	for _, row := range r.Grid.Rows {
		for _, column := range r.Grid.Columns {
			parts = append(parts, r.Grid.Part(row, column))
		}
	}
	want := []Part{Unread, Label, Source, Source, Unread, Label, Target, Target, Unread, Unread, Unread, Unread}
	if !slices.Equal(parts, want) {
		t.Errorf("got %v, want %v", parts, want)
	}
}

// A label may be outside the range, or mean something else there, so only a place is sure.
func TestAGridNamesStripsByLabelUnlessTheTableIsCut(t *testing.T) {
	for want, o := range map[string]Options{"b Y": {}, "3:3 C:C": {Range: "1:3"}} {
		o.KeepsGrid = true
		r, err := Read(o, File{"f", []byte(",X,Y\na,5,1\nb,2,9")})
		if err != nil || r.Grid.Name(r.Grid.Rows[2])+" "+r.Grid.Name(r.Grid.Columns[2]) != want {
			t.Errorf("%+v does not give %s: %v", o, want, err)
		}
	}
}
