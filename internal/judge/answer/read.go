// Package answer reads a finished matching from any tool, and says what is wrong with it
// in the user's own numbers.
package answer

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/input/charset"
	"github.com/monge/monge/internal/text/phrase"
)

// Pair is one pair as the file has it.
type Pair struct {
	Line           int
	Source, Target int // the user's numbers
	Amount         algo.Number
}

// Read returns the pairs of a file that answers in. It refuses whatever could be read in two ways.
func Read(data []byte, in *algo.Instance) ([]Pair, error) {
	if input.IsWorkbook(data) {
		return readTable(data, "", in.HasAmounts())
	}
	text, _, err := charset.Decode(data, "")
	if err != nil {
		return nil, err
	}
	switch body := bytes.TrimSpace(text); {
	case len(body) == 0 && in.Problem().K == nil: // more likely a program that failed than a choice of size
		return nil, phrase.Errorf("the file is empty; if the empty matching is meant, give -k 0")
	case len(body) > 0 && (body[0] == '{' || body[0] == '['):
		return readJSON(text, in.HasAmounts())
	}
	table := uncommentHeader(string(text))
	return readTable([]byte(table), delimiterOf(table), in.HasAmounts())
}

// mayBeThousands matches 1.000 and 1,000.
var mayBeThousands = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)

// newPair reads the three texts of a pair.
func newPair(line int, source, target, amount string) (p Pair, err error) {
	p.Line = line
	p.Source, err = vertexNumber(sourceSide, source)
	if err != nil {
		return p, err
	}
	p.Target, err = vertexNumber(targetSide, target)
	if err != nil {
		return p, err
	}
	p.Amount, err = algo.ParseNumber(amount)
	if err != nil || p.Amount.IsInf() {
		return p, phrase.Errorf("the amount %.40q is not a plain number, such as 2 or 0.5", amount)
	}
	return p, nil
}

// vertexNumber also takes 3.0 and 3.0e+00, which is how NumPy saves an index.
func vertexNumber(side phrase.Text, text string) (int, error) {
	number, err := strconv.Atoi(text)
	if err == nil {
		return number, nil
	}
	if x, err := algo.ParseNumber(text); err == nil && !mayBeThousands.MatchString(text) {
		if number, err := strconv.Atoi(x.String()); err == nil {
			return number, nil
		}
	}
	return 0, phrase.Errorf("the %s %.40q is not a plain whole number; give its place in the instance, from 1",
		side, text)
}

// checkUnknown refuses a column or a member that might hold the amounts under another name.
func checkUnknown(name string) error {
	stem, _, _ := strings.Cut(name, "_")
	switch stem {
	case "", "source", "target", "cost", "stratum":
		return nil
	}
	return phrase.Errorf(`the instance has amounts, and %.40q may hold them; name it "amount", or leave it out`, name)
}
