package cell

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// bareName returns a heading without case, emphasis or a unit in brackets:
// "supply" for "**Supply** (t)".
func bareName(heading string) string {
	name := Fold(heading)
	if at := strings.IndexAny(name, "(["); at > 0 {
		name = strings.TrimSpace(name[:at])
	}
	return strings.TrimSuffix(WithoutEmphasis(name), ":")
}

var (
	subscript = regexp.MustCompile(`\b([abds])_\{?([ij])\b`)
	tag       = regexp.MustCompile(`</?\w+>`)
)

// wordsOf splits a heading at everything but letters and digits, and between the
// parts of a name such as MaxSupply. a_i is one word.
func wordsOf(heading string) []string {
	var spaced strings.Builder
	var previous rune
	for _, r := range tag.ReplaceAllString(heading, " ") {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}
	name := subscript.ReplaceAllString(bareName(spaced.String()), "$1$2")
	return strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// IsUnspaced reports whether text is in a script that has no spaces between its words.
func IsUnspaced(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
	})
}

// isOneOf reports whether a whole heading is one of the words.
func isOneOf(heading, words string) bool {
	return slices.Contains(strings.Fields(words), bareName(heading))
}

// mentions reports whether a heading has one of the words in it.
func mentions(heading, words string) bool {
	return slices.ContainsFunc(wordsOf(heading), func(word string) bool {
		return slices.Contains(strings.Fields(words), word)
	})
}

// IsSummary reports whether a label marks figures worked out from the other rows.
func IsSummary(label string) bool {
	if len(label) < len("σ") {
		return false
	}
	name := bareName(label)
	const summaries = "total totals subtotal sum all mean average avg median stddev stdev std " +
		"σ ∑ 合計 総計 平均"
	return isOneOf(label, summaries) ||
		strings.HasSuffix(name, " total") || strings.HasSuffix(name, " totals") || name == "std dev"
}

// NamesExtreme reports whether a label may mark the least or greatest of the others.
// It may also be someone's name.
func NamesExtreme(label string) bool {
	return mentions(label, "min max minimum maximum best 最小 最大")
}

// NamesLabels reports whether a corner cell says that labels stand under it.
func NamesLabels(corner string) bool {
	isSplit := strings.ContainsAny(corner, `/\＼`) && !IsNearNumber(corner) && !strings.ContainsAny(corner, "0123456789")
	return corner == "" || isSplit || Fold(corner) == "unnamed: 0" ||
		isOneOf(corner, "# id index row rows rownames name names label source sources from no no. 番号 名前")
}

// NamesThings reports whether a heading is that of a column of ids, such as "Part no." or "worker".
func NamesThings(heading string) bool {
	return !strings.ContainsAny(heading, "0123456789") && mentions(heading, `id ids no nr number code key index
		worker employee person student agent operator driver job task machine
		crew team staff nurse doctor teacher truck vehicle van taxi order part product project
		plant factory depot warehouse origin supplier site node item store room city zip bib`)
}

// NamesSource reports whether a heading is that of the first vertices in a list of pairs.
func NamesSource(heading string) bool {
	return mentions(heading, "source src from origin row i u tail left node1 id1")
}

// NamesTarget is the same for the second vertices.
func NamesTarget(heading string) bool {
	return mentions(heading, "target dst dest destination to sink col column j v head right node2 id2")
}

// NamesWeight reports whether a heading is that of the weights in a list of pairs.
func NamesWeight(heading string) bool {
	return mentions(heading, `weight cost distance dist score price profit value val time duration minutes hours km
		miles penalty similarity utility benefit rating preference rank 費用 コスト 重み 距離`)
}

// IsTitle reports whether a line has a word that titles have, and the names of columns do not.
func IsTitle(line string) bool {
	const titleWords = "matrix table cost costs weight weights distances times data " +
		"example instance problem case test the of for in"
	return strings.ContainsAny(line, ":=") || mentions(line, titleWords)
}

// Unit returns the unit that a cell under a heading names, as "mm" for "(mm)", or "".
func Unit(text string) string {
	const units = "% mm cm m km µm μm um nm in g kg mg lb s ms min h °c k v n pa $ € usd eur jpy"
	inBrackets := strings.IndexAny(text, "([（") == 0 && !strings.ContainsAny(text, "0123456789")
	if inBrackets || isOneOf(text, units) {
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
