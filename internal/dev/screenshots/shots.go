package main

import (
	"errors"
	"os/exec"
	"strings"
	"time"
)

// shot is one picture. A GIF shows all its beats, and a PNG the end of the last.
type shot struct {
	file  string
	args  string // of monge, parted by blanks
	rows  int
	beats []beat
}

// beat presses keys, and waits for the screen that they lead to.
type beat struct {
	keys  string
	until string        // text that tells this screen from the one before
	hold  time.Duration // how long a GIF stays on it
}

// columns is as many as stay legible in a README 850 pixels wide.
const columns = 100

const (
	right = "\x1b[C"
	enter = "\r"
)

const (
	glance = time.Second
	read   = 2200 * time.Millisecond
	study  = 4 * time.Second
)

var shots = []shot{
	// It starts on a full screen, since a reader who has turned animation off sees only that.
	{file: "viewer.gif", args: "--step 4", rows: 28, beats: []beat{
		{"", "step 4/17", read},
		{right, "step 5/17", glance},
		{right, "step 6/17", glance},
		{right, "step 7/17", read},
		{right, "step 8/17", read},
		{right, "step 9/17", read},
		{strings.Repeat(right, 5), "step 14/17", read},
		{right, "step 15/17", read},
		{right, "step 16/17", read},
		{right, "step 17/17", study},
	}},
	{file: "teaching.png", args: "learn uncrossing", rows: 28, beats: []beat{
		{until: "page 1 of"},
		{keys: "nn", until: "page 2 of"},
		{keys: "n", until: "page 3 of"},
		{keys: enter, until: "Now choose an edge that crosses"},
	}},
	// The trace is made up: it is what a solver that never tries P2 would print for the demo.
	{file: "debugging.png", args: "internal/dev/screenshots/testdata/failure.jsonl", rows: 26, beats: []beat{
		{until: "P2 is never tried"},
	}},
	{file: "exploring.png", args: "--random shifted -n 1500", rows: 30, beats: []beat{
		{until: "step 1/"},
		{keys: "K", until: "only a suggestion"},
	}},
}

// frame is a screen, and how long a film stays on it.
type frame struct {
	screen screen
	hold   time.Duration
}

// motionHold is about twice the viewer's own time for a frame of a swing, since the reader pressed no key and
// does not know when to look.
const motionHold = 50 * time.Millisecond

// record plays a shot, with home in place of the user's own folders and nothing else of the user's environment.
func record(s shot, program, home string) (frames []frame, err error) {
	cmd := exec.Command(program, append(strings.Fields(s.args), "--theme", "dark")...)
	cmd.Env = []string{"HOME=" + home, "XDG_CONFIG_HOME=" + home, "TERM=xterm-256color", "COLORTERM=truecolor"}
	term, err := startTerminal(cmd, columns, s.rows)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, term.close()) }()

	for _, b := range s.beats {
		if err := term.press(b.keys); err != nil {
			return nil, err
		}
		screens, err := term.watch(b.until)
		if err != nil {
			return nil, err
		}
		for _, shown := range screens {
			frames = append(frames, frame{shown, motionHold})
		}
		frames[len(frames)-1].hold = b.hold
	}
	return frames, nil
}
