package main

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/charmbracelet/x/vt"

	"github.com/monge/monge/internal/output/gifframe"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// shown returns the screen of a small terminal after some output.
func shown(output string) screen {
	emulator := vt.NewEmulator(4, 2)
	must(emulator.WriteString(output))
	return screenOf(emulator)
}

func painted(output string) *image.RGBA {
	return must(must(newPainter()).paint(shown(output)))
}

func TestTheReadmeShowsJustThePicturesOfTheTable(t *testing.T) {
	readme := string(must(os.ReadFile("../../../README.md")))
	var named, made []string
	for _, link := range regexp.MustCompile(pictureFolder+`/([^)]+)\)`).FindAllStringSubmatch(readme, -1) {
		named = append(named, link[1])
	}
	for _, s := range shots {
		made = append(made, s.file)
	}
	if !slices.Equal(named, made) {
		t.Errorf("the README shows %v, but the table makes %v", named, made)
	}
}

func TestCellsKeepTheirStyle(t *testing.T) {
	got := shown("\x1b[1ma\x1b[0;7mb\x1b[0;4mc\x1b[0;38;2;255;0;0md")[0]
	want := []cell{
		{char: 'a', ink: defaultInk, paper: defaultPaper, isBold: true},
		{char: 'b', ink: defaultPaper, paper: defaultInk},
		{char: 'c', ink: defaultInk, paper: defaultPaper, isUnderlined: true},
		{char: 'd', ink: color.RGBA{0xff, 0, 0, 0xff}, paper: defaultPaper},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLinesJoinAcrossCells(t *testing.T) {
	row := func(y int) image.Rectangle { return image.Rect(0, y, 4*cellWidth, y+1) }
	column := func(x int) image.Rectangle { return image.Rect(x, 0, x+1, 2*cellHeight) }
	for output, line := range map[string]image.Rectangle{
		"─━┼─":   row(cellHeight / 2),
		"──┼┤":   image.Rect(0, cellHeight/2, 3*cellWidth+cellWidth/2, cellHeight/2+1),
		"▁▄▇█":   row(cellHeight - 1),
		"⠉⠉⠉⠉":   row(dotPitch / 2),
		"⣀⣀⣀⣀":   row(cellHeight - dotPitch/2),
		"┃\r\n┤": column(cellWidth / 2),
		"⢸\r\n⢸": column(cellWidth - dotPitch/2),
	} {
		pixels := painted(output)
		for y := line.Min.Y; y < line.Max.Y; y++ {
			for x := line.Min.X; x < line.Max.X; x++ {
				if pixels.RGBAAt(margin+x, margin+y) != defaultInk {
					t.Fatalf("%q has a gap at %d, %d", output, x, y)
				}
			}
		}
	}
}

func TestShapesFillNoMoreThanTheirPart(t *testing.T) {
	for output, want := range map[string]image.Rectangle{
		"▄": image.Rect(0, cellHeight/2, cellWidth, cellHeight),
		"⠐": image.Rect(dotPitch, dotPitch, 2*dotPitch, 2*dotPitch),
		"⡀": image.Rect(0, 3*dotPitch, dotPitch, 4*dotPitch),
		"┼": image.Rect(0, 0, cellWidth, cellHeight),
		"┤": image.Rect(0, 0, (cellWidth+light)/2, cellHeight),
	} {
		got := gifframe.Changed(painted(""), painted(output)).Sub(cellBox(0, 0).Min)
		if got != want {
			t.Errorf("%s fills %v, want %v", output, got, want)
		}
	}
}

func TestACharacterThatTheFontLacksIsAnError(t *testing.T) {
	if _, err := must(newPainter()).paint(shown("あ")); err == nil {
		t.Error("it was drawn")
	}
}

func TestAGIFEndsOnItsLastFrame(t *testing.T) {
	frames := []frame{{shown("█ ⣿"), time.Second}, {shown("█━"), motionHold}}
	film := must(gif.DecodeAll(bytes.NewReader(must(encode(frames, ".gif")))))
	got := image.NewRGBA(film.Image[0].Rect)
	for _, change := range film.Image {
		draw.Draw(got, change.Rect, change, change.Rect.Min, draw.Src)
	}
	if !bytes.Equal(got.Pix, painted("█━").Pix) {
		t.Error("the changes do not add up to the last frame")
	}
	if !slices.Equal(film.Delay, []int{100, 5}) {
		t.Errorf("the delays are %v", film.Delay)
	}
}

func TestOutputIsCutIntoWholeFrames(t *testing.T) {
	want := []string{"one\x1b[2;H", "two\x1b[2;H", "the rest"}
	updates := make(chan []byte, len(want))
	output := iotest.OneByteReader(strings.NewReader(strings.Join(want, "")))
	if err := splitFrames(output, 2, updates); err != nil {
		t.Fatal(err)
	}
	var got []string
	for update := range updates {
		got = append(got, string(update))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEachBeatHoldsTheScreenThatItLeadsTo(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("it needs a pseudo-terminal")
	}
	t.Chdir(t.TempDir())
	const program = `printf 'one\033[3;H'; read key; printf '\033[Htwo\033[3;H'; read key`
	if err := os.WriteFile("program.sh", []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	beats := []beat{{"", "one", glance}, {enter, "two", read}}
	frames := must(record(shot{args: "program.sh", rows: 3, beats: beats}, "/bin/sh", "."))
	if len(frames) != len(beats) {
		t.Fatalf("got %d frames", len(frames))
	}
	for i, b := range beats {
		if first := frames[i].screen[0][0].char; first != rune(b.until[0]) || frames[i].hold != b.hold {
			t.Errorf("%s: got a screen that begins with %c, for %v", b.until, first, frames[i].hold)
		}
	}
}
