package input

import (
	"slices"
	"strings"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

var delimiterNames = map[string]string{"comma": ",", "semicolon": ";", "tab": "\t", `\t`: "\t", "space": spaces}

func namedDelimiter(name string) (string, error) {
	if delimiter, ok := delimiterNames[name]; ok {
		return delimiter, nil
	}
	if len([]rune(name)) != 1 || name == `"` {
		return "", phrase.Errorf("--delimiter %s is unknown; choose comma, semicolon, tab, space, or one character", name)
	}
	return name, nil
}

// evidence is how well a delimiter explains the last rows of a table.
type evidence struct {
	rows  int     // that have the commonest number of cells, a number among them
	all   int     // that have that number of cells, headers included
	share float64 // of the cells of the first kind of row that are numbers
	mixed bool    // some cell holds several numbers with spaces between
}

func weigh(rows []record, delimiter string) (best evidence) {
	byWidth := map[int]*evidence{}
	for _, row := range rows {
		cells := split(nil, row.text, delimiter)
		if len(cells) < 2 {
			continue
		}
		if byWidth[len(cells)] == nil {
			byWidth[len(cells)] = &evidence{}
		}
		e, numbers, filled := byWidth[len(cells)], 0, 0
		for _, entry := range cells {
			if entry != "" {
				filled++
			}
			if isValue(entry) {
				numbers++
			} else if parts := strings.Fields(entry); len(parts) > 1 && !slices.ContainsFunc(parts, cell.IsText) {
				e.mixed = true
			}
		}
		e.all++
		if numbers > 0 {
			e.share = (e.share*float64(e.rows) + float64(numbers)/float64(filled)) / float64(e.rows+1)
			e.rows++
		}
		if e.rows >= best.rows {
			best = *e
		}
	}
	return best
}

// rate weighs a delimiter. Prose can split into columns by chance, but it does not end a table.
func rate(rows []record, delimiter string) evidence {
	e := weigh(rows, delimiter)
	endsTable := weigh(rows[max(len(rows)-2, 0):], delimiter).rows > 0
	if endsTable || 2*e.rows >= len(rows) || e.share == 1 || e.all == len(rows) {
		return e
	}
	return evidence{}
}

// beats reports whether a rarer delimiter explains a table better than commas do.
func (e evidence) beats(comma, space evidence) bool {
	if e.rows == 0 { // its cells are no numbers, which is for the reader of cells to report
		return e.all > max(comma.all, space.all)
	}
	return e.share >= comma.share || e.all > comma.all
}

func (r *reading) findDelimiter(t *table) (string, error) {
	if len(t.records) == 0 {
		return ",", nil
	}
	rows := t.tail()
	comma, space := rate(rows, ","), rate(rows, spaces)
	for _, delimiter := range []string{"\t", ";", "|", "，", "、"} {
		e := rate(rows, delimiter)
		spacesFitBetter := e.mixed && space.share > e.share || space.rows > e.rows && space.share >= e.share
		if e.beats(comma, space) && (delimiter != "\t" || !spacesFitBetter) {
			return delimiter, nil
		}
	}
	last := strings.TrimSpace(rows[len(rows)-1].text)
	switch judge(spaceRules, delimiterSigns{comma, space, last, r.decimalMark() == ','}) {
	case yes:
		return spaces, nil
	case inDoubt:
		return "", ask(phrase.New("commas or spaces could part the cells"),
			flags("--delimiter comma"), flags("--delimiter space"))
	}
	return ",", nil
}

type delimiterSigns struct {
	comma, space     evidence
	lastRow          string
	commasAreDecimal bool
}

// spaceRules say whether spaces part the cells, and not commas.
var spaceRules = []rule[delimiterSigns]{
	{"the commas are said to be decimal", yes, func(s delimiterSigns) bool {
		return s.commasAreDecimal && s.comma.all == s.comma.rows && !strings.Contains(s.lastRow, `"`)
	}},
	{"only spaces give numbers", yes, func(s delimiterSigns) bool {
		return s.comma.rows == 0 && s.space.rows > 0 && s.comma.all <= s.space.all && !cell.IsTime(s.lastRow)
	}},
	{"commas give more rows or more numbers", no, func(s delimiterSigns) bool {
		return s.comma.rows == 0 || s.space.rows == 0 || s.comma.all > s.space.all || s.comma.share > s.space.share
	}},
	{"both give nothing but numbers", inDoubt, func(s delimiterSigns) bool {
		return s.comma.share == 1 && s.comma.all == s.space.all
	}},
	{"spaces give more", yes, func(s delimiterSigns) bool {
		return s.space.share > s.comma.share || s.space.all > s.comma.all
	}},
}
