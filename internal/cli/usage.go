package cli

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const groupKey = "group"

// The groups of flags, in the order of the help.
const (
	ownFlags         = "Flags"
	instanceGroup    = "Naming an instance"
	questionGroup    = "Choosing which pairs, and how many"
	measurementGroup = "Reading measurements, or a list of pairs"
	fileGroup        = "Settling how a file is read"
)

// inGroup files the flags that define adds under a heading of the help.
func inGroup(cmd *cobra.Command, group string, define func(*pflag.FlagSet)) {
	set := pflag.NewFlagSet(group, pflag.ContinueOnError)
	set.SortFlags, cmd.Flags().SortFlags = false, false
	define(set)
	set.VisitAll(func(f *pflag.Flag) { f.Annotations = map[string][]string{groupKey: {group}} })
	cmd.Flags().AddFlagSet(set)
}

func groupOf(f *pflag.Flag) string {
	if groups := f.Annotations[groupKey]; len(groups) > 0 {
		return groups[0]
	}
	return ownFlags
}

// offer makes the shell complete a flag with the given words.
func offer(cmd *cobra.Command, flag string, choices ...string) {
	complete := cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, complete))
}

// usage is Cobra's, with the examples first and the flags in groups.
func usage(cmd *cobra.Command) error {
	w := cmd.OutOrStderr()
	printf(w, "Usage:\n  %s\n", cmd.UseLine())
	if cmd.HasAvailableSubCommands() {
		printf(w, "  %s COMMAND\n", cmd.CommandPath())
	}
	if cmd.HasExample() {
		printf(w, "\nExamples:\n%s\n", cmd.Example)
	}
	if cmd.HasAvailableSubCommands() {
		printf(w, "\nCommands:\n")
		for _, sub := range cmd.Commands() {
			if sub.IsAvailableCommand() {
				printf(w, "  %-11s %s\n", sub.Name(), sub.Short)
			}
		}
	}
	for _, group := range []string{ownFlags, instanceGroup, questionGroup, measurementGroup, fileGroup} {
		set := pflag.NewFlagSet(group, pflag.ContinueOnError)
		set.SortFlags = false
		cmd.Flags().VisitAll(func(f *pflag.Flag) {
			if groupOf(f) == group {
				set.AddFlag(f)
			}
		})
		if set.HasAvailableFlags() {
			printf(w, "\n%s:\n%s", group, set.FlagUsagesWrapped(100))
		}
	}
	return nil
}
