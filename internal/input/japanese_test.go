package input

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/internal/text/i18n"
)

// notProse matches what stays as it is in a Japanese message.
var notProse = regexp.MustCompile(strings.Join([]string{
	`"(?:[^"\\]|\\.)*"`, // the user's text
	`--(?:drop|keep|supply|demand|value|range|clock|label) (?:'[^']*'|\S+)`,
	`--(?:decimal|delimiter|date-order|source|target|weight|by) [\w']+`,
	`--[a-z-]+(?:=false)?`,
	`(?:numpy\.|scipy\.|pandas\.|writematrix|gzip |monge |%%MatrixMarket|format long)[ -~]*`, // code
	`（(?:invalid character|unexpected end|zip:)[^）]*）`,                                       // from Go
	`^(?:weights|sources|targets|supply|demand|title|maximize|cost|(?:source|target)_\w+)：`,
}, "|"))

// names are the words of formats, programs and flags' values.
var names = strings.Fields(`xlsx CSV JSON PDF DIMACS LaTeX MATLAB NumPy SciPy npy npz mat Parquet OpenDocument Excel pandas
	Matrix Market real general symmetric skew coordinate array tabular bmatrix pmatrix begin end
	UTF utf Shift JIS shift jis Windows windows GB MB NA inf true false square abs pow
	comma semicolon tab space point dmy mdy hm ms`)

// checkJapanese reads a form, and wants no English in its error or its notes. Every table of forms comes through here.
// To read the messages yourself, run the tests with -v.
func checkJapanese(t *testing.T, name string, f form) {
	t.Helper()
	r, err := Read(f.Options, File{"f", []byte(f.text)})
	if err != nil {
		checkMessage(t, name, f, strings.TrimPrefix(i18n.Japanese.SayPlain(err), "f："))
		return
	}
	for _, note := range r.Notes {
		checkMessage(t, name, f, i18n.Japanese.SayPlain(note))
	}
}

var word = regexp.MustCompile(`[A-Za-z]{2,}`)

func checkMessage(t *testing.T, name string, f form, message string) {
	t.Helper()
	if testing.Verbose() {
		t.Log(message)
	}
	isExcused := func(w string) bool {
		isFunction := IsWorkbook([]byte(f.text)) && w == strings.ToUpper(w) // or an error such as #DIV/0!
		return slices.Contains(names, w) || isFunction || slices.Contains(word.FindAllString(f.text, -1), w)
	}
	english := slices.DeleteFunc(word.FindAllString(notProse.ReplaceAllString(message, " "), -1), isExcused)
	if len(english) > 0 || strings.Contains(message, "%!") {
		t.Errorf("%s: %q is left in %s", name, english, message)
	}
}

func TestStandardInputIsNamedInJapanese(t *testing.T) {
	_, err := Options{}.Open("-", strings.NewReader("%PDF-1.7"))
	if err == nil || !strings.HasPrefix(i18n.Japanese.SayPlain(err), "標準入力：これは PDF") {
		t.Errorf("got %v", err)
	}
}

// These are the messages with translated parts that no other table reaches.
func TestMessagesOfSeveralParts(t *testing.T) {
	within := Options{Value: "x", By: "g", Within: []string{"s"}}
	twoOfThree := Options{Value: "x", By: "g", Source: "a", Target: "b"}
	manyGroups := "x,g\n1," + strings.Join(strings.Split("abcdefghijklmn", ""), "\n1,")
	const measured = `{"sources": [1, 2], "targets": [3], `
	const twins = measured + `"source_strata": ["F", "f"], "target_strata": ["F"]}`
	check(t, map[string]form{
		"many groups":     {manyGroups, grouped, `error: "l" and 2 more`},
		"groups left out": {"x,g\n1,a\n2,b\n3,c", twoOfThree, `left out 1 row of the group "c"`},
		"no stratum":      {"x,g\n1,a\n2,b", within, `error: --within: there is no column "s"`},
		"twins":           {"x,g,s\n1,a,F\n2,b,f", within, `took "f" for "F"`},
		"one-sided":       {"x,g,s\n1,a,p\n2,a,q\n3,b,r", within, `strata "p", "q"; no sources in the stratum "r"`},
		"kept apart":      {text: twins, want: `spelling: "f" from "F"`},
		"a bad stratum":   {text: measured + `"source_strata": [null]}`, want: "error: item 1: found null; give a string"},
		"a bad title":     {text: measured + `"title": 5}`, want: "error: title: found 5; give text in quotes"},
		"ignored fields":  {text: measured + `"by": 1, "on": 2}`, want: `ignored the fields "by", "on"`},
		"flags for JSON":  {`{"weights": [[1]]}`, numbers, "error: this is JSON, which says"},
		"a bad banner":    {text: "%%MatrixMarket matrix odd", want: "error: such as %%MatrixMarket matrix"},
	})
}
