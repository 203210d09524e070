package cli

import (
	"fmt"
	"math"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
)

// showProgress returns a function to report the share of long work that is
// done, and one to call at its end. It shows nothing in the first half second,
// or if standard error is no terminal.
func showProgress(cmd *cobra.Command, doing phrase.Text) (report func(done float64), finish func()) {
	if !isTerminal(os.Stderr) {
		return func(float64) {}, func() {}
	}
	catalog := language(cmd)
	var share atomic.Uint64
	var drawing sync.WaitGroup
	stop := make(chan struct{})
	drawing.Go(func() {
		started, previous := time.Now(), 0.0
		var shown phrase.Text
		for pause := 500 * time.Millisecond; ; pause = 200 * time.Millisecond {
			select {
			case <-stop:
				if !shown.IsZero() {
					fmt.Fprint(os.Stderr, "\r\x1b[K")
				}
				return
			case <-time.After(pause):
			}
			done := math.Float64frombits(share.Load())
			if done < previous { // another stage has begun
				started = time.Now()
			}
			previous, shown = done, phrase.New("%v: %.0f%%", doing, 100*done)
			if elapsed := time.Since(started); done > 0.001 && elapsed > 400*time.Millisecond {
				left := time.Duration(float64(elapsed) * (1 - done) / done)
				shown = phrase.New("%v, about %v left", shown, max(left.Round(time.Second), time.Second))
			}
			fmt.Fprint(os.Stderr, "\r", catalog.SayPlain(shown), "\x1b[K")
		}
	})
	return func(done float64) { share.Store(math.Float64bits(done)) }, sync.OnceFunc(func() {
		close(stop)
		drawing.Wait()
	})
}

// showSolving is [showProgress] for work on a setup. If that is long it says so once, on a terminal or not.
func showSolving(cmd *cobra.Command, s session.Setup, work session.Work) (report func(done float64), finish func()) {
	show, finish := showProgress(cmd, phrase.New("solving"))
	began, previous, hasWarned := time.Now(), 0.0, false
	stageBegan := began
	return func(done float64) {
		show(done)
		if hasWarned {
			return
		}
		if done < previous {
			stageBegan = time.Now()
		}
		previous = done
		notice := s.SlowNotice(work, done, time.Since(stageBegan))
		if notice.IsZero() {
			notice = s.SlowNotice(work, 0, time.Since(began)) // the stages may each be short
		}
		if !notice.IsZero() {
			hasWarned = true
			if isTerminal(os.Stderr) {
				fmt.Fprint(os.Stderr, "\r\x1b[K")
			}
			say(cmd, notice)
		}
	}, finish
}

// openSession runs a setup, with progress.
func openSession(cmd *cobra.Command, s session.Setup) (*session.Session, error) {
	report, finish := showSolving(cmd, s, session.EveryStep)
	defer finish()
	opened, err := s.Open(cmd.Context(), language(cmd), report)
	if err != nil || opened.Narrator.Optimum != nil || !opened.Scene(opened.End()).EndsOnCurve {
		return opened, err
	}
	curve, err := opened.FindCurve(cmd.Context())
	return opened.WithCurve(curve, err), err
}
