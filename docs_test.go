//go:build unix

package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"sync"
	"testing"
)

var codeBlock = regexp.MustCompile("(?s)```(\\w+)\n(.*?)```")

// Each page's sh blocks run in order, in a folder with a copy of examples/. A text
// or json block just after one is what it must print. Commands that build, test
// or time the project are left to CI.
func TestEveryCommandInTheDocsRunsAsWritten(t *testing.T) {
	if testing.Short() {
		t.Skip("the pages run Python, a C++ compiler and large instances")
	}
	for _, page := range append(must(filepath.Glob("docs/*.md")), "README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, folder := string(must(os.ReadFile(page))), t.TempDir()
			if err := os.CopyFS(filepath.Join(folder, "examples"), os.DirFS("examples")); err != nil {
				t.Fatal(err)
			}
			if python() == "" && strings.Contains(text, "python3 examples") {
				t.Skip("the page needs python3")
			}
			if _, err := exec.LookPath("c++"); err != nil && strings.Contains(text, "\nc++ ") {
				t.Skip("the page needs a C++ compiler")
			}
			var printed string
			for _, block := range codeBlock.FindAllStringSubmatch(text, -1) {
				switch follows := strings.Contains(text, "```\n\n"+block[0]); {
				case block[1] == "sh":
					printed = runBlock(t, folder, block[2])
				case block[1] == "text" && follows && !strings.Contains(printed, block[2]), block[1] == "json" && follows && !sameJSON(printed, block[2]):
					t.Errorf("the page shows\n%s\nbut the command prints\n%s", block[2], printed)
				}
			}
			checkLinks(t, page, text)
		})
	}
}

// python returns the folder of the interpreter itself, if there is one. A version
// manager's shim would take several times as long to start.
var python = sync.OnceValue(func() string {
	out, _ := exec.Command("python3", "-c", "import os, sys; print(os.path.dirname(sys.executable))").Output()
	return strings.TrimSpace(string(out))
})

func runBlock(t *testing.T, folder, block string) (printed string) {
	for line := range strings.Lines(block) {
		if regexp.MustCompile(`^(go |\.ci/|/usr/bin/)`).MatchString(line) {
			continue
		}
		cmd, stderr := exec.Command("sh", "-c", line), new(strings.Builder)
		cmd.Dir, cmd.Stderr, cmd.Env = folder, stderr, append(os.Environ(), "PATH="+python()+":"+pathWithBinary(), "LC_ALL=C")
		out, _ := cmd.Output()
		if printed = string(out); cmd.ProcessState.ExitCode() != strings.Count(line, "# exits 1") {
			t.Fatalf("%s%v\n%s%s", line, cmd.ProcessState, out, stderr)
		}
	}
	return printed
}

func sameJSON(a, b string) bool {
	var x, y any
	return json.Unmarshal([]byte(a), &x) == nil && json.Unmarshal([]byte(b), &y) == nil && reflect.DeepEqual(x, y)
}

func checkLinks(t *testing.T, page, text string) {
	for _, link := range regexp.MustCompile(`\]\(([^:)#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(text, -1) {
		target, err := []byte(text), error(nil)
		if link[1] != "" {
			target, err = os.ReadFile(filepath.Join(filepath.Dir(page), link[1]))
		}
		if heading := "# " + link[2] + "\n"; err != nil || link[2] != "" && !strings.Contains(strings.ReplaceAll(strings.ToLower(string(target)), "-", " "), strings.ReplaceAll(heading, "-", " ")) {
			t.Errorf("the link %s leads nowhere", link[0])
		}
	}
}
