package input

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

// A time stamp has more digits than a float64 holds, but a weight depends only on a
// difference. So such measurements are counted from the least of them, exactly.

// A stamp is a measurement that its float64 does not show as typed.
type stamp struct {
	index  int // among the measurements of its side
	text   string
	exact  algo.Number
	isTime bool
}

// stamps holds those of the sources and of the targets.
type stamps [2][]stamp

// addNumber keeps a measurement if the nearest float64, x, has lost some of its digits.
// It reports false for one that is merely rounded: a small number has no long
// common part to take away.
func (s *stamps) addNumber(side, index int, text, decimal string, x float64) bool {
	if math.Abs(x) < 1000 {
		return false
	}
	exact, err := algo.ParseNumber(decimal)
	if err == nil {
		s[side] = append(s[side], stamp{index: index, text: text, exact: exact})
	}
	return err == nil
}

// countFromOrigin replaces the measurements by their distances from the least.
func (r *reading) countFromOrigin() error {
	p := &r.Problem
	if len(r.stamps[0])+len(r.stamps[1]) == 0 {
		return nil
	}
	exact := [2][]algo.Number{exactValues(p.Sources, r.stamps[0]), exactValues(p.Targets, r.stamps[1])}
	origin, ok := leastFinite(exact)
	sources, sourcesFit := distances(exact[0], origin)
	targets, targetsFit := distances(exact[1], origin)
	if !ok || !sourcesFit || !targetsFit {
		return r.roundStamps()
	}
	p.SourceTexts, p.TargetTexts = typedTexts(exact[0], r.stamps[0]), typedTexts(exact[1], r.stamps[1])
	p.Sources, p.Targets = sources, targets
	if len(r.stamps[0]) > 0 && r.stamps[0][0].isTime {
		r.note(phrase.New("times are in seconds"))
	} else {
		r.note(phrase.New("counted from %v, to keep every digit", origin))
	}
	return nil
}

func exactValues(values []float64, stamps []stamp) []algo.Number {
	exact := make([]algo.Number, len(values))
	for i, x := range values {
		exact[i] = algo.NumberOf(x)
	}
	for _, s := range stamps {
		exact[s.index] = s.exact
	}
	return exact
}

func leastFinite(sides [2][]algo.Number) (least algo.Number, ok bool) {
	for _, side := range sides {
		for _, x := range side {
			if !x.IsInf() && (!ok || x.Cmp(least) < 0) {
				least, ok = x, true
			}
		}
	}
	return least, ok
}

// distances fails if a float64 cannot stand for one of them.
func distances(exact []algo.Number, origin algo.Number) ([]float64, bool) {
	values := make([]float64, len(exact))
	for i, x := range exact {
		distance := x.Sub(origin)
		value, err := strconv.ParseFloat(distance.String(), 64)
		if err != nil || algo.NumberOf(value).Cmp(distance) != 0 {
			return nil, false
		}
		values[i] = value
	}
	return values, true
}

func typedTexts(exact []algo.Number, stamps []stamp) []string {
	texts := make([]string, len(exact))
	for _, s := range stamps {
		texts[s.index] = strings.Clone(s.text)
	}
	for i, text := range texts {
		if text == "" {
			texts[i] = exact[i].String()
		}
	}
	return texts
}

var errSpanTooLong = phrase.Errorf("differs from the other measurements by more than 15 digits can hold; " +
	"round them to fewer digits, or solve a shorter stretch at a time")

// roundStamps leaves the measurements as their nearest floats, if that loses nothing that matters.
func (r *reading) roundStamps() error {
	for _, side := range r.stamps {
		for _, s := range side {
			if s.needsEveryDigit() {
				return phrase.Errorf("%s %w", s.text, errSpanTooLong)
			}
		}
		r.rounded += len(side)
	}
	return nil
}

// needsEveryDigit tells a clock's reading from a float64 that was printed with digits to spare.
func (s stamp) needsEveryDigit() bool {
	const smallestReading = 1e8
	decimal := s.exact.String()
	x, err := codec.ParseFloat(decimal)
	switch {
	case s.isTime || err != nil && !strings.ContainsAny(s.text, "eE"):
		return true
	case math.Abs(x) < smallestReading:
		return false
	}
	digits := len(strings.Trim(strings.NewReplacer("-", "", ".", "").Replace(decimal), "0"))
	printed, err := algo.ParseNumber(strconv.FormatFloat(x, 'e', digits-1, 64))
	return err != nil || printed.Cmp(s.exact) != 0
}

// jsonParser reads the numbers of one field of a JSON instance.
func (r *reading) jsonParser(field string) codec.NumberParser {
	side := slices.Index([]string{"sources", "targets"}, field)
	isSide := side >= 0
	index := -1
	return func(text string) (float64, error) {
		index++
		x, err := codec.ParseFloat(text)
		if err != nil && !errors.Is(err, codec.ErrTooManyDigits) || !codec.DropsDigits(text, x) {
			return x, err
		}
		if isSide && r.stamps.addNumber(side, index, text, text, x) {
			return x, nil
		}
		r.rounded++
		return x, err
	}
}
