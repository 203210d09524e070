package tui

import (
	"context"
	"fmt"
	"math"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/monge/monge/tui/internal/dialog"
	"github.com/monge/monge/tui/internal/mode"
)

// jobs is the work under way in the background. The result of a job that is no
// longer listed is dropped, so no mode ever gets a stale one.
type jobs struct {
	ctx     context.Context
	running []*job
}

type job struct {
	mode.WorkMsg
	cancel  context.CancelFunc
	started time.Time
	done    atomic.Uint64 // the bits of a share from 0 to 1
}

type (
	jobDoneMsg struct {
		job    *job
		result tea.Msg
	}

	// redrawMsg keeps a progress bar moving.
	redrawMsg struct{ job *job }
)

func (m *model) applyToJobs(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case mode.WorkMsg:
		m.jobs.cancel(msg.Name)
		if msg.Quick {
			return m.handle(msg.Task(m.jobs.ctx, func(float64) {}))
		}
		return m.jobs.start(msg)
	case mode.CancelMsg:
		m.jobs.cancel(msg.Name)
	case jobDoneMsg:
		if slices.Contains(m.jobs.running, msg.job) {
			m.jobs.cancel(msg.job.Name)
			return m.handle(msg.result)
		}
	case redrawMsg:
		if slices.Contains(m.jobs.running, msg.job) {
			return msg.job.redraw()
		}
	}
	return nil
}

func (js *jobs) start(work mode.WorkMsg) tea.Cmd {
	ctx, cancel := context.WithCancel(js.ctx)
	j := &job{WorkMsg: work, cancel: cancel, started: time.Now()}
	js.running = append(js.running, j)
	run := func() tea.Msg { return jobDoneMsg{job: j, result: j.run(ctx)} }
	if work.Label == nil {
		return run
	}
	return tea.Batch(run, j.redraw())
}

// run turns a panic into the viewer's failure, to be reported once the terminal is restored.
func (j *job) run(ctx context.Context) (result tea.Msg) {
	defer func() {
		if cause := recover(); cause != nil {
			result = failMsg{fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())}
		}
	}()
	return j.Task(yielding(ctx), func(done float64) { j.done.Store(math.Float64bits(done)) })
}

func (j *job) redraw() tea.Cmd {
	return tea.Tick(100*time.Millisecond, func(time.Time) tea.Msg { return redrawMsg{j} })
}

func (js *jobs) cancel(name string) {
	if at := slices.IndexFunc(js.running, func(j *job) bool { return j.Name == name }); at >= 0 {
		js.running[at].cancel()
		js.running = slices.Delete(js.running, at, at+1)
	}
}

func (js *jobs) cancelAll() {
	for _, j := range js.running {
		j.cancel()
	}
	js.running = nil
}

// progress returns that of the latest job with a label.
func (js *jobs) progress() (dialog.Progress, bool) {
	for _, j := range slices.Backward(js.running) {
		if j.Label != nil {
			done := math.Float64frombits(j.done.Load())
			return dialog.Progress{Label: j.Label, Done: done, Elapsed: time.Since(j.started)}, true
		}
	}
	return dialog.Progress{}, false
}
