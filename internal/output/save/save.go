// Package save writes files.
package save

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// Saver is [Create] or [Replace].
type Saver func(path string, write func(io.Writer) error) error

// Replace writes to whatever the shell's > could write to, and refuses what it
// would refuse. An ordinary file is replaced all at once where its folder allows
// that: it holds either its old contents or the whole of the new.
func Replace(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case err != nil && isLink(path): // to a file that is yet to be made
		return writeFile(path, path, os.O_CREATE|os.O_TRUNC, write)
	case err != nil:
		return writeAndRename(path, nil, write)
	case !old.Mode().IsRegular():
		return writeFile(path, path, 0, write)
	case namesOpenFile(path):
		return writeFile(path, path, os.O_APPEND, write)
	}

	// Renaming asks only the folder's permission, so the file's is tested first.
	if err := writeFile(path, path, 0, func(io.Writer) error { return nil }); err != nil {
		return err
	}
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return cannotWrite(path, err)
	}
	err = writeAndRename(target, old, write)
	if errors.Is(err, fs.ErrPermission) { // the file may be written, but its folder may not
		return writeFile(path, path, os.O_TRUNC, write)
	}
	return err
}

// Create writes a new file. The error is [fs.ErrExist] if the name is taken.
func Create(path string, write func(io.Writer) error) error {
	err := writeFile(path, path, os.O_CREATE|os.O_EXCL, write)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		_ = os.Remove(path) // it may never have been made
	}
	return err
}

func isLink(path string) bool {
	info, err := os.Lstat(path)
	return err == nil && info.Mode()&fs.ModeSymlink != 0
}

// namesOpenFile reports whether path stands for a descriptor that the shell has
// opened, and has already emptied if that was wanted.
func namesOpenFile(path string) bool {
	return strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}

// writeAndRename gives the new file the permissions of old, which may be nil.
func writeAndRename(path string, old fs.FileInfo, write func(io.Writer) error) error {
	temporary := filepath.Join(filepath.Dir(path), ".monge-"+rand.Text()[:10])
	err := writeFile(temporary, path, os.O_CREATE|os.O_EXCL, write)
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

func writeFile(path, shownAs string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, 0o666)
	if err != nil {
		return cannotWrite(shownAs, err)
	}
	buffered := bufio.NewWriterSize(file, 1<<16)
	err = write(buffered)
	if err == nil {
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
	return phrase.Errorf("cannot write %s: %w; choose another name or folder", path, err)
}
