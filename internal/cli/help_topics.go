package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/internal/text/phrase"
)

// A group is a heading for flags that the help only names, and leaves to monge help TOPIC.
type group struct {
	key, topic string
	heading    phrase.Text
}

var (
	viewerGroup      = group{"viewer", "viewer", phrase.New("Opening the viewer")}
	instanceGroup    = group{"instance", "instance", phrase.New("Naming an instance and a method")}
	questionGroup    = group{"question", "pairs", phrase.New("Choosing which pairs, and how many")}
	measurementGroup = group{"measurement", "reading", phrase.New("Reading measurements, or a list of pairs")}
	fileGroup        = group{"file", "reading", phrase.New("Settling how a file is read")}

	// groups is in the order of the help.
	groups = []group{viewerGroup, instanceGroup, questionGroup, measurementGroup, fileGroup}
)

const groupAnnotation = "group"

// inGroup files the flags that define adds under a group.
func inGroup(cmd *cobra.Command, g group, define func(*pflag.FlagSet)) {
	set := cmd.Flags()
	set.SortFlags = false
	earlier := map[*pflag.Flag]bool{}
	set.VisitAll(func(f *pflag.Flag) { earlier[f] = true })
	define(set)
	set.VisitAll(func(f *pflag.Flag) {
		if !earlier[f] {
			f.Annotations = map[string][]string{groupAnnotation: {g.key}}
		}
	})
}

// flagsIn returns the flags of a group, or with the key "" those of none.
func flagsIn(cmd *cobra.Command, key string) (flags []*pflag.Flag) {
	cmd.Flags().SortFlags = false
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		if strings.Join(f.Annotations[groupAnnotation], "") == key {
			flags = append(flags, f)
		}
	})
	return flags
}

// topicsOf lists the topics that a command has, each with the names of its flags.
func topicsOf(cmd *cobra.Command) (topics []helpEntry) {
	for _, g := range groups {
		for _, f := range flagsIn(cmd, g.key) {
			if len(topics) == 0 || topics[len(topics)-1].name != g.topic {
				topics = append(topics, helpEntry{name: g.topic})
			}
			topics[len(topics)-1].meaning += "--" + f.Name + " "
		}
	}
	return topics
}

// newHelp is Cobra's help command with topics. They are not commands, as Cobra
// would have them, because monge pairs must still open a file of that name.
func newHelp(root *cobra.Command) *cobra.Command {
	var names []string
	for _, sub := range root.Commands() {
		names = append(names, sub.Name())
	}
	for _, topic := range topicsOf(root) {
		names = append(names, topic.name)
	}
	return &cobra.Command{
		Use:               "help [COMMAND | TOPIC]",
		Short:             "Explain a command, or the flags of a topic",
		ValidArgsFunction: completeOneOf(names),
		RunE: func(cmd *cobra.Command, args []string) error {
			subject, rest, err := root.Find(args)
			switch {
			case err != nil:
				return err
			case subject != root || len(rest) == 0:
				subject.InitDefaultHelpFlag() // brings in the root's flags
				return subject.Help()
			case !slices.Contains(names, rest[0]):
				return phrase.Errorf("there is no help on %q; choose one of %s", rest[0], strings.Join(names, ", "))
			}
			p := helpPage{cmd.OutOrStdout(), language(cmd)}
			for _, g := range groups {
				if g.topic == rest[0] {
					p.section(g.heading, p.flags(flagsIn(root, g.key)))
				}
			}
			return nil
		},
	}
}
