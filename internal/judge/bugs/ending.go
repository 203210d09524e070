package bugs

import "github.com/monge/monge/internal/text/phrase"

// DescribeEnding says what a program did that ended badly, given the fields of its
// trace.Ending. It is empty for one that ended well.
func DescribeEnding(how, detail string) phrase.Text {
	switch how {
	case "":
		return phrase.Text{}
	case "timeout":
		return phrase.New("did not finish in %s", detail)
	case "flood":
		return phrase.New("wrote over %s", detail)
	}
	return phrase.New("ended with %s", detail)
}
