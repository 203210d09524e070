package input

import (
	"bytes"
	"strings"
	"unsafe"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

func isJSONObject(text string) bool {
	rest, opens := strings.CutPrefix(strings.TrimSpace(text), "{")
	return opens && !strings.HasPrefix(strings.TrimSpace(rest), "{")
}

// commentsAboveJSON counts the lines, blank or comments, above a JSON object.
func commentsAboveJSON(text string) (lines int, isJSON bool) {
	for line := range strings.Lines(text) {
		words := strings.TrimSpace(line)
		if words != "" && words[0] != '#' && !strings.HasPrefix(words, "//") {
			break
		}
		text = text[len(line):]
		lines++
	}
	return lines, isJSONObject(text)
}

func (r *reading) readJSON(text string) error {
	if err := r.refuseTableFlags(phrase.Verbatim("JSON")); err != nil {
		return err
	}
	data := unsafe.Slice(unsafe.StringData(text), len(text)) // only read, and a copy would double the memory
	if bytes.Contains(data, []byte(`"monge-trace"`)) && bytes.Contains(data, []byte(`"format"`)) {
		r.Trace = bytes.NewReader(data)
		return nil
	}
	problem, ignored, err := codec.DecodeWith(data, r.jsonParser)
	if first, _, _ := bytes.Cut(data, []byte("\n")); err != nil && bytes.Contains(first, []byte(`"matching"`)) {
		return phrase.Errorf(`this looks like a trace without its header; begin it with a line such as ` +
			`{"format":"monge-trace","version":1,"algorithm":"shrink","k":1,"instance":{…}}`)
	}
	for _, name := range ignored {
		for _, known := range codec.Fields {
			isForDisplay := strings.HasSuffix(known, "_name") // and "source_names" would mean the labels
			if !isForDisplay && isMisspelling(strings.ToLower(name), known) {
				return phrase.Errorf("the field %q is unknown; did you mean %q?", name, known)
			}
		}
	}
	if len(ignored) > 0 {
		r.note(phrase.New("ignored the %s", fieldNoun.list(ignored)))
	}
	r.Problem = problem
	return err
}

// isMisspelling reports whether two words differ only in one short stretch.
func isMisspelling(word, known string) bool {
	if word == "q" || len(known) < 4 {
		return word == "q" && known == "k"
	}
	shared := 0
	for word != "" && known != "" && word[0] == known[0] {
		word, known, shared = word[1:], known[1:], shared+1
	}
	for word != "" && known != "" && word[len(word)-1] == known[len(known)-1] {
		word, known, shared = word[:len(word)-1], known[:len(known)-1], shared+1
	}
	return shared >= 3 && len(word) <= 3 && len(known) <= 2
}
