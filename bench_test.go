//go:build linux

package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

// These time the real program in a terminal that answers nothing.

func BenchmarkVersion(b *testing.B) {
	for b.Loop() {
		start(b, binary, "--version").gets("monge version").exits(0)
	}
}

func BenchmarkFirstFrame(b *testing.B) {
	for b.Loop() {
		term := start(b, binary).gets("quit")
		b.StopTimer()
		term.types("q").exits(0)
		b.StartTimer()
	}
}

// BenchmarkLargeOpening gives the first frame, and then the choice of k with its curve, in runs of solve -k on the same file.
func BenchmarkLargeOpening(b *testing.B) {
	for _, sides := range [][2]int{{100_000, 100_000}, {70_000, 200_000}} {
		for _, apart := range []float64{0, 2} {
			b.Run(fmt.Sprintf("%dx%d/apart=%v", sides[0], sides[1], apart), func(b *testing.B) {
				file := writeSamples(b, sides, apart)
				var solving, opening, choosing time.Duration
				for b.Loop() {
					started := time.Now()
					must(exec.Command(binary, "solve", file, "--format", "json").Output())
					solved := time.Now()
					term := start(b, binary, file).shows("step 1/")
					opened := time.Now()
					term.types("K").shows("What the k-th pair adds")
					solving, opening, choosing = solving+solved.Sub(started), opening+opened.Sub(solved), choosing+time.Since(opened)
					term.types("\x03").exits(0)
				}
				b.ReportMetric(opening.Seconds()/solving.Seconds(), "solves/frame")
				b.ReportMetric(choosing.Seconds()/solving.Seconds(), "solves/K")
			})
		}
	}
}

// writeSamples saves normal samples, of which half are to be matched.
func writeSamples(b *testing.B, sides [2]int, apart float64) (file string) {
	r, values := rand.New(rand.NewPCG(1, 0)), [2][]float64{}
	for side, count := range sides {
		for range count {
			values[side] = append(values[side], r.NormFloat64()+float64(side)*apart)
		}
	}
	file = filepath.Join(b.TempDir(), "samples.json")
	text := must(json.Marshal(map[string]any{"sources": values[0], "targets": values[1], "k": sides[0] / 2}))
	if err := os.WriteFile(file, text, 0o666); err != nil {
		b.Fatal(err)
	}
	return file
}

// BenchmarkLargeViewer jumps about a run with n = 5,000, and then leaves it alone.
func BenchmarkLargeViewer(b *testing.B) {
	for b.Loop() {
		term := start(b, binary, "--random", "shifted", "-n", "5000").shows("step 1/")
		for step := 35_000; step > 0; step -= 350 {
			term.types(fmt.Sprint(":", step, "\r")).shows(fmt.Sprint("step ", step, "/"))
		}
		process := fmt.Sprint("/proc/", term.cmd.Process.Pid)
		time.Sleep(3 * time.Second)
		before := busyTime(process)
		time.Sleep(5 * time.Second)
		b.ReportMetric(100*(busyTime(process)-before).Seconds()/5, "%CPU-idle")
		status, _ := os.ReadFile(process + "/status")
		peak, _ := strconv.ParseFloat(string(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status)[1]), 64)
		b.ReportMetric(peak/1024, "MB-peak")
		term.types("q").exits(0)
	}
}

func busyTime(process string) (total time.Duration) {
	threads, _ := filepath.Glob(process + "/task/*/schedstat")
	for _, thread := range threads {
		text, _ := os.ReadFile(thread)
		first, _, _ := strings.Cut(string(text), " ")
		nanoseconds, _ := strconv.Atoi(first)
		total += time.Duration(nanoseconds)
	}
	return total
}
