package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/safe"
	"github.com/monge/monge/internal/stress"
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
	cmd.Flags().IntVar(&c.Runs, "runs", 200, "how many instances to try")
	cmd.Flags().IntVarP(&c.Largest, "n", "n", 30, "the largest size")
	cmd.Flags().Uint64Var(&c.Seed, "seed", 1, "the first seed")
	cmd.Flags().BoolVar(&c.Rectangles, "rectangles", false, "also try sides of different sizes")
	cmd.Flags().DurationVar(&c.Timeout, "timeout", 5*time.Second, "the time allowed for one instance")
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
		return runStress(cmd.Context(), c, *folder)
	}
	return cmd
}

func checkStressFlags(c *stress.Config) error {
	switch {
	case len(c.Command) == 0:
		return errors.New("name your program after --, as in: monge stress -- python3 solver.py")
	case c.Method != algo.Auto && c.Method != algo.Shrink && c.Method != algo.Grow:
		return fmt.Errorf("--algo %s cannot be tested; choose shrink or grow", c.Method)
	case c.IO != stress.JSON && c.IO != stress.Text:
		return fmt.Errorf("--io %s is unknown; choose json or text", c.IO)
	case c.JudgesSteps() && c.Judge != stress.JudgeSteps:
		return fmt.Errorf("--judge %s is unknown; choose steps, answer or cost", c.Judge)
	case c.Runs < 1 || c.Largest < 1 || c.Largest > largestStressed || c.Timeout <= 0:
		return fmt.Errorf("choose --runs and --timeout above 0, and -n from 1 to %d", largestStressed)
	}
	return nil
}

func runStress(ctx context.Context, c *stress.Config, folder string) error {
	report, finish := showProgress("testing")
	c.Progress = report
	failure, err := stress.Test(ctx, c)
	finish()
	if err != nil {
		return err
	}
	if failure == nil {
		_, err := fmt.Print(describePass(c))
		return err
	}
	if failure.Fit != nil {
		_, err := fmt.Print(safe.Lines(describeMisfit(failure, c)))
		if err != nil && !isClosedPipe(err) {
			return err
		}
		return errNo
	}

	// Each of the report and the files is worth having without the other.
	_, printErr := fmt.Print(safe.Lines(describeFailure(failure, c)))
	name, saveErr := saveFailure(folder, failure)
	if saveErr != nil {
		return saveErr
	}
	savedCause, err := saveCause(name, failure)
	if err != nil {
		return err
	}
	_, err = fmt.Printf("\nSaved the instance as %s.json, and your output as a trace.\n%s"+
		"See where it goes wrong:\n  %s\n", safe.Line(name), savedCause, safe.Command("monge", name+".jsonl"))
	if err := cmp.Or(printErr, err); err != nil && !isClosedPipe(err) {
		return err
	}
	return errNo
}

func describeFailure(f *stress.Failure, c *stress.Config) string {
	var out strings.Builder
	n, m := f.First.Size()
	reduced := "It reduces to"
	if !f.Minimal {
		reduced = "In the time allowed it reduces to"
	}
	subject := fmt.Sprintf("Judged as %s, your program", c.Method)
	switch {
	case !c.JudgesSteps():
		subject = fmt.Sprintf("Judged by its %s, your program", c.Judge)
	case len(f.Matchings) == 0:
		subject = "Your program" // nothing shows which algorithm it follows
	}
	fmt.Fprintf(&out, "%s failed on instance %d, of size %d×%d. %s this, with k = %v:\n\n",
		subject, f.Run, n, m, reduced, *f.Problem.K)
	width := 5
	for _, w := range slices.Concat(f.Problem.Weights...) {
		width = max(width, len(algo.NumberOf(w).String()))
	}
	for _, row := range f.Problem.Weights {
		for _, w := range row {
			fmt.Fprintf(&out, " %*s", width, algo.NumberOf(w).String())
		}
		out.WriteString("\n")
	}
	if f.Fault != nil {
		fmt.Fprintf(&out, "\nWrong at %v\n", f.Fault)
	}
	out.WriteString(describeCause(f))
	if !f.Understood() {
		out.WriteString(describeExchange(f, c))
	}
	out.WriteString(describeStderr(f.Stderr))
	return out.String()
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
		err := safe.Create(name+".jsonl", f.WriteTrace)
		if err == nil {
			err = safe.Create(name+".json", func(w io.Writer) error { return codec.Encode(w, f.Problem) })
		}
		if !errors.Is(err, os.ErrExist) {
			return name, err
		}
	}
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
	const wanted = "--retry takes an instance as stress saves it, with Monge weights and a k"
	if p.Weights == nil || p.K == nil {
		return nil, fmt.Errorf("%s: %s", path, wanted)
	}
	if result.Problem.Caliper != nil || result.Problem.SourceStrata != nil {
		return nil, fmt.Errorf("%s: %s, and no caliper or strata", path, wanted)
	}
	in, err := algo.New(p)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if in.Violation() != nil {
		return nil, fmt.Errorf("%s: %s", path, wanted)
	}
	return &p, nil
}
