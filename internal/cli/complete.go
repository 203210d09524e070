package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/text/safe"
)

// completeFiles offers file names beside the root's subcommands, which Cobra
// would offer alone.
func completeFiles(root *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	beginsAsTyped := func(sub *cobra.Command) bool {
		return !sub.Hidden && strings.HasPrefix(sub.Name(), typed)
	}
	isFirstWord := len(args) == 0 && root.Flags().NFlag() == 0
	if isFirstWord && slices.ContainsFunc(root.Commands(), beginsAsTyped) {
		// Some shells look for files only if nothing else matches, and would turn
		// "co" into "completion" although costs.csv is there.
		return filesBeginning(typed), cobra.ShellCompDirectiveDefault
	}
	return nil, cobra.ShellCompDirectiveDefault
}

// filesBeginning lists what is in the current folder, apart from hidden files.
func filesBeginning(prefix string) (names []string) {
	entries, err := os.ReadDir(".")
	if err != nil {
		return nil // there is no one to tell, and nothing to offer
	}
	for _, entry := range entries {
		name := entry.Name()
		if !strings.HasPrefix(name, prefix) || strings.HasPrefix(name, ".") || safe.Line(name) != name {
			continue
		}
		if entry.IsDir() {
			name += "/"
		}
		names = append(names, name)
	}
	return names
}

// completeOneOf offers the words for a command's one argument, and no files.
func completeOneOf(words []string) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
		var matches []string
		for _, word := range words {
			if len(args) == 0 && strings.HasPrefix(word, typed) {
				matches = append(matches, word)
			}
		}
		return matches, cobra.ShellCompDirectiveNoFileComp
	}
}

// offer makes the shell complete a flag with the given words.
func offer(cmd *cobra.Command, flag string, choices ...string) {
	complete := cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, complete))
}
