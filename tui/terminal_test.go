package tui

import (
	"fmt"
	"slices"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/muesli/termenv"

	"github.com/monge/monge/internal/session"
)

func TestOnlyAnAwaitedAnswerIsTakenFromTheKeys(t *testing.T) {
	const white = "\x1b]11;rgb:ffff/ffff/dddd\x1b\\"
	for _, c := range []struct {
		awaited      bool
		chunks       []string
		keys, answer string
	}{
		{true, []string{"l" + white[:9], white[9:] + "h\x1b[C"}, "lh\x1b[C", white},
		{true, []string{"\x1b", white, "\x1b]q"}, "\x1b\x1b]q", white},
		{true, []string{"\x1b]", "q"}, "\x1b]q", ""},
		{true, []string{"\x1b]11;", "\x03"}, "\x1b]11;\x03", ""},
		{false, []string{"\x1b]"}, "\x1b]", ""},
	} {
		k := &keyboard{}
		if c.awaited {
			k.askedAt = time.Now()
		}
		var keys, answer string
		for _, chunk := range c.chunks {
			passed, found := k.filter([]byte(chunk))
			keys, answer = keys+string(passed), answer+found
		}
		if keys != c.keys || answer != c.answer {
			t.Errorf("%q gave the keys %q and the answer %q", c.chunks, keys, answer)
		}
	}
}

func TestAltIsEscExceptOnWindows(t *testing.T) {
	alt := func(r rune) tea.KeyMsg { return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}, Alt: true} }
	for _, c := range []struct {
		key          tea.KeyMsg
		system, want string
	}{
		{alt(']'), "linux", "[esc ]]"},
		{tea.KeyMsg{Type: tea.KeyCtrlC, Alt: true}, "linux", "[esc ctrl+c]"},
		{alt('|'), "windows", "[|]"},
		{alt(0), "windows", "[]"},
		{typed("ab"), "linux", "[a b]"},
	} {
		if got := fmt.Sprint(separateKeys(c.key, c.system)); got != c.want {
			t.Errorf("%q on %s: got %s, want %s", c.key, c.system, got, c.want)
		}
	}
}

func TestEveryColourTerminalGetsColour(t *testing.T) {
	for _, name := range []string{"screen", "tmux", "putty", "foot", "rxvt-unicode", "xterm", "linux"} {
		environ := []string{"TERM=" + name, "CI=true"}
		if detectColours(environ) == termenv.Ascii || detectColours(slices.Concat(environ, []string{"NO_COLOR=x"})) != termenv.Ascii {
			t.Errorf("%s has no colour, or ignores NO_COLOR", name)
		}
	}
}

func TestTheThemeFollowsTheTerminalUnlessChosen(t *testing.T) {
	for theme, want := range map[string]bool{"auto": true, "contrast": true, "dark": false} {
		if got := detectLook(session.Launch{Theme: theme}, []string{"COLORFGBG=0;15"}); got.light != want {
			t.Errorf("%s: light is %v", theme, got.light)
		}
	}
}
