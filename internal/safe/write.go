package safe

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace writes a file all at once: it holds either its old contents or the
// whole of the new. A device or a pipe is written to directly.
func Replace(path string, write func(io.Writer) error) error {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		return writeFile(path, path, os.O_WRONLY, write)
	}
	temporary := filepath.Join(filepath.Dir(path), ".monge-"+rand.Text()[:10])
	err = writeFile(temporary, path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, write)
	if err == nil && old != nil {
		err = cannotWrite(path, os.Chmod(temporary, old.Mode().Perm()))
	}
	if err == nil {
		err = cannotWrite(path, os.Rename(temporary, path))
	}
	if err != nil {
		_ = os.Remove(temporary) // it may never have been made
	}
	return err
}

// Create writes a new file. The error is [fs.ErrExist] if the name is taken.
func Create(path string, write func(io.Writer) error) error {
	err := writeFile(path, path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, write)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		_ = os.Remove(path) // it may never have been made
	}
	return err
}

func writeFile(path, shownAs string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return cannotWrite(shownAs, err)
	}
	buffered := bufio.NewWriterSize(file, 1<<16)
	if err = write(buffered); err == nil {
		err = cannotWrite(shownAs, buffered.Flush())
	}
	return errors.Join(err, cannotWrite(shownAs, file.Close()))
}

func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
