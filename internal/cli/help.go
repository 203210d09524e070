package cli

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/styled"
)

// helpWidth is that of the narrowest usual terminal.
const helpWidth = 80

// helpPage writes help in a language.
type helpPage struct {
	w       io.Writer
	catalog *i18n.Catalog
}

// showHelp takes the place of Cobra's, to put the examples first and keep to about a screen.
func showHelp(cmd *cobra.Command, _ []string) {
	p := helpPage{cmd.OutOrStdout(), language(cmd)}
	for _, paragraph := range paragraphsOf(cmd) {
		p.paragraph(p.catalog.SayPlain(i18n.Help(paragraph)))
	}
	printf(p.w, "%s %s\n", p.catalog.SayPlain(phrase.New("Usage:")), cmd.UseLine())
	if cmd.HasExample() {
		printf(p.w, "%s\n", p.catalog.SayPlain(i18n.Help(cmd.Example)))
	}
	var commands []helpEntry
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() {
			commands = append(commands, helpEntry{sub.Name(), p.catalog.SayPlain(i18n.Help(sub.Short))})
		}
	}
	p.section(phrase.New("Commands"), commands)
	if cmd.Annotations[takesFamily] != "" {
		p.section(phrase.New("Families"), p.families())
	}
	p.section(phrase.New("Flags"), p.flags(flagsIn(cmd, "")))
	p.section(phrase.New("More flags, which monge help TOPIC explains"), topicsOf(cmd))
}

func paragraphsOf(cmd *cobra.Command) []string {
	return strings.Split(cmp.Or(cmd.Long, cmd.Short), "\n\n")
}

// paragraph keeps the line breaks and the indents of text, and wraps only the lines that are too long.
func (p helpPage) paragraph(text string) {
	for line := range strings.SplitSeq(text, "\n") {
		if styled.Width(line) > helpWidth {
			line = strings.Join(wrap(line, helpWidth), "\n")
		}
		printf(p.w, "%s\n", line)
	}
	printf(p.w, "\n")
}

func wrap(text string, width int) (lines []string) {
	for _, line := range styled.Wrap(styled.In(styled.Plain, text), width) {
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return lines
}

type helpEntry struct{ name, meaning string }

// section writes a heading and two columns, or nothing if there are no entries.
func (p helpPage) section(heading phrase.Text, entries []helpEntry) {
	if entries == nil {
		return
	}
	printf(p.w, "\n%s\n", p.catalog.SayPlain(phrase.New("%v:", heading)))
	width := 0
	for _, e := range entries {
		width = max(width, len(e.name))
	}
	for _, e := range entries {
		name := e.name
		for _, line := range wrap(e.meaning, helpWidth-width-4) {
			printf(p.w, "  %-*s  %s\n", width, name, line)
			name = ""
		}
	}
}

func (p helpPage) families() (entries []helpEntry) {
	for _, name := range gen.Families() {
		entries = append(entries, helpEntry{name, p.catalog.SayPlain("family." + name)})
	}
	return entries
}

func (p helpPage) flags(flags []*pflag.Flag) (entries []helpEntry) {
	for _, f := range flags {
		name := "--" + f.Name
		if f.Shorthand != "" {
			name = "-" + f.Shorthand + ", " + name
		}
		placeholder, _ := pflag.UnquoteUsage(f)
		meaning := phrase.Verbatim(strings.ReplaceAll(p.catalog.SayPlain(i18n.Help(f.Usage)), "`", ""))
		if !slices.Contains([]string{"", "0", "false", "[]"}, f.DefValue) {
			meaning = phrase.New("%v (default %s)", meaning, f.DefValue)
		}
		entries = append(entries, helpEntry{strings.TrimSpace(name + " " + placeholder), p.catalog.SayPlain(meaning)})
	}
	return entries
}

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
