package cli

import (
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	"github.com/spf13/pflag"

	"github.com/monge/monge/internal/text/styled"
)

func help(t *testing.T, args ...string) string {
	var out strings.Builder
	root := newRoot(args)
	root.SetArgs(args)
	root.SetOut(&out)
	if err := root.Execute(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEveryHelpFitsAboutOneScreen(t *testing.T) {
	subjects := []string{"", "viewer", "instance", "pairs", "reading"}
	for _, sub := range newRoot(nil).Commands() {
		subjects = append(subjects, sub.Name())
	}
	for _, subject := range subjects {
		for _, language := range []string{"en", "ja"} {
			lines := strings.Split(help(t, strings.Fields("help --lang "+language+" "+subject)...), "\n")
			if len(lines) < 5 || len(lines) > 42 {
				t.Errorf("help %s in %s has %d lines", subject, language, len(lines))
			}
			for _, line := range lines {
				if styled.Width(line) > helpWidth {
					t.Errorf("too wide: %s", line)
				}
			}
		}
	}
}

func TestAFlagIsNamedInTheHelpAndExplainedInItsTopic(t *testing.T) {
	short, topic := help(t, "--help", "--lang", "en"), help(t, "help", "reading", "--lang", "en")
	if !strings.Contains(short, "--delimiter") || strings.Contains(short, "between cells") {
		t.Error(short)
	}
	if !strings.Contains(topic, "--delimiter MARK    the MARK between cells") || strings.Contains(topic, "--theme") {
		t.Error(topic)
	}
}

func TestAllHelpHasItsJapanese(t *testing.T) {
	root := newRoot(nil)
	root.InitDefaultHelpCmd()
	root.InitDefaultHelpFlag()
	english := map[string]bool{root.Example: true}
	for _, cmd := range append(root.Commands(), root) {
		for _, paragraph := range paragraphsOf(cmd) {
			english[paragraph] = true
		}
		if cmd != root {
			english[cmd.Short] = true
		}
		cmd.Flags().VisitAll(func(f *pflag.Flag) { english[f.Usage] = true })
	}
	root.InitDefaultCompletionCmd()
	completion, _, err := root.Find([]string{"completion"})
	if err != nil {
		t.Fatal(err)
	}
	english[completion.Short] = true

	var japanese map[string]string
	if _, err := toml.DecodeFile("../text/i18n/ja/help/help.toml", &japanese); err != nil {
		t.Fatal(err)
	}
	for text := range english {
		if japanese[text] == "" {
			t.Errorf("add a line to ja/help/help.toml:\n%q = \"…\"", text)
		}
	}
	for text := range japanese {
		if !english[text] {
			t.Errorf("no help says %q any more; delete its translation", text)
		}
	}
}
