//go:build linux

package save

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"testing"
)

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContents(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %q (%v), want %q", got, err, want)
	}
}

// oldFile makes a file in a folder of its own, and then gives up root's right to
// write anywhere, if the test has it.
func oldFile(t *testing.T, fileMode, folderMode fs.FileMode) string {
	folder := t.TempDir()
	path := filepath.Join(folder, "result")
	must(t, os.WriteFile(path, []byte("old"), 0o666))
	must(t, os.Chmod(path, fileMode))
	must(t, os.Chmod(folder, folderMode))
	must(t, os.Chmod(filepath.Dir(folder), 0o755))
	t.Cleanup(func() { must(t, os.Chmod(folder, 0o755)) })
	if os.Getuid() == 0 {
		runtime.LockOSThread()
		must(t, syscall.Setfsuid(65534))
		t.Cleanup(func() { must(t, syscall.Setfsuid(0)) })
	}
	return path
}

func TestReplaceRefusesAReadOnlyFile(t *testing.T) {
	path := oldFile(t, 0o444, 0o777)
	if err := Replace(path, writeNew); !errors.Is(err, fs.ErrPermission) {
		t.Errorf("got %v, want a refusal", err)
	}
	wantContents(t, path, "old")
}

func TestReplaceWritesInAReadOnlyFolder(t *testing.T) {
	path := oldFile(t, 0o666, 0o555)
	must(t, Replace(path, writeNew))
	wantContents(t, path, "new")
}

func TestReplaceKeepsTheOldFileOnFailure(t *testing.T) {
	path := oldFile(t, 0o666, 0o777)
	err := Replace(path, func(w io.Writer) error { return errors.Join(writeNew(w), io.ErrUnexpectedEOF) })
	if !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
	wantContents(t, path, "old")
}

func TestReplaceFollowsALinkToANewFile(t *testing.T) {
	folder := t.TempDir()
	must(t, os.Symlink("result", filepath.Join(folder, "link")))
	must(t, Replace(filepath.Join(folder, "link"), writeNew))
	wantContents(t, filepath.Join(folder, "result"), "new")
}

func TestReplaceAddsToAnOpenDescriptor(t *testing.T) {
	path := filepath.Join(t.TempDir(), "log")
	must(t, os.WriteFile(path, []byte("old"), 0o666))
	log, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	must(t, err)
	must(t, Replace(fmt.Sprint("/dev/fd/", log.Fd()), writeNew))
	must(t, log.Close())
	wantContents(t, path, "oldnew")
}

func wantNames(t *testing.T, folder string, want ...string) {
	t.Helper()
	if got, err := fs.Glob(os.DirFS(folder), "*"); err != nil || !slices.Equal(got, want) {
		t.Errorf("the folder holds %q (%v), want %q", got, err, want)
	}
}

func TestAbandonLeavesOnlyWhatWasFinished(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	t.Setenv("TMPDIR", folder)
	must(t, Create("finished", writeNew))
	exit := func(temporary string) error {
		must(t, os.WriteFile(filepath.Join(temporary, "part"), nil, 0o666))
		must(t, Abandon())
		defer disk.Unlock()
		wantNames(t, folder, "finished")
		wantContents(t, "finished", "new")
		runtime.Goexit()
		return nil
	}
	exited := make(chan struct{})
	go func() {
		defer close(exited)
		t.Error(CreateAll(func(create Saver) error {
			return errors.Join(create("first", writeNew), create("second", func(io.Writer) error {
				return Replace("finished", func(io.Writer) error { return WithTempFolder(exit) })
			}))
		}))
	}()
	<-exited
}

func TestCreateAllRemovesOnlyItsOwnFilesOnFailure(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Create("taken", writeNew))
	err := CreateAll(func(create Saver) error { return errors.Join(create("first", writeNew), create("taken", writeNew)) })
	if !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	wantNames(t, ".", "taken")
}
