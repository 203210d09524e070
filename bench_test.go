//go:build linux

package main

import (
	"fmt"
	"os"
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
