package cli

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/lesson"
	"github.com/monge/monge/internal/text/phrase"
)

// An Address is the viewer's command line, as the part of a web address after # spells it:
// example=demo&k=4. Three names are no flags. They are file, which names one that was handed
// to the page; instance, which holds one in base64url; and lesson.
type Address struct {
	// Launch is what it opens. Its Catalog is set even if the address is bad.
	session.Launch

	values url.Values
	flags  *instanceFlags

	// The last instance that was spelled out, since every step asks again.
	spelled  *algo.Instance
	spelling string
}

const (
	// instanceFile is the name of the file that an address holds.
	instanceFile = "#instance"

	// longestLink is about what every browser takes.
	longestLink = 64 << 10
)

// ReadAddress reads an address, which may name some of the files.
func ReadAddress(ctx context.Context, text string, files map[string][]byte) (*Address, error) {
	cmd := &cobra.Command{Use: "monge"}
	cmd.SetContext(ctx)
	a := &Address{flags: addInstanceFlags(cmd)}
	addStepFlags(cmd.Flags(), &a.Launch)
	addLookFlags(cmd, &a.Launch)
	addLanguageFlag(cmd)
	cmd.Flags().AddFlagSet(cmd.PersistentFlags())
	a.flags.isQuiet, a.flags.keepsFiles, a.flags.handed = true, true, map[string][]byte{}
	maps.Copy(a.flags.handed, files)

	err := a.parse(text)
	a.Catalog = language(cmd)
	switch {
	case err != nil:
		return a, err
	case a.values.Has("lesson"):
		return a, a.findLesson()
	}
	return a, a.load()
}

func (a *Address) parse(text string) (err error) {
	a.values, err = url.ParseQuery(text)
	if err != nil {
		return phrase.Errorf("the address is damaged (%v); write it as in #example=demo&k=4", err)
	}
	var args []string
	for _, name := range slices.Sorted(maps.Keys(a.values)) {
		flag := a.flags.cmd.Flag(name)
		for i, value := range a.values[name] {
			switch {
			case flag != nil:
				args = append(args, "--"+name+"="+cmp.Or(value, flag.NoOptDefVal))
			case name == "file", i == 0 && (name == "instance" || name == "lesson"):
			default:
				err = phrase.Errorf("%q in the address is unknown, or given twice; write it as in #example=demo&k=4", name)
			}
		}
	}
	cmd := a.flags.cmd
	findLanguageFlag(cmd, args)
	return cmp.Or(err, rewordFlagError(cmd.ParseFlags(args)), refuseRepeatedFlags(cmd, args),
		checkLanguage(cmd), checkTheme(a.Theme))
}

func (a *Address) findLesson() (err error) {
	for name := range a.values {
		if name != "lesson" && name != "step" && !slices.Contains(lookFlags, name) {
			return phrase.Errorf("a lesson has its own instances; leave %s out of the address", name)
		}
	}
	a.Learn, a.Lesson = true, -1
	a.Setup, err = session.FromExample(session.Tour, a.Catalog)
	if err != nil || a.values.Get("lesson") == "" {
		return err
	}
	a.Lesson, err = lesson.Find(a.values.Get("lesson"))
	if err != nil {
		return err
	}
	pages := len(lesson.Course()[a.Lesson].Pages)
	page, err := strconv.Atoi(cmp.Or(a.Step, "1"))
	if err != nil || page < 1 || page > pages {
		return phrase.Errorf("the steps of this lesson go from 1 to %d, so there is no %q", pages, a.Step)
	}
	a.Page = page - 1
	return nil
}

func (a *Address) load() (err error) {
	f, names := a.flags, a.values["file"]
	if a.values.Has("instance") {
		data, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(a.values.Get("instance"), "="))
		if err != nil || !json.Valid(data) {
			return phrase.Errorf("the instance in the address is not JSON in base64url; the link may have been cut short")
		}
		f.handed[instanceFile], names = data, append(names, instanceFile)
	}
	if len(names) == 0 && f.family == "" && f.example == "" {
		f.example = session.Tour
	}
	a.Setup, err = f.load(names)
	if d, isDoubt := errors.AsType[doubt](err); isDoubt {
		a.Doubt = &d.Doubt
		return nil
	}
	a.Summary = f.summary
	return err
}

// WithLook returns another address, with this one's language and theme if those are good.
func (a *Address) WithLook(other string) string {
	if cmp.Or(checkLanguage(a.flags.cmd), checkTheme(a.Theme)) != nil {
		return other
	}
	return joinAddress(other, a.spell(a.flags.asArgs(lookFlags...)))
}

// WithFiles returns the address that opens some files. That is this one, if it was waiting for them.
func (a *Address) WithFiles(names []string) string {
	isWaiting := a.Instance == nil && a.Doubt == nil
	if isWaiting && slices.Equal(slices.Sorted(slices.Values(names)), slices.Sorted(slices.Values(a.values["file"]))) {
		return a.values.Encode()
	}
	return a.WithLook(url.Values{"file": names}.Encode())
}

// At returns two addresses of a place, either of which is empty if there is none. The link needs
// no file. The other is for the browser's history, and so never holds what was in a file.
func (a *Address) At(place session.Place) (address, link string) {
	switch {
	case place.Instance == nil:
		return "", ""
	case place.Lesson != "":
		link = a.WithLook(joinAddress(pair("lesson", place.Lesson), pair("step", strconv.Itoa(place.Page+1))))
		return link, link
	}
	finish := func(instance string) string { return a.WithLook(joinAddress(instance, a.spell(place.Flags))) }
	isNamed := place.Args != nil && place.Draft == nil
	names, flags := a.splitFiles(place.Args)
	if isNamed {
		address = finish(joinAddress(names, a.spell(flags)))
	}
	if isNamed && (names == "" || a.values.Has("instance")) {
		return address, address
	}
	if place.Recording == nil && a.spellOut(place.Instance) != "" {
		link = finish(a.spellOut(place.Instance))
	}
	if !a.values.Has("file") {
		address = link
	}
	return address, link
}

// splitFiles spells the names with which a setup's arguments begin, and returns the flags after them.
func (a *Address) splitFiles(args []string) (names string, flags []string) {
	for len(args) > 0 && a.flags.handed[args[0]] != nil {
		if args[0] == instanceFile {
			names = pair("instance", a.values.Get("instance"))
		} else {
			names = joinAddress(names, pair("file", args[0]))
		}
		args = args[1:]
	}
	return names, args
}

func (a *Address) spell(flags []string) (text string) {
	// The viewer has written these flags from the same set, so they parse.
	_ = a.flags.cmd.Flags().ParseAll(flags, func(flag *pflag.Flag, value string) error {
		text = joinAddress(text, pair(flag.Name, value))
		return nil
	})
	return text
}

// spellOut returns "" if the instance is too large for a link.
func (a *Address) spellOut(in *algo.Instance) string {
	if in == a.spelled {
		return a.spelling
	}
	a.spelled, a.spelling = in, ""
	if n, m := in.Size(); n+m > longestLink || in.IsMatrix() && n*m > longestLink {
		return ""
	}
	var spaced, compact bytes.Buffer
	if codec.Encode(&spaced, in.Problem()) == nil && json.Compact(&compact, spaced.Bytes()) == nil {
		if encoded := base64.RawURLEncoding.EncodeToString(compact.Bytes()); len(encoded) <= longestLink {
			a.spelling = pair("instance", encoded)
		}
	}
	return a.spelling
}

func pair(name, value string) string { return name + "=" + url.QueryEscape(value) }

func joinAddress(first, second string) string { return strings.Trim(first+"&"+second, "&") }
