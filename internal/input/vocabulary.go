package input

import (
	"slices"
	"strings"
)

// The words by which a table tells that a line is not what its neighbours are.

// bareName returns a label without case or a unit in brackets: "supply" for "Supply (t)".
func bareName(cell string) string {
	name := fold(cell)
	if at := strings.IndexAny(name, "(["); at > 0 {
		name = strings.TrimSpace(name[:at])
	}
	return strings.TrimSuffix(name, ":")
}

func isOneOf(cell, words string) bool {
	name := bareName(cell)
	return name != "" && strings.Contains(" "+words+" ", " "+name+" ")
}

func isSupply(cell string) bool {
	return isOneOf(cell, "supply supplies available availability capacity stock 供給 供給量")
}

func isDemand(cell string) bool {
	return isOneOf(cell, "demand demands required requirement requirements needed 需要 需要量")
}

// isSummary reports whether a label marks figures worked out from the other rows.
func isSummary(cell string) bool {
	name := bareName(cell)
	return isOneOf(cell, "total totals subtotal sum all mean average avg median stddev stdev std 合計 総計 平均") ||
		strings.HasSuffix(name, " total") || strings.HasSuffix(name, " totals") || name == "std dev"
}

// namesLabels reports whether a corner cell says that labels stand under it.
func namesLabels(corner string) bool {
	isSplit := strings.ContainsAny(corner, `/\＼`) && !isNearNumber(corner) && !strings.ContainsAny(corner, "0123456789")
	return corner == "" || isSplit || fold(corner) == "unnamed: 0" ||
		isOneOf(corner, "# id index row rows rownames name names label source sources from no no. 番号 名前")
}

// isUnits reports whether a row under a header gives units: (mm), [kg], mm, or - for none.
func isUnits(cells []string) bool {
	isUnit := func(cell string) bool {
		return isOneOf(cell, "% mm cm m km µm μm um nm in g kg mg lb s ms min h °c k v n pa $ € usd eur jpy") ||
			strings.IndexAny(cell, "([（") == 0 && !strings.ContainsAny(cell, "0123456789")
	}
	return slices.ContainsFunc(cells, isUnit) && !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" && cell != "-" && !isUnit(cell) })
}

// isEdgeList reports whether a header is that of a list of pairs with their weights.
func isEdgeList(header []string) bool {
	return len(header) == 3 && isOneOf(header[0], "row i source from") && isOneOf(header[1], "col column j target to")
}
