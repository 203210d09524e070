package stress

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"
	"time"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/trace"
)

// Outcome is what one run of the program came to.
type Outcome struct {
	Trace  []byte       // its output, under our header
	Fault  *trace.Fault // nil if that is right
	Crash  string       // how it ended, if not well
	Stderr []byte       // the end of it

	// Matchings are all that it printed and that could be parsed, counting from 0.
	Matchings [][][2]int

	// Cost is the number that it printed, if only that is judged and there is one.
	Cost *algo.Number
}

func (o Outcome) failed() bool { return o.Fault != nil || o.Crash != "" }

const (
	maxOutput = 16 << 20
	maxStderr = 2000
)

var errTooMuchOutput = fmt.Errorf("wrote over %d MB", maxOutput>>20)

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

// try runs the program once, directly and not through a shell, and judges its output.
func (c *Config) try(parent context.Context, p algo.Problem) (o Outcome, err error) {
	var instance bytes.Buffer
	if err := codec.EncodeCompact(&instance, p); err != nil {
		return o, err
	}
	ctx, stop := context.WithCancelCause(parent)
	defer stop(nil)
	timer := time.AfterFunc(c.Timeout, func() { stop(fmt.Errorf("did not finish in %v", c.Timeout)) })
	defer timer.Stop()

	stdout, stderr := &boundedBuffer{stop: stop}, &boundedBuffer{stop: stop}
	cmd := exec.CommandContext(ctx, c.Command[0], c.Command[1:]...)
	cmd.Stdin = bytes.NewReader(append(instance.Bytes(), '\n'))
	cmd.Stdout, cmd.Stderr = stdout, stderr
	cmd.WaitDelay = time.Second
	killAll := isolate(cmd)
	if err := cmd.Start(); err != nil {
		const advice = "give its path, or put its interpreter first, as in python3 solver.py"
		return o, errors.Join(parent.Err(), fmt.Errorf("cannot run the program: %w; %s", err, advice))
	}
	// exec stops watching ctx when the program ends, though Wait may still be held
	// up by a child of it.
	stopWatching := context.AfterFunc(ctx, killAll)
	ended := cmd.Wait()
	stopWatching()
	killAll()
	switch {
	case parent.Err() != nil:
		return o, parent.Err()
	case ctx.Err() != nil:
		o.Crash = context.Cause(ctx).Error()
	case ended != nil && !errors.Is(ended, exec.ErrWaitDelay):
		o.Crash = "ended with " + ended.Error()
	}
	o.Stderr = stderr.buffer.Bytes()[max(stderr.buffer.Len()-maxStderr, 0):]

	lines := c.withoutHeader(stdout.buffer.Bytes())
	o.Matchings = matchingsIn(lines)
	const header = `{"format":"monge-trace","version":1,"algorithm":%q,"k":%v,"instance":%s}`
	o.Trace = fmt.Appendf(nil, header+"\n%s", c.Method, *p.K, instance.Bytes(), lines)
	recording, err := trace.Read(parent, bytes.NewReader(o.Trace))
	if err != nil {
		return o, err
	}
	o.Fault = recording.Fault
	return o, nil
}

// withoutHeader drops the program's own header, so that it is judged on the
// instance that it was given. It also settles the method, if that is open.
func (c *Config) withoutHeader(output []byte) []byte {
	first, rest, _ := bytes.Cut(bytes.TrimLeft(output, "\ufeff \r\n"), []byte("\n"))
	var line struct {
		Format    string
		Algorithm algo.Method
		Matching  []any
	}
	_ = json.Unmarshal(first, &line) // a broken line is for the judge to report
	if c.Method == algo.Auto {
		c.Method = algo.Shrink
		startsEmpty := line.Matching != nil && len(line.Matching) == 0
		if line.Algorithm == algo.Grow || startsEmpty {
			c.Method = algo.Grow
		}
	}
	if line.Format != "" && line.Matching == nil {
		return rest
	}
	return output
}
