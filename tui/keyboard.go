package tui

import (
	"bytes"
	"io"
	"os"
	"runtime"
	"strconv"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
)

// keyboard is the terminal's input. It takes the answer about the background
// colour out from among the keys, so the viewer can ask and never wait: a slow
// answer is not typed as keys, and a silent terminal costs nothing.
type keyboard struct {
	*os.File
	onBackground func(light bool)
	answer       []byte // as much of it as has come
}

type backgroundMsg struct{ light bool }

const (
	answerStart   = "\x1b]11;"
	longestAnswer = 64
)

// openKeyboard goes to the terminal itself if standard input carried the instance.
func openKeyboard() (*keyboard, error) {
	if term.IsTerminal(os.Stdin.Fd()) {
		return &keyboard{File: os.Stdin}, nil
	}
	name := "/dev/tty"
	if runtime.GOOS == "windows" {
		name = "CONIN$"
	}
	file, err := os.OpenFile(name, os.O_RDWR, 0)
	return &keyboard{File: file}, err
}

// reader returns what Bubble Tea should read. On Windows that is the console
// itself, whose events are not bytes to be filtered.
func (k *keyboard) reader() io.Reader {
	if runtime.GOOS == "windows" {
		return k.File
	}
	return k
}

func (k *keyboard) askBackground(l look) {
	if !l.settled && runtime.GOOS != "windows" {
		_, _ = os.Stdout.WriteString(ansi.RequestBackgroundColor) // unanswered, the theme stays dark
	}
}

func (k *keyboard) Read(buffer []byte) (int, error) {
	n, err := k.File.Read(buffer)
	return len(k.filter(buffer[:n])), err
}

// filter removes the answer from input, in place.
func (k *keyboard) filter(input []byte) []byte {
	keys := input[:0]
	for i, b := range input {
		opens := b == ansi.ESC && i+1 < len(input) && (bytes.HasPrefix(input[i:], []byte(answerStart)) || strings.HasPrefix(answerStart, string(input[i:])))
		if len(k.answer) == 0 && !opens {
			keys = append(keys, b)
			continue
		}
		if k.answer = append(k.answer, b); b == ansi.BEL || b == '\\' || len(k.answer) > longestAnswer {
			if light, ok := isLight(string(k.answer)); ok {
				k.onBackground(light)
			}
			k.answer = nil
		}
	}
	return keys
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
