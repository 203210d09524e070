package tui

import (
	"bytes"
	"errors"
	"io"
	"os"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
)

// keyboard is the terminal's input. It takes the answer about the background
// colour out from among the keys, so the viewer can ask and never wait: a slow
// answer is not typed as keys, and a silent terminal costs nothing.
//
// It hands over only whole events. Bubble Tea takes a read to end between two, and
// would type the rest of a cut escape sequence as keys.
type keyboard struct {
	*os.File
	onBackground func(light bool)

	mu      sync.Mutex
	askedAt time.Time // zero unless an answer is awaited
	held    []byte    // the start of an event or an answer
}

type (
	backgroundMsg struct{ light bool }
	resumedMsg    struct{ err error }
)

const (
	answerStart = "\x1b]11;"

	// A mouse event in the X10 form ends in three bytes of any value.
	x10Start  = "\x1b[M"
	x10Length = len(x10Start) + 3

	// keyDelay is how long Esc, alone or with one more byte, is held back in case it begins a sequence.
	keyDelay = 50 * time.Millisecond

	// answerDelay is how long after the question an answer is still waited for, on leaving.
	answerDelay = time.Second
)

var (
	unfinishedSequence = regexp.MustCompile(`^\x1b(\[[0-?]{0,40}|\[\[|O)?$`)
	unfinishedAnswer   = regexp.MustCompile(`^\x1b\]11;[rgba:/#[:xdigit:]]{0,40}\x1b?$`)
	wholeAnswer        = regexp.MustCompile(`^\x1b\]11;[rgba:/#[:xdigit:]]*(\a|\x1b\\)$`)
)

// openKeyboard goes to the terminal itself if standard input carried the instance.
func openKeyboard() (*keyboard, error) {
	if term.IsTerminal(os.Stdin.Fd()) {
		return &keyboard{File: os.Stdin}, nil
	}
	file, err := os.OpenFile(terminalDevice, os.O_RDWR, 0)
	return &keyboard{File: file}, err
}

// reader returns what Bubble Tea should read.
func (k *keyboard) reader() io.Reader {
	if !canAskTerminal {
		return k.File
	}
	return k
}

// askBackground is a command, since the terminal must be in raw mode first.
func (k *keyboard) askBackground() tea.Msg {
	k.mu.Lock()
	defer k.mu.Unlock()
	if _, err := os.Stdout.WriteString(ansi.RequestBackgroundColor); err != nil {
		return failMsg{err}
	}
	k.askedAt = time.Now()
	return nil
}

func (k *keyboard) Read(buffer []byte) (int, error) {
	n, err := k.File.Read(buffer[:k.readLength(len(buffer))])

	k.mu.Lock()
	keys, answer := k.filter(buffer[:n])
	mayBeKeys := len(k.held) > 0 && len(k.held) <= 2 && k.held[0] == ansi.ESC
	if mayBeKeys && !hasInputWithin(k.File, keyDelay) {
		keys, k.held = append(keys, k.held...), nil
	}
	k.mu.Unlock()

	if light, ok := isLight(answer); ok {
		k.onBackground(light)
	}
	return copy(buffer, keys), err
}

// readLength never fills the room, since Bubble Tea would then wait for more. What is held
// is finished a byte at a time, so that a held Esc is not handed over as Alt for the next sequence.
func (k *keyboard) readLength(room int) int {
	k.mu.Lock()
	defer k.mu.Unlock()
	if len(k.held) > 0 {
		return 1
	}
	return room - 1
}

// filter holds back an unfinished event, and takes out an awaited answer.
func (k *keyboard) filter(input []byte) (keys []byte, answer string) {
	for _, b := range input {
		k.held = append(k.held, b)
		if wholeAnswer.Match(k.held) {
			answer = string(k.held)
			k.held, k.askedAt = nil, time.Time{}
		}
		for n := k.releasable(); n > 0; n = k.releasable() {
			keys, k.held = append(keys, k.held[:n]...), k.held[n:]
		}
	}
	return keys, answer
}

// releasable returns how many of the first held bytes need wait no longer.
func (k *keyboard) releasable() int {
	isX10 := bytes.HasPrefix(k.held, []byte(x10Start))
	switch {
	case isX10 && len(k.held) == x10Length:
		return x10Length
	case isX10, !utf8.FullRune(k.held), unfinishedSequence.Match(k.held), k.isHoldingAnswer():
		return 0
	}
	return 1
}

func (k *keyboard) isHoldingAnswer() bool {
	if k.askedAt.IsZero() {
		return false
	}
	return strings.HasPrefix(answerStart, string(k.held)) || unfinishedAnswer.Match(k.held)
}

// timeLeft returns how much longer an answer is worth waiting for.
func (k *keyboard) timeLeft() time.Duration {
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.askedAt.IsZero() {
		return 0
	}
	return answerDelay - time.Since(k.askedAt)
}

// swallowLateAnswer keeps an answer from being typed into the shell after a quick exit.
func (k *keyboard) swallowLateAnswer() (err error) {
	if k.timeLeft() <= 0 {
		return nil
	}
	cooked, err := term.MakeRaw(k.Fd())
	if err != nil {
		return err
	}
	buffer := make([]byte, 256)
	for left := k.timeLeft(); err == nil && left > 0; left = k.timeLeft() {
		if hasInputWithin(k.File, left) {
			_, err = k.Read(buffer)
		}
	}
	return errors.Join(err, term.Restore(k.Fd(), cooked))
}

// isLight reads an answer such as "rgb:ffff/ffff/dddd".
func isLight(answer string) (light, ok bool) {
	_, colour, _ := strings.Cut(strings.TrimRight(answer, "\a\x1b\\"), ":")
	channels := strings.Split(colour, "/")
	if len(channels) < 3 {
		return false, false
	}
	brightness := 0.0
	for i, share := range []float64{0.3, 0.6, 0.1} {
		value, err := strconv.ParseUint(channels[i], 16, 16)
		if err != nil {
			return false, false
		}
		brightness += share * float64(value) / float64(int64(1)<<(4*len(channels[i]))-1)
	}
	return brightness > 0.5, true
}
