package input

import "testing"

func TestListsOfPairs(t *testing.T) {
	named := Options{Source: "who", Target: "job", Weight: "h"}
	byNumber := Options{Source: "1", Target: "2", Weight: "3"}
	check(t, map[string]form{
		"names":           {"h,job,who\n3,saw,Kim\n4,lathe,Kim\n5,saw,Lee", named, "[[3 4] [5 +Inf]][Kim Lee][saw lathe]"},
		"numbers":         {"7 20 1.5\n3 20 2\n3 007 4", byNumber, "[[1.5 +Inf] [2 4]][7 3][20 007]"},
		"counted":         {"a,b,1\nc,d,2\na,b,1", byNumber, "forbade 2 pairs not listed; skipped 1 repeated pair"},
		"two weights":     {"a,b,1\nc,d,2\na,b,3", byNumber, "error: line 3 gives the pair of line 1 another weight"},
		"no weight":       {"a,b,1\nc,d,NA", byNumber, `error: line 2, column 3: "NA" is not a number; correct it, or pass --missing "NA"`},
		"forbidden":       {"a,b,1\nc,b,NA", Options{Source: "1", Target: "2", Weight: "3", Missing: []string{"NA"}}, "[[1] [+Inf]]"},
		"no name":         {"a,b,1\n,d,2", byNumber, "error: line 2, column 1 has no name"},
		"NA for an id":    {"NA,b,1\n2,d,2", byNumber, "error: line 1, column 1 has no name"},
		"spelt twice":     {"Kim,b,1\nkim,d,2", byNumber, "error: one vertex or two"},
		"a line of sizes": {"2 2 3\n1 1 9\n1 2 4\n2 1 3", byNumber, "error: --skip 1 or --header=false"},
		"half":            {"a,b,1", Options{Weight: "3"}, "error: give it with --source and --target"},
	})
}

func TestAListOfPairsIsRecognized(t *testing.T) {
	const byNumber = "error: --source 1 --target 2 --weight 3"
	grid := "0,0,9\n0,1,4\n1,0,3\n1,1,8"
	check(t, map[string]form{
		"a full grid":      {text: grid, want: byNumber},
		"under letters":    {text: "a,b,c\n" + grid, want: "error: --source a --target b --weight c"},
		"under R's names":  {text: "V1,V2,V3\n" + grid, want: "error: --source V1 --target V2 --weight V3"},
		"sorted":           {text: "10 21 9\n10 25 4\n14 21 3\n14 30 8\n19 25 1", want: byNumber},
		"shuffled":         {text: "3;1;2\n1;2;1\n2;3;3\n1;1;2\n3;3;1\n2;2;2", want: byNumber},
		"with sizes":       {text: "2 2 4\n1 1 9\n1 2 4\n2 1 3\n2 2 8", want: "error: --skip 1 --source 1"},
		"weights first":    {text: "9,0,0\n4,0,1\n3,1,0\n8,1,1", want: "error: --source 2 --target 3 --weight 1"},
		"two weights":      {text: "p,q,r,len\n1,1,9,2\n1,2,4,3\n2,1,3,3\n2,2,8,1", want: "error: --weight r or --source p --target q --weight len"},
		"words":            {text: "Kim,saw,3\nKim,lathe,4\nLee,saw,5", want: byNumber},
		"a word and an id": {text: "Kim 1 3\nKim 2 4\nLee 1 5", want: byNumber},
		"by its ends":      {text: "from node,to node,len\n4,9,1\n5,8,2", want: "error: --source 'from node' --target 'to node' --weight len"},
		"by its weights":   {text: "Score,nurse,ward\n0.5,7,2\n0.7,7,5\n0.1,3,4", want: "error: --source nurse --target ward --weight Score"},
		"from pandas":      {text: ",a,b,cost\n0,1,1,9\n1,1,2,4\n2,2,1,3", want: "error: --source a --target b --weight cost"},
		"as measurements":  {"p,q,len\n" + grid, Options{Source: "p", Target: "q"}, "error: --weight len"},

		"said to be a matrix": {grid, Options{RowLabels: new(false)}, "[[0 0 9] [0 1 4] [1 0 3] [1 1 8]]"},
		"a tall matrix":       {text: "Ann,Bo,Cy\n5,2,7\n5,9,1\n3,9,4\n6,2,2", want: "[[5 2 7] [5 9 1] [3 9 4] [6 2 2]]"},
		"a sorted matrix":     {text: "1,2,3\n1,3,5\n2,3,4\n2,4,7", want: "[[1 2 3] [1 3 5] [2 3 4] [2 4 7]]"},
		"tied measurements":   {"shaft,bore,price\n1,2,5\n1,3,5\n2,3,6\n2,5,6", columns, "[1 1 2 2][2 3 3 5]"},
	})
}

func TestMatrixMarket(t *testing.T) {
	const banner = "%%MatrixMarket matrix "
	check(t, map[string]form{
		"coordinate":      {text: banner + "coordinate real general\n% made up\n2 3 2\n1 3 0.5\n2 1 0\n", want: "[[+Inf +Inf 0.5] [0 +Inf +Inf]]"},
		"symmetric":       {text: banner + "coordinate integer symmetric\n2 2 2\n1 1 4\n2 1 7", want: "[[4 7] [7 +Inf]]"},
		"array":           {text: banner + "array real general\n2 3\n1\n2\n3\n4\n5\n6", want: "[[1 3 5] [2 4 6]]"},
		"symmetric array": {text: banner + "Array Real Symmetric\n2 2\n1\n2\n3", want: "[[1 2] [2 3]]"},
		"skew array":      {text: banner + "array real skew-symmetric\n2 2\n5", want: "[[0 -5] [5 0]]"},
		"cut short":       {text: banner + "coordinate real general\n2 2 3\n1 1 4", want: "error: call for 3 weights, but there are 1"},
		"too long":        {text: banner + "array real general\n1 1\n1\n2", want: "error: call for 1 weight, but there are 2"},
		"from 0":          {text: banner + "coordinate real general\n2 2 1\n0 1 4", want: "error: line 3: found \"0\"; give a whole number from 1 to 2"},
		"pattern":         {text: banner + "coordinate pattern general\n1 1 1\n1 1", want: "error: no real weights"},
		"huge":            {text: banner + "array real general\n900000 900000\n1", want: "error: over the limit"},
	})
}

func TestDIMACS(t *testing.T) {
	check(t, map[string]form{
		"interleaved":  {text: "c made up\nc\np asn 4 3\nn 3\nn 1\na 1 2 5\na 3 2 6\na 3 4 -1\n", want: "[[5 +Inf] [6 -1]][1 3][2 4]"},
		"backwards":    {text: "p asn 2 1\nn 1\na 2 1 5", want: "error: line 3: the arc does not go from a source"},
		"cut short":    {text: "p asn 2 2\nn 1\na 1 2 5", want: "error: check that the file is whole"},
		"another kind": {text: "p min 2 1\nn 1 4\na 1 2 0 4 5", want: `error: a "min" problem`},
	})
}
