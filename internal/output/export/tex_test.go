package export

import (
	"strings"
	"testing"

	"github.com/monge/monge/internal/text/i18n"
)

func TestAClosedPairNeedsNoMoreThanPDFLaTeX(t *testing.T) {
	if strings.Contains(written(TeX, open(t, trial())), "lualatex") {
		t.Error("the mark of a closed pair would be a question mark")
	}
}

func TestTeXJoinsNoCharacters(t *testing.T) {
	for _, pair := range []string{"--", "``", "''", ",,", "!`", "?`"} {
		got := newTikZ(i18n.English).escape(pair)
		if got != pair[:1]+`\kern0pt{}`+pair[1:] {
			t.Errorf("%s became %s", pair, got)
		}
	}
}
