package i18n

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
)

var verb = regexp.MustCompile(`%([-+#0-9.]*)(?:\[(\d+)\])?([a-zA-Z%])`)

// verbs returns how a format prints each argument.
func verbs(format string) map[int]string {
	found, argument := map[int]string{}, 0
	for _, v := range verb.FindAllStringSubmatch(format, -1) {
		if v[3] == "%" {
			continue
		}
		argument++
		if index, err := strconv.Atoi(v[2]); err == nil {
			argument = index
		}
		found[argument] = v[1] + v[3]
	}
	return found
}

// formatsInSource returns the formats that the project gives to package phrase, and a place of each.
func formatsInSource(t *testing.T) map[string]token.Position {
	formats, set := map[string]token.Position{" ": {}}, token.NewFileSet() // the space is that of phrase.Sentences
	visit := func(node ast.Node) {
		call, isCall := node.(*ast.CallExpr)
		if !isCall {
			return
		}
		name := types.ExprString(call.Fun)
		index, takesFormat := map[string]int{"phrase.New": 0, "phrase.Errorf": 0, "phrase.Join": 0, "phrase.Count": 1}[name]
		if !takesFormat {
			return
		}
		info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
		if err := types.CheckExpr(set, nil, token.NoPos, call.Args[index], info); err != nil {
			t.Errorf("%v: the format must be a literal", set.Position(call.Pos()))
			return
		}
		format := constant.StringVal(info.Types[call.Args[index]].Value)
		if name == "phrase.Count" {
			format = "%d " + format + "s"
		}
		formats[format] = set.Position(call.Pos())
	}
	err := filepath.WalkDir("../../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(set, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			visit(node)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return formats
}

func TestEveryPhraseHasItsJapanese(t *testing.T) {
	formats, japanese := formatsInSource(t), Japanese.phrases()
	word := regexp.MustCompile(`[a-zA-Z]{2}`)
	for format, place := range formats {
		translation, isTranslated := japanese[format]
		switch {
		case !isTranslated && word.MatchString(verb.ReplaceAllString(format, " ")):
			t.Errorf("%v: add a line to a file in ja/phrases:\n%q = \"…\"", place, format)
		case isTranslated && !maps.Equal(verbs(format), verbs(translation)):
			t.Errorf("%q does not take the arguments of %q", translation, format)
		}
	}
	for format := range japanese {
		if _, isSaid := formats[format]; !isSaid {
			t.Errorf("nothing says %q any more; delete its translation", format)
		}
	}
}

func TestNoPhraseIsTranslatedTwice(t *testing.T) {
	names, err := fs.Glob(files, "ja/phrases/*.toml")
	if err != nil {
		t.Fatal(err)
	}
	var all strings.Builder
	for _, name := range names {
		text, err := files.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(&all, "%s\n", text)
	}
	if _, err := toml.Decode(all.String(), new(map[string]string)); err != nil {
		t.Error(err)
	}
}
