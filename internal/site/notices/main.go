// Command notices gathers the licences of everything that is built into a program, which ask to go with it:
//
//	go run ./internal/site/notices -o FILE [-npm NODE_MODULES] PACKAGE OS/ARCH...
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/monge/monge/internal/output/save"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("notices: ")
	output := flag.String("o", "", "the `FILE` to write")
	npm := flag.String("npm", "", "a `FOLDER` of scoped npm packages that go in too")
	flag.Parse()
	if *output == "" || flag.NArg() < 2 {
		log.Fatal("give -o FILE, a package, and its systems, such as linux/amd64")
	}
	folders, err := findParts(flag.Arg(0), flag.Args()[1:], *npm)
	if err == nil {
		err = save.Replace(*output, func(w io.Writer) error { return write(w, folders) })
	}
	if err != nil {
		log.Fatal(err)
	}
}

// partsFormat prints a name and a folder for each package that is not ours.
const partsFormat = `{{if .Standard}}Go	{{.Root}}` +
	`{{else if not .Module.Main}}{{.Module.Path}} {{.Module.Version}}	{{.Module.Dir}}{{end}}`

// findParts returns the folder of each part, by its name.
func findParts(program string, systems []string, npm string) (map[string]string, error) {
	folders := map[string]string{}
	for _, system := range systems {
		goos, goarch, _ := strings.Cut(system, "/")
		list := exec.Command("go", "list", "-deps", "-f", partsFormat, program)
		list.Env, list.Stderr = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0"), os.Stderr
		out, err := list.Output()
		if err != nil {
			return nil, fmt.Errorf("go list: %w", err)
		}
		for line := range strings.Lines(string(out)) {
			name, folder, _ := strings.Cut(strings.TrimSpace(line), "\t")
			folders[name] = folder
		}
	}
	if npm == "" {
		return folders, nil
	}
	packages, err := fs.Glob(os.DirFS(npm), "@*/*")
	for _, name := range packages {
		folders[name] = filepath.Join(npm, name)
	}
	return folders, err
}

func write(w io.Writer, folders map[string]string) error {
	var text strings.Builder
	text.WriteString("monge is built with the works below. Each notice covers that work alone.\n")
	for _, name := range slices.Sorted(maps.Keys(folders)) {
		notice, err := readNotice(folders[name])
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		fmt.Fprintf(&text, "\n%s\n%s\n%s", name, strings.Repeat("=", len(name)), notice)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

var (
	licenceName    = regexp.MustCompile(`(?i)^(licen[sc]e|copying|notice|patents)`)
	licenceSection = regexp.MustCompile(`(?ims)^#+ *licen[sc]e\s*$(.*)`)
)

// readNotice falls back on the end of the README, where one module states its licence.
func readNotice(folder string) (notice string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	for _, entry := range entries {
		if entry.IsDir() || !licenceName.MatchString(entry.Name()) {
			continue
		}
		text, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return "", err
		}
		notice += "\n" + string(text)
	}
	if notice != "" {
		return notice, nil
	}
	readme, err := os.ReadFile(filepath.Join(folder, "README.md"))
	if section := licenceSection.FindSubmatch(readme); section != nil {
		return string(section[1]), nil
	}
	return "", errors.Join(errors.New("no licence was found, so it cannot be shipped"), err)
}
