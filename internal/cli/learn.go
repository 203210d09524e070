package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/tui"
)

func newLearn() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "learn [LESSON]",
		Short: "Take the guided lessons",
		Long: "A short course through the paper, for someone who knows what a matching is.\n" +
			"Name a lesson or its number, or choose from the list.",
		Example: "  monge learn\n  monge learn uncrossing\n  monge learn 5 --lang ja",
		Args:    atMostArgs(1),
		ValidArgsFunction: func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
			for _, l := range lesson.Course() {
				names = append(names, l.Name)
			}
			return names, cobra.ShellCompDirectiveNoFileComp
		},
	}
	launch := session.Launch{Learn: true, Lesson: -1}
	addLookFlags(cmd, &launch)
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if err := settleLook(cmd, &launch); err != nil {
			return err
		}
		if len(args) == 1 {
			launch.Lesson, err = lesson.Find(args[0])
			if err != nil {
				return err
			}
		}
		switch {
		case !canShowViewer() && len(args) == 1:
			return phrase.Errorf("a lesson needs a terminal; for a run as plain text, use monge --plain")
		case !canShowViewer():
			return standardOutput(cmd).write(func(w io.Writer) error {
				for _, l := range lesson.Course() {
					printf(w, "%-11s %s\n", l.Name, l.Summary(launch.Catalog))
				}
				return nil
			})
		}
		launch.Setup, err = session.FromExample(session.Tour, launch.Catalog)
		if err != nil {
			return err
		}
		defer allowTimeToTidyUp()()
		_, err = tui.Run(cmd.Context(), launch)
		return err
	}
	return cmd
}
