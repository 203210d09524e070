//go:build unix

package tui

import (
	"os"
	"slices"
	"strings"
	"testing"
)

const wheelDown = "\x1b[<65;10;10M"

// pipedKeyboard returns a function that types a text, and returns the reads that Bubble Tea then gets.
func pipedKeyboard(t *testing.T) func(text string) []string {
	from, to, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = from.Close(), to.Close() })
	k := &keyboard{File: from}
	return func(text string) (reads []string) {
		if _, err := to.WriteString(text); err != nil {
			t.Fatal(err)
		}
		for buffer := make([]byte, 256); hasInputWithin(from, 0); {
			n, err := k.Read(buffer)
			if err != nil || n == len(buffer) {
				t.Fatalf("read %d bytes: %v", n, err)
			}
			if n > 0 {
				reads = append(reads, string(buffer[:n]))
			}
		}
		return reads
	}
}

var events = []string{wheelDown, "\x1b[Ma\xc3\xa9", "\x1b[Ma!\xe3", "\x1b[1;5C", "\x1b[7$", "\x1b[[A", "\x1bOP", "é", "軸", "😀"}

func TestAnEventIsWholeWhereverItIsCut(t *testing.T) {
	for _, event := range events {
		for cut := range len(event) {
			k := &keyboard{}
			first, _ := k.filter([]byte("l" + event[:cut]))
			second, _ := k.filter([]byte(event[cut:]))
			if string(first) != "l" || string(second) != event {
				t.Errorf("%q cut at %d came as %q and %q", event, cut, first, second)
			}
		}
	}
}

func TestAFloodIsReadInWholeEvents(t *testing.T) {
	types := pipedKeyboard(t)
	for _, event := range events {
		for shift := range len(event) {
			flood := strings.Repeat("l", shift) + strings.Repeat(event, 300)
			reads := types(flood)
			isCut := func(read string) bool { return strings.ReplaceAll(strings.TrimLeft(read, "l"), event, "") != "" }
			if slices.ContainsFunc(reads, isCut) || strings.Join(reads, "") != flood {
				t.Fatalf("a flood of %q came as %q", event, reads)
			}
		}
	}
}

func TestOnlyWhatCouldBeKeysIsGivenUpOn(t *testing.T) {
	types := pipedKeyboard(t)
	for _, c := range []struct{ typed, read string }{
		{"\x1b", "\x1b"}, {"\x1b[", "\x1b["}, {"\x1bO", "\x1bO"}, {"\x1b]", "\x1b]"},
		{wheelDown[:3], ""}, {wheelDown[3:], wheelDown},
		{"\xe8", ""}, {"\xbb\xb8", "軸"},
		{"\x1b[1", ""}, {"\x03", "\x1b[1\x03"},
	} {
		if got := strings.Join(types(c.typed), "|"); got != c.read {
			t.Errorf("after %q came %q, want %q", c.typed, got, c.read)
		}
	}
}

func TestAHeldEscIsNotJoinedToTheNextEvent(t *testing.T) {
	keys := strings.Repeat("l", 254) // the Esc ends the first read
	if got := pipedKeyboard(t)(keys + "\x1b" + wheelDown); !slices.Equal(got, []string{keys, "\x1b", wheelDown}) {
		t.Errorf("got %q", got)
	}
}
