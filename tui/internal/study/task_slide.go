package study

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// freeing is the proof of Corollary 5: a table of every source and target that could be freed.
type freeing struct {
	brief
	m       algo.Matching
	choices [][]proof.Choice
	cursor  scene.Ref
	tried   []scene.Ref
}

func newFreeing(s mode.State, b brief) freeing {
	m := s.Frame().Matching
	choices := proof.Choices(s.Session.Instance, m)
	return freeing{brief: b, m: m, choices: choices, cursor: scene.Ref{Kind: explain.ChoiceCell}}
}

func (f freeing) choice(at scene.Ref) proof.Choice { return f.choices[at.I][at.J] }
func (f freeing) isTried(at scene.Ref) bool        { return slices.Contains(f.tried, at) }

func (f freeing) hasTried(matches func(proof.Choice) bool) bool {
	return slices.ContainsFunc(f.tried, func(at scene.Ref) bool { return matches(f.choice(at)) })
}

// move tries the choice under the cursor if it is picked, and then the rest slide into order.
func (f *freeing) move(msg tea.Msg, isAllowed func(scene.Ref) bool) (tea.Cmd, bool) {
	cursor, isPicked, handled := moveInGrid(f.cursor, len(f.m), len(f.m), msg)
	if !isAllowed(cursor) {
		return nil, handled
	}
	f.cursor = cursor
	if !isPicked {
		return nil, handled
	}
	f.tried = append(slices.Clip(f.tried), cursor)
	return mode.Send(mode.SwingMsg{From: f.m, To: f.choice(cursor).Apply(f.m)}), true
}

// triedAll returns the table filled in, with the cursor on the best choice of P1.
func (f freeing) triedAll() freeing {
	f.tried = nil
	for i, row := range f.choices {
		for j, choice := range row {
			at := scene.Ref{Kind: explain.ChoiceCell, I: i, J: j}
			f.tried = append(f.tried, at)
			if choice.IsBest && i <= j {
				f.cursor = at
			}
		}
	}
	return f
}

func (f freeing) ends() (source, target scene.Ref) {
	return scene.SourceRef(f.m[f.cursor.I].Source), scene.TargetRef(f.m[f.cursor.J].Target)
}

// draw shows the choice under the cursor, with its change once that has been tried.
func (f freeing) draw(screen pane.Screen, table *scene.Table) pane.Screen {
	var change proof.Change
	if f.isTried(f.cursor) {
		change = f.choice(f.cursor).Change
	}
	source, target := f.ends()
	shown := explain.Pointing(f.narrator.SketchChange(f.m, change), source, target)
	screen.Show(shown)
	screen.Lower = func(a canvas.Area) { pane.Table(a, shown, table) }
	screen.Hints = pane.Hints("arrows", "pick", "enter", "free")
	return screen
}

func (f freeing) args() i18n.Args {
	source, target := f.ends()
	choice := f.choice(f.cursor)
	return i18n.Args{
		"source": f.narrator.Name(source),
		"target": f.narrator.Name(target),
		"length": f.narrator.Term(choice.Length(), false),
		"chain":  f.narrator.RouteName(cmp.Or(choice.Via, algo.ViaP1)),
	}
}

// drawAllChoices shows the whole table, and the best choice in the graph.
func drawAllChoices(s mode.State, screen pane.Screen, narrator *explain.Narrator) pane.Screen {
	f, path := newFreeing(s, brief{narrator: narrator}), s.Session.Run().Round(1).Path
	f.cursor.I = slices.IndexFunc(f.m, func(e algo.Edge) bool { return e.Source == path.Source })
	f.cursor.J = slices.IndexFunc(f.m, func(e algo.Edge) bool { return e.Target == path.Target })
	f.tried = []scene.Ref{f.cursor}
	return f.draw(screen, narrator.ChoiceTable(f.m, f.choices, anyChoice, f.cursor))
}

func anyChoice(scene.Ref) bool { return true }

// sliding has the learner free vertices until both chains have turned up.
type sliding struct{ freeing }

const leastSlides = 4

func newSliding(s mode.State, b brief) task { return sliding{newFreeing(s, b)} }

func (t sliding) isDone(mode.State) bool {
	along := func(via algo.Route) bool { return t.hasTried(func(c proof.Choice) bool { return c.Via == via }) }
	different := map[scene.Ref]bool{}
	for _, at := range t.tried {
		different[at] = true
	}
	return along(algo.ViaP1) && along(algo.ViaP2) && len(different) >= leastSlides
}

func (t sliding) solved(mode.State) (task, tea.Cmd) { return sliding{t.triedAll()}, nil }

func (t sliding) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	cmd, handled := t.move(msg, anyChoice)
	return t, cmd, handled
}

func (t sliding) view(s mode.State, screen pane.Screen) pane.Screen {
	status := s.Say("learn.will_free", t.args())
	if t.isTried(t.cursor) {
		status = s.Say("learn.slid."+string(cmp.Or(t.choice(t.cursor).Via, "none")), t.args())
	}
	screen = t.draw(screen, t.narrator.ChoiceTable(t.m, t.choices, t.isTried, t.cursor))
	screen.Sentence = t.instruction(s, t.isDone(s), status)
	return screen
}

// dropping has the learner find P1's best choice from a and b alone.
type dropping struct {
	freeing
	p1 *algo.Chain
}

func newDropping(s mode.State, b brief) task {
	return dropping{newFreeing(s, b), s.Session.Run().Round(1).P1}
}

func (t dropping) isDone(mode.State) bool {
	return t.hasTried(func(c proof.Choice) bool { return c.IsBest })
}

func (t dropping) solved(mode.State) (task, tea.Cmd) { return dropping{t.triedAll(), t.p1}, nil }

func (t dropping) update(_ mode.State, msg tea.Msg) (task, tea.Cmd, bool) {
	cmd, handled := t.move(msg, func(at scene.Ref) bool { return at.I <= at.J })
	return t, cmd, handled
}

func (t dropping) view(s mode.State, screen pane.Screen) pane.Screen {
	args := t.args()
	args["sum"] = t.narrator.DropSum(t.p1, t.cursor.I, t.cursor.J, t.choice(t.cursor).Length())
	status, isKnown := s.Say("learn.will_free", args), t.isTried
	if t.isTried(t.cursor) {
		status = s.Say("learn.deeper", args)
	}
	if t.isDone(s) {
		isKnown = anyChoice
	}
	screen = t.draw(screen, t.narrator.DropTable(t.p1, t.choices, isKnown, t.cursor))
	screen.Sentence = t.instruction(s, t.isDone(s), status, args)
	return screen
}
