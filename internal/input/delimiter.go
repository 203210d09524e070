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

func (r *reading) findDelimiter(t *table) (string, error) {
	if len(t.records) == 0 {
		return ",", nil
	}
	rows := t.tail()
	last := rows[max(len(rows)-2, 0):]
	rate := func(delimiter string) evidence {
		// Prose can split into columns by chance, but it does not end a table.
		if e := weigh(rows, delimiter); weigh(last, delimiter).rows > 0 || 2*e.rows >= len(rows) || e.share == 1 {
			return e
		}
		return evidence{}
	}
	comma, space := rate(","), rate(spaces)
	for _, delimiter := range []string{"\t", ";", "|", "，", "、"} {
		e := rate(delimiter)
		spacesFitBetter := e.mixed && space.share > e.share || space.rows > e.rows && space.share >= e.share
		justSpacing := delimiter == "\t" && spacesFitBetter
		if e.rows > 0 && (e.share >= comma.share || e.all > comma.all) && !justSpacing {
			return delimiter, nil
		}
	}
	lastText := last[len(last)-1].text
	switch {
	case r.decimalMark() == ',' && comma.all == comma.rows && !strings.Contains(lastText, `"`):
		return spaces, nil
	case comma.rows == 0 && space.rows > 0 && comma.all <= space.all && !cell.IsTime(strings.TrimSpace(lastText)):
		return spaces, nil
	case comma.rows == 0 || space.rows == 0 || comma.all > space.all || comma.share > space.share:
		return ",", nil
	case comma.share == 1 && comma.all == space.all:
		return "", phrase.Errorf("the cells could be separated by commas or by spaces; " +
			"say which with --delimiter comma or --delimiter space")
	case comma.share == space.share && comma.all == space.all:
		return ",", nil
	}
	return spaces, nil
}
