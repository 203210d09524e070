package lesson

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/phrase"
)

// FinishedFile returns the file that names the finished lessons, one to a line,
// or "" if the user has no folder for settings.
func FinishedFile() string {
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "monge", "finished-lessons")
}

// ReadFinished returns the names in the file, which need not exist.
func ReadFinished(file string) ([]string, error) {
	text, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, phrase.Errorf("cannot tell which lessons are finished (%w); repair or delete that path", err)
	}
	return strings.Fields(string(text)), nil
}

// AddFinished adds a name to the file, and keeps what another window may have added.
func AddFinished(file, name string) error {
	names, err := ReadFinished(file)
	if err != nil || slices.Contains(names, name) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	return save.Replace(file, func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(append(names, name), "\n")+"\n")
		return err
	})
}
