package main

import (
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/exp/golden"
)

const module = "github.com/monge/monge/"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// The table of packages in the architecture page is the rule itself.
func TestImportsAreThoseOfTheArchitecturePage(t *testing.T) {
	drawn := map[string][]string{}
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z0-9/.]+)` \\|[^|]*\\|([^|]*)\\|$").FindAllStringSubmatch(string(must(os.ReadFile("docs/architecture.md"))), -1) {
		drawn[row[1]] = slices.Sorted(strings.FieldsSeq(strings.ReplaceAll(row[2], ",", "")))
	}
	for line := range strings.Lines(string(must(exec.Command("go", "list", "-f", `{{.ImportPath}}/ {{join .Imports " "}}`, "./...").Output()))) {
		fields := strings.Fields(line)
		name := strings.TrimSuffix(strings.TrimPrefix(fields[0], module), "/")
		if name == "" {
			name = "main.go"
		}
		var imports []string
		for _, path := range fields[1:] {
			isViewerLibrary := regexp.MustCompile(`charmbracelet/(bubble|lipgloss)`).MatchString(path)
			isOutside := strings.Contains(strings.Split(path, "/")[0], ".") && !strings.HasPrefix(path, module)
			if isViewerLibrary && !strings.HasPrefix(name, "tui") || isOutside && (strings.HasPrefix(name, "algo") || name == "trace") {
				t.Errorf("%s must not import %s", name, path)
			}
			if strings.HasPrefix(path, module) {
				imports = append(imports, filepath.Base(path))
			}
		}
		want, ok := drawn[name]
		if slices.Sort(imports); !ok || !slices.Equal(imports, want) {
			t.Errorf("%s imports %s; the page says %v", name, strings.Join(imports, ", "), want)
		}
		delete(drawn, name)
	}
	for name := range drawn {
		t.Errorf("the page has %s, which does not exist", name)
	}
}

// What is exported stays: this golden file may gain lines, but must not lose or change any.
func TestExportedNames(t *testing.T) {
	var names []string
	for _, folder := range []string{"algo", "algo/gen", "examples", "trace", "tui"} {
		set := token.NewFileSet()
		var files []*ast.File
		for _, name := range must(filepath.Glob(folder + "/*.go")) {
			files = append(files, must(parser.ParseFile(set, name, nil, 0)))
		}
		p := must(doc.NewFromFiles(set, files, folder))
		add := func(parts ...string) { names = append(names, p.Name+"."+strings.Join(parts, "")) }
		values, funcs := slices.Concat(p.Consts, p.Vars), p.Funcs
		for _, typ := range p.Types {
			add(typ.Name)
			values, funcs = slices.Concat(values, typ.Consts, typ.Vars), slices.Concat(funcs, typ.Funcs, typ.Methods)
			if fields, ok := typ.Decl.Specs[0].(*ast.TypeSpec).Type.(*ast.StructType); ok {
				for _, field := range fields.Fields.List {
					for _, name := range field.Names {
						add(typ.Name, ".", name.Name, " ", types.ExprString(field.Type))
					}
				}
			}
		}
		for _, value := range values {
			for _, name := range value.Names {
				add(name)
			}
		}
		for _, f := range funcs {
			add(strings.TrimPrefix(strings.TrimPrefix(f.Recv, "*")+"."+f.Name, "."), strings.TrimPrefix(types.ExprString(f.Decl.Type), "func"))
		}
	}
	slices.Sort(names)
	golden.RequireEqual(t, strings.Join(names, "\n")+"\n")
}
