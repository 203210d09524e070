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
