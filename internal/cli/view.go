package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui"
)

func newView() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "monge [INSTANCE]",
		Short: "Step through the optimal k-assignment problem on Monge graphs",
		Long: `monge finds the lightest matching with exactly k edges, and shows every step.
With no command it opens the viewer: on a tour, an instance, or a saved trace.`,
		Example: `  monge                                  the tour; → steps, ? lists the keys
  monge --random clusters -n 30 -k 20    a random instance
  monge costs.csv -k 3                   your own matrix
  monge solve costs.csv -k 3             just the answer`,
		Args: cobra.ArbitraryArgs,
	}
	var launch session.Launch
	var plain bool
	flags := addInstanceFlags(cmd)
	var answer *answerFlag
	inGroup(cmd, viewerGroup, func(set *pflag.FlagSet) {
		addStepFlags(set, &launch)
		answer = addAnswerFlag(cmd, flags, "show the matching in `FILE`, and an exchange that improves it")
		set.BoolVar(&plain, "plain", false, "print the run as text, for a screen reader or a pipe")
		addLookFlags(cmd, &launch)
	})
	cmd.RunE = func(cmd *cobra.Command, files []string) (err error) {
		if err := settleLook(cmd, &launch); err != nil {
			return err
		}
		if err := catchMistypedCommand(cmd, files); err != nil {
			return err
		}
		isText := plain || !canShowViewer()
		if len(files) == 0 && flags.family == "" && flags.example == "" {
			flags.example = session.Tour
			if isText || answer.isGiven() { // scripts and saved answers are about the demo
				flags.example = "demo"
			}
		}
		flags.keepsFiles = !isText
		look := flags.asArgs(lookFlags...)
		launch.Setup, err = flags.load(files)
		if d, isDoubt := errors.AsType[doubt](err); isDoubt && !isText && !answer.isGiven() {
			launch.Doubt = &d.Doubt
			return showViewer(cmd, launch, look)
		}
		if err != nil {
			return err
		}
		if isText && !answer.isGiven() {
			return printRun(cmd, flags, launch)
		}
		flags.sayWhatWasRead()
		if isText {
			return answer.check(launch.Setup, files, standardOutput(cmd))
		}
		if answer.isGiven() {
			if err := answer.addTo(&launch, files); err != nil {
				return err
			}
		}
		launch.Summary = flags.summary
		return showViewer(cmd, launch, look)
	}
	return cmd
}

// addStepFlags adds the flags that say where the viewer opens.
func addStepFlags(set *pflag.FlagSet, launch *session.Launch) {
	set.StringVar(&launch.Step, "step", "", "open at step `N`, or N.C for its cell C, or end")
	set.StringArrayVar(&launch.Breakpoints, "break", nil,
		"stop at a pseudocode line or when a `CONDITION` holds; may be repeated")
}

// lookFlags say how the viewer looks, whatever it shows.
var lookFlags = []string{"lang", "theme", "ascii", "no-motion"}

// addLookFlags adds the flags that say how the viewer looks.
func addLookFlags(cmd *cobra.Command, launch *session.Launch) {
	cmd.Flags().StringVar(&launch.Theme, "theme", "auto", "the `THEME`: "+strings.Join(session.Themes, ", "))
	cmd.Flags().BoolVar(&launch.ASCII, "ascii", false, "draw with ASCII only, for fonts without box lines or braille")
	cmd.Flags().BoolVar(&launch.NoMotion, "no-motion", false, "change the matching at once, without swinging its edges")
	offer(cmd, "theme", session.Themes...)
}

func settleLook(cmd *cobra.Command, launch *session.Launch) error {
	launch.Marks = lesson.UsersMarks()
	launch.Catalog = language(cmd)
	return checkTheme(launch.Theme)
}

func checkTheme(theme string) error {
	if !slices.Contains(session.Themes, theme) {
		return phrase.Errorf("--theme %s is unknown; choose one of %s", theme, strings.Join(session.Themes, ", "))
	}
	return nil
}

func catchMistypedCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 || args[0] == "-" {
		return nil
	}
	cmd.SuggestionsMinimumDistance = 2
	if _, err := os.Stat(args[0]); err != nil {
		if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
			return phrase.Errorf("%s is neither a command nor a file; did you mean monge %s?", args[0], near[0])
		}
	}
	return nil
}

func canShowViewer() bool { return isTerminal(os.Stdout) && os.Getenv("TERM") != "dumb" }

func showViewer(cmd *cobra.Command, launch session.Launch, look []string) error {
	defer allowTimeToTidyUp()()
	reopen, err := tui.Run(cmd.Context(), launch)
	if reopen != nil {
		command := safe.Command(slices.Concat([]string{"monge"}, reopen, look)...)
		fmt.Fprintln(os.Stderr, launch.Catalog.SayPlain(phrase.New("To come back here: %s", command)))
	}
	return err
}

func printRun(cmd *cobra.Command, flags *instanceFlags, launch session.Launch) error {
	if err := flags.announce(launch.Setup); err != nil {
		return err
	}
	sess, err := openSession(cmd, launch.Setup)
	if err != nil {
		return err
	}
	from, err := launch.FirstStep(cmd.Context(), sess)
	if err != nil {
		return err
	}
	if launch.Breakpoints != nil && launch.Step == "" && from.Phase == trace.Intro { // nothing stops there
		say(cmd, phrase.New("no breakpoint holds anywhere in this run, so all of it follows"))
	}
	return standardOutput(cmd).write(func(w io.Writer) error {
		return sess.Account(cmd.Context(), w, from)
	})
}
