package tui

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/safe"
)

func (d *draft) write(w io.Writer) error { return codec.Encode(w, d.now) }

// askFileName saves the draft, and then does next, if it is not nil.
func (m *model) askFileName(next func(*model) tea.Cmd) tea.Cmd {
	d, confirmed := m.draft, ""
	m.ask(m.Plain("edit.save_as"), m.Say("edit.save_guide"), cmp.Or(d.file, "instance.json"), func(m *model, name string) (tea.Cmd, error) {
		save := safe.Create
		if name != "" && (name == d.file || name == confirmed) {
			save = safe.Replace
		}
		if err := save(name, d.write); errors.Is(err, fs.ErrExist) {
			confirmed = name
			return nil, errors.New(m.Plain("edit.exists", i18n.Args{"name": name}))
		} else if err != nil {
			return nil, err
		}
		for _, versions := range [][]version{d.past, d.future} {
			for i, v := range versions {
				if slices.Contains(v.args, name) {
					versions[i].stored, versions[i].args = false, nil
				}
			}
		}
		d.file, d.stored, d.args = name, true, []string{name}
		if !m.isRevising() {
			d.noteShown()
		}
		m.doc.Args, m.doc.Recording, m.notice = d.args, nil, m.Say("edit.written", i18n.Args{"name": name})
		if next != nil {
			return next(m), nil
		}
		return nil, nil
	})
	return nil
}

// rescue saves unsaved edits when there is no asking, and returns where.
func (d *draft) rescue() (string, error) {
	file, err := os.CreateTemp("", "monge-unsaved-*.json")
	if err != nil {
		return "", err
	}
	return file.Name(), errors.Join(d.write(file), file.Close())
}

// unsaved asks what to do with edits before they would be dropped.
type unsaved struct {
	next   func(*model) tea.Cmd
	behind mode
}

// leaving does next, which abandons the open instance, once its edits are safe
// or have been given up.
func (m *model) leaving(next func(*model) tea.Cmd) tea.Cmd {
	if !m.draft.isUnsaved() {
		return next(m)
	}
	m.playing, m.mode = false, &unsaved{next, m.mode}
	return nil
}

func (u *unsaved) press(m *model, k tea.KeyMsg) tea.Cmd {
	switch {
	case pressed(k, "s"):
		m.mode = u.behind
		return m.askFileName(u.next)
	case pressed(k, "d"):
		m.mode, m.discarded = u.behind, true
		return u.next(m)
	case pressed(k, "esc"):
		m.mode = u.behind
	}
	return nil
}

func (u *unsaved) dress(m *model, s *screen) {
	if u.behind != nil {
		u.behind.dress(m, s)
	}
	s.scene.Sentence, s.scene.Remark, s.dialog = m.Say("edit.confirm"), nil, nil
	s.hints = []hint{{"s", "save"}, {"d", "discard"}, {"esc", "cancel"}}
}
