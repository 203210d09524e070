package save

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"slices"
	"sync"
)

var (
	// disk is held for each step that the program's exit must not cut in two.
	disk sync.Mutex

	// unfinished has, by path, what has been made and must not outlive the program. A folder's file is nil.
	unfinished = map[string]*os.File{}
)

// Abandon removes every temporary or partial file. It is the last thing before the
// program exits: a write that is still going on will never return.
func Abandon() error {
	disk.Lock()
	return remove(slices.Collect(maps.Keys(unfinished)))
}

// WithTempFolder lends work a folder for temporary files, or "" if none can be made.
func WithTempFolder(work func(folder string) error) error {
	disk.Lock()
	folder, err := os.MkdirTemp("", "monge-")
	if err != nil {
		disk.Unlock()
		return work("")
	}
	unfinished[folder] = nil
	disk.Unlock()
	return errors.Join(work(folder), discard(folder))
}

// begin makes a new file, which is unfinished until it is kept or discarded.
func begin(path string, permissions fs.FileMode) (*os.File, error) {
	disk.Lock()
	defer disk.Unlock()
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, permissions)
	if err == nil {
		unfinished[path] = file
	}
	return file, err
}

func keep(paths ...string) {
	disk.Lock()
	defer disk.Unlock()
	for _, path := range paths {
		delete(unfinished, path)
	}
}

func discard(paths ...string) error {
	disk.Lock()
	defer disk.Unlock()
	return remove(paths)
}

// remove spares what has been kept. The caller holds disk.
func remove(paths []string) (err error) {
	for _, path := range paths {
		if file, isUnfinished := unfinished[path]; isUnfinished {
			_ = file.Close() // it may be closed already, but Windows removes no open file
			err = errors.Join(err, os.RemoveAll(path))
			delete(unfinished, path)
		}
	}
	return err
}
