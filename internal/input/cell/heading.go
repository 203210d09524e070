package cell

import (
	"slices"
	"strings"
)

// The words by which a table tells that a line is not what its neighbours are.

// bareName returns a label without case or a unit in brackets: "supply" for "Supply (t)".
func bareName(cell string) string {
	name := Fold(cell)
	if at := strings.IndexAny(name, "(["); at > 0 {
		name = strings.TrimSpace(name[:at])
	}
	return strings.TrimSuffix(name, ":")
}

func IsOneOf(cell, words string) bool {
	name := bareName(cell)
	return name != "" && strings.Contains(" "+words+" ", " "+name+" ")
}

func IsSupply(cell string) bool {
	return IsOneOf(cell, "supply supplies available availability capacity stock 供給 供給量")
}

func IsDemand(cell string) bool {
	return IsOneOf(cell, "demand demands required requirement requirements needed 需要 需要量")
}

// IsSummary reports whether a label marks figures worked out from the other rows.
func IsSummary(cell string) bool {
	name := bareName(cell)
	return IsOneOf(cell, "total totals subtotal sum all mean average avg median stddev stdev std 合計 総計 平均") ||
		strings.HasSuffix(name, " total") || strings.HasSuffix(name, " totals") || name == "std dev"
}

// NamesLabels reports whether a corner cell says that labels stand under it.
func NamesLabels(corner string) bool {
	isSplit := strings.ContainsAny(corner, `/\＼`) && !IsNearNumber(corner) && !strings.ContainsAny(corner, "0123456789")
	return corner == "" || isSplit || Fold(corner) == "unnamed: 0" ||
		IsOneOf(corner, "# id index row rows rownames name names label source sources from no no. 番号 名前")
}

// Unit returns the unit that a cell under a heading names, as "mm" for "(mm)", or "".
func Unit(text string) string {
	const units = "% mm cm m km µm μm um nm in g kg mg lb s ms min h °c k v n pa $ € usd eur jpy"
	inBrackets := strings.IndexAny(text, "([（") == 0 && !strings.ContainsAny(text, "0123456789")
	if inBrackets || IsOneOf(text, units) {
		return strings.Trim(Fold(text), "()[] ")
	}
	return ""
}

// IsUnits reports whether a row under a header gives units, with - for none.
func IsUnits(cells []string) bool {
	isUnit := func(text string) bool { return Unit(text) != "" }
	isOther := func(text string) bool { return text != "" && text != "-" && !isUnit(text) }
	return slices.ContainsFunc(cells, isUnit) && !slices.ContainsFunc(cells, isOther)
}
