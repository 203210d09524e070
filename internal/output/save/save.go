// Package save writes files, and leaves no partial one behind after a failure or an interrupt.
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
		return writeFile(path, os.O_CREATE|os.O_TRUNC, write)
	case err != nil:
		return writeAndRename(path, nil, write)
	case !old.Mode().IsRegular():
		return writeFile(path, 0, write)
	case namesOpenFile(path):
		return writeFile(path, os.O_APPEND, write)
	}

	// Renaming asks only the folder's permission, so the file's is tested first.
	if err := writeFile(path, 0, func(io.Writer) error { return nil }); err != nil {
		return err
	}
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return cannotWrite(path, err)
	}
	err = writeAndRename(target, old, write)
	if errors.Is(err, fs.ErrPermission) { // the file may be written, but its folder may not
		return writeFile(path, os.O_TRUNC, write)
	}
	return err
}

// Create writes a new file. The error is [fs.ErrExist] if the name is taken.
func Create(path string, write func(io.Writer) error) error {
	return CreateAll(func(create Saver) error { return create(path, write) })
}

// CreateAll gives work a [Create] whose files all stay if work succeeds, and otherwise all go.
func CreateAll(work func(create Saver) error) error {
	var made []string
	err := work(func(path string, write func(io.Writer) error) error {
		file, err := begin(path, 0o666)
		if err != nil {
			return cannotWrite(path, err)
		}
		made = append(made, path)
		return fill(file, path, write)
	})
	if err != nil {
		return errors.Join(err, discard(made...))
	}
	keep(made...)
	return nil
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
	file, err := begin(temporary, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	err = fill(file, path, write)
	if err == nil && old != nil {
		err = cannotWrite(path, os.Chmod(temporary, old.Mode().Perm()))
	}
	if err == nil {
		err = cannotWrite(path, os.Rename(temporary, path))
	}
	return errors.Join(err, discard(temporary))
}

func writeFile(path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	return fill(file, path, write)
}

// fill also closes the file.
func fill(file *os.File, shownAs string, write func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 1<<16)
	err := write(buffered)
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
