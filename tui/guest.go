package tui

import (
	"context"
	"io"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/tui/internal/editor"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/study"
)

// Guest is the viewer in a terminal that is not the process's own, such as a web page's.
// It outlasts its visits: when the user quits one, the host opens another.
type Guest struct{ program *tea.Program }

// A Visit is one launch of a [Guest]. Its functions must not wait for the guest.
type Visit struct {
	session.Launch
	Began func()              // once any edits of the visit before are saved or given up
	Moved func(session.Place) // with every frame
	Ended func(error)         // nil if the user quit
}

// NewGuest returns a guest whose terminal has true colour. Each read of keys must end between two events.
func NewGuest(ctx context.Context, keys io.Reader, screen io.Writer) Guest {
	return Guest{tea.NewProgram(&guestModel{ctx: ctx},
		tea.WithContext(ctx),
		tea.WithInput(keys),
		tea.WithOutput(screen),
		tea.WithAltScreen(),
		tea.WithMouseCellMotion(),
		tea.WithoutSignalHandler(),
		tea.WithFilter(keepRunning),
	)}
}

// Run returns when the context ends, or the program breaks. The other methods wait until it is called.
func (g Guest) Run() error {
	_, err := g.program.Run()
	return err
}

// Open begins a visit, unless the user would rather keep unsaved edits.
func (g Guest) Open(visit Visit) { g.program.Send(visit) }

// Resize gives the terminal's size.
func (g Guest) Resize(width, height int) {
	g.program.Send(tea.WindowSizeMsg{Width: width, Height: height})
}

// SetBackground says which theme suits the terminal.
func (g Guest) SetBackground(isLight bool) { g.program.Send(backgroundMsg{isLight}) }

type (
	beginMsg struct{ Visit }
	endMsg   struct{}
)

func keepRunning(_ tea.Model, msg tea.Msg) tea.Msg {
	if _, quits := msg.(tea.QuitMsg); quits {
		return endMsg{}
	}
	return msg
}

// guestModel makes a new root for each visit, and keeps what is known of the terminal.
type guestModel struct {
	ctx        context.Context
	size       tea.WindowSizeMsg
	background backgroundMsg

	visit Visit
	root  *model // nil between visits
}

func (g *guestModel) Init() tea.Cmd { return nil }

func (g *guestModel) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		g.size = msg
	case backgroundMsg:
		g.background = msg
		if g.root != nil && g.root.look.isSettled {
			return g, nil
		}
	case Visit:
		if g.root == nil {
			return g, g.begin(msg)
		}
		if _, isAsking := g.root.modes.top().(editor.Unsaved); isAsking { // about an earlier visit
			g.root.press(tea.KeyMsg{Type: tea.KeyEsc})
		}
		return g, g.root.handle(mode.LeaveMsg{Then: mode.LaterMsg{Msg: beginMsg{msg}}})
	case tea.KeyMsg:
		if msg.Type == tea.KeyEsc && g.root != nil && g.root.state.Session == nil && !g.root.modes.hasOpen() {
			g.end() // here even the first solving can be cancelled
		}
	case beginMsg:
		return g, g.begin(msg.Visit)
	case endMsg:
		g.end()
	}
	if g.root == nil {
		return g, nil
	}
	_, cmd := g.root.Update(msg)
	return g, cmd
}

func (g *guestModel) begin(visit Visit) tea.Cmd {
	if g.root != nil {
		g.root.jobs.cancelAll()
	}
	look := detectLook(visit.Launch, []string{"TERM=xterm-256color", "COLORTERM=truecolor"})
	if !look.isSettled {
		look.light = g.background.light
	}
	g.visit, g.root = visit, newModel(g.ctx, visit.Launch, look)
	g.root.resize(g.size)
	visit.Began()
	return g.root.launch(visit.Launch)
}

// end goes back to edits that were neither saved nor given up, since there is no disk to rescue them to.
func (g *guestModel) end() {
	root := g.root
	if root == nil || root.state.Draft().IsUnsaved() && !root.outcome.isSettled && root.outcome.err == nil {
		return
	}
	root.jobs.cancelAll()
	g.root = nil
	g.visit.Ended(root.outcome.err)
}

func (g *guestModel) View() string {
	if g.root == nil {
		return ""
	}
	screen := g.root.compose(g.root.modes)
	place := g.root.place()
	if screen.Scene != nil {
		place.Title = screen.Scene.Title
	}
	if screen.Dialog == nil {
		place.Narration = g.visit.Catalog.Sentences(screen.Notice, screen.Sentence).String()
	}
	g.visit.Moved(place)
	return g.root.paint(screen).Render()
}

func (m *model) place() session.Place {
	place := session.Place{IsLight: m.look.light, IsUnsaved: m.state.Draft().IsUnsaved()}
	if open := m.state.Session; open != nil {
		place.Setup = open.Setup
		place.Flags = append(open.FlagsAt(m.state.At), m.modes.args()...)
	}
	for _, open := range m.modes {
		if name, page, ok := study.PageOf(open); ok {
			place.Lesson, place.Page = name, page
		}
	}
	return place
}
