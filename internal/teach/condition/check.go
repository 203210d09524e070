package condition

import (
	"errors"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

var errNotBool = phrase.Errorf("it must be true or false, as size == 3 is")

var routes = []algo.Route{algo.ViaP1, algo.ViaP2, algo.ViaGap, algo.ViaSearch, algo.ViaOther}

func isRoute(name string) bool { return slices.Contains(routes, algo.Route(name)) }

// check finds the mistakes that show without a round. The error is an [*Error].
func check(text string, in *algo.Instance) error {
	var names chainNames
	_, err := expr.Compile(text,
		expr.Env(variableTypes(in)),
		expr.AsBool(),
		expr.Optimize(false),
		expr.Patch(&names),
		expr.Patch(anyRemainder{}),
		expr.DisableAllBuiltins(),
		expr.EnableBuiltin("abs"),
		expr.EnableBuiltin("min"),
		expr.EnableBuiltin("max"),
	)
	if located, ok := errors.AsType[*file.Error](err); ok {
		return &Error{text, max(located.Column, 0), advise(text, located)}
	}
	if err != nil {
		return &Error{text, 0, errNotBool}
	}
	if name := names.unknown; name != nil {
		reason := phrase.Errorf(`no chain is called %q; use "p1", "p2", "gap" or "search"`, name.Value)
		return &Error{text, name.Location().From, reason}
	}
	return nil
}

// variableTypes gives each variable a value of a type that Expr can check.
func variableTypes(in *algo.Instance) map[string]any {
	types := Values(in, 0, &algo.Round{})
	for name, value := range types {
		if _, isNumber := value.(algo.Number); isNumber {
			types[name] = 0.0
		}
	}
	for _, name := range []string{"round", "edges", "source", "target"} {
		types[name] = 0
	}
	if !in.HasAmounts() {
		types["size"] = 0
	}
	return types
}

// advise words the usual slips itself, by what Expr points at. For the rest it has only Expr's English.
func advise(text string, mistake *file.Error) error {
	token := tokenAt([]rune(text), mistake.Location)
	switch {
	case strings.Count(text, `"`)%2 == 1:
		return phrase.Errorf("a quote is never closed")
	case token == "=":
		return phrase.Errorf("write == to compare")
	case token == "&" || token == "|":
		return phrase.Errorf(`write && for "and", and || for "or"`)
	case isRoute(strings.ToLower(token)):
		return phrase.Errorf("write %s in quotes, as %q", token, strings.ToLower(token))
	case isUnknownName(token):
		return phrase.Errorf("unknown name %s", token)
	case isUnfinished(text):
		return phrase.Errorf("it ends too soon")
	}
	return errors.New(mistake.Message)
}

var (
	namePattern = regexp.MustCompile(`^\pL[\pL\d_]*$`)
	exprsWords  = strings.Fields("abs min max true false nil and or not in if else let matches contains")
)

func isUnknownName(token string) bool {
	return namePattern.MatchString(token) && !slices.Contains(Variables, token) && !slices.Contains(exprsWords, token)
}

func isUnfinished(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimSpace(text))
	return strings.ContainsRune("<>=!&|+-*/%(", last) || strings.Count(text, "(") > strings.Count(text, ")")
}

func tokenAt(text []rune, at file.Location) string {
	if at.From < 0 || at.From > at.To || at.To > len(text) {
		return ""
	}
	return string(text[at.From:at.To])
}

// chainNames finds a string that chain can never equal, which would make a
// condition fail silently.
type chainNames struct{ unknown *ast.StringNode }

func (c *chainNames) Visit(node *ast.Node) {
	if s, ok := (*node).(*ast.StringNode); ok && !isRoute(s.Value) {
		c.unknown = s
	}
}

// anyRemainder has % between numbers checked as − is, since Expr allows it only
// between integers.
type anyRemainder struct{}

func (anyRemainder) Visit(node *ast.Node) {
	n, ok := (*node).(*ast.BinaryNode)
	if ok && n.Operator == "%" && mayBeNumber(n.Left) && mayBeNumber(n.Right) {
		n.Operator = "-"
	}
}

func mayBeNumber(node ast.Node) bool {
	kind := node.Type().Kind()
	return kind == reflect.Int || kind == reflect.Float64 || kind == reflect.Interface
}
