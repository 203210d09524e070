// Package i18n holds the program's words in each language. Those of the viewer,
// the lessons and the exports are messages, found by key in en and ja. Errors and
// the commands' words are phrases, whose English is in the source; see [phrase].
//
// A message may contain:
//
//	{name}           an argument
//	{n|edge|edges}   the first form if argument n is 1, and otherwise the second
//	<k>…</>          a tone: k key, b strong, d dim, l leave, j join
//
// Arguments are put in after the message is parsed, so a user's label is never
// taken for markup.
package i18n

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
)

//go:embed */*.toml */phrases/*.toml */help/*.toml
var files embed.FS

// Catalog holds the messages of one language.
type Catalog struct {
	Language string
	messages func() map[string]string
	phrases  func() map[string]string
	help     func() map[string]string
}

// Args names the values that a message needs. A [styled.Text] keeps its own tones,
// and a phrase or an error is translated.
type Args map[string]any

// The catalogs.
var (
	English  = newCatalog("en")
	Japanese = newCatalog("ja")
)

// For returns the catalog of a language; English if none is named.
func For(language string) (*Catalog, error) {
	switch language {
	case "", English.Language:
		return English, nil
	case Japanese.Language:
		return Japanese, nil
	}
	return nil, phrase.Errorf("there is no language %q; choose en or ja", language)
}

func newCatalog(language string) *Catalog {
	return &Catalog{
		Language: language,
		messages: loadLater(language + "/*.toml"),
		phrases:  loadLater(language + "/phrases/*.toml"),
		help:     loadLater(language + "/help/*.toml"),
	}
}

// loadLater defers the parsing, which most commands never need.
func loadLater(pattern string) func() map[string]string {
	return sync.OnceValue(func() map[string]string {
		texts := map[string]string{}
		names, err := fs.Glob(files, pattern)
		if err != nil {
			panic(fmt.Sprint("i18n: ", pattern, ": ", err))
		}
		for _, name := range names {
			var tree map[string]any
			if _, err := toml.DecodeFS(files, name, &tree); err != nil {
				panic(fmt.Sprint("i18n: ", name, ": ", err)) // built in, and tested
			}
			flatten("", tree, texts)
		}
		return texts
	})
}

func flatten(prefix string, tree map[string]any, into map[string]string) {
	for key, value := range tree {
		if branch, ok := value.(map[string]any); ok {
			flatten(prefix+key+".", branch, into)
		} else {
			into[prefix+key] = fmt.Sprint(value)
		}
	}
}

// Missing marks the place of an unknown message or argument, for tests to find.
const Missing = "⟦"

var tones = map[string]styled.Tone{
	"<k>": styled.Key,
	"<b>": styled.Strong,
	"<d>": styled.Dim,
	"<l>": styled.Leave,
	"<j>": styled.Join,
	"</>": styled.Plain,
}

// Help is a paragraph of a command's help, or a flag's meaning, in English. Cobra keeps
// those as plain strings, so they cannot be phrases.
type Help string

// Say puts something into the language: the key of a message, with its arguments; a
// [phrase.Text]; an error, which gets the tone of one; or some [Help].
func (c *Catalog) Say(what any, args ...Args) styled.Text {
	switch what := what.(type) {
	case phrase.Text:
		return styled.In(styled.Plain, phrase.Translations(c.phrases()).Text(what))
	case error:
		return styled.In(styled.Leave, phrase.Translations(c.phrases()).Error(what))
	case Help:
		return styled.In(styled.Plain, cmp.Or(c.help()[string(what)], string(what)))
	}
	return c.message(fmt.Sprint(what), args)
}

// SayPlain is [Catalog.Say] without the tones.
func (c *Catalog) SayPlain(what any, args ...Args) string { return c.Say(what, args...).String() }

func (c *Catalog) message(key string, args []Args) (text styled.Text) {
	message, ok := c.messages()[key]
	if !ok {
		return styled.In(styled.Leave, Missing+key)
	}
	tone := styled.Plain
	for message != "" {
		if next, isTag := tones[message[:min(3, len(message))]]; isTag {
			tone, message = next, message[3:]
			continue
		}
		if name, rest, closed := strings.Cut(message[1:], "}"); message[0] == '{' && closed && isPlaceholder(name) {
			text, message = append(text, c.fill(name, args).Toned(tone)...), rest
			continue
		}
		end := 1 + strings.IndexAny(message[1:]+"<", "<{")
		text, message = append(text, styled.Span{Text: message[:end], Tone: tone}), message[end:]
	}
	return text.Merged()
}

// Sentences joins sentences as the language does.
func (c *Catalog) Sentences(texts ...styled.Text) styled.Text {
	return styled.Concat(c.Say("space"), texts...)
}

func isPlaceholder(name string) bool { return name != "" && 'a' <= name[0] && name[0] <= 'z' }

func (c *Catalog) fill(placeholder string, args []Args) styled.Text {
	name, forms, isPlural := strings.Cut(placeholder, "|")
	for _, set := range args {
		value, ok := set[name]
		if !ok {
			continue
		}
		switch given := value.(type) {
		case styled.Text:
			return given
		case phrase.Text, error:
			value = c.SayPlain(given)
		}
		shown := safe.Line(fmt.Sprint(value))
		if singular, plural, _ := strings.Cut(forms, "|"); isPlural && shown == "1" {
			shown = singular
		} else if isPlural {
			shown = plural
		}
		return styled.In(styled.Plain, shown)
	}
	return styled.In(styled.Leave, Missing+name)
}
