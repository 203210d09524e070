package main

import (
	"cmp"
	"go/ast"
	"go/doc"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path"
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

// layersOfThePage returns the depth of each path in the architecture page's table, from 1 at the top.
func layersOfThePage() map[string]int {
	_, table, _ := strings.Cut(string(must(os.ReadFile("docs/architecture.md"))), "| Layer | Packages |\n|---|---|\n")
	table, _, _ = strings.Cut(table, "\n\n")
	depths := map[string]int{}
	for row, line := range strings.Split(table, "\n") {
		for _, found := range regexp.MustCompile("`(.*?)`").FindAllStringSubmatch(line, -1) {
			depths[found[1]] = row + 1
		}
	}
	return depths
}

// listPackages returns a field of go list, such as Imports, for each package of the module.
func listPackages(field string) map[string][]string {
	lists := map[string][]string{}
	for line := range strings.Lines(string(must(exec.Command("go", "list", "-f", `{{.ImportPath}}/ {{join .`+field+` " "}}`, "./...").Output()))) {
		paths := strings.Fields(strings.ReplaceAll(line, module, "./"))
		lists[cmp.Or(strings.Trim(paths[0], "./"), "main.go")] = paths[1:]
	}
	return lists
}

func TestImportsGoDownTheLayers(t *testing.T) {
	depths := layersOfThePage()
	depthOf := func(name string) int {
		for name != "." && depths[name] == 0 {
			name = path.Dir(name)
		}
		return depths[name]
	}
	for name, imports := range listPackages("Imports") {
		if depthOf(name) == 0 {
			t.Errorf("%s is in no layer", name)
		}
		for _, imported := range imports {
			own, isOwn := strings.CutPrefix(imported, "./")
			isViewerLibrary := regexp.MustCompile(`charmbracelet/(bubble|lipgloss)`).MatchString(imported)
			if isOwn && depthOf(own) < depthOf(name) || isViewerLibrary && !strings.HasPrefix(name, "tui") {
				t.Errorf("%s must not import %s", name, imported)
			}
		}
	}
}

func TestTheLibraryBringsNoOtherModule(t *testing.T) {
	dependencies := listPackages("Deps")
	for _, name := range []string{"algo", "algo/gen", "trace", "examples"} {
		for _, dependency := range dependencies[name] {
			if host, _, _ := strings.Cut(dependency, "/"); host != "." && strings.Contains(host, ".") {
				t.Errorf("%s depends on %s", name, dependency)
			}
		}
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

func TestWhatDrawsKnowsNoRun(t *testing.T) {
	imports := listPackages("Imports")
	for _, name := range []string{"internal/scene", "internal/scene/plot", "internal/output/export", "tui/internal/pane"} {
		if len(imports[name]) == 0 || slices.Contains(imports[name], "./trace") {
			t.Errorf("%s imports %v", name, imports[name])
		}
	}
}
