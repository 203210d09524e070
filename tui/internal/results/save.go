package results

import (
	"errors"
	"io"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
)

// writers are by extension. Each includes the unmatched.
var writers = map[string]func(io.Writer, *result.Result) error{
	".csv": func(w io.Writer, r *result.Result) error {
		return report.CSV(w, r, report.CSVOptions{Unmatched: true, ForExcel: true})
	},
	".json": report.JSON,
	".xlsx": report.XLSX,
}

// savePrompt returns the mode that saves the matching of a frame.
func savePrompt(s mode.State, frame trace.Frame) dialog.Save {
	contents := func(name string) (func(io.Writer) error, error) {
		write, isKnown := writers[strings.ToLower(filepath.Ext(name))]
		switch {
		case !isKnown:
			return nil, errors.New(s.SayPlain("pairs.unknown_format"))
		case save.IsAmong(name, s.Session.Args):
			return nil, errors.New(s.SayPlain("pairs.is_input", i18n.Args{"name": name}))
		}
		return func(w io.Writer) error {
			answer := explain.ResultOf(frame)
			answer.Pairs = proof.Sorted(answer.Pairs)
			return write(w, answer)
		}, nil
	}
	saved := func(name string) tea.Cmd {
		return mode.Send(mode.NoticeMsg{Text: s.Say("pairs.saved", i18n.Args{"name": name})})
	}
	return dialog.Save{
		Name: "pairs.csv", Guide: s.Say("pairs.save_guide"), Contents: contents, Saved: saved, IsQuick: s.Session.IsSmall(),
	}
}
