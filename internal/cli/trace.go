package cli

import (
	"bytes"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

func newTrace() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace INSTANCE",
		Short: "Write the step trace as JSON Lines",
		Long: "Write a header, then a line for each matching that the run passes through,\n" +
			"with its arrays and the path taken. Without a k, the method runs to its end.",
		Example: `  monge trace --example demo -o demo.jsonl
  monge demo.jsonl
  monge trace costs.csv --algo grow -k 3`,
	}
	out := addOutputFlags(cmd)
	flags := addInstanceFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		s, err := flags.prepare(files, out)
		if err != nil {
			return err
		}
		s = s.WithTextbookTies()
		progress, finish := showSolving(cmd, s, session.EveryStep)
		run, err := s.Solve(cmd.Context(), progress)
		finish()
		if err != nil {
			return flags.explainReach(s.Instance, err)
		}
		return out.write(func(w io.Writer) error {
			if out.path != "" || !isTerminal(os.Stdout) {
				progress, finish = showProgress(cmd, phrase.New("writing"))
				defer finish()
			}
			return trace.Write(cmd.Context(), &lineCounter{w, 0, run.Rounds() + 2, progress}, run)
		})
	}
	return cmd
}

// lineCounter reports the share of lines that have been written.
type lineCounter struct {
	io.Writer
	written, total int
	report         func(float64)
}

func (c *lineCounter) Write(p []byte) (int, error) {
	c.written += bytes.Count(p, []byte("\n"))
	c.report(float64(c.written) / float64(c.total))
	return c.Writer.Write(p)
}
