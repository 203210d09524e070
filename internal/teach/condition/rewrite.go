package condition

import (
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/compiler"
	"github.com/expr-lang/expr/parser"
	"github.com/expr-lang/expr/vm"

	"github.com/monge/monge/algo"
)

// compileExact compiles a condition that has passed [check].
func compileExact(text string) (*vm.Program, error) {
	tree, err := parser.Parse(text)
	if err != nil {
		return nil, err
	}
	ast.Walk(&tree.Node, rewriter{[]rune(text)})
	return compiler.Compile(tree, nil)
}

// rewriter puts exact numbers and their functions in place of Expr's. It leaves
// ==, != and "in" a list alone: they are exact because a number has only one form.
type rewriter struct{ text []rune }

func (r rewriter) Visit(node *ast.Node) {
	var exact ast.Node
	switch n := (*node).(type) {
	case *ast.FloatNode:
		exact = &ast.ConstantNode{Value: r.literal(n)}
	case *ast.UnaryNode:
		if n.Operator == "-" {
			exact = call(negate, n.Node)
		}
	case *ast.BinaryNode:
		exact = rewriteBinary(n)
	case *ast.BuiltinNode:
		exact = rewriteBuiltin(n)
	}
	if exact != nil {
		ast.Patch(node, exact)
	}
}

// literal reads a decimal again, as it was typed.
func (r rewriter) literal(n *ast.FloatNode) any {
	typed := strings.ReplaceAll(tokenAt(r.text, n.Location()), "_", "")
	x, err := algo.ParseNumber(typed)
	if err != nil { // it is too long, or too near 0, to keep exactly
		return fromFloat(n.Value)
	}
	return fromDecimal(x)
}

func rewriteBinary(n *ast.BinaryNode) ast.Node {
	switch n.Operator {
	case "+":
		return call(add, n.Left, n.Right)
	case "-":
		return call(subtract, n.Left, n.Right)
	case "*":
		return call(multiply, n.Left, n.Right)
	case "/":
		return call(divide, n.Left, n.Right)
	case "%":
		return call(remainder, n.Left, n.Right)
	case "**", "^":
		return call(power, n.Left, n.Right)
	case "<":
		return call(less, n.Left, n.Right)
	case "<=":
		return call(atMost, n.Left, n.Right)
	case ">":
		return call(less, n.Right, n.Left)
	case ">=":
		return call(atMost, n.Right, n.Left)
	case "in": // a range can be too long to list
		if span, ok := n.Right.(*ast.BinaryNode); ok && span.Operator == ".." {
			return call(inRange, n.Left, span.Left, span.Right)
		}
	}
	return nil
}

func rewriteBuiltin(n *ast.BuiltinNode) ast.Node {
	switch n.Name {
	case "abs":
		return call(abs, n.Arguments...)
	case "min":
		return call(least, n.Arguments...)
	case "max":
		return call(greatest, n.Arguments...)
	}
	return nil
}

func call(function any, arguments ...ast.Node) ast.Node {
	return &ast.CallNode{Callee: &ast.ConstantNode{Value: function}, Arguments: arguments}
}
