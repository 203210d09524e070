package results

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

type writer func(io.Writer, *result.Result) error

// writers are by extension. Each includes the unmatched.
var writers = map[string]writer{
	".csv": func(w io.Writer, r *result.Result) error {
		return report.CSV(w, r, report.CSVOptions{Unmatched: true, ForExcel: true})
	},
	".json": report.JSON,
	".xlsx": report.XLSX,
}

// savePrompt is a mode that asks for a file name, and saves the matching of a frame.
type savePrompt struct {
	frame    trace.Frame
	prompt   dialog.FilePrompt
	isSaving bool // keys wait, so that quitting cannot cut the file short
}

type savedMsg struct {
	name string
	err  error
}

func (p savePrompt) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	saved, isSaved := msg.(savedMsg)
	switch {
	case isSaved:
		return p.finish(s, saved)
	case mode.Starts(msg):
		p.prompt = dialog.NewFilePrompt(s, "pairs.csv", s.Say("pairs.save_guide"))
	case p.isSaving:
	case mode.Pressed(msg, "esc"):
		return nil, nil
	case mode.Pressed(msg, "enter"):
		return p.save(s)
	default:
		p.prompt = p.prompt.Update(msg)
	}
	return p, nil
}

func (p savePrompt) save(s mode.State) (mode.Mode, tea.Cmd) {
	name := p.prompt.Text()
	write, isKnown := writers[strings.ToLower(filepath.Ext(name))]
	switch {
	case !isKnown:
		p.prompt.Err = errors.New(s.SayPlain("pairs.unknown_format"))
	case isAmong(name, s.Session.Args):
		p.prompt.Err = errors.New(s.SayPlain("pairs.is_input", i18n.Args{"name": name}))
	default:
		p.isSaving = true
		task := func(context.Context, func(float64)) tea.Msg {
			answer := explain.ResultOf(p.frame)
			answer.Pairs = proof.Sorted(answer.Pairs)
			return savedMsg{name, p.prompt.Saver()(name, func(w io.Writer) error { return write(w, answer) })}
		}
		return p, mode.Send(mode.WorkMsg{Name: "save", Task: task, Label: s.Say("pairs.saving"), Quick: s.Session.IsSmall()})
	}
	return p, nil
}

// isAmong reports whether one of the arguments names the file. One that cannot be examined names none.
func isAmong(name string, args []string) bool {
	file, err := os.Stat(name)
	return err == nil && slices.ContainsFunc(args, func(arg string) bool {
		other, err := os.Stat(arg)
		return err == nil && os.SameFile(file, other)
	})
}

func (p savePrompt) finish(s mode.State, saved savedMsg) (mode.Mode, tea.Cmd) {
	if saved.err == nil {
		return nil, mode.Send(mode.NoticeMsg{Text: s.Say("pairs.saved", i18n.Args{"name": saved.name})})
	}
	p.isSaving, p.prompt = false, p.prompt.Failed(s, saved.err)
	return p, nil
}

func (p savePrompt) View(s mode.State, screen pane.Screen) pane.Screen {
	return p.prompt.View(s, screen)
}
