package main

import (
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
)

// stubs has a file for each module that does not build for browsers. It stands in
// for what only a real terminal or a real clipboard has.
var stubs = map[string]string{
	"github.com/charmbracelet/bubbletea": `package tea

import ("errors"; "os")

const suspendSupported = false

func (p *Program) initInput() error                   { return nil }
func (p *Program) listenForResize(done chan struct{}) { close(done) }
func openInputTTY() (*os.File, error)                 { return nil, errors.ErrUnsupported }
func suspendProcess()                                 {}
`,
	"github.com/atotto/clipboard": `package clipboard

import "errors"

func readAll() (string, error) { return "", errors.ErrUnsupported }
func writeAll(string) error    { return errors.ErrUnsupported }
`,
}

// compile leaves viewer.wasm, notices.txt and Go's loader, go/wasm_exec.js, in the work folder.
func compile(work string) error {
	workspace, err := patchModules(work)
	if err != nil {
		return err
	}
	const viewer = module + "/internal/site/viewer"
	// Inlining costs a megabyte of the page, so it is kept only where the time goes.
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w",
		"-gcflags=all=-l", "-gcflags=runtime=", "-gcflags=math/...=", "-gcflags="+module+"/algo/...=",
		"-o", filepath.Join(work, "viewer.wasm"), viewer)
	build.Env, build.Stderr = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK="+workspace), os.Stderr
	if err := build.Run(); err != nil {
		return fmt.Errorf("go build: %w", err)
	}
	_, err = run("", "go", "run", module+"/internal/site/notices", "-o", filepath.Join(work, "notices.txt"),
		"-npm", filepath.Join(work, "node_modules"), viewer, "js/wasm")
	if err != nil {
		return err
	}
	goroot, err := run("", "go", "env", "GOROOT")
	if err != nil {
		return err
	}
	return os.CopyFS(filepath.Join(work, "go"), os.DirFS(filepath.Join(goroot, "lib", "wasm")))
}

// patchModules copies the modules that need stubs, and returns a go.work that points to the copies.
// So our own go.mod needs no replace directive, which go install would refuse.
func patchModules(work string) (workspace string, err error) {
	text, err := run("", "go", "list", "-m", "-f", `go {{.GoVersion}}{{"\n"}}use {{printf "%q" .Dir}}`, module)
	if err != nil {
		return "", err
	}
	for name, stub := range stubs {
		if err := copyWithStub(filepath.Join(work, path.Base(name)), name, stub); err != nil {
			return "", err
		}
		text += fmt.Sprintf("\nreplace %s => ./%s", name, path.Base(name))
	}
	workspace = filepath.Join(work, "go.work")
	return workspace, os.WriteFile(workspace, []byte(text+"\n"), 0o666)
}

func copyWithStub(folder, name, stub string) error {
	// Asking for the package, and not the module, has go download it if it must.
	original, err := run("", "go", "list", "-f", "{{.Dir}}", name)
	if err != nil {
		return err
	}
	if err := os.CopyFS(folder, os.DirFS(original)); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, "stubs_js.go"), []byte(stub), 0o666)
}
