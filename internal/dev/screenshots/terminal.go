package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/sync/errgroup"
)

const (
	patience = 30 * time.Second
	// stillness is far longer than the gap between two frames of a swing, whose end no text announces.
	stillness = 300 * time.Millisecond
)

// terminal is a program in a pseudo-terminal, seen one whole frame at a time.
type terminal struct {
	cmd      *exec.Cmd
	pty      *os.File
	emulator *vt.Emulator
	updates  chan []byte // each draws a frame; closed when the output ends
	readers  errgroup.Group
}

func startTerminal(cmd *exec.Cmd, width, height int) (*terminal, error) {
	file, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)})
	if err != nil {
		return nil, err
	}
	t := &terminal{cmd: cmd, pty: file, emulator: vt.NewEmulator(width, height), updates: make(chan []byte)}
	t.readers.Go(t.discardAnswers)
	t.readers.Go(func() error { return splitFrames(file, height, t.updates) })
	return t, nil
}

// discardAnswers is needed because the emulator blocks until its answers are read.
func (t *terminal) discardAnswers() error {
	_, err := io.Copy(io.Discard, t.emulator)
	return err
}

// splitFrames cuts the output where Bubble Tea parks the cursor on the last row, as it does after each frame.
// A read may end anywhere, and would catch a frame half drawn.
func splitFrames(output io.Reader, height int, updates chan<- []byte) error {
	defer close(updates)
	parked := []byte(ansi.CursorPosition(0, height))
	reader := bufio.NewReader(output)
	var update []byte
	for {
		b, err := reader.ReadByte()
		if err != nil {
			updates <- update // it may say why the program ended
			return unlessHangup(err)
		}
		update = append(update, b)
		if bytes.HasSuffix(update, parked) {
			updates <- update
			update = nil
		}
	}
}

// unlessHangup passes over the ways in which a pseudo-terminal says that its program has gone.
func unlessHangup(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, syscall.EIO) {
		return nil
	}
	return err
}

func (t *terminal) press(keys string) error {
	_, err := t.pty.WriteString(keys)
	return err
}

// watch returns the screens from the first that has the text until the program is at rest: at least one.
func (t *terminal) watch(text string) ([]screen, error) {
	var screens []screen
	var atRest <-chan time.Time
	deadline := time.After(patience)
	for {
		select {
		case update, isOpen := <-t.updates:
			if !isOpen {
				return nil, fmt.Errorf("the program ended on this screen:\n%s", t.emulator.String())
			}
			if _, err := t.emulator.Write(update); err != nil {
				return nil, err
			}
			if len(screens) > 0 || strings.Contains(t.emulator.String(), text) {
				screens = append(screens, screenOf(t.emulator))
				atRest = time.After(stillness)
			}
		case <-atRest:
			return screens, nil
		case <-deadline:
			return nil, fmt.Errorf("the screen never came to rest on %q:\n%s", text, t.emulator.String())
		}
	}
}

// close kills the program, since the key that quits it depends on what is open.
func (t *terminal) close() error {
	if err := t.cmd.Process.Kill(); err != nil {
		return err
	}
	for range t.updates { //nolint:revive // the reader cannot end until these are taken
	}
	_, waitErr := t.cmd.Process.Wait()
	return errors.Join(waitErr, t.emulator.Close(), t.readers.Wait(), t.pty.Close())
}
