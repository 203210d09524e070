package cli

import (
	"cmp"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/internal/text/i18n"
)

const languageFlag = "lang"

// addLanguageFlag gives --lang to every command.
func addLanguageFlag(root *cobra.Command) {
	root.PersistentFlags().String(languageFlag, "", "the `LANGUAGE`: en or ja (default from the locale)")
	offer(root, languageFlag, "en", "ja")
}

func askedLanguage(cmd *cobra.Command) string { return cmd.Flag(languageFlag).Value.String() }

func checkLanguage(cmd *cobra.Command) error {
	_, err := i18n.For(askedLanguage(cmd))
	return err
}

// language returns that of --lang, or else that of the locale.
func language(cmd *cobra.Command) *i18n.Catalog {
	name := askedLanguage(cmd)
	if name == "" {
		name = cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	}
	if strings.HasPrefix(name, i18n.Japanese.Language) {
		return i18n.Japanese
	}
	return i18n.English
}

// resultLanguage is for a result that a script may read. That follows the locale
// only on a terminal, so that a script gets the same text on every machine.
func resultLanguage(cmd *cobra.Command, destination *os.File) *i18n.Catalog {
	if askedLanguage(cmd) != "" || destination != nil && isTerminal(destination) {
		return language(cmd)
	}
	return i18n.English
}

// findLanguageFlag reads --lang from a command line on which pflag gave up, perhaps before it came to that flag.
func findLanguageFlag(cmd *cobra.Command, args []string) {
	lenient := pflag.NewFlagSet(languageFlag, pflag.ContinueOnError)
	lenient.ParseErrorsAllowlist.UnknownFlags = true
	lenient.SetOutput(io.Discard)
	lenient.AddFlag(cmd.Flag(languageFlag))
	_ = lenient.Parse(args) // the first error is the one to report
}
