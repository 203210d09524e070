package stress

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

// Outcome is what one run of the program came to.
type Outcome struct {
	Input, Output []byte // what it was sent, and what it printed

	Trace  []byte       // its output, under our header
	Fault  *trace.Fault // nil if that is right
	Right  *algo.Run    // follows it as far as it is right, and then goes on as it should have
	Ending trace.Ending

	// Matchings are all that it printed and that could be parsed, counting from 0.
	Matchings [][][2]int

	// Cost is the last that it printed, or nil.
	Cost *algo.Number
}

// crashed reports whether the program ended badly, in any way.
func (o Outcome) crashed() bool { return o.Ending.How != "" }

func (o Outcome) failed() bool { return o.Fault != nil }

func (o Outcome) failsLike(other Outcome) bool {
	return o.failed() && o.Fault.Kind == other.Fault.Kind && o.Ending.String() == other.Ending.String()
}

// isEndless reports whether the program had to be stopped.
func (o Outcome) isEndless() bool { return o.Ending.How == "timeout" || o.Ending.How == "flood" }

// Kind sorts a failure for a script: by the first thing that went wrong.
func (f *Failure) Kind() string {
	isRightSoFar := f.Fault.Stopped() || f.Fault.Kind == trace.Aborted
	switch {
	case f.Fit != nil || !f.Understood():
		return "unreadable"
	case isRightSoFar && f.isEndless():
		return "timeout"
	case isRightSoFar && f.crashed():
		return "crash"
	}
	return "wrong"
}

// Understood reports whether the program's output could be read, or a crash explains why not.
func (o Outcome) Understood() bool {
	if o.Fault != nil && o.Fault.Kind == trace.Unreadable {
		return false
	}
	return o.crashed() || len(o.Matchings) > 0 || o.Cost != nil
}

// execution is one run of the program, before it is judged.
type execution struct {
	input, output []byte
	ending        trace.Ending
}

const (
	maxOutput = 16 << 20
	maxStderr = 2000

	// floodLines is how much of an endless output is kept: more lines than any right run has.
	floodLines = 1000
)

var errTooMuchOutput = errors.New("too much output")

// boundedBuffer stops the program that overfills it. The buffer is not
// embedded, since its ReadFrom would get round Write.
type boundedBuffer struct {
	buffer bytes.Buffer
	stop   context.CancelCauseFunc
}

func (b *boundedBuffer) Write(p []byte) (int, error) {
	if b.buffer.Len()+len(p) > maxOutput {
		b.stop(errTooMuchOutput)
		return 0, errTooMuchOutput
	}
	return b.buffer.Write(p)
}

// try runs the program once, and judges its output.
func (c *Config) try(ctx context.Context, p algo.Problem) (Outcome, error) {
	ran, err := c.run(ctx, p)
	if err != nil {
		return Outcome{}, err
	}
	return c.judge(ctx, p, ran)
}

// run runs the program directly, and not through a shell.
func (c *Config) run(parent context.Context, p algo.Problem) (e execution, err error) {
	e.input, err = c.IO.encode(p)
	if err != nil {
		return e, err
	}
	ctx, stop := context.WithCancelCause(parent)
	defer stop(nil)
	go stopAfter(ctx, c.Timeout, stop)

	stdout, stderr := &boundedBuffer{stop: stop}, &boundedBuffer{stop: stop}
	cmd := exec.CommandContext(ctx, c.Command[0], c.Command[1:]...)
	cmd.Stdin = bytes.NewReader(e.input)
	cmd.Stdout, cmd.Stderr = stdout, stderr
	cmd.WaitDelay = time.Second
	killAll := isolate(cmd)
	if err := cmd.Start(); err != nil {
		if errors.Is(err, exec.ErrNotFound) {
			err = phrase.Errorf("there is no command %q", c.Command[0])
		}
		return e, errors.Join(parent.Err(), phrase.Errorf("cannot run the program: %w; "+
			"give its path, or put its interpreter first, as in python3 solver.py", err))
	}
	// exec stops watching ctx when the program ends, though Wait may still be held
	// up by a child of it.
	stopWatching := context.AfterFunc(ctx, killAll)
	ended := cmd.Wait()
	stopWatching()
	killAll()
	e.output = stdout.buffer.Bytes()
	switch {
	case parent.Err() != nil:
		return e, parent.Err()
	case errors.Is(context.Cause(ctx), errTooMuchOutput):
		e.ending = trace.Ending{How: "flood", Detail: fmt.Sprint(maxOutput>>20, " MB")}
		e.output = firstLines(e.output, floodLines)
	case ctx.Err() != nil:
		e.ending = trace.Ending{How: "timeout", Detail: c.Timeout.String()}
	case ended != nil && !errors.Is(ended, exec.ErrWaitDelay):
		e.ending = trace.Ending{How: "crash", Detail: ended.Error()}
	}
	e.ending.Stderr = string(stderr.buffer.Bytes()[max(stderr.buffer.Len()-maxStderr, 0):])
	return e, nil
}

// stopAfter counts the time in short waits. Then however long we are suspended, as by
// ctrl+z, it counts as one of them, and is not held against the program.
func stopAfter(ctx context.Context, allowed time.Duration, stop context.CancelCauseFunc) {
	wait := min(allowed/10+1, 100*time.Millisecond)
	for waited := time.Duration(0); waited < allowed; waited += wait {
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
	}
	stop(context.DeadlineExceeded)
}

// IO is the form in which a program reads and writes.
type IO string

// The values of --io.
const (
	JSON IO = "json"
	Text IO = "text" // plain numbers
)

// encode returns a program's standard input for the problem.
func (form IO) encode(p algo.Problem) ([]byte, error) {
	if form != Text {
		var instance bytes.Buffer
		err := codec.EncodeCompact(&instance, p)
		return append(instance.Bytes(), '\n'), err
	}
	n, m := p.Size()
	text := fmt.Appendf(nil, "%d %d %v\n", n, m, algo.NumberOf(*p.K))
	rows := p.Weights
	if p.Supply != nil {
		rows = append(slices.Clip(rows), p.Supply, p.Demand)
	}
	for _, row := range rows {
		for _, w := range row {
			text = fmt.Appendf(text, "%v ", algo.NumberOf(w))
		}
		text[len(text)-1] = '\n'
	}
	return text, nil
}
