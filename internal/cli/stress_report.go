package cli

import (
	"bytes"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
)

func (r stressReport) describe() phrase.Text {
	switch {
	case r.Failure == nil:
		return describePass(r.config)
	case r.Failure.Fit != nil:
		return phrase.Join("\n\n", r.describeMisfit()...)
	}
	return phrase.Join("\n\n", append(describeFailure(r.Failure, r.config), r.describeSaved())...)
}

func (r stressReport) describeGroups() phrase.Text {
	if !r.config.All {
		return phrase.Text{}
	}
	var lines []phrase.Text
	for _, group := range r.Groups {
		lines = append(lines, phrase.New("%-12s %v", group.Name, describeTally(group)))
	}
	return phrase.Join("\n", lines...)
}

func describeTally(group stress.Tally) phrase.Text {
	return phrase.New("%d of %d passed", group.Passed, group.Runs)
}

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
	if !c.AnyWeights && (c.Method == algo.General || !c.JudgesSteps()) {
		untried = append(untried, phrase.New("weights that are not Monge (--any-weights)"))
	}
	untried = append(untried, phrase.New("fractions"))
	return phrase.New("ok: %d instances, up to size %d, and %v was right\nNot tried:\n  %v",
		c.Runs, c.Largest, judged, phrase.Join("\n  ", untried...))
}

// describeFailure returns the paragraphs of the report on a wrong program.
func describeFailure(f *stress.Failure, c *stress.Config) []phrase.Text {
	paragraphs := []phrase.Text{introduceFailure(f, c), drawInstance(f.Problem), phrase.New("Wrong at %v", f.Fault)}
	if !f.Understood() {
		paragraphs = append(paragraphs, describeExchange(f, c))
	} else if isShown(f.Problem) {
		paragraphs = append(paragraphs, compareLines(f, c), adviseArrays(f.Fault, f.Right, c.IO))
	}
	if n, m := f.First.Size(); f.Understood() && !f.Fault.Stopped() && len(f.Problem.Weights) < n {
		paragraphs = append(paragraphs, phrase.New("The %d×%d instance went wrong at %v", n, m, f.FirstFault))
	}
	if f.Fault.Kind == trace.Crossing && f.Right.Method() == algo.Grow {
		paragraphs = append(paragraphs,
			phrase.New("If your method is not Algorithm 1, its edges may cross; test it with --algo general."))
	}
	return append(paragraphs, describeReach(f), describeCause(f), describeStderr(f.Ending.Stderr))
}

func isShown(p algo.Problem) bool {
	n, m := p.Size()
	return max(n, m) <= stress.MostShown
}

// describeReach says what the reduction could not take away.
func describeReach(f *stress.Failure) phrase.Text {
	switch {
	case !isShown(f.Problem):
		return phrase.New("It passed on every smaller instance that was tried, so the size is the clue: " +
			"look for a fixed limit, such as the length of an array or the bits of a mask.")
	case f.Minimal && stress.AreLarge(f.Problem.Weights):
		return phrase.New("It passed whenever these weights were made smaller, so their size is the clue: " +
			"look for a 32-bit integer or float, or a stand-in for infinity that is too small.")
	}
	return phrase.Text{}
}

func introduceFailure(f *stress.Failure, c *stress.Config) phrase.Text {
	subject := phrase.New("Judged as %s, your program", f.Right.Method())
	switch {
	case c.Judge == stress.JudgeAnswer:
		subject = phrase.New("Judged by its answer, your program")
	case c.Judge == stress.JudgeCost:
		subject = phrase.New("Judged by its cost, your program")
	case len(f.Matchings) == 0:
		subject = phrase.New("Your program") // nothing shows which algorithm it follows
	}
	reduced := phrase.New("It reduces to this, with k = %v:", *f.Problem.K)
	if n, m := f.Problem.Size(); !isShown(f.Problem) {
		reduced = phrase.New("It reduces only to %d×%d, with k = %v.", n, m, *f.Problem.K)
	} else if !f.Minimal {
		reduced = phrase.New("In the time allowed it reduces to this, with k = %v:", *f.Problem.K)
	}
	n, m := f.First.Size()
	return phrase.Sentences(phrase.New("%v failed on instance %d, of size %d×%d.", subject, f.Run, n, m), reduced)
}

// describeCause says how far a cause can be trusted. The fault's own message has put it in words.
func describeCause(f *stress.Failure) phrase.Text {
	d := f.Diagnosis
	if len(d.Names) == 0 {
		return phrase.Text{}
	}
	return phrase.New("Your program prints the same as the usual bug %v on %d more instances, %d of them wrongly. "+
		"Another bug may do so too.", phrase.Join(" or ", verbatim(d.Names)...), d.Tried, d.Wrong)
}

// describeSaved ends the report with what to do next.
func (r stressReport) describeSaved() phrase.Text {
	if r.saved.trace == "" {
		return phrase.Text{}
	}
	lines := []phrase.Text{phrase.New("Saved the instance as %s, and your output as a trace.", safe.Line(r.saved.instance))}
	if r.saved.cause != "" {
		others := phrase.New("the other usual bugs")
		if alike := r.Failure.Diagnosis.Alike; len(alike) > 0 {
			others = phrase.New("the other usual bugs, except %v", phrase.Join(" and ", verbatim(alike)...))
		}
		lines = append(lines, phrase.New("Saved %s, on which this bug differs from %v.", safe.Line(r.saved.cause), others))
	}
	return phrase.Join("\n", append(lines,
		phrase.New("See where it goes wrong:\n  %s", safe.Command("monge", r.saved.trace)),
		phrase.New("After a fix, try that instance first:\n  %s", r.commandWith("--retry", r.saved.instance)))...)
}

// commandWith repeats the user's command with other values for some flags, and its result as text.
func (r stressReport) commandWith(flags ...string) string {
	words := []string{"monge", "stress"}
	r.cmd.Flags().Visit(func(flag *pflag.Flag) {
		if !slices.Contains(flags, "--"+flag.Name) && flag.Name != "format" && flag.Name != "output" {
			words = append(words, flagAsArgs(flag)...)
		}
	})
	return safe.Command(slices.Concat(words, flags, []string{"--"}, r.config.Command)...)
}

func verbatim(names []string) (texts []phrase.Text) {
	for _, name := range names {
		texts = append(texts, phrase.Verbatim(name))
	}
	return texts
}

// describeMisfit returns the paragraphs of the report on a program that other flags would suit.
func (r stressReport) describeMisfit() []phrase.Text {
	f, c := r.Failure, r.config
	var flags []string
	if f.Fit.IO != c.IO {
		flags = append(flags, "--io", string(f.Fit.IO))
	}
	if f.Fit.Judge != c.Judge {
		flags = append(flags, "--judge", string(f.Fit.Judge))
	}
	return []phrase.Text{
		phrase.New("Your program does not read or print what these flags expect."),
		describeExchange(f, c),
		describeEnding(f.Ending),
		describeStderr(f.Ending.Stderr),
		phrase.New("It seems to read %v and to print %v.\nRun it again with %s:\n  %s",
			inputForms[f.Fit.IO], outputForm(*f.Fit, c), strings.Join(flags, " "), r.commandWith(flags...)),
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

func outputForm(fit stress.Fit, c *stress.Config) phrase.Text {
	switch {
	case !c.Amounts || fit.Judge == stress.JudgeCost:
		return outputForms[fit]
	case fit.IO == stress.Text:
		return phrase.New("%v, but with the amount after each pair", outputForms[fit])
	}
	return phrase.New(`%v, and beside it their "amounts"`, outputForms[fit])
}

// describeExchange shows what was sent, what came back, and what should have.
func describeExchange(f *stress.Failure, c *stress.Config) phrase.Text {
	exchange := phrase.New("It was sent:\n  %v\n\nIt printed:\n  %v\n\nWith --io %s --judge %s, it should print %v.",
		excerpt(f.Input), excerpt(f.Output), c.IO, c.Judge, outputForm(stress.Fit{IO: c.IO, Judge: c.Judge}, c))
	switch {
	case f.Fit != nil || len(f.Output) == 0:
		return exchange
	case c.IO == stress.JSON && bytes.Contains(f.Output, []byte("{'")):
		return phrase.Sentences(exchange, phrase.New("JSON needs double quotes; in Python, print json.dumps(…)."))
	}
	return phrase.Sentences(exchange, phrase.New("Print any messages of your own to standard error."))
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
