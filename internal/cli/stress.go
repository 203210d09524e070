package cli

import (
	"cmp"
	"io"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/text/phrase"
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
	cmd.Flags().BoolVar(&c.Large, "large", false, "also try weights up to 10^9, too large for 32-bit sums")
	cmd.Flags().BoolVar(&c.Rectangles, "rectangles", false, "also try sides of different sizes")
	cmd.Flags().BoolVar(&c.AnyWeights, "any-weights", false, "also try weights that are not Monge")
	cmd.Flags().BoolVar(&c.Amounts, "amounts", false, "test transportation: supplies and demands follow the weights")
	cmd.Flags().BoolVar(&c.All, "all", false, "go on after a failure, and count the passes in each group")
	method := cmd.Flags().String("algo", "auto", "your program's `METHOD`: shrink, grow or general; auto goes by its output")
	cmd.Flags().IntVar(&c.Runs, "runs", 200, "try `N` instances")
	cmd.Flags().IntVarP(&c.Largest, "n", "n", 30, "the largest size, `N`")
	cmd.Flags().Uint64Var(&c.Seed, "seed", 1, "the first `SEED`")
	cmd.Flags().DurationVar(&c.Timeout, "timeout", 5*time.Second, "the `TIME` allowed for one instance")
	folder := cmd.Flags().String("dir", ".", "the `FOLDER` in which to save a failure")
	retry := cmd.Flags().String("retry", "", "try the instance saved in `FILE` first")
	out := addOutputFlags(cmd, "text", "json", "junit")
	cmd.Flags().SetInterspersed(false)
	cobra.CheckErr(cmd.MarkFlagDirname("dir"))
	offer(cmd, "algo", "auto", "shrink", "grow", "general")
	offer(cmd, "io", "json", "text")
	offer(cmd, "judge", "steps", "answer", "cost")
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		c.Command, c.Method = args, algo.Method(*method)
		c.IO, c.Judge = stress.IO(*form), stress.Judge(*judge)
		if err := cmp.Or(checkStressFlags(c), out.check(append([]string{*retry}, args...))); err != nil {
			return err
		}
		if *retry != "" {
			c.Saved, err = readSaved(cmd, *retry, c)
			if err != nil {
				return err
			}
		}
		return runStress(cmd, c, *folder, out)
	}
	return cmd
}

func checkStressFlags(c *stress.Config) error {
	switch {
	case len(c.Command) == 0:
		return phrase.Errorf("name your program after --, as in: monge stress -- python3 solver.py")
	case !slices.Contains(methods, c.Method):
		return unknownMethod(c.Method)
	case c.AnyWeights && (c.Method == algo.Shrink || c.Method == algo.Grow):
		return phrase.Errorf("--algo %s needs Monge weights; leave out --any-weights, or use --algo general", c.Method)
	case c.Amounts && c.Method == algo.Grow:
		return phrase.Errorf("--algo grow has no form for --amounts; use shrink or general")
	case c.IO != stress.JSON && c.IO != stress.Text:
		return phrase.Errorf("--io %s is unknown; choose json or text", c.IO)
	case c.JudgesSteps() && c.Judge != stress.JudgeSteps:
		return phrase.Errorf("--judge %s is unknown; choose steps, answer or cost", c.Judge)
	case c.All && c.Runs < len(c.Groups()):
		return phrase.Errorf("--all needs an instance for each of %d groups; give more --runs", len(c.Groups()))
	case c.Runs < 1 || c.Largest < 1 || c.Largest > largestStressed || c.Timeout <= 0:
		return phrase.Errorf("choose --runs and --timeout above 0, and -n from 1 to %d", largestStressed)
	}
	return nil
}

func runStress(cmd *cobra.Command, c *stress.Config, folder string, out *output) error {
	defer allowTimeToTidyUp()() // the user's program has a process group of its own, which the terminal's signals miss
	progress, finish := showProgress(cmd, phrase.New("testing"))
	c.Progress = progress
	report, err := stress.Test(cmd.Context(), c)
	finish()
	if err != nil {
		return err
	}
	r := stressReport{Report: report, config: c, cmd: cmd}
	var saveErr error // each of the report and the files is worth having without the other
	if r.Failure != nil && r.Failure.Fit == nil {
		r.saved, saveErr = saveFailure(folder, r.Failure)
	}
	err = out.write(func(w io.Writer) error { return r.write(w, out.format, out.language()) })
	if isClosedPipe(err) { // the exit status must still say whether the program passed
		err = nil
	}
	if r.Failure != nil {
		return cmp.Or(saveErr, err, errNo)
	}
	return err
}

// readSaved returns the instance of a file or a trace as a matrix, in an order that is Monge if any is.
func readSaved(cmd *cobra.Command, path string, c *stress.Config) (*algo.Problem, error) {
	in, err := readInstance(cmd, path)
	if err != nil {
		return nil, err
	}
	const mostCells = 10 * largestStressed * largestStressed
	p, v := in.Ordered(), in.Violation()
	switch n, m := in.Size(); {
	case p.K == nil:
		err = phrase.Errorf(`it has no k; add one, as in "k": 3`)
	case n*m > mostCells:
		err = phrase.Errorf("it is too large to send as a matrix; use at most %d weights", mostCells)
	case p.Caliper != nil || p.SourceStrata != nil || v != nil && v.Forbidden:
		err = phrase.Errorf("a program is sent no caliper, strata or forbidden pair; leave those out")
	case v != nil && !c.AnyWeights:
		err = phrase.Errorf("its weights are not Monge; add --any-weights")
	case in.HasAmounts() && !c.Amounts:
		err = phrase.Errorf("it has supplies or demands; add --amounts")
	default:
		return &algo.Problem{Weights: stress.MatrixOf(in), Supply: p.Supply, Demand: p.Demand, K: p.K, KeepOrder: true}, nil
	}
	return nil, phrase.Errorf("%s: %w", path, err)
}

func readInstance(cmd *cobra.Command, path string) (*algo.Instance, error) {
	s, err := instanceFlagsApart(cmd).load([]string{path})
	if err != nil || s.Recording == nil {
		return s.Instance, err
	}
	return s.Instance.WithK(s.Recording.K)
}
