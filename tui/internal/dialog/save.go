package dialog

import (
	"errors"
	"io/fs"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/mode"
)

// FilePrompt asks for the name of a file to write. It replaces a file only after
// a warning, when the same name is entered again.
type FilePrompt struct {
	Prompt
	warned string
}

// NewFilePrompt returns a prompt that suggests a name.
func NewFilePrompt(s mode.State, name string, guide styled.Text) FilePrompt {
	return FilePrompt{Prompt: NewPrompt(s, s.SayPlain("edit.save_as"), name, guide)}
}

// Update edits the name.
func (p FilePrompt) Update(msg tea.Msg) FilePrompt {
	p.Prompt = p.Prompt.Update(msg)
	return p
}

// Saver returns the way to write the named file.
func (p FilePrompt) Saver() save.Saver {
	if p.warned != "" && p.Text() == p.warned {
		return save.Replace
	}
	return save.Create
}

// Failed shows why the named file was not written.
func (p FilePrompt) Failed(s mode.State, err error) FilePrompt {
	p.Err = err
	if errors.Is(err, fs.ErrExist) {
		p.warned = p.Text()
		p.Err = errors.New(s.SayPlain("edit.exists", i18n.Args{"name": p.warned}))
	}
	return p
}
