//go:build unix

package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

var endingSignals = []syscall.Signal{syscall.SIGHUP, syscall.SIGINT, syscall.SIGQUIT, syscall.SIGTERM}

// A child inherits a signal that is ignored, as under nohup or &, but not one that is
// caught. So the tests catch and drop those, and their children can be signalled.
func init() {
	for _, s := range endingSignals {
		if signal.Ignored(s) {
			signal.Notify(make(chan os.Signal, 1), s)
		}
	}
}

// startStress runs a shell command in which $MONGE tests $SOLVER. The solver
// starts a child, which holds a pipe open for as long as it lives, and then
// runs the command last. childEnds reports whether the child ends in time.
func startStress(t *testing.T, command, last string) (cmd *exec.Cmd, childEnds func(time.Duration) bool) {
	folder := t.TempDir()
	path := filepath.Join(folder, "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	cmd = exec.Command("sh", "-c", command)
	cmd.Dir = folder
	cmd.Env = append(os.Environ(), "MONGE="+binary, `SOLVER=sh -c 'exec 3>pipe; echo $$ >&3; exec sleep 60' & `+last)
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	pipe := must(os.Open(path))
	reader := bufio.NewReader(pipe)
	var child int
	must(fmt.Fscanln(reader, &child))
	ended := make(chan struct{})
	go func() {
		_, _ = io.Copy(io.Discard, reader) // only its end matters
		close(ended)
	}()
	t.Cleanup(func() {
		select {
		case <-ended:
		default:
			_ = syscall.Kill(child, syscall.SIGKILL)
		}
		_ = cmd.Process.Kill()
		_ = pipe.Close()
	})
	return cmd, func(within time.Duration) bool {
		select {
		case <-ended:
			return true
		case <-time.After(within):
			return false
		}
	}
}

const stressCommand = `exec "$MONGE" stress --timeout 1m -- sh -c "$SOLVER"`

func TestNoSignalLeavesTheSolverRunning(t *testing.T) {
	for _, signal := range endingSignals {
		for _, last := range []string{"wait", "exit"} {
			t.Run(fmt.Sprint(signal, ", solver does ", last), func(t *testing.T) {
				cmd, childEnds := startStress(t, stressCommand, last)
				time.Sleep(50 * time.Millisecond) // for the solver to reach its last command
				if err := cmd.Process.Signal(signal); err != nil {
					t.Fatal(err)
				}
				if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 130 {
					t.Errorf("it ended with %v", err)
				}
				if !childEnds(3 * time.Second) {
					t.Error("the solver's child is still running")
				}
			})
		}
	}
}

// filesIn returns the names at the first two levels of a folder.
func filesIn(folder string) []string {
	return append(must(filepath.Glob(folder+"/*")), must(filepath.Glob(folder+"/*/*"))...)
}

func TestAnInterruptedWriteLeavesNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it writes a large workbook")
	}
	folder := t.TempDir()
	cmd := exec.Command(binary, "solve", "--random", "points", "-n", "600000", "-o", "pairs.xlsx")
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "TMPDIR="+folder)
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error, 1)
	go func() { ended <- cmd.Wait() }()
	for len(ended) == 0 && !strings.Contains(fmt.Sprint(filesIn(folder)), "excelize-") {
		time.Sleep(time.Millisecond)
	}
	if err := cmd.Process.Signal(syscall.SIGINT); err != nil {
		t.Fatal(err)
	}
	if <-ended == nil {
		t.Skip("the write ended within the grace")
	}
	if left := filesIn(folder); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
}

func TestAWorkbookSentToAClosedPipeLeavesNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it writes a large workbook")
	}
	folder := t.TempDir()
	cmd := exec.Command("sh", "-c", `"$0" solve --random points -n 100000 --format xlsx | true`, binary)
	cmd.Env = append(os.Environ(), "TMPDIR="+folder)
	if out := must(cmd.CombinedOutput()); len(out) > 0 || len(filesIn(folder)) > 0 {
		t.Errorf("it said %q, and left %v", out, filesIn(folder))
	}
}

func TestStressUnderNohupOutlivesAHangup(t *testing.T) {
	cmd, childEnds := startStress(t, `trap "" HUP; `+stressCommand, "wait")
	if err := cmd.Process.Signal(syscall.SIGHUP); err != nil {
		t.Fatal(err)
	}
	if childEnds(200 * time.Millisecond) {
		t.Error("the hangup ended the solver")
	}
	if err := cmd.Process.Signal(syscall.SIGTERM); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Wait(); cmd.ProcessState.ExitCode() != 130 {
		t.Errorf("it ended with %v", err)
	}
}

func TestASuspendedTestHasNotTimedOut(t *testing.T) {
	if testing.Short() {
		t.Skip("it waits out a time limit")
	}
	// The solver stops monge as ctrl+z would, and still has work to do when that goes on.
	const solver = `kill -STOP $PPID; sleep 3; kill -CONT $PPID; sleep 0.1; exec "$0" trace -`
	cmd := exec.Command(binary, "stress", "--runs", "1", "--timeout", "2s", "--dir", t.TempDir(), "--", "sh", "-c", solver, binary)
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
}
