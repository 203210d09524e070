// Package save writes files, and leaves no partial one behind after a failure or an interrupt.
package save

import (
	"bufio"
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/monge/monge/internal/text/phrase"
)

// Saver is [Create] or [Replace].
type Saver func(path string, write func(io.Writer) error) error

// Replace writes to whatever the shell's > could write to, and refuses what it would
// refuse. An ordinary file keeps its owner, permissions and links, and is not touched
// until the whole of the new contents has been staged.
func Replace(path string, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case err != nil && isLink(path): // to a file that is yet to be made
		return stageAndCopy(path, write)
	case err != nil:
		return stageAndRename(path, write)
	case !old.Mode().IsRegular():
		return writeFile(path, 0, write)
	case namesOpenFile(path):
		return writeFile(path, os.O_APPEND, write)
	}
	// A read-only file is refused before the work of staging.
	if err := writeFile(path, 0, func(io.Writer) error { return nil }); err != nil {
		return err
	}
	return stageAndCopy(path, write)
}

// WouldOverwrite reports whether [Replace] would drop the contents of a file.
func WouldOverwrite(path string) bool {
	old, err := os.Stat(path)
	return err == nil && old.Mode().IsRegular() && !namesOpenFile(path)
}

// IsAmong reports whether path is an ordinary file that one of the inputs names, where - is
// standard input. A file that cannot be examined is reported when it is read or written.
func IsAmong(path string, inputs []string) bool {
	target, err := os.Stat(path)
	return err == nil && target.Mode().IsRegular() && slices.ContainsFunc(inputs, func(input string) bool {
		source, err := os.Stat(input)
		if input == "-" {
			source, err = os.Stdin.Stat()
		}
		return err == nil && os.SameFile(source, target)
	})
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

func stagingName(folder string) string { return filepath.Join(folder, ".monge-"+rand.Text()[:10]) }

func stageAndRename(path string, write func(io.Writer) error) error {
	staged, err := begin(stagingName(filepath.Dir(path)), 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	err = fill(staged, path, write)
	if err == nil {
		err = cannotWrite(path, os.Rename(staged.Name(), path))
	}
	return errors.Join(err, discard(staged.Name()))
}

// stageAndCopy writes everything twice, and needs room for both copies.
func stageAndCopy(path string, write func(io.Writer) error) error {
	const private = 0o600 // as the old file may be
	staged, err := begin(stagingName(filepath.Dir(path)), private)
	if err != nil { // the file may be written, though its folder may not
		staged, err = begin(stagingName(os.TempDir()), private)
	}
	if err != nil {
		return cannotWrite(path, err)
	}
	err = fill(staged, path, write)
	if err == nil {
		err = copyOver(path, staged.Name())
	}
	return errors.Join(err, discard(staged.Name()))
}

// copyOver holds up an exit until the copy is whole. If it spoils the old file, it keeps the staged one.
func copyOver(path, staged string) (err error) {
	disk.Lock()
	defer disk.Unlock()
	from, err := os.Open(staged)
	if err != nil {
		return cannotWrite(path, err)
	}
	defer func() { err = errors.Join(err, from.Close()) }()
	to, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	_, err = io.Copy(to, from)
	if err := cmp.Or(err, to.Close()); err != nil {
		delete(unfinished, staged)
		return phrase.Errorf("%s was written only in part (%w); the whole of it is in %s", path, cause(err), staged)
	}
	return nil
}

func writeFile(path string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, 0)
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
	return phrase.Errorf("cannot write %s: %w; choose another name or folder", path, cause(err))
}

// cause drops the operation and the path, which may be those of a staged file.
func cause(err error) error { return cmp.Or(errors.Unwrap(err), err) }
