package input

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// A trial is a file that a rule decides, and one much like it that it does not.
type trial struct {
	decided, other string
	Options
}

// tryRules takes each rule away in turn. That must change how its own file is read, and not the other.
func tryRules[R any](t *testing.T, rules *[]R, name func(R) string, trials map[string]trial) {
	t.Helper()
	all := *rules
	defer func() { *rules = all }()
	for i, r := range all {
		c, found := trials[name(r)]
		if !found {
			t.Errorf("%q has no trial", name(r))
			continue
		}
		*rules = all
		decided, other := outcome(c.Options, c.decided), outcome(c.Options, c.other)
		*rules = slices.Delete(slices.Clone(all), i, i+1)
		if outcome(c.Options, c.decided) == decided {
			t.Errorf("%q does not decide %q: %s", name(r), c.decided, decided)
		}
		if outcome(c.Options, c.other) != other {
			t.Errorf("%q decides %q: %s", name(r), c.other, other)
		}
	}
}

func (r rule[Signs]) title() string { return r.name }

func files(decided, other string) trial { return trial{decided: decided, other: other} }

func TestEachRuleDecidesItsOwnFile(t *testing.T) {
	tryRules(t, &spaceRules, rule[delimiterSigns].title, map[string]trial{
		"the commas are said to be decimal":     {"1,5\n2,5", "a,b\n1,5", Options{Decimal: "comma"}},
		"only spaces give numbers":              files("1 2\n3 4", "1,2\n3,4"),
		"commas give more rows or more numbers": files("who,X\n1 2 3 a,3\n4 5 6 b,5", "1 2\n3 4"),
		"both give nothing but numbers":         files("1 234,5 678\n2 345,6 789", "1,5 2,5\n3,5 4,5"),
		"spaces give more":                      files("1,5 2,5\n3,5 4,5", "1,5,2\n3,5,4"),
	})
	tryRules(t, &commaRules, rule[markEvidence].title, map[string]trial{
		"a workbook's texts, typed one by one, may differ":           files(typedAsText(t, "1,5", "1.234"), typedAsText(t, "1,5", "2,25")),
		"a comma can be nothing else":                                files("1,5;2", "1.5;2"),
		"a point can be nothing else":                                files("1.5\t1,234", "1.5\t2"),
		"semicolons part the cells":                                  files("1,234;2,345", "1,234\t2,345"),
		"commas part the cells, and the numbers look like thousands": files(`"1,234",950`, `"1,234","2,345"`),
		"nothing tells":                                              files("1,234\t5", "1234\t5"),
	})
	tryRules(t, &faultyRowRules, rule[oddRow].title, map[string]trial{
		"it is a heading merged with the row below": files("Who,Job,Job\nWho,10,20\na,5,1\nb,2,9", "Who,X,Y\na,5,1"),
		"it has one mark or a gap throughout":       files("x,x,x\n3,4,5", "x,y,z\n3,4,5"),
		"it has a label and some weights":           files("a 5\nb 1 2 3\nc 4 5 6", "Costs\nb 1 2 3\nc 4 5 6"),
		"it has a label alone, under the header":    files(",A,B\nP,,\nQ,3,4\nR,5,6", "Costs,,\nQ,3,4\nR,5,6"),
		"it is full, with some values":              files("a,oops,3\nb,5,6", "a,X,Y\nb,5,6"),
		"it has ordinals, such as 1st and 2nd":      files("12a,12b\n5,6", "1/2,1/3\n5,6"),
		"it is nearly or mostly numbers":            files("1/2,1/3\n5,6", "X,Y\n5,6"),
	})
	tryRules(t, &headerRules, rule[topRow].title, map[string]trial{
		"its last cell speaks of amounts":     files("Boat,7,3,Supply\na,5,1,9\nb,2,9,4", "Boat,7,3,8\na,5,1,9\nb,2,9,4"),
		"it numbers the columns of a tableau": files("Boat,1,2,Qty\na,5,1,9\nDemand,2,7,", "Boat,X,Y,Qty\na,5,1,9\nDemand,2,7,"),
		"its corner speaks of labels":         files("id,7,3\na,5,1", "Ann,7,3\nBo,5,1"),
		"it has ids beside a label":           files("city,2019,2020,2021\nOslo,1,5,2", "Rome,2019,17,600\nOslo,1,5,2"),
		"it counts alone":                     files("0,1,2\n15,1,8\n2,9,4", "0,1,2\n5,1,8\n2,9,4"),
	})
	tryRules(t, &labelRules, rule[firstColumn].title, map[string]trial{
		"its heading speaks of labels":           files("id,Cut,Sew\n7,5,1\n3,2,9", "Dye,Cut,Sew\n7,5,1\n3,2,9"),
		"it alone is in quotes":                  files("Dye,Cut\n\"7\",5\n\"3\",2", "Dye,Cut\n7,5\n3,2"),
		"its heading is like the others":         files("V1,V2,V3\n7,5,1\n3,2,9", "Boat,V2,V3\n7,5,1\n3,2,9"),
		"it has ids, and its heading stands out": files("Boat,V2,V3\n7,5,1\n3,2,9", "Boat,V2,V3\n7.5,5,1\n3,2,9"),
		"it counts or rises":                     files("Boat,Cut\n4,5\n5,2\n6,9", "Boat,Cut\n4,5\n7,2\n6,9"),
		"it alone is money":                      files("Fare,Cut\n$10,5\n$25,2", "Fare,Cut\n$10,$5\n$25,$2"),
	})
	tryRules(t, &shortHeaderRules, rule[firstColumn].title, map[string]trial{
		"it alone is in quotes":                        files("Cut Sew\n\"7\" 5 1\n\"3\" 2 9", "Cut Sew\n7 5 1\n3 2 9"),
		"the line above assigns, as MATLAB's W = does": files("W =\n1 5 1\n2 2 9", "V1 V2\n1 5 1\n2 2 9"),
		"it counts, under a row of names":              files("V1 V2\n1 5 1\n2 2 9", "V1 V2\n7 5 1\n3 2 9"),
		"it counts, or the names are alike":            files("Cost matrix\n1 5 1\n2 2 9", "Cost matrix\n7 5 1\n3 2 9"),
		"it has ids, under no title":                   files("Ann Bo\n77 5 1\n31 2 9", "Ann Bo\n\n77 5 1\n31 2 9"),
	})
	tryRules(t, &bareLabelRules, rule[firstColumn].title, map[string]trial{
		"it counts alone":    files("1,15,1,8\n2,2,9,4\n3,7,7,1", "1,5,1,8\n2,2,9,4\n3,7,7,1"),
		"it alone is money":  files("$5,1,8\n$2,9,4\n$7,7,1", "$5,$1,$8\n$2,$9,$4\n$7,$7,$1"),
		"a comment names it": files("#id,X,Y\n11,5,1\n7,2,9", "#W,X,Y\n11,5,1\n7,2,9"),
	})
	const body = "\nAyr,8,6,35\nBude,9,12,50\n"
	tryRules(t, &rimRules, rule[rimSigns].title, map[string]trial{
		"two headings that are borne out": files(",X,Y,Output"+body+"Orders,45,40,", ",X,Y,Output"+body+"Orders,45,41,7"),
		"two headings":                    files(",X,Y,Output"+body+"Orders,45,41,7", ",X,Y,Supply"+body+"Demand,45,41,7"),
		"one heading, and the other rim is like its neighbours": files(",X,Y,Supply\nW1,8,6,5\nW2,1,2,0", ",X,Y,Supply\nW1,8,6,5\nSales,1,2,0"),
		"one heading, and equal totals":                         files(",X,Y,Supply"+body+"Sales,45,40,", ",X,Y,Supply"+body+"Sales,45,41,"),
		"one heading, and a corner that is blank, a total or 0": files(",X,Y,Supply"+body+"Sales,45,41,0", ",X,Y,Supply"+body+"Crewe,45,41,7"),
		"no room for a tableau":                                 files(",Cut,Sew\nAyr,8,5\nBude,5,5", ",Cut,Sew,Dye"+body+"Crewe,4,5,7"),
		"equal totals":                                          files("8,6,35\n9,12,50\n45,40,85", "8,6,3\n9,1,5\n4,4,8"),
		"both headings break a series":                          files(",D1,D2,Have\nW1,8,6,3\nW2,9,1,5\nWant,4,5,7", ",D1,D2,D3\nW1,8,6,3\nW2,9,1,5\nWant,4,5,7"),
		"large numbers, and a total or 0 in the corner":         files(",Cut,Sew,Varasto"+body+"Tarve,45,41,0", ",Cut,Sew,Varasto"+body+"Tarve,45,41,7"),
	})
	tryRules(t, &pairRules, rule[keyColumns].title, map[string]trial{
		"the ends are no names":                              files("from,to,z\n1.5,2,3\n2.5,1,4", "from,to,z\n1,2,3\n2,1,4"),
		"the headings say so":                                files("from,to,z\n4,9,1\n5,8,2", "x,y,z\n4,9,1\n5,8,2"),
		"a pair comes twice, or no end does":                 files("Kim,saw,3\nLee,lathe,4", "Kim,saw,3\nKim,lathe,4"),
		"bare numbers with a pattern that chance could give": files("2,5,1\n2,7,4\n8,5,3\n8,7,6", "0,0,1\n0,1,4\n1,0,3\n1,1,6"),
		"every source has every target":                      files("x,y,z\n2,5,1\n8,7,4\n8,5,3\n2,7,6", "x,y,z\n2,5,1\n8,7,4\n8,5,3\n3,7,6"),
		"they are in order":                                  files("10 21 9\n10 25 4\n14 21 3\n14 30 8\n19 25 1", "10 21 9\n19 25 4\n14 21 3\n14 30 8\n10 25 1"),
		"words repeat":                                       files("Kim,saw,3\nKim,lathe,4\nLee,saw,5", "Kim,7,3\nAl,8,4\nLee,7,5"),
		"numbers repeat, but no pair of them":                files("3;1;2\n1;2;1\n2;3;3\n1;1;2\n3;3;1\n2;2;2", "3;1;2\n1;2;1\n2;3;3\n1;1;2\n3;3;1\n3;3;2"),
	})
	const shifts = ",Cut,Sew,Dye\nIna,14,9,22\nJo,131,24,16\nKit,20,120,120\n"
	const staff = ",Cut,Sew,Dye\nIna,14,9,22\nJo,11,17,8\nKit,20,13,15\n"
	tryRules(t, &outsiderRules, func(r outsiderRule) string { return r.reason.String() }, map[string]trial{
		"is named like a summary":                         files(staff+"Total,1,2,3", staff+"Lee,1,2,3"),
		"is named like amounts":                           files(",Stock,X\na,1,2\nb,3,4", ",Stoke,X\na,1,2\nb,3,4"),
		"is an index that pandas saved":                   files(",Unnamed: 0,X\n0,0,5\n1,1,2", ",W,X\n0,0,5\n1,1,2"),
		"has a word where the others are numbered":        {"Nr,shaft,bore\nSoll,5,5\n1,4,7\n2,6,3", "Nr,shaft,bore\n2a,5,5\n1,4,7\n2,6,3", columns},
		"is the sum of the others":                        files(staff+"Yhteensä,45,39,45", staff+"Lee,45,39,44"),
		"is the sum of a few before it":                   files(shifts+"Yö,151,144,136", shifts+"Lee,151,144,137"),
		"is the mean of the others":                       {"n,shaft,bore\na,9.9,10.3\nb,10.4,10.1\nc,10.1,10.7\nØ,10.133,10.367", "n,shaft,bore\na,1,2\nb,3,4\nc,2,3", columns},
		"repeats the least or the greatest of the others": files(staff+"Max,20,17,22", staff+"Max,20,17,21"),
		"alone has no label":                              files(staff+",1,2,3", staff+",1,2,3\n,4,5,6"),
	})
}

func TestARowWithNumbersIsNeverPassedOver(t *testing.T) {
	labels := []string{"Table 1", "Figure 2.", "注文", "Note: this is a long remark", "Source: x", "* starred", "(3 rows)",
		"a = b", "unit", "単位", "#7", "", "the cost of one of them", "NA", "x", "Ann"}
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 0))
		delimiter, rows := []string{",", ";", "\t", " "}[r.IntN(4)], 1+r.IntN(4)
		lines := []string{"place,shaft,bore,party"}[:r.IntN(2)]
		for i := range rows {
			lines = append(lines, fmt.Sprintf("%q,%d,%d.5,%s", labels[r.IntN(len(labels))], 11+r.IntN(80), i, []string{"Lee", "7", "NA"}[r.IntN(3)]))
			if delimiter != " " {
				lines[len(lines)-1] = strings.ReplaceAll(lines[len(lines)-1], `"`, "")
			}
		}
		text := strings.ReplaceAll(strings.Join(lines, []string{"\n", "\n\n"}[r.IntN(2)]), ",", delimiter)
		got, err := Read(Options{Source: "2", Target: "3"}, File{"f", []byte(text)})
		if err == nil && len(got.Problem.Sources) != rows {
			t.Fatalf("%q: %d of %d rows were read: %v", text, len(got.Problem.Sources), rows, got.Notes)
		}
	}
}

// Only a pattern beyond chance calls for a question, so a few in ten thousand do.
func TestABareRectangleOfDigitsIsAMatrix(t *testing.T) {
	r, asked := rand.New(rand.NewPCG(1, 0)), 0
	for range 3000 {
		n, m := 1+r.IntN(7), 2+r.IntN(5)
		var text strings.Builder
		for at := range n * m {
			fmt.Fprintf(&text, "%d%c", r.IntN(10), ",\n"[(at%m+1)/m])
		}
		got, err := Read(Options{}, File{"f", []byte(text.String())})
		if err != nil {
			asked++
		} else if rows, columns := got.Problem.Size(); rows != n || columns != m {
			t.Fatalf("%q is read as %d×%d", text.String(), rows, columns)
		}
	}
	if asked > 1 {
		t.Errorf("%d were not read", asked)
	}
}

func typedAsText(t *testing.T, cells ...string) string {
	book := excelize.NewFile()
	if err := book.SetSheetRow("Sheet1", "A1", &cells); err != nil {
		t.Fatal(err)
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}
