//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// terminal runs the real program in a pseudo-terminal that answers no questions
// unless a test does.
type terminal struct {
	t   testing.TB
	cmd *exec.Cmd
	pty *os.File

	mu     sync.Mutex
	screen *vt.Emulator
	raw    bytes.Buffer
}

func startTerminal(t *testing.T, script string) *terminal {
	t.Parallel()
	return start(t, "sh", "-c", "export COLORFGBG='15;0'; "+script)
}

// startUnknownTerminal does not say its colours, so the viewer asks, and on leaving waits for the answer.
func startUnknownTerminal(t *testing.T, script string) *terminal {
	t.Parallel()
	return start(t, "sh", "-c", script)
}

func start(t testing.TB, program string, args ...string) *terminal {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Env = t.TempDir(), []string{"PATH=" + pathWithBinary(), "TERM=xterm-256color", "COLORTERM=truecolor", "CI=true"}
	file, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		t.Fatal(err)
	}
	term := &terminal{t: t, cmd: cmd, pty: file, screen: vt.NewEmulator(80, 24)}
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_ = file.Close()
	})
	go func() { // the emulator blocks until its answers are read
		for buffer := make([]byte, 256); ; {
			if _, err := term.screen.Read(buffer); err != nil {
				return
			}
		}
	}()
	go func() {
		for buffer := make([]byte, 1<<16); ; {
			n, err := file.Read(buffer)
			term.mu.Lock()
			term.raw.Write(buffer[:n])
			_, _ = term.screen.Write(buffer[:n])
			term.mu.Unlock()
			if err != nil {
				return
			}
		}
	}()
	return term
}

func (term *terminal) types(keys string) *terminal {
	if _, err := term.pty.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
	return term
}

func (term *terminal) until(what string, look func() string) *terminal {
	term.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); ; time.Sleep(500 * time.Microsecond) {
		term.mu.Lock()
		seen := look()
		term.mu.Unlock()
		if strings.Contains(seen, what) {
			return term
		}
		if time.Now().After(deadline) {
			term.t.Fatalf("%q never came in\n%s", what, seen)
		}
	}
}

func (term *terminal) shows(text string) *terminal {
	term.t.Helper()
	return term.until(text, term.screen.String)
}

func (term *terminal) gets(codes string) *terminal {
	term.t.Helper()
	return term.until(codes, term.raw.String)
}

func (term *terminal) exits(status int) {
	term.t.Helper()
	if _ = term.cmd.Wait(); term.cmd.ProcessState.ExitCode() != status {
		term.t.Errorf("%v, want exit status %d", term.cmd.ProcessState, status)
	}
}

func TestViewerInATerminal(t *testing.T) {
	term := startTerminal(t, "exec monge --example demo").shows("Shafts and bores")
	term.types("lll").shows("a₄ − b₂ = −48 − 4 = −52")
	term.types("\x1b[B").shows("3 edges leave and 2 join")
	term.types("\x1b[<0;27;23M").shows("step 16/31")

	term.mu.Lock()
	term.screen.Resize(160, 48)
	term.mu.Unlock()
	if err := pty.Setsize(term.pty, &pty.Winsize{Cols: 160, Rows: 48}); err != nil {
		t.Fatal(err)
	}
	term.shows("f(k), the least cost")
	term.types("G").shows("2-assignment costs 0")
	term.types("q").shows("monge --example demo -k 2 --step 31").exits(0)
}

func TestAFloodOfWheelEventsPressesNoKeys(t *testing.T) {
	term := startTerminal(t, "exec monge --random points -n 80 -k 1 --algo shrink").shows("step 1/")
	term.types(strings.Repeat("\x1b[<65;100;10M", 60) + "q").gets("--step 61\r\n").exits(0)
}

// Step 9 is the first that applies M Δ P*. A moving edge has no label, so no
// frame of the swing looks like the one at rest.
func TestASwingComesToRest(t *testing.T) {
	still := startTerminal(t, "exec monge --example demo --step 8 --no-motion").shows("step 8/31").types("l")
	still.shows("step 9/31").mu.Lock()
	rest := still.screen.String()
	still.mu.Unlock()
	still.types("q").shows("--step 9 --no-motion").exits(0)

	start(t, "sh", "-c", "exec monge --example demo --step 8").shows("step 8/31").types("l").shows(rest).types("q").exits(0)
}

// Bubble Tea's own question, which stalls on a silent terminal, ends by asking
// for the cursor's position.
func TestCommandsAskTheTerminalNothing(t *testing.T) {
	term := startTerminal(t, "monge --version; echo $TERM").shows("xterm-256color")
	if term.exits(0); strings.Contains(term.raw.String(), "\x1b") {
		t.Errorf("it wrote %q", term.raw.String())
	}
}

func TestALateAnswerTurnsTheThemeLightAndPressesNoKeys(t *testing.T) {
	term := startUnknownTerminal(t, "exec monge --example demo").gets("\x1b]11;?").shows("step 1/31")
	term.types("\x1b]11;rgb:ffff/ffff/ffff\x1b\\l").shows("step 2/31").shows("Shafts and bores").gets("38;2;17;19;28")
}

func TestTheViewerGetsKeysWhileTheInstanceIsPiped(t *testing.T) {
	startTerminal(t, `printf '5,9\n1,2\n' | monge - -k 1`).shows("standard input").types("G").shows("1-assignment costs 1").types("q").exits(0)
}

func TestEverySignalRestoresTheTerminal(t *testing.T) {
	for _, signal := range endingSignals {
		t.Run(signal.String(), func(t *testing.T) {
			tty := startTerminal(t, "exec monge --example demo").shows("Shafts and bores")
			raw, _ := term.GetState(tty.pty.Fd())
			if err := tty.cmd.Process.Signal(signal); err != nil {
				t.Fatal(err)
			}
			tty.gets("\x1b[?1049l").exits(130)
			if after, err := term.GetState(tty.pty.Fd()); err == nil && *after == *raw {
				t.Error("raw mode is still on")
			}
		})
	}
}

func TestAnIgnoredSignalStaysIgnored(t *testing.T) {
	term := startTerminal(t, `trap "" HUP INT; exec monge --example demo`).shows("step 1/31")
	for _, signal := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if err := term.cmd.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
	}
	term.types("l").shows("step 2/31").types("q").exits(0)
}

func TestSuspendingGivesTheTerminalBack(t *testing.T) {
	term := startTerminal(t, "set -m; monge; echo stopped; read key; fg").shows("step 1/17")
	term.types("\x1a").shows("stopped").types("\n").shows("step 1/17").types("l").shows("step 2/17").types("q").exits(0)
}

// The program leads its own session here, so the system discards the signal to stop.
func TestSuspendingWithoutJobControlDoesNotHang(t *testing.T) {
	term := startTerminal(t, "exec monge --theme dark").shows("step 1/17")
	term.types("\x1a").gets("\x1b[?1049l").shows("step 1/17").types("l").shows("step 2/17").types("q").exits(0)
}

func TestEscAndABracketLeaveTheKeyboardAlive(t *testing.T) {
	term := startUnknownTerminal(t, "exec monge --example demo").gets("\x1b]11;?").shows("step 1/31")
	term.types("\x1b]").shows("one array cell").types("q").exits(0)
}

func TestAnAnswerAfterQuittingDoesNotReachTheShell(t *testing.T) {
	term := startUnknownTerminal(t, `monge --example demo; read line; echo "got <$line>"`).gets("\x1b]11;?")
	term.types("q").gets("\x1b[?1049l").types("\x1b]11;rgb:0000/0000/0000\a").shows("To come back").types("hi\n").shows("got <hi>")
}

func TestLongWorkShowsProgressAndStopsOnInterrupt(t *testing.T) {
	startTerminal(t, "exec monge solve --random shifted -n 300000 -k 10 --algo shrink").shows("solving: ").types("\x03").exits(130)
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	term := startTerminal(t, "monge trace --random points -n 400 | head -c 9; echo ' done'").shows(`{"format" done`)
	if term.exits(0); strings.Contains(term.raw.String(), "monge:") {
		t.Errorf("it wrote %q", term.raw.String())
	}
}

func TestAQuestionAboutAFileIsAScreen(t *testing.T) {
	const file = `,Leeds,York,Supply\nAshby,14,9,40\nBrigg,11,17,55\nSales,30,45,0\n`
	term := startTerminal(t, "cd "+t.TempDir()+"; printf '"+file+"' > costs.csv; monge costs.csv --algo general")
	term.shows("2 ways to read it").shows("▶ 1  --tableau").shows("demands")
	term.types("\t").shows("▶ 2  --keep Sales")
	term.types("x").shows("▶ 1  --drop Sales").shows("left out")
	term.types("\r").shows("Brigg").types("F").shows("This is how the file is read").shows("--drop Sales")
	term.types("a").shows("▶ 1  --demand Sales").types("\r").shows("General method")
	term.types("q").shows("monge costs.csv --demand Sales").exits(0)
}

func TestOnlyATableHasALayout(t *testing.T) {
	startTerminal(t, "monge").shows("quit").types("F").shows("does not come from a table").types("q").exits(0)
}

func TestAMisreadRowCanBeMendedFromTheScreenThatItMakesNotMonge(t *testing.T) {
	const file = `Who,X,Y,Z\na,0,1,4\nb,1,0,1\nc,4,1,0\nSeats,1,9,1\n`
	term := startTerminal(t, "cd "+t.TempDir()+"; printf '"+file+"' > f.csv; monge f.csv").shows("how the file was read")
	term.types("F").shows("(none are needed)").types("x").shows("--drop Seats").types("\r").shows("Algorithm 2")
	term.types("q").shows("monge f.csv --drop Seats").exits(0)
}
