package cli

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
)

// verdict is the result of check. Its fields are those of --format json.
type verdict struct {
	OK bool `json:"ok"`

	// For a trace.
	Line     int          `json:"line,omitzero"`
	Field    string       `json:"field,omitzero"`
	Expected string       `json:"expected,omitzero"`
	Found    string       `json:"found,omitzero"`
	Slips    []trace.Slip `json:"slips,omitzero"`
	Program  trace.Ending `json:"program,omitzero"`

	// For an instance: a Monge order, or else the rows and columns of a witness.
	Reordered *bool  `json:"reordered,omitzero"`
	Rows      []int  `json:"rows,omitzero"`
	Columns   []int  `json:"columns,omitzero"`
	Message   string `json:"message,omitzero"`

	text phrase.Text
}

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE",
		Short: "Test for the Monge property, or judge a trace or an answer",
		Long: `For an instance: is it Monge as given, Monge in another order, or not at all?
For a trace from any program: is every round right?
With --answer: is that matching optimal? Exit 1 for a no.`,
		Example: "  monge check costs.csv\n  monge check --example hidden-order\n  monge check my-run.jsonl --format json\n" +
			"  monge check costs.csv -k 3 --answer pairs.csv",
	}
	out := addOutputFlags(cmd, "text", "json")
	flags := addInstanceFlags(cmd)
	answer := addAnswerFlag(cmd, flags, "judge the matching in `FILE`: JSON, CSV, or a source and a target on each line")
	cmd.RunE = func(_ *cobra.Command, files []string) error {
		if err := out.check(files); err != nil {
			return err
		}
		s, err := flags.load(files)
		if err != nil {
			return err
		}
		flags.sayWhatWasRead()
		if answer.isGiven() {
			return answer.check(s, files, out)
		}
		var v verdict
		if s.Recording != nil {
			v = judgeTrace(s, out.language())
		} else {
			v = judgeInstance(s.Instance)
		}
		err = out.write(func(w io.Writer) error {
			if out.format == "json" {
				return json.NewEncoder(w).Encode(v)
			}
			_, err := fmt.Fprintln(w, safe.Lines(out.language().SayPlain(v.text)))
			return err
		})
		if err == nil && !v.OK {
			return errNo
		}
		return err
	}
	return cmd
}

func judgeTrace(s session.Setup, catalog *i18n.Catalog) verdict {
	fault := s.Recording.Fault
	if fault == nil {
		text := phrase.New("ok: every line is right (%s, rounds: %d)", s.Method, s.Recording.Run.Rounds())
		return verdict{OK: true, text: text}
	}
	v := verdict{
		Line: fault.Line, Field: fault.Field, Expected: safe.Line(fault.Expected), Found: safe.Line(fault.Found),
		Slips: fault.Slips, Message: safe.Line(fault.Message()), Program: fault.Ending,
	}
	lines := []phrase.Text{
		phrase.New("wrong at %v", safe.Line(catalog.SayPlain(fault))),
		adviseArrays(fault, s.Recording.Run, stress.JSON),
		describeStderr(fault.Ending.Stderr),
	}
	if violation := s.Instance.Violation(); violation != nil && s.Method != algo.General {
		lines = append(lines, phrase.New("The header's instance is not Monge in its order: %v", inequality(violation)))
	}
	if s.Args != nil {
		lines = append(lines, phrase.New("See it in the viewer: %s", safe.Command(append([]string{"monge"}, s.Args...)...)))
	}
	v.text = phrase.Join("\n", lines...)
	return v
}

// inequality writes the four cells of a violation, counted as a trace counts them.
func inequality(v *algo.Violation) phrase.Text {
	i, i2 := v.Rows[0]+1, v.Rows[1]+1
	j, j2 := v.Columns[0]+1, v.Columns[1]+1
	straight := fmt.Sprintf("w(%d,%d) + w(%d,%d) = %v", i, j, i2, j2, v.Straight)
	crossed := fmt.Sprintf("w(%d,%d) + w(%d,%d) = %v", i, j2, i2, j, v.Crossed)
	return phrase.New("%s exceeds %s", straight, crossed)
}

func judgeInstance(in *algo.Instance) verdict {
	if violation := in.Violation(); violation != nil {
		return notMonge(in, violation)
	}
	if !in.Reordered() {
		return verdict{OK: true, Reordered: new(false), Message: "Monge as given", text: phrase.New("Monge as given")}
	}
	v := verdict{OK: true, Reordered: new(true), Message: "Monge in this order"}
	v.Rows, v.Columns = order(in, true), order(in, false)
	if in.IsMatrix() {
		v.text = phrase.New("Monge in this order:\nrows    %s\ncolumns %s", joined(v.Rows), joined(v.Columns))
	} else {
		v.text = phrase.New("Monge in sorted order, as measurements always are:\nsources %s\ntargets %s",
			someOf(v.Rows), someOf(v.Columns))
	}
	return v
}

func notMonge(in *algo.Instance, violation *algo.Violation) verdict {
	text := phrase.New("not Monge: %v", witness(in, violation))
	v := verdict{Message: text.String(), text: text}
	for i := range 2 {
		v.Rows = append(v.Rows, in.Source(violation.Rows[i]).Position)
		v.Columns = append(v.Columns, in.Target(violation.Columns[i]).Position)
	}
	if !violation.Forbidden {
		v.text = phrase.New("%v\nNo other order of the rows and columns is Monge either.", text)
	}
	return v
}
