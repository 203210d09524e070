package main

import (
	"errors"
	"os/exec"
	"strings"
	"time"
)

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
