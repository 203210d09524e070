package xlsx

import (
	"slices"
	"strings"

	"github.com/xuri/efp"
	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/internal/text/phrase"
)

// calculator lets excelize work out a formula only where its answer can be trusted.
// Left alone it gives a number for a circular reference, and passes over an error
// in a cell that the formula depends on.
type calculator struct {
	file    *excelize.File
	results map[cellName]error // of the formulas seen; errCircular while one is being checked
	visits  int
}

type cellName struct{ sheet, cell string }

// Functions that take numbers, and those that also take ranges.
var (
	plainFunctions = strings.Fields("ABS EXP IF LN LOG10 POWER ROUND SQRT")
	rangeFunctions = strings.Fields("AVERAGE MAX MIN PRODUCT SUM SUMSQ")
)

// maxVisits bounds the references followed, and so the time taken.
const maxVisits = 5_000_000

var (
	errCircular = phrase.Errorf("it depends on itself")
	errTooMuch  = phrase.Errorf("the formulas refer to too many cells to be calculated here")
)

func newCalculator(file *excelize.File) *calculator {
	return &calculator{file: file, results: map[cellName]error{}}
}

// calculate returns a formula's value. An error says why there is none.
func (c *calculator) calculate(sheet, cell string) (string, error) {
	if err := c.check(cellName{sheet, cell}); err != nil {
		return "", err
	}
	return c.file.CalcCellValue(sheet, cell) // excelize has kept the result
}

// check calculates a cell, if it is a formula, after all that it depends on.
func (c *calculator) check(at cellName) error {
	c.visits++
	if c.visits > maxVisits {
		return errTooMuch
	}
	if err, seen := c.results[at]; seen {
		return err
	}
	formula, err := c.file.GetCellFormula(at.sheet, at.cell)
	if err == nil && formula != "" {
		c.results[at] = errCircular
		err = c.checkFormula(at, formula)
	}
	c.results[at] = err
	return err
}

func (c *calculator) checkFormula(at cellName, formula string) error {
	parser := efp.ExcelParser()
	isSpace := func(t efp.Token) bool { return t.TType == efp.TokenTypeWhitespace }
	tokens := slices.DeleteFunc(parser.Parse(formula), isSpace)
	var open []string // the functions and brackets around a token
	for i, token := range tokens {
		switch {
		case token.TSubType == efp.TokenSubTypeStart:
			name := strings.ToUpper(token.TValue)
			if name != "" && !slices.Contains(plainFunctions, name) && !slices.Contains(rangeFunctions, name) {
				return phrase.Errorf("%s is not calculated here", name)
			}
			open = append(open, name)
		case token.TSubType == efp.TokenSubTypeStop && len(open) > 0:
			open = open[:len(open)-1]
		case token.TSubType == efp.TokenSubTypeLogical && (token.TValue == "=" || token.TValue == "<>"):
			return phrase.Errorf("a test of equality is not calculated here") // Excel allows for rounding in one
		case token.TSubType == efp.TokenSubTypeRange:
			mayBeRange := len(open) > 0 && slices.Contains(rangeFunctions, open[len(open)-1]) && isWholeArgument(tokens, i)
			if err := c.checkReference(at.sheet, token.TValue, mayBeRange); err != nil {
				return err
			}
		}
	}
	if _, err := c.file.CalcCellValue(at.sheet, at.cell); err != nil {
		return phrase.Errorf("%s gives the error %w", at.cell, err)
	}
	return nil
}

func isWholeArgument(tokens []efp.Token, i int) bool {
	isEdge := func(t efp.Token) bool { return t.TType == efp.TokenTypeFunction || t.TType == efp.TokenTypeArgument }
	return i+1 < len(tokens) && isEdge(tokens[i-1]) && isEdge(tokens[i+1])
}

// checkReference checks the cells of a reference such as B2, $A$1:$A$9 or Costs!B2.
func (c *calculator) checkReference(sheet, reference string, mayBeRange bool) error {
	cells := reference
	if other, rest, found := strings.Cut(reference, "!"); found {
		sheet, cells = strings.Trim(other, "'"), rest
	}
	from, to, isRange := strings.Cut(strings.ReplaceAll(cells, "$", ""), ":")
	if !isRange {
		to = from
	}
	first, last, err := corners(from, to)
	if err != nil || isRange && !mayBeRange {
		return phrase.Errorf("its use of %s is not calculated here", reference)
	}
	for row := first.Row; row <= last.Row; row++ {
		for column := first.Column; column <= last.Column; column++ {
			cell, err := excelize.CoordinatesToCellName(column+1, row+1)
			if err != nil {
				return err
			}
			if err := c.check(cellName{sheet, cell}); err != nil {
				return err
			}
		}
	}
	return nil
}
