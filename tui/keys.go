package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/browse"
	"github.com/monge/monge/tui/internal/debug"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/editor"
	"github.com/monge/monge/tui/internal/layout"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/results"
	"github.com/monge/monge/tui/internal/stepper"
	"github.com/monge/monge/tui/internal/study"
	"github.com/monge/monge/tui/internal/why"
)

// command is what some keys do when no mode is open.
type command struct {
	keys string // as Bubble Tea names them, with commas between
	msg  tea.Msg

	// The help shows these keys beside the message help.NAME. A command without
	// them shares the line before it.
	shown, name string
}

type (
	helpMsg     struct{}
	contrastMsg struct{}
)

var quitMsg = mode.LeaveMsg{Then: mode.QuitMsg{}}

// commands is the table of keys, in the groups and the order of the help.
var commands = []struct {
	name     string
	waits    bool // its keys do nothing while an edit is being solved
	commands []command
}{
	{"move", false, []command{
		{"right,l,pgdown", stepper.Forward, "→ ←", "step"},
		{"left,h,pgup", stepper.Backward, "", ""},
		{"down,j", stepper.NextRound, "↓ ↑", "round"},
		{"up,k", stepper.PreviousRound, "", ""},
		{"]", stepper.Finer, "] [", "grain"},
		{"[", stepper.Coarser, "", ""},
		{"home,g", stepper.First, "g G", "ends"},
		{"end,G", stepper.Last, "", ""},
		{":", stepper.AskWhere, ":", "goto"},
		{" ", stepper.TogglePlay, "space", "play"},
		{"+,=", stepper.Faster, "+ -", "speed"},
		{"-,_", stepper.Slower, "", ""},
		{"f", stepper.ToggleLapse, "f", "lapse"},
	}},
	{"look", false, []command{
		{"tab", stepper.NextView, "tab", "view"},
		{"shift+tab", stepper.PreviousView, "", ""},
		{"z", stepper.NextZoom, "z", "zoom"},
		{"enter", stepper.ZoomIn, "enter", "lens"},
		{"backspace", stepper.ZoomOut, "", ""},
		{"esc", stepper.ZoomToWhole, "", ""},
		{"<,shift+left", stepper.PanLeft, "< >", "pan"},
		{">,shift+right", stepper.PanRight, "", ""},
		{"t", contrastMsg{}, "t", "theme"},
		{"?,f1", helpMsg{}, "?", "help"},
		{"q", quitMsg, "q", "quit"},
	}},
	{"change", true, []command{
		{"a", browse.NextMethod, "a", "algorithm"},
		{"o", browse.PickExample, "o", "open"},
		{"r", browse.NextRandom, "r R", "random"},
		{"R", browse.GoBack, "", ""},
		{"n", mode.PushMsg{Mode: browse.Form{}}, "n", "form"},
		{"K", mode.PushMsg{Mode: results.Choice{}}, "K", "choose"},
		{"e", mode.PushMsg{Mode: editor.Editor{}}, "e", "edit"},
		{"F", mode.PushMsg{Mode: layout.Mode{}}, "F", "file"},
	}},
	{"study", true, []command{
		{"L", study.ListMsg{}, "L", "learn"},
		{"p", mode.PushMsg{Mode: study.Prediction{}}, "p", "predict"},
		{"w", mode.PushMsg{Mode: why.Mode{}}, "w", "why"},
		{"T", mode.PushMsg{Mode: results.Table{}}, "T", "table"},
		{"s", mode.PushMsg{Mode: results.Strata{}}, "s", "stratum"},
		{"i", mode.PushMsg{Mode: debug.Inspector{}}, "i", "inspect"},
		{"b", debug.AskMsg{}, "b", "break"},
		{"c", debug.ContinueMsg{Direction: 1}, "c C", "continue"},
		{"C", debug.ContinueMsg{Direction: -1}, "", ""},
	}},
}

func (c command) binding(catalog *i18n.Catalog) key.Binding {
	help := key.WithHelp(c.shown, catalog.SayPlain("help."+c.name))
	return key.NewBinding(key.WithKeys(strings.Split(c.keys, ",")...), help)
}

// command does what the table says for a key.
func (m *model) command(msg tea.Msg) tea.Cmd {
	for _, group := range commands {
		for _, c := range group.commands {
			if !mode.Pressed(msg, strings.Split(c.keys, ",")...) {
				continue
			}
			isTooSoon := m.state.Session == nil && c.name != "quit" || group.waits && m.state.IsRevising() && c.name != "edit"
			if !isTooSoon {
				return m.handle(c.msg)
			}
		}
	}
	return nil
}

// firstKeys names the commands that a newcomer needs, in the order of the help's first page.
var firstKeys = []string{"step", "play", "view", "why", "learn", "open", "random", "quit"}

func newHelp(catalog *i18n.Catalog) dialog.Help {
	var all []dialog.KeyGroup
	first := dialog.KeyGroup{Title: catalog.SayPlain("help.group.first"), Bindings: make([]key.Binding, len(firstKeys))}
	for _, group := range commands {
		keys := dialog.KeyGroup{Title: catalog.SayPlain("help.group." + group.name)}
		for _, c := range group.commands {
			if c.shown != "" {
				keys.Bindings = append(keys.Bindings, c.binding(catalog))
			}
			if at := slices.Index(firstKeys, c.name); at >= 0 {
				first.Bindings[at] = c.binding(catalog)
			}
		}
		all = append(all, keys)
	}
	more := dialog.KeyGroup{Title: catalog.SayPlain("help.group.more"), Bindings: []key.Binding{
		command{shown: "tab", name: "more"}.binding(catalog),
	}}
	return dialog.NewHelp(
		dialog.KeyPage{Name: "keys", Groups: []dialog.KeyGroup{first, more}},
		dialog.KeyPage{Name: "all_keys", Groups: all},
	)
}
