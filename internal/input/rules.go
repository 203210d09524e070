package input

// A rule is one sign by which a table shows its layout, and what follows from it.
// rules_test.go has a file that each rule decides, and one much like it that it does not.
type rule[Signs any] struct {
	name    string
	verdict verdict
	applies func(Signs) bool
}

type verdict int

const (
	no verdict = iota
	yes
	inDoubt
)

// judge returns the verdict of the first rule that applies, or no.
func judge[Signs any](rules []rule[Signs], signs Signs) verdict {
	for _, r := range rules {
		if r.applies(signs) {
			return r.verdict
		}
	}
	return no
}
