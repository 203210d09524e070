package tui

import (
	"errors"
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// form sets the family, size, seed and k of the next instance. With no family
// it keeps the open instance and changes only k.
type form struct {
	families []string
	family   int
	fields   [4]*field
	row      int  // 0 is the family, and the fields follow
	fresh    bool // the next character replaces the field's text
	err      error
}

var fieldNames = [4]string{"n", "m", "seed", "k"}

// largestSide keeps a mistyped size from tying the viewer up.
const largestSide = 100_000

func (m *model) showForm() tea.Cmd {
	r, k := m.recipe(), ""
	if given := m.doc.Instance.Problem().K; given != nil {
		k = algo.NumberOf(*given).String()
	}
	f := &form{families: append([]string{""}, gen.Families()...)}
	if m.doc.Random != nil {
		f.family = slices.Index(f.families, r.Family)
	}
	for i, text := range []string{strconv.Itoa(r.N), strconv.Itoa(r.M), strconv.FormatUint(r.Seed, 10), k} {
		f.fields[i] = newField(text)
	}
	m.playing, m.mode = false, f
	return nil
}

func (f *form) press(m *model, k tea.KeyMsg) (cmd tea.Cmd) {
	f.err = nil
	right, _ := arrow(k)
	switch rows := len(f.fields) + 1; {
	case pressed(k, "esc"):
		m.mode = nil
	case pressed(k, "enter"):
		m.mode = nil
		if cmd, f.err = f.submit(m); f.err != nil {
			m.mode = f
		}
	case pressed(k, "down", "tab", "up", "shift+tab"):
		step := 1
		if pressed(k, "up", "shift+tab") {
			step = rows - 1
		}
		for f.row = (f.row + step) % rows; !f.applies(f.row); {
			f.row = (f.row + step) % rows
		}
		f.fresh = true
	case f.row == 0:
		f.family = (f.family + right + len(f.families)) % len(f.families)
	default:
		if f.fresh && k.Type == tea.KeyRunes {
			f.fields[f.row-1].Reset()
		}
		f.fields[f.row-1].press(k)
		f.fresh = false
	}
	return cmd
}

func (f *form) applies(row int) bool { return f.family > 0 || row == 0 || row == len(f.fields) }

func (f *form) submit(m *model) (tea.Cmd, error) {
	var k *float64
	if text := f.fields[3].text(); text != "" {
		value, err := codec.ParseFloat(text)
		if k = &value; err != nil {
			return nil, errors.New(m.Plain("edit.not_a_number", i18n.Args{"text": text}))
		}
	}
	if f.family == 0 {
		return m.changeK(k)
	}
	var numbers [3]uint64
	for i := range numbers {
		var err error
		if numbers[i], err = strconv.ParseUint(f.fields[i].text(), 10, 64); err != nil || i < 2 && (numbers[i] < 1 || numbers[i] > largestSide) {
			f.row = i + 1
			return nil, errors.New(m.Plain("form.bad_"+[]string{"size", "size", "seed"}[i], i18n.Args{"most": largestSide}))
		}
	}
	r := session.Random{Family: f.families[f.family], N: int(numbers[0]), M: int(numbers[1]), Seed: numbers[2]}
	if k != nil && r.Family != "transport" && (*k < 0 || *k > float64(min(r.N, r.M))) {
		f.row = len(f.fields)
		return nil, errors.New(m.Plain("form.bad_k", i18n.Args{"most": min(r.N, r.M)}))
	}
	return m.leaving(func(m *model) tea.Cmd { return m.openRandom(r, k, false) }), nil
}

func (m *model) changeK(k *float64) (tea.Cmd, error) {
	s := m.doc.Setup
	in, err := s.Instance.WithK(k)
	if err != nil {
		return nil, err
	}
	if s.Recording != nil || k == nil && s.Instance.Problem().K != nil && s.Random == nil {
		s.Recording, s.Args = nil, nil // no flag takes away a file's own k
	}
	if s.Instance = in; m.draft != nil {
		m.draft.now.K, m.draft.shown.now.K = k, k
	}
	return m.open(s, nil), nil
}

func (f *form) dress(m *model, s *screen) {
	s.hints = []hint{{"↑/↓", "field"}, {"←/→", "family"}, {"enter", "take"}, {"esc", "cancel"}}
	s.dialog = func(a canvas.Area) {
		note, box := a.Box(m.Plain("form.title"), 64, len(f.fields)+4).SplitBottom(3)
		name, about := m.Plain("form.same"), m.Say("form.same_about")
		if f.family > 0 {
			name, about = f.families[f.family], m.Say("family."+f.families[f.family])
		}
		for row, label := range append([]string{"family"}, fieldNames[:]...) {
			tone, value := styled.Plain, box.Part(16, row, box.W, 1)
			switch {
			case row == f.row:
				tone = styled.Key
				box.Write(0, row, styled.In(tone, "▶"))
			case !f.applies(row):
				box.Write(2, row, m.Say("form."+label).Toned(styled.Dim))
				continue
			}
			switch box.Write(2, row, m.Say("form."+label).Toned(tone)); row {
			case 0:
				value.Write(1, 0, styled.In(tone, "‹ "+name+" ›"))
			case f.row:
				f.fields[row-1].draw(value, "")
			default:
				value.Write(1, 0, styled.In(tone, f.fields[row-1].text()))
			}
		}
		if f.row == len(f.fields) {
			about = m.Say("form.k_about")
		}
		if f.err != nil {
			about = styled.In(styled.Leave, f.err.Error())
		}
		note.Titled("").Paragraph(0, about)
	}
}
