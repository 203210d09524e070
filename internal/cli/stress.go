package cli

import (
	"cmp"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// largestStressed keeps a full trace within the limit on a program's output.
const largestStressed = 300

func newStress() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stress [flags] -- CMD...",
		Short: "Test your own solver on random instances",
		Long: `Run your program on Monge instances from small to large. It reads
{"weights": [[…]], "k": K} on standard input, and writes a line such as
{"matching": [[1,1],[2,2]]} for each matching that it passes through.

With --io text it reads "n m k" and then the weights, and writes "1 1 2 2".
With --judge answer or cost it may use any method, and writes only its result.

At the first failure the instance is reduced, and saved with your trace.`,
		Example: "  monge stress -- python3 examples/solver.py\n" +
			"  monge stress --io text --algo grow --rectangles -- ./my-solver\n" +
			"  monge stress --io text --judge cost --large -- ./hungarian",
	}
	c := &stress.Config{}
	form := cmd.Flags().String("io", "json", "the `FORM` of input and output: json, or text for plain numbers")
	judge := cmd.Flags().String("judge", "steps", "`WHAT` to judge: steps, or only the answer or the cost")
	cmd.Flags().BoolVar(&c.Large, "large", false, "also try weights up to 10^9, which overflow 32-bit sums")
	method := cmd.Flags().String("algo", "auto", "your program's `METHOD`: shrink or grow; auto goes by its first line")
	cmd.Flags().IntVar(&c.Runs, "runs", 200, "try `N` instances")
	cmd.Flags().IntVarP(&c.Largest, "n", "n", 30, "the largest size, `N`")
	cmd.Flags().Uint64Var(&c.Seed, "seed", 1, "the first `SEED`")
	cmd.Flags().BoolVar(&c.Rectangles, "rectangles", false, "also try sides of different sizes")
	cmd.Flags().DurationVar(&c.Timeout, "timeout", 5*time.Second, "the `TIME` allowed for one instance")
	folder := cmd.Flags().String("dir", ".", "the `FOLDER` in which to save a failure")
	retry := cmd.Flags().String("retry", "", "try the instance saved in `FILE` first")
	cmd.Flags().SetInterspersed(false)
	cobra.CheckErr(cmd.MarkFlagDirname("dir"))
	offer(cmd, "algo", "auto", "shrink", "grow")
	offer(cmd, "io", "json", "text")
	offer(cmd, "judge", "steps", "answer", "cost")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		c.Command, c.Method = args, algo.Method(*method)
		c.IO, c.Judge = stress.IO(*form), stress.Judge(*judge)
		if err := checkStressFlags(c); err != nil {
			return err
		}
		if *retry != "" {
			c.Saved, err = readSaved(*retry)
			if err != nil {
				return err
			}
		}
		return runStress(cmd, c, *folder)
	}
	return cmd
}

func checkStressFlags(c *stress.Config) error {
	switch {
	case len(c.Command) == 0:
		return phrase.Errorf("name your program after --, as in: monge stress -- python3 solver.py")
	case c.Method != algo.Auto && c.Method != algo.Shrink && c.Method != algo.Grow:
		return phrase.Errorf("--algo %s cannot be tested; choose shrink or grow", c.Method)
	case c.IO != stress.JSON && c.IO != stress.Text:
		return phrase.Errorf("--io %s is unknown; choose json or text", c.IO)
	case c.JudgesSteps() && c.Judge != stress.JudgeSteps:
		return phrase.Errorf("--judge %s is unknown; choose steps, answer or cost", c.Judge)
	case c.Runs < 1 || c.Largest < 1 || c.Largest > largestStressed || c.Timeout <= 0:
		return phrase.Errorf("choose --runs and --timeout above 0, and -n from 1 to %d", largestStressed)
	}
	return nil
}

func runStress(cmd *cobra.Command, c *stress.Config, folder string) error {
	defer allowTimeToTidyUp()() // the user's program has a process group of its own, which the terminal's signals miss
	report, finish := showProgress(cmd, phrase.New("testing"))
	c.Progress = report
	failure, err := stress.Test(cmd.Context(), c)
	finish()
	if err != nil {
		return err
	}
	catalog := resultLanguage(cmd, os.Stdout)
	tell := func(paragraphs ...phrase.Text) error {
		_, err := fmt.Println(safe.Lines(catalog.SayPlain(phrase.Join("\n\n", paragraphs...))))
		if isClosedPipe(err) { // the exit status must still say whether the program passed
			return nil
		}
		return err
	}
	switch {
	case failure == nil:
		return tell(describePass(c))
	case failure.Fit != nil:
		return cmp.Or(tell(describeMisfit(failure, c)...), errNo)
	}

	// Each of the report and the files is worth having without the other.
	saved, saveErr := saveAll(folder, failure)
	return cmp.Or(saveErr, tell(append(describeFailure(failure, c), saved)...), errNo)
}

func readSaved(path string) (*algo.Problem, error) {
	file, err := input.Options{}.Open(path, os.Stdin)
	if err != nil {
		return nil, err
	}
	result, err := input.Read(input.Options{}, file)
	if err != nil {
		return nil, err
	}
	p := algo.Problem{Weights: result.Problem.Weights, K: result.Problem.K, KeepOrder: true}
	wanted := phrase.New("--retry takes an instance as stress saves it, with Monge weights and a k")
	if p.Weights == nil || p.K == nil {
		return nil, phrase.Errorf("%s: %s", path, wanted)
	}
	if result.Problem.Caliper != nil || result.Problem.SourceStrata != nil {
		return nil, phrase.Errorf("%s: %s, and no caliper or strata", path, wanted)
	}
	in, err := algo.New(p)
	if err != nil {
		return nil, phrase.Errorf("%s: %w", path, err)
	}
	if in.Violation() != nil {
		return nil, phrase.Errorf("%s: %s", path, wanted)
	}
	return &p, nil
}
