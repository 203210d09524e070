package cli

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
)

// describePass says what was right, and what a pass therefore does not show.
func describePass(c *stress.Config) phrase.Text {
	judged := phrase.New("every line of %s", c.Method)
	var untried []phrase.Text
	if !c.Large {
		untried = append(untried, phrase.New("weights that overflow 32-bit sums (--large)"))
	}
	if !c.Rectangles {
		untried = append(untried, phrase.New("sides of different sizes (--rectangles)"))
	}
	if c.Largest < largestStressed {
		untried = append(untried, phrase.New("sizes above %d (-n)", c.Largest))
	}
	switch c.Judge {
	case stress.JudgeAnswer:
		judged = phrase.New("every answer")
		untried = append(untried, phrase.New("the steps on the way (--judge steps)"))
	case stress.JudgeCost:
		judged = phrase.New("every cost")
		untried = append(untried, phrase.New("the matching itself (--judge answer)"))
	case stress.JudgeSteps:
	}
	untried = append(untried, phrase.New("fractions, and weights that are not Monge"))
	return phrase.New("ok: %d instances, up to size %d, and %v was right\nNot tried:\n  %v",
		c.Runs, c.Largest, judged, phrase.Join("\n  ", untried...))
}

// describeFailure returns the paragraphs of the report on a wrong program.
func describeFailure(f *stress.Failure, c *stress.Config) []phrase.Text {
	paragraphs := []phrase.Text{introduceFailure(f, c), drawWeights(f.Problem.Weights)}
	if f.Fault != nil {
		paragraphs = append(paragraphs, phrase.New("Wrong at %v", f.Fault))
	}
	paragraphs = append(paragraphs, describeCause(f))
	if !f.Understood() {
		paragraphs = append(paragraphs, describeExchange(f, c))
	}
	return append(paragraphs, describeStderr(f.Ending.Stderr))
}

func introduceFailure(f *stress.Failure, c *stress.Config) phrase.Text {
	subject := phrase.New("Judged as %s, your program", c.Method)
	switch {
	case c.Judge == stress.JudgeAnswer:
		subject = phrase.New("Judged by its answer, your program")
	case c.Judge == stress.JudgeCost:
		subject = phrase.New("Judged by its cost, your program")
	case len(f.Matchings) == 0:
		subject = phrase.New("Your program") // nothing shows which algorithm it follows
	}
	reduced := phrase.New("It reduces to this, with k = %v:", *f.Problem.K)
	if !f.Minimal {
		reduced = phrase.New("In the time allowed it reduces to this, with k = %v:", *f.Problem.K)
	}
	n, m := f.First.Size()
	return phrase.Sentences(phrase.New("%v failed on instance %d, of size %d×%d.", subject, f.Run, n, m), reduced)
}

func drawWeights(weights [][]float64) phrase.Text {
	width := 5
	for _, w := range slices.Concat(weights...) {
		width = max(width, len(algo.NumberOf(w).String()))
	}
	lines := make([]string, len(weights))
	for i, row := range weights {
		for _, w := range row {
			lines[i] += fmt.Sprintf(" %*s", width, algo.NumberOf(w).String())
		}
	}
	return phrase.Verbatim(strings.Join(lines, "\n"))
}

// describeCause says how far a cause can be trusted. The fault's own message has put it in words.
func describeCause(f *stress.Failure) phrase.Text {
	d := f.Diagnosis
	switch {
	case f.Causes == nil:
		return phrase.Text{}
	case len(d.Names) == 0:
		return phrase.New("None of the usual bugs would print just what your program does.")
	case len(d.Names) == 1:
		return phrase.New("Likely cause: %s. A solver with that bug prints "+
			"just what yours printed on %d more instances, %d of them wrongly.", d.Names[0], d.Tried, d.Wrong)
	}
	return phrase.New("Likely cause: %v. No instance told these apart: each prints "+
		"just what yours printed on %d more instances, %d of them wrongly.",
		phrase.Join(" or ", verbatim(d.Names)...), d.Tried, d.Wrong)
}

func verbatim(names []string) (texts []phrase.Text) {
	for _, name := range names {
		texts = append(texts, phrase.Verbatim(name))
	}
	return texts
}

// describeMisfit returns the paragraphs of the report on a program that other flags would suit.
func describeMisfit(f *stress.Failure, c *stress.Config) []phrase.Text {
	var flags []string
	if f.Fit.IO != c.IO {
		flags = append(flags, "--io "+string(f.Fit.IO))
	}
	if f.Fit.Judge != c.Judge {
		flags = append(flags, "--judge "+string(f.Fit.Judge))
	}
	return []phrase.Text{
		phrase.New("Your program does not read or print what these flags expect."),
		describeExchange(f, c),
		describeEnding(f.Ending),
		describeStderr(f.Ending.Stderr),
		phrase.New("It seems to read %v and to print %v.\nRun it again with %s",
			inputForms[f.Fit.IO], outputForms[*f.Fit], strings.Join(flags, " ")),
	}
}

var inputForms = map[stress.IO]phrase.Text{
	stress.JSON: phrase.Verbatim("JSON"),
	stress.Text: phrase.New("plain numbers"),
}

var outputForms = map[stress.Fit]phrase.Text{
	{IO: stress.JSON, Judge: stress.JudgeSteps}:  phrase.New(`each matching on a line, as {"matching": [[1,1],[2,2]]}`),
	{IO: stress.JSON, Judge: stress.JudgeAnswer}: phrase.New(`the final matching, as {"matching": [[1,1],[2,2]]}`),
	{IO: stress.JSON, Judge: stress.JudgeCost}:   phrase.New("the optimal cost, as one number"),
	{IO: stress.Text, Judge: stress.JudgeSteps}:  phrase.New("each matching on a line, as pairs such as 1 1 2 2"),
	{IO: stress.Text, Judge: stress.JudgeAnswer}: phrase.New("the final matching on one line, as pairs such as 1 1 2 2"),
	{IO: stress.Text, Judge: stress.JudgeCost}:   phrase.New("the optimal cost, as one number"),
}

// describeExchange shows what was sent, what came back, and what should have.
func describeExchange(f *stress.Failure, c *stress.Config) phrase.Text {
	exchange := phrase.New("It was sent:\n  %v\n\nIt printed:\n  %v\n\nWith --io %s --judge %s, it should print %v.",
		excerpt(f.Input), excerpt(f.Output), c.IO, c.Judge, outputForms[stress.Fit{IO: c.IO, Judge: c.Judge}])
	switch {
	case f.Fit != nil || len(f.Output) == 0:
		return exchange
	case c.IO == stress.JSON && bytes.Contains(f.Output, []byte("{'")):
		return phrase.Sentences(exchange, phrase.New("JSON needs double quotes; in Python, print json.dumps(…)."))
	}
	return phrase.Sentences(exchange, phrase.New("Print any messages of your own to standard error."))
}

// excerpt indents the first few lines of text, and makes the empty ones visible.
func excerpt(text []byte) phrase.Text {
	const mostLines, widest = 8, 100
	if len(text) == 0 {
		return phrase.New("(nothing)")
	}
	var lines []phrase.Text
	for line := range strings.Lines(string(text)) {
		if len(lines) == mostLines {
			lines = append(lines, phrase.Verbatim("…"))
			break
		}
		shown := phrase.Verbatim(ansi.Truncate(safe.Line(strings.TrimRight(line, "\r\n")), widest, "…"))
		if strings.TrimSpace(line) == "" {
			shown = phrase.New("(an empty line)")
		}
		lines = append(lines, shown)
	}
	return phrase.Join("\n  ", lines...)
}

func describeEnding(ending trace.Ending) phrase.Text {
	if ending.How == "" {
		return phrase.Text{}
	}
	return phrase.New("Then it %v.", bugs.DescribeEnding(ending.How, ending.Detail))
}

func describeStderr(stderr string) phrase.Text {
	text := strings.TrimSpace(stderr)
	if text == "" {
		return phrase.Text{}
	}
	return phrase.New("Its standard error ends:\n  %s", strings.ReplaceAll(text, "\n", "\n  "))
}

// saveAll writes the files of a failure, and says what they are.
func saveAll(folder string, f *stress.Failure) (phrase.Text, error) {
	name, err := saveFailure(folder, f)
	if err != nil {
		return phrase.Text{}, err
	}
	cause, err := saveCause(name, f)
	return phrase.Join("\n",
		phrase.New("Saved the instance as %s.json, and your output as a trace.", safe.Line(name)),
		cause,
		phrase.New("See where it goes wrong:\n  %s", safe.Command("monge", name+".jsonl")),
	), err
}

// saveFailure writes the instance and the trace under the first name that is
// free, and returns that without its extension.
func saveFailure(folder string, f *stress.Failure) (string, error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return "", err
	}
	for number := 1; ; number++ {
		name := filepath.Join(folder, "failure")
		if number > 1 {
			name += fmt.Sprint("-", number)
		}
		if _, err := os.Lstat(name + ".json"); err == nil {
			continue
		}
		err := save.Create(name+".jsonl", f.WriteTrace)
		if err == nil {
			err = save.Create(name+".json", func(w io.Writer) error { return codec.Encode(w, f.Problem) })
		}
		if !errors.Is(err, os.ErrExist) {
			return name, err
		}
	}
}

// saveCause writes the instance that tells the cause from other bugs beside the failure, and says so.
func saveCause(name string, f *stress.Failure) (phrase.Text, error) {
	telling, hasCause := f.Telling()
	if !hasCause {
		return phrase.Text{}, nil
	}
	name += "-cause.json"
	if err := save.Create(name, func(w io.Writer) error { return codec.Encode(w, telling) }); err != nil {
		return phrase.Text{}, err
	}
	others := phrase.New("the other usual bugs")
	if alike := f.Diagnosis.Alike; len(alike) > 0 {
		others = phrase.New("the other usual bugs, except %v", phrase.Join(" and ", verbatim(alike)...))
	}
	return phrase.New("Saved %s, on which this bug differs from %v.", safe.Line(name), others), nil
}
