package cli

import (
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/judge/answer"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// answerFlag is --answer, which names a finished matching to judge.
type answerFlag struct {
	path  string
	flags *instanceFlags
}

func addAnswerFlag(cmd *cobra.Command, flags *instanceFlags, help string) *answerFlag {
	a := &answerFlag{flags: flags}
	cmd.Flags().StringVar(&a.path, "answer", "", help)
	return a
}

func (a *answerFlag) isGiven() bool { return a.flags.given("answer") != "" }

// judge reads the answer to the setup that files named. The reading flags are the instance's alone.
func (a *answerFlag) judge(s session.Setup, files []string) (r answer.Result, err error) {
	switch {
	case a.path == "":
		return r, phrase.Errorf("--answer needs the name of a file, or - for standard input")
	case s.Recording != nil:
		return r, phrase.Errorf("--answer goes with an instance, and this is a trace; name the instance's own file")
	case a.path == "-" && slices.Contains(files, "-"):
		return r, phrase.Errorf("standard input cannot hold both the instance and the answer; put one in a file")
	case a.path == "-" && isTerminal(os.Stdin):
		say(a.flags.cmd, phrase.New("reading the answer from standard input; end it with ctrl+d"))
	}
	file, err := input.Options{}.Open(a.path, os.Stdin)
	if err != nil {
		return r, err
	}
	pairs, err := answer.Read(file.Data, s.Instance)
	if err != nil {
		return r, phrase.Errorf("%s: %w", file.Name, err)
	}
	return answer.Judge(a.flags.cmd.Context(), s.Instance, pairs)
}

// check writes the verdict, and returns errNo unless the answer is right.
func (a *answerFlag) check(s session.Setup, files []string, out *output) error {
	if save.IsAmong(out.path, []string{a.path}) {
		return phrase.Errorf("-o %s is the answer itself, which would be lost; choose another name", out.path)
	}
	r, err := a.judge(s, files)
	if err != nil {
		return err
	}
	err = out.write(func(w io.Writer) error {
		if out.format == "json" {
			return r.WriteJSON(w)
		}
		err := r.WriteText(w, out.language())
		if err == nil && r.Flaw == nil && !r.OK() && s.Args != nil && a.path != "-" {
			printf(w, "%s\n", out.language().SayPlain(phrase.New("See it in the viewer: %s", a.viewerCommand(s))))
		}
		return err
	})
	if err == nil && !r.OK() {
		return errNo
	}
	return err
}

// viewerCommand repeats the flags that set k, since the file may have another.
func (a *answerFlag) viewerCommand(s session.Setup) string {
	args := slices.Concat([]string{"monge"}, s.Args)
	if a.flags.given("k", "q", "budget") != "" {
		args = append(args, "-k", algo.NumberOf(*s.Instance.Problem().K).String())
	}
	return safe.Command(append(args, "--answer", a.path)...)
}

// addTo makes the viewer open on the answer, over a run that ends at its size.
func (a *answerFlag) addTo(launch *session.Launch, files []string) error {
	r, err := a.judge(launch.Setup, files)
	if err != nil {
		return err
	}
	if r.Flaw != nil {
		return refusal{phrase.Errorf("%s: %s", a.path, r.Message())}
	}
	launch.Answer = r.Verdict
	if a.path != "-" {
		launch.AnswerFile = a.path
	}
	if launch.Instance.Violation() != nil && !launch.Force {
		launch.Method = algo.General
	}
	launch.Setup, err = launch.WithK(codec.SizeAsK(r.Verdict.Matching.Amount()))
	return err
}
