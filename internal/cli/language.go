package cli

import (
	"cmp"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/i18n"
)

// addLanguageFlag adds --lang, and returns a function that gives its catalog.
func addLanguageFlag(cmd *cobra.Command) func() (*i18n.Catalog, error) {
	language := cmd.Flags().String("lang", "", "the `LANGUAGE`: en or ja (default from the locale)")
	offer(cmd, "lang", "en", "ja")
	return func() (*i18n.Catalog, error) {
		locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
		if *language == "" && strings.HasPrefix(locale, "ja") {
			return i18n.Japanese, nil
		}
		return i18n.For(*language)
	}
}
