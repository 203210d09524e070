package trace

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"math"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

// Recording is a trace that has been read and judged.
type Recording struct {
	// Run passes through the trace's matchings as far as they are right. After a
	// wrong line it goes on as it should have; after an early stop it stops too.
	// For the general method and for amounts it is our own run of the instance.
	Run *algo.Run

	// Fault is the first thing wrong with the trace, or nil.
	Fault *Fault

	// K is the size that the header asks for, or nil. After an early stop, the
	// instance of Run has the size that was reached instead.
	K *float64
}

// Read reads a trace and judges every line. Any optimal choice among ties is
// right. The error is for a trace with no usable header; what is wrong after
// that is the recording's Fault.
func Read(ctx context.Context, r io.Reader) (*Recording, error) {
	lines := &lineReader{source: bufio.NewReaderSize(r, 1<<16)}
	text, err := lines.next()
	if err != nil {
		return nil, phrase.Errorf("the trace has no header line: %w", err)
	}
	h, in, err := parseHeader(text)
	if err != nil {
		return nil, phrase.Errorf("line %d: %w", lines.number, err)
	}
	j, err := newJudge(ctx, h, in)
	if err != nil {
		return nil, err
	}
	judgeAll := j.judgeLines
	if h.judgesLastLine() {
		judgeAll = j.judgeLastLine
	}
	fault, err := judgeAll(ctx, lines)
	if err != nil {
		return nil, err
	}
	fault = j.withProgram(fault, lines.number)
	if fault != nil && h.judgesLastLine() {
		fault.IsOfResult = true
	}
	if fault != nil && h.Slips != nil {
		fault.Slips = knownSlips(h.Slips)
	}
	run, err := j.runFor(ctx, fault)
	if err != nil {
		return nil, err
	}
	return &Recording{Run: run, Fault: fault, K: in.Problem().K}, nil
}

// judgeLines returns the first fault after the header, or nil.
func (j *judge) judgeLines(ctx context.Context, lines *lineReader) (*Fault, error) {
	for ctx.Err() == nil {
		text, err := lines.next()
		if errors.Is(err, io.EOF) {
			fault := j.judgeEnd()
			if fault != nil {
				fault.Line = lines.number + 1
			}
			return fault, ctx.Err()
		}
		if err != nil {
			return nil, err
		}
		isLast, err := lines.atEnd()
		if err != nil {
			return nil, err
		}
		fault := j.judgeText(text, isLast)
		if fault != nil {
			fault.Line = lines.number
			fault.Slips, err = j.borneOut(fault, text, lines)
			return fault, cmp.Or(err, ctx.Err())
		}
	}
	return nil, ctx.Err()
}

func parseHeader(text []byte) (header, *algo.Instance, error) {
	var h header
	err := json.Unmarshal(codec.QuoteInfinities(text), &h)
	h.Algorithm = cmp.Or(algo.Method(strings.ToLower(string(h.Algorithm))), algo.Shrink)
	switch {
	case err != nil || h.Format != formatName || h.Instance == nil:
		return h, nil, phrase.Errorf(`this is not a trace header; it must be one line such as ` +
			`{"format":"monge-trace","version":1,"algorithm":"shrink","k":1,"instance":{…}}`)
	case h.Version > formatVersion:
		return h, nil, phrase.Errorf("the trace has version %d and this program reads up to %d; install a newer monge",
			h.Version, formatVersion)
	case h.Algorithm != algo.Shrink && h.Algorithm != algo.Grow && h.Algorithm != algo.General:
		return h, nil, phrase.Errorf("the algorithm %q is unknown; write shrink, grow or general", h.Algorithm)
	case h.Judge != "" && h.Judge != "steps" && !h.judgesLastLine():
		return h, nil, phrase.Errorf("the judge %q is unknown; write steps, answer or cost", h.Judge)
	}
	problem, _, err := codec.Decode(h.Instance)
	if err != nil {
		return h, nil, phrase.Errorf("instance: %w", err)
	}
	problem.KeepOrder = true
	if h.K != nil {
		k := codec.Nearest(*h.K) // too large gives an infinity, which is out of range
		problem.K = &k
		if (problem.Supply != nil || problem.Demand != nil) && !math.IsInf(k, 0) && algo.NumberOf(k).Cmp(*h.K) != 0 {
			problem.K = nil // only a total has more digits than a float64, and no k means the total
		}
	}
	in, err := algo.New(problem)
	return h, in, err
}

// runFor returns the run to show for a trace with the given fault, or none.
func (j *judge) runFor(ctx context.Context, fault *Fault) (*algo.Run, error) {
	in := j.in
	if fault != nil && fault.Stopped() && j.count > 0 {
		// While a stand-in holds an amount, the total is no k of the instance. The whole run is shown then.
		if reached, err := in.WithK(codec.SizeAsK(j.last.Amount())); err == nil {
			in = reached
		}
	}
	switch {
	case j.own == nil:
		return algo.Follow(ctx, in, j.options(), j.accepted)
	case in != j.in:
		return algo.NewRun(ctx, in, j.options())
	}
	return j.own, nil
}

// lineReader yields the lines that are not blank.
type lineReader struct {
	source *bufio.Reader
	read   int
	number int // of the line last returned
}

func (r *lineReader) next() ([]byte, error) {
	for {
		text, err := r.source.ReadBytes('\n')
		r.read++
		text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
		if len(text) > 0 && (err == nil || errors.Is(err, io.EOF)) {
			r.number = r.read
			return text, nil
		}
		if err != nil {
			return nil, err
		}
	}
}

func (r *lineReader) atEnd() (bool, error) {
	_, err := r.source.Peek(1)
	if errors.Is(err, io.EOF) {
		return true, nil
	}
	return false, err
}
