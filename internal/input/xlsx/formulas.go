package xlsx

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/efp"
	"github.com/xuri/excelize/v2"

	"github.com/monge/monge/internal/text/phrase"
)

// A formula with no saved value is worked out here, on plain numbers. excelize's calculator will not do:
// it passes over errors, takes only 1 as true, counts text in an average, and rounds halves wrongly.
// What is calculated has been checked against LibreOffice, and the rest is refused.

// maxVisits bounds the references followed, and so the time taken.
const maxVisits = 5_000_000

var (
	errCircular = phrase.Errorf("it depends on itself")
	errTooMuch  = phrase.Errorf("the formulas refer to too many cells to be calculated here")
)

// A value is a number, a text, a blank or a fault. A fault spreads to whatever uses it.
type value struct {
	number          float64
	text            string
	isText, isBlank bool
	fault           error
}

func (v value) String() string {
	if v.isText {
		return v.text
	}
	if v.number == math.Trunc(v.number) && math.Abs(v.number) < 1<<53 {
		return strconv.FormatInt(int64(v.number), 10)
	}
	return strconv.FormatFloat(v.number, 'g', 15, 64) // as many digits as a spreadsheet keeps
}

type cellName struct{ sheet, cell string }

type calculator struct {
	file     *excelize.File
	values   map[cellName]value
	unmerged map[string]bool
	visits   int
}

func (c *calculator) valueOf(at cellName) value {
	c.visits++
	if c.visits > maxVisits {
		return value{fault: errTooMuch}
	}
	if _, seen := c.values[at]; !seen {
		c.values[at] = value{fault: errCircular}
		c.values[at] = c.lookUp(at)
	}
	return c.values[at]
}

func (c *calculator) lookUp(at cellName) value {
	var unmergeErr error
	if !c.unmerged[at.sheet] { // or else each cell of a merged range would have its value
		c.unmerged[at.sheet], unmergeErr = true, c.file.UnmergeCell(at.sheet, "A1", "XFD1048576")
	}
	written, formulaErr := c.file.GetCellFormula(at.sheet, at.cell)
	text, textErr := c.file.GetCellValue(at.sheet, at.cell)
	kind, kindErr := c.file.GetCellType(at.sheet, at.cell)
	number, numberErr := strconv.ParseFloat(text, 64)
	switch err := cmp.Or(unmergeErr, formulaErr, textErr, kindErr); {
	case err != nil:
		return value{fault: err}
	case written != "":
		return c.calculate(at, written)
	case kind == excelize.CellTypeSharedString, kind == excelize.CellTypeInlineString:
		return value{text: text, isText: true}
	case text == "":
		return value{isBlank: true}
	case kind == excelize.CellTypeBool || numberErr != nil:
		return value{fault: phrase.Errorf("%s holds %s, which is no number", at.cell, text)}
	}
	return value{number: number}
}

// formula is the tokens of one that are still to be read.
type formula struct {
	*calculator
	sheet   string
	tokens  []efp.Token
	refusal value
	isKnown bool // nothing so far is beyond this calculator
}

func (c *calculator) calculate(at cellName, written string) value {
	const longest = 8192 // in Excel; it also bounds the depth of brackets
	f := formula{calculator: c, sheet: at.sheet, isKnown: true}
	f.refusal.fault = phrase.Errorf("%.60s is not calculated here, or gives an error", written)
	if len(written) > longest {
		return f.refusal
	}
	parser := efp.ExcelParser()
	f.tokens = slices.DeleteFunc(parser.Parse(written), func(t efp.Token) bool { return t.TType == efp.TokenTypeWhitespace })
	result := f.expression(0)
	if !f.isKnown || len(f.tokens) > 0 {
		return f.refusal
	}
	result.isBlank = false
	return result
}

// take passes over the next token if it is of the given type, and returns it.
func (f *formula) take(kind string) (token efp.Token, ok bool) {
	if len(f.tokens) == 0 || f.tokens[0].TType != kind {
		return token, false
	}
	token, f.tokens = f.tokens[0], f.tokens[1:]
	return token, true
}

// levels lists the operators from the loosest to the tightest. All group from the left.
var levels = [][]string{{"&"}, {"+", "-"}, {"*", "/"}, {"^"}}

func (f *formula) expression(level int) value {
	if level == len(levels) {
		return f.operand()
	}
	left := f.expression(level + 1)
	for len(f.tokens) > 0 && slices.Contains(levels[level], f.tokens[0].TValue) {
		operator := f.expect(efp.TokenTypeOperatorInfix)
		right := f.expression(level + 1)
		if operator.TValue == "&" {
			left = f.join(left, right)
		} else {
			left = f.apply(operator.TValue, left, right)
		}
	}
	return left
}

// comparison reads an expression, or two that are compared, which gives 1 or 0.
func (f *formula) comparison() value {
	left := f.expression(0)
	if operator, compares := f.take(efp.TokenTypeOperatorInfix); compares {
		return f.apply(operator.TValue, left, f.expression(0))
	}
	return left
}

// join makes labels such as Job 3, from texts and whole numbers.
func (f *formula) join(parts ...value) (joined value) {
	const longest = 32767
	for _, part := range parts {
		if !part.isBlank {
			joined.text += part.String()
		}
		joined.fault = cmp.Or(joined.fault, part.fault)
		if !part.isText && strings.ContainsAny(part.String(), ".e") || len(joined.text) > longest {
			return f.refusal
		}
	}
	joined.isText = true
	return joined
}

func (f *formula) operand() (v value) {
	if sign, ok := f.take(efp.TokenTypeOperatorPrefix); ok {
		return f.apply(sign.TValue, value{}, f.operand())
	}
	if token, ok := f.take(efp.TokenTypeOperand); ok {
		v = f.plainOperand(token)
	} else if _, ok := f.take(efp.TokenTypeSubexpression); ok {
		v = f.comparison()
		f.expect(efp.TokenTypeSubexpression)
	} else {
		v = f.call(strings.ToUpper(f.expect(efp.TokenTypeFunction).TValue))
	}
	if _, isPercent := f.take(efp.TokenTypeOperatorPostfix); isPercent {
		return f.apply("/", v, value{number: 100})
	}
	return v
}

func (f *formula) expect(kind string) efp.Token {
	token, ok := f.take(kind)
	if !ok {
		f.isKnown, f.tokens = false, nil
	}
	return token
}

func (f *formula) plainOperand(token efp.Token) value {
	number, err := strconv.ParseFloat(token.TValue, 64)
	switch {
	case token.TSubType == efp.TokenSubTypeText:
		return value{text: token.TValue, isText: true}
	case token.TSubType == efp.TokenSubTypeNumber && err == nil:
		return value{number: number}
	case token.TSubType == efp.TokenSubTypeRange && !strings.Contains(token.TValue, ":"):
		return f.cells(token.TValue)[0]
	}
	return f.refusal
}

// cells returns the values of a reference such as B2, $A$1:$A$9 or Costs!B2, up to the first fault.
func (f *formula) cells(reference string) (values []value) {
	sheet := f.sheet
	if other, rest, found := strings.Cut(reference, "!"); found {
		sheet, reference = strings.Trim(other, "'"), rest
	}
	from, to, _ := strings.Cut(strings.ReplaceAll(reference, "$", ""), ":")
	first, last, err := corners(from, cmp.Or(to, from))
	if err != nil {
		return []value{f.refusal}
	}
	for row := first.Row; row <= last.Row; row++ {
		for column := first.Column; column <= last.Column; column++ {
			name, _ := excelize.CoordinatesToCellName(column+1, row+1) // it lies between two cells
			values = append(values, f.valueOf(cellName{sheet, name}))
			if values[len(values)-1].fault != nil {
				return values
			}
		}
	}
	return values
}

// call reads a function's arguments and its closing bracket.
func (f *formula) call(name string) value {
	if name == "IF" {
		return f.condition()
	}
	var args []value
	for more := f.isKnown; more; _, more = f.take(efp.TokenTypeArgument) {
		if functions[name].arguments == anyNumber {
			args = append(args, f.list()...)
		} else {
			args = append(args, f.expression(0))
		}
	}
	f.expect(efp.TokenTypeFunction)
	return f.apply(name, args...)
}

// list reads an argument of a function such as SUM, which passes over the texts and blanks of a reference.
func (f *formula) list() []value {
	isReference := len(f.tokens) > 1 && f.tokens[0].TSubType == efp.TokenSubTypeRange &&
		(f.tokens[1].TType == efp.TokenTypeArgument || f.tokens[1].TType == efp.TokenTypeFunction)
	if isReference {
		cells := f.cells(f.expect(efp.TokenTypeOperand).TValue)
		return slices.DeleteFunc(cells, func(v value) bool { return v.fault == nil && (v.isText || v.isBlank) })
	}
	if v := f.expression(0); !v.isBlank { // programs differ on whether (A1) is still a reference
		return []value{v}
	}
	return []value{f.refusal}
}

// condition reads an IF. A fault in the branch that is not taken does no harm.
func (f *formula) condition() value {
	test := f.apply("ABS", f.comparison()) // which refuses a text
	f.expect(efp.TokenTypeArgument)
	taken, other := f.expression(0), f.refusal
	if _, hasOther := f.take(efp.TokenTypeArgument); hasOther {
		other = f.expression(0)
	}
	f.expect(efp.TokenTypeFunction)
	switch {
	case test.fault != nil:
		return test
	case test.number == 0:
		return other
	}
	return taken
}

func (f *formula) apply(name string, args ...value) value {
	function, isKnown := functions[name]
	if !isKnown || function.arguments != anyNumber && function.arguments != len(args) {
		return f.refusal
	}
	numbers := make([]float64, len(args))
	for i, arg := range args {
		if arg.fault != nil || arg.isText {
			return value{fault: cmp.Or(arg.fault, f.refusal.fault)}
		}
		numbers[i] = arg.number
	}
	if x := function.of(numbers); !math.IsNaN(x) && !math.IsInf(x, 0) {
		return value{number: x}
	}
	return f.refusal
}
