// Package styled is text in tones: its spans, its width on a terminal, and its wrapping.
package styled

import "strings"

// Tone says what a piece of text or of a drawing means. Each theme and each
// export format chooses how it looks.
type Tone uint8

// The tones.
const (
	Plain  Tone = iota
	Dim         // of second rank, but still to be read
	Faint       // rules and guides; never text
	Strong      // headings and results
	Key         // what this step is about
	Stay        // an edge that stays in the matching
	Leave       // one that leaves it; also anything wrong
	Join        // one that joins it
)

// IsBold reports whether text in this tone is bold, on screen and on paper.
func (t Tone) IsBold() bool { return t == Strong || t == Key || t == Leave || t == Join }

// Span is text in one tone.
type Span struct {
	Text string
	Tone Tone
}

// Text is a run of spans.
type Text []Span

// In returns text in one tone.
func In(tone Tone, text string) Text { return Text{{text, tone}} }

// Concat joins texts, with a separator between those that are not empty.
func Concat(separator Text, texts ...Text) (joined Text) {
	for _, t := range texts {
		if len(t) > 0 && len(joined) > 0 {
			joined = append(joined, separator...)
		}
		joined = append(joined, t...)
	}
	return joined
}

// Toned returns t with its plain spans in the given tone.
func (t Text) Toned(tone Tone) Text {
	toned := make(Text, len(t))
	for i, span := range t {
		toned[i] = span
		if span.Tone == Plain {
			toned[i].Tone = tone
		}
	}
	return toned
}

func (t Text) String() string {
	var all strings.Builder
	for _, span := range t {
		all.WriteString(span.Text)
	}
	return all.String()
}

// Merged joins neighbouring spans of one tone, in place.
func (t Text) Merged() Text {
	kept := t[:0]
	for _, span := range t {
		if last := len(kept) - 1; last >= 0 && kept[last].Tone == span.Tone {
			kept[last].Text += span.Text
		} else {
			kept = append(kept, span)
		}
	}
	return kept
}
