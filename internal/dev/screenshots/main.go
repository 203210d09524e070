// Command screenshots remakes the README's pictures, by running monge in a pseudo-terminal and drawing its cells.
// Run it from the root of the repository, on Linux or macOS:
//
//	go run ./internal/dev/screenshots
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

const pictureFolder = "docs/img"

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("screenshots: ", err)
	}
}

func run() (err error) {
	if _, err := os.Stat(pictureFolder); err != nil {
		return fmt.Errorf("run this from the root of the repository: %w", err)
	}
	home, err := os.MkdirTemp("", "monge-screenshots")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(home)) }()

	program := filepath.Join(home, "program") // "monge" is the name of its configuration folder
	output, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput()
	if err != nil {
		return fmt.Errorf("building monge: %w\n%s", err, output)
	}
	for _, s := range shots {
		if err := remake(s, program, home); err != nil {
			return fmt.Errorf("%s: %w", s.file, err)
		}
	}
	return nil
}

func remake(s shot, program, home string) error {
	frames, err := record(s, program, home)
	if err != nil {
		return err
	}
	picture, err := encode(frames, filepath.Ext(s.file))
	if err != nil {
		return err
	}
	path := filepath.Join(pictureFolder, s.file)
	if err := os.WriteFile(path, picture, 0o644); err != nil {
		return err
	}
	log.Printf("%s: %d KB", path, len(picture)/1000)
	return nil
}
