package cli

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
)

// compareLines shows the program's output up to its wrong line, and a right matching if that was wanted there.
func compareLines(f *stress.Failure, c *stress.Config) phrase.Text {
	const mostLines = 5
	lines := slices.Collect(bytes.Lines(f.Output))
	last := min(f.Fault.Line, len(lines))
	var shown []phrase.Text
	for at := max(last-mostLines, 0); at < last; at++ {
		shown = append(shown, phrase.New("%3d | %v", at+1, excerpt(lines[at])))
	}
	if shown == nil {
		return phrase.Text{}
	}
	printed := phrase.New("It printed:\n%v", phrase.Join("\n", shown...))
	right := excerpt([]byte(proof.Spell(trace.New(f.Right).At(f.Fault.At).Matching, c.Amounts) + "\n"))
	kind, field := f.Fault.Kind, f.Fault.Field
	switch {
	case field == "matching" && (kind == trace.NotOptimal || kind == trace.Invalid || kind == trace.Crossing):
		return phrase.New("%v\nA right matching there is: %v", printed, right)
	case field == "cost" && kind == trace.WrongValue && f.Fault.IsOfResult:
		return phrase.New("%v\nThe least cost is that of: %v", printed, right)
	}
	return printed
}

// adviseArrays shows what to print for the round that went wrong, if its arrays were not printed.
func adviseArrays(fault *trace.Fault, right *algo.Run, form stress.IO) phrase.Text {
	if !fault.LacksArrays {
		return phrase.Text{}
	}
	round := right.Round(fault.At.Round)
	var lines []phrase.Text
	for _, chain := range []*algo.Chain{round.P1, round.P2} {
		line := fmt.Sprintf(`{"%s": {"b": %v, "a": %v}}`, chain.Via, spellList(chain.B), spellList(chain.A))
		if form == stress.Text {
			line = string(chain.Via)
			for l := range chain.A {
				line += fmt.Sprint(" ", chain.B[l], " ", chain.A[l])
			}
		}
		lines = append(lines, excerpt([]byte(line)))
	}
	advice := phrase.New("To find the very cell, print the arrays of P1 and of P2 after each matching.")
	if form == stress.Text {
		advice = phrase.Sentences(advice, phrase.New("A line is the chain's name, and then b and a of each edge in turn."))
	}
	return phrase.New("%v Before the wrong step they should be:\n  %v", advice, phrase.Join("\n  ", lines...))
}

func spellList(numbers []algo.Number) string {
	return strings.ReplaceAll(fmt.Sprint(numbers), " ", ",")
}

// drawInstance puts any supplies to the right of the weights, and the demands under them.
func drawInstance(p algo.Problem) phrase.Text {
	if !isShown(p) {
		return phrase.Text{}
	}
	width := 5
	for _, w := range slices.Concat(p.Weights...) {
		width = max(width, len(algo.NumberOf(w).String()))
	}
	draw := func(row []float64) (line string) {
		for _, w := range row {
			line += fmt.Sprintf(" %*s", width, algo.NumberOf(w).String())
		}
		return line
	}
	var lines []phrase.Text
	for i, row := range p.Weights {
		line := phrase.Verbatim(draw(row))
		if p.Supply != nil {
			line = phrase.New("%v   supply %v", line, p.Supply[i])
		}
		lines = append(lines, line)
	}
	if p.Demand != nil {
		lines = append(lines, phrase.New("%s   demands", draw(p.Demand)))
	}
	return phrase.Join("\n", lines...)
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
