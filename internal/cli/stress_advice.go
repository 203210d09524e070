package cli

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/stress"
)

// describePass says what was right, and what a pass therefore does not show.
func describePass(c *stress.Config) string {
	judged := fmt.Sprintf("every line of %s", c.Method)
	var untried []string
	if !c.JudgesSteps() {
		judged = fmt.Sprintf("every %s", c.Judge)
	}
	if !c.Large {
		untried = append(untried, "weights that overflow 32-bit sums (--large)")
	}
	if !c.Rectangles {
		untried = append(untried, "sides of different sizes (--rectangles)")
	}
	if c.Largest < largestStressed {
		untried = append(untried, fmt.Sprintf("sizes above %d (-n)", c.Largest))
	}
	switch c.Judge {
	case stress.JudgeAnswer:
		untried = append(untried, "the steps on the way (--judge steps)")
	case stress.JudgeCost:
		untried = append(untried, "the matching itself (--judge answer)")
	case stress.JudgeSteps:
	}
	untried = append(untried, "fractions, and weights that are not Monge")
	return fmt.Sprintf("ok: %d instances, up to size %d, and %s was right\nNot tried:\n  %s\n",
		c.Runs, c.Largest, judged, strings.Join(untried, "\n  "))
}

// describeMisfit is the report on a program that other flags would suit.
func describeMisfit(f *stress.Failure, c *stress.Config) string {
	var flags []string
	if f.Fit.IO != c.IO {
		flags = append(flags, "--io "+string(f.Fit.IO))
	}
	if f.Fit.Judge != c.Judge {
		flags = append(flags, "--judge "+string(f.Fit.Judge))
	}
	text := "Your program does not read or print what these flags expect.\n" + describeExchange(f, c)
	if f.Crash != "" {
		text += fmt.Sprintf("\nThen it %s.\n", f.Crash)
	}
	return text + describeStderr(f.Stderr) + fmt.Sprintf("\nIt seems to read %s and to print %s.\nRun it again with %s\n",
		inputForms[f.Fit.IO], outputForms[*f.Fit], strings.Join(flags, " "))
}

var inputForms = map[stress.IO]string{stress.JSON: "JSON", stress.Text: "plain numbers"}

var outputForms = map[stress.Fit]string{
	{IO: stress.JSON, Judge: stress.JudgeSteps}:  `each matching on a line, as {"matching": [[1,1],[2,2]]}`,
	{IO: stress.JSON, Judge: stress.JudgeAnswer}: `the final matching, as {"matching": [[1,1],[2,2]]}`,
	{IO: stress.JSON, Judge: stress.JudgeCost}:   "the optimal cost, as one number",
	{IO: stress.Text, Judge: stress.JudgeSteps}:  "each matching on a line, as pairs such as 1 1 2 2",
	{IO: stress.Text, Judge: stress.JudgeAnswer}: "the final matching on one line, as pairs such as 1 1 2 2",
	{IO: stress.Text, Judge: stress.JudgeCost}:   "the optimal cost, as one number",
}

// describeExchange shows what was sent, what came back, and what should have.
func describeExchange(f *stress.Failure, c *stress.Config) string {
	return fmt.Sprintf("\nIt was sent:\n%s\nIt printed:\n%s\nWith --io %s --judge %s, it should print %s.\n",
		excerpt(f.Input), excerpt(f.Output), c.IO, c.Judge, outputForms[stress.Fit{IO: c.IO, Judge: c.Judge}])
}

// excerpt indents the first few lines of text, and makes the empty ones visible.
func excerpt(text []byte) string {
	const mostLines, widest = 8, 100
	if len(text) == 0 {
		return "  (nothing)\n"
	}
	var lines []string
	for line := range strings.Lines(string(text)) {
		if len(lines) == mostLines {
			lines = append(lines, "…")
			break
		}
		if strings.TrimSpace(line) == "" {
			line = "(an empty line)"
		}
		lines = append(lines, ansi.Truncate(safe.Line(strings.TrimRight(line, "\r\n")), widest, "…"))
	}
	return "  " + strings.Join(lines, "\n  ") + "\n"
}

func describeStderr(stderr []byte) string {
	text := strings.TrimSpace(string(stderr))
	if text == "" {
		return ""
	}
	return fmt.Sprintf("\nIts standard error ends:\n  %s\n", strings.ReplaceAll(text, "\n", "\n  "))
}
