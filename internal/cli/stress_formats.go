package cli

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/judge/stress"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
)

// stressReport is the result of stress, to be written in one of its formats.
type stressReport struct {
	stress.Report
	config *stress.Config
	cmd    *cobra.Command
	saved  savedFailure
}

func (r stressReport) write(w io.Writer, format string, catalog *i18n.Catalog) error {
	say := func(text phrase.Text) string { return safe.Lines(catalog.SayPlain(text)) }
	switch format {
	case "json":
		return r.writeJSON(w, say)
	case "junit":
		return r.writeJUnit(w, say)
	}
	_, err := fmt.Fprintln(w, say(phrase.Join("\n\n", r.describeGroups(), r.describe())))
	return err
}

func (r stressReport) writeJSON(w io.Writer, say func(phrase.Text) string) error {
	type failure struct {
		Kind    string       `json:"kind"`
		Message string       `json:"message"`
		Slips   []trace.Slip `json:"slips"`
		Trace   string       `json:"trace,omitzero"`
	}
	result := struct {
		OK      bool           `json:"ok"`
		Groups  []stress.Tally `json:"groups"`
		Failure *failure       `json:"failure,omitzero"`
	}{OK: r.Failure == nil, Groups: r.Groups}
	if f := r.Failure; f != nil {
		result.Failure = &failure{Kind: f.Kind(), Message: say(r.describe()), Slips: []trace.Slip{}, Trace: r.saved.trace}
		if f.Fit == nil {
			result.Failure.Slips = append(result.Failure.Slips, f.Fault.Slips...)
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}

type (
	junitSuite struct {
		XMLName  xml.Name    `xml:"testsuite"`
		Name     string      `xml:"name,attr"`
		Tests    int         `xml:"tests,attr"`
		Failures int         `xml:"failures,attr"`
		Errors   int         `xml:"errors,attr"`
		Skipped  int         `xml:"skipped,attr"`
		Cases    []junitCase `xml:"testcase"`
		Output   string      `xml:"system-out"`
	}

	junitCase struct {
		Name    string        `xml:"name,attr"`
		Class   string        `xml:"classname,attr"`
		Failure *junitFailure `xml:"failure"`
		Skipped *struct{}     `xml:"skipped"`
	}

	junitFailure struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
)

// writeJUnit skips a group without a fault if the test stopped early, since it has not passed.
func (r stressReport) writeJUnit(w io.Writer, say func(phrase.Text) string) error {
	suite := junitSuite{Name: "monge stress", Tests: len(r.Groups), Output: say(r.describe())}
	for _, group := range r.Groups {
		test := junitCase{Name: group.Name, Class: "monge.stress"}
		switch {
		case group.First != nil:
			test.Failure = &junitFailure{say(describeTally(group)), say(phrase.New("Wrong at %v", group.First))}
			suite.Failures++
		case group.Runs == 0 || r.Failure != nil && !r.config.All:
			test.Skipped = &struct{}{}
			suite.Skipped++
		}
		suite.Cases = append(suite.Cases, test)
	}
	text, err := xml.MarshalIndent(suite, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	return err
}
