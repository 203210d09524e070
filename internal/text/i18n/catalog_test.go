package i18n

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/monge/monge/internal/text/styled"
)

func placeholders(message string) []string {
	var names []string
	for _, found := range regexp.MustCompile(`\{([a-z][a-z0-9_]*)\}`).FindAllStringSubmatch(message, -1) {
		names = append(names, found[1])
	}
	return slices.Compact(slices.Sorted(slices.Values(names)))
}

func TestBothLanguagesHaveTheSameMessages(t *testing.T) {
	english, japanese := English.messages(), Japanese.messages()
	for key := range japanese {
		if _, ok := english[key]; !ok {
			t.Errorf("%s is only in Japanese", key)
		}
	}
	for key, message := range english {
		translation, ok := japanese[key]
		if !ok || !slices.Equal(placeholders(message), placeholders(translation)) {
			t.Errorf("%s: %q does not match %q", key, translation, message)
		}
	}
}

func TestEveryToneIsClosed(t *testing.T) {
	for _, c := range []*Catalog{English, Japanese} {
		for key, message := range c.messages() {
			if rest := regexp.MustCompile(`<[kbdlj]>.*?</>`).ReplaceAllString(message, ""); regexp.MustCompile(`<.>`).MatchString(rest) {
				t.Errorf("%s, %s: %q", c.Language, key, message)
			}
		}
	}
}

func TestArgumentsStayText(t *testing.T) {
	got := English.Say("inspect.free", Args{"vertex": "<l>{n}\x1b"})
	if want := (styled.Text{{Text: "<l>{n}\ufffd", Tone: styled.Key}, {Text: " is free."}}); !slices.Equal(got, want) {
		t.Errorf("got %#v", got)
	}
}

func TestAnErrorInsideAMessageIsTranslatedToo(t *testing.T) {
	_, err := For("xx")
	reason := Japanese.SayPlain(err)
	if got := Japanese.SayPlain("table.curve_failed", Args{"reason": err}); reason == err.Error() || !strings.Contains(got, reason) {
		t.Errorf("%q lacks a translation of %q", got, err)
	}
}
