// Package cli holds the commands, a file each.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
)

// The exit statuses.
const (
	exitDone        = 0
	exitNo          = 1 // the answer is no
	exitBadInput    = 2
	exitInterrupted = 130
)

// errNo ends a command whose answer is no, and has been printed.
var errNo = errors.New("the answer is no")

// refusal is an error that means no, not bad input.
type refusal struct{ error }

func (r refusal) Unwrap() error { return r.error }

// Main runs the command line and returns the exit status.
func Main() int {
	root := newRoot(os.Args[1:])
	abandonWrites := func() {
		if err := save.Abandon(); err != nil {
			say(root, phrase.New("%v", err))
		}
	}
	defer abandonWrites() // the viewer can be left while it saves
	ctx, stop := cancelOnSignal(abandonWrites)
	defer stop()

	cmd, err := root.ExecuteContextC(ctx)
	_, isRefusal := errors.AsType[refusal](err)
	_, isInfeasible := errors.AsType[*algo.InfeasibleError](err)
	switch {
	case err == nil || isClosedPipe(err):
		return exitDone
	case errors.Is(err, context.Canceled):
		return exitInterrupted
	case errors.Is(err, errNo):
		return exitNo
	}
	say(cmd, phrase.New("%v", err))
	if isRefusal || isInfeasible {
		return exitNo
	}
	return exitBadInput
}

// say writes a notice or an error. These quote users' files, so they are made safe here.
func say(cmd *cobra.Command, text phrase.Text) {
	fmt.Fprintln(os.Stderr, "monge:", safe.Lines(language(cmd).SayPlain(text)))
}

// printf is for writers that keep their first error, as those of output do.
func printf(w io.Writer, format string, args ...any) { _, _ = fmt.Fprintf(w, format, args...) }

func newRoot(args []string) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := newView()
	root.ValidArgsFunction = completeFiles
	root.AddCommand(
		newSolve(), newTrace(), newCheck(), newGen(), newExamples(),
		newLearn(), newExport(), newWorksheets(), newStress(), newSurvey(),
	)
	root.SetHelpCommand(newHelp(root))
	root.Version, root.SilenceErrors, root.SilenceUsage = version(), true, true
	addLanguageFlag(root)
	// Cobra would add these two itself, in words that differ for each command.
	root.PersistentFlags().BoolP("help", "h", false, "show this help")
	root.Flags().BoolP("version", "v", false, "print the version")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		findLanguageFlag(cmd, args)
		return phrase.Errorf("%w; see %s --help", rewordFlagError(err), cmd.CommandPath())
	})
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		if cmd.DisableFlagParsing { // as when the shell asks for completions
			return nil
		}
		return cmp.Or(refuseRepeatedFlags(cmd, args), checkLanguage(cmd))
	}
	root.SetHelpFunc(showHelp)
	return root
}

const release = "0.1.0"

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s (%.7s)", release, setting.Value)
			}
		}
	}
	return release
}

// saveMemoryIf collects garbage early for a large instance, whose heap would
// otherwise be let grow to twice what is in use. It holds few pointers, so that
// costs little time.
func saveMemoryIf(large bool) {
	if large {
		debug.SetGCPercent(15)
	}
}
