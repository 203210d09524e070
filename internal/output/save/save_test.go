//go:build linux

package save

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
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

func TestReplaceKeepsTheFileItself(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("result", []byte("old and longer"), 0o600))
	must(t, os.Link("result", "twin"))
	must(t, Replace("result", writeNew))
	wantContents(t, "twin", "new")
	wantNames(t, ".", "result", "twin")
}

func TestAFailureLeavesNoPartOfAFileBehindALinkOrInAReadOnlyFolder(t *testing.T) {
	fail := func(w io.Writer) error { return errors.Join(writeNew(w), io.ErrUnexpectedEOF) }
	folder := t.TempDir()
	link := filepath.Join(folder, "link")
	must(t, os.Symlink("result", link))
	if err := Replace(link, fail); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
	wantNames(t, folder, "link")

	path := oldFile(t, 0o666, 0o555)
	if err := Replace(path, fail); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
	wantContents(t, path, "old")
}

func TestAFailedCopyNamesTheStagedFile(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Create("result", writeNew))
	err := Replace("result", func(w io.Writer) error {
		return errors.Join(writeNew(w), os.Remove("result"), os.Symlink("/dev/full", "result"))
	})
	if !errors.Is(err, syscall.ENOSPC) {
		t.Fatalf("got %v", err)
	}
	must(t, Abandon())
	disk.Unlock()
	staged := regexp.MustCompile(`\.monge-\w+`).FindString(err.Error())
	wantContents(t, staged, "new")
	if info, err := os.Stat(staged); err == nil && info.Mode().Perm() != 0o600 {
		t.Errorf("the staged file has the mode %v, though the old one may have been private", info.Mode())
	}
}

// The file is swapped for a pipe, which holds the copy up until the test reads on.
func TestAnExitWaitsForTheCopy(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Create("result", writeNew))
	must(t, syscall.Mkfifo("pipe", 0o600))
	must(t, os.Link("pipe", "swapped"))
	replaced := make(chan error)
	go func() {
		replaced <- Replace("result", func(w io.Writer) error {
			_, err := w.Write(make([]byte, 1<<22))
			return errors.Join(err, os.Rename("swapped", "result"))
		})
	}()
	pipe, err := os.Open("pipe")
	must(t, err)
	if disk.TryLock() {
		disk.Unlock()
		t.Error("Abandon would not wait")
	}
	_, err = io.Copy(io.Discard, pipe)
	must(t, errors.Join(err, pipe.Close(), <-replaced))
}
