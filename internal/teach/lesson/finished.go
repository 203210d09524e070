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
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
)

// MarksFile is the path of a file that names the finished lessons, one to a line. It need not exist.
type MarksFile string

// UsersMarks returns nil if the user has no folder for settings.
func UsersMarks() session.Marks {
	folder, err := os.UserConfigDir()
	if err != nil {
		return nil
	}
	return MarksFile(filepath.Join(folder, "monge", "finished-lessons"))
}

// Finished implements [session.Marks].
func (file MarksFile) Finished() ([]string, error) {
	text, err := os.ReadFile(string(file))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, phrase.Errorf("cannot tell which lessons are finished (%w); repair or delete that path", err)
	}
	return strings.Fields(string(text)), nil
}

// Finish adds a name to the file, and keeps what another window may have added.
func (file MarksFile) Finish(name string) error {
	names, err := file.Finished()
	if err != nil || slices.Contains(names, name) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(string(file)), 0o777); err != nil {
		return err
	}
	return save.Replace(string(file), func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(append(names, name), "\n")+"\n")
		return err
	})
}
