package browse

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Form is a mode that sets the family, size, seed and k of the next instance. With
// no family it keeps the open instance, and changes only k.
type Form struct {
	family string
	inputs [rows]dialog.Input // none in familyRow
	row    int
	fresh  bool // the next character replaces the input's text
	err    error
}

const (
	familyRow = iota
	nRow
	mRow
	seedRow
	kRow
	rows
)

var rowNames = [rows]string{"family", "n", "m", "seed", "k"}

const (
	formWidth  = 64
	labelWidth = 17
	inputWidth = 24

	// largestSide keeps a mistyped size from tying the viewer up.
	largestSide = 100_000
)

func newForm(s mode.State) Form {
	r := recipe(s)
	texts := [rows]string{nRow: strconv.Itoa(r.N), mRow: strconv.Itoa(r.M), seedRow: strconv.FormatUint(r.Seed, 10)}
	if k := s.Session.Instance.Problem().K; k != nil {
		texts[kRow] = algo.NumberOf(*k).String()
	}
	var f Form
	if s.Session.Random != nil {
		f.family = r.Family
	}
	for row, text := range texts {
		f.inputs[row] = dialog.NewInput("", text, inputWidth)
	}
	return f
}

// Update implements [mode.Mode].
func (f Form) Update(s mode.State, msg tea.Msg) (mode.Mode, tea.Cmd) {
	if mode.Starts(msg) {
		return newForm(s), nil
	}
	key, isKey := msg.(tea.KeyMsg)
	if !isKey {
		return f, nil
	}
	f.err = nil
	switch {
	case mode.Pressed(key, "esc"):
		return nil, nil
	case mode.Pressed(key, "enter"):
		request, err := f.submit(s)
		if err == nil {
			return nil, mode.Send(request)
		}
		f.err = err
	case mode.Pressed(key, "down", "tab"):
		f.moveBy(1)
	case mode.Pressed(key, "up", "shift+tab"):
		f.moveBy(-1)
	case f.row == familyRow:
		right, _ := mode.Arrow(key)
		families := append([]string{""}, gen.Families()...)
		f.family = families[(slices.Index(families, f.family)+right+len(families))%len(families)]
	default:
		if f.fresh && key.Type == tea.KeyRunes {
			f.inputs[f.row].Reset()
		}
		f.inputs[f.row], f.fresh = f.inputs[f.row].Update(key), false
	}
	return f, nil
}

func (f Form) applies(row int) bool { return f.family != "" || row == familyRow || row == kRow }

func (f *Form) moveBy(step int) {
	f.row = (f.row + step + rows) % rows
	f.fresh = true
	if !f.applies(f.row) {
		f.moveBy(step)
	}
}

// submit returns what to open. On an error it moves to the row at fault.
func (f *Form) submit(s mode.State) (tea.Msg, error) {
	refuse := func(row int, key string, args i18n.Args) (tea.Msg, error) {
		f.row = row
		return nil, errors.New(s.SayPlain(key, args))
	}
	var k *float64
	if text := f.inputs[kRow].Text(); text != "" {
		value, err := codec.ParseFloat(text)
		if err != nil {
			return refuse(kRow, "edit.not_a_number", i18n.Args{"text": text})
		}
		k = &value
	}
	if f.family == "" {
		setup, err := s.Session.WithK(k)
		return mode.OpenMsg{Source: setup}, err
	}

	var sizes [rows]int
	for _, row := range []int{nRow, mRow} {
		size, err := strconv.Atoi(f.inputs[row].Text())
		if err != nil || size < 1 || size > largestSide {
			return refuse(row, "form.bad_size", i18n.Args{"most": largestSide})
		}
		sizes[row] = size
	}
	seed, err := strconv.ParseUint(f.inputs[seedRow].Text(), 10, 64)
	if err != nil {
		return refuse(seedRow, "form.bad_seed", nil)
	}
	r := session.Random{Family: f.family, N: sizes[nRow], M: sizes[mRow], Seed: seed}
	if most := min(r.N, r.M); k != nil && r.Family != "transport" && (*k < 0 || *k > float64(most)) {
		return refuse(kRow, "form.bad_k", i18n.Args{"most": most})
	}
	return openRandom(s, session.RandomSource{Random: r, K: k}), nil
}

// View implements [mode.Mode].
func (f Form) View(s mode.State, screen pane.Screen) pane.Screen {
	width, _ := dialog.Inside(s, formWidth, 0)
	var lines []string
	for row := range rows {
		lines = append(lines, f.renderRow(s, row))
	}
	contents := lipgloss.JoinVertical(lipgloss.Left, append(lines, dialog.Note(s.Theme, f.note(s), width))...)
	screen.Dialog = func(a canvas.Area) { dialog.DrawBox(a, s.Theme, s.SayPlain("form.title"), contents, width) }
	screen.Hints = pane.Hints("↑/↓", "field", "←/→", "family", "enter", "take", "esc", "cancel")
	return screen
}

func (f Form) renderRow(s mode.State, row int) string {
	marker, style := "  ", s.Theme.Style(styled.Plain)
	switch {
	case row == f.row:
		marker, style = "▶ ", s.Theme.Style(styled.Key)
	case !f.applies(row):
		style = s.Theme.Style(styled.Dim)
	}
	label := style.Width(labelWidth).Render(marker + s.SayPlain("form."+rowNames[row]))
	switch {
	case row == familyRow:
		return label + style.Render("‹ "+cmp.Or(f.family, s.SayPlain("form.same"))+" ›")
	case row == f.row:
		return label + f.inputs[row].View(s.Theme)
	case f.applies(row):
		return label + style.Render(f.inputs[row].Text())
	}
	return label
}

func (f Form) note(s mode.State) styled.Text {
	switch {
	case f.err != nil:
		return s.Say(f.err)
	case f.row == kRow:
		return s.Say("form.k_about")
	case f.family == "":
		return s.Say("form.same_about")
	}
	return s.Say("family." + f.family)
}
