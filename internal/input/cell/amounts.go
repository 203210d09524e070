package cell

import (
	"slices"
	"strings"
)

// Side is the side whose amounts a heading speaks of.
type Side int

// The sides.
const (
	Neither Side = iota
	Supply
	Demand
)

// Amounts is what a heading says about being a tableau's supplies or demands.
type Amounts struct {
	Side Side

	// Certain is true if it can hardly mean anything else, as "Total supply (t)".
	// "Supply depot" and "Production" could also name a place.
	Certain bool
}

// The words are in lower case. Those of Japanese and Chinese count within longer words.
var amountWords = []struct {
	Amounts
	words []string
}{
	{Amounts{Supply, true}, strings.Fields(`supply supplies available availability availabilities capacity capacities stock
		oferta offre offerta angebot vorrat kapazität capacité capacidad disponibilidad disponibilité запасы
		供給 供給量 供給能力 生産量 生産能力 在庫量 供应量 产量`)},
	{Amounts{Demand, true}, strings.Fields(`demand demands required requirement requirements needed
		demanda demande domanda nachfrage bedarf потребности 需要 需要量 必要量 需求量 销量`)},
	{Amounts{Supply, false}, strings.Fields(`supplied stocks inventory production output offer offered
		avail cap ai si 在庫 供应`)},
	{Amounts{Demand, false}, strings.Fields(`demanded need needs order orders ordered request requested
		req reqd bj dj 需求 注文`)},
}

// qualifiers may stand with a word for an amount and leave it certain.
var qualifiers = strings.Fields(`total max maximum daily weekly monthly annual yearly
	per in of a day week month year unit units amount amounts quantity qty ton tons tonnes kg`)

// AmountsIn looks for a word for supply or demand anywhere in a heading.
func AmountsIn(heading string) Amounts {
	var found Amounts
	hasCertainWord, hasOtherWord := false, false
	for _, word := range wordsOf(heading) {
		a := amountsOf(word)
		switch {
		case a.Side == Neither:
			hasOtherWord = hasOtherWord || !slices.Contains(qualifiers, word)
		case a.Certain && !hasCertainWord || found.Side == Neither:
			found.Side, hasCertainWord = a.Side, a.Certain
		}
	}
	found.Certain = hasCertainWord && !hasOtherWord
	return found
}

// NamesAmounts reports whether a heading has a word for supply or demand.
func NamesAmounts(heading string) bool { return AmountsIn(heading).Side != Neither }

// BelongsToAmounts reports whether a word can be part of a heading such as "Total supply (t)".
func BelongsToAmounts(word string) bool {
	return NamesAmounts(word) || slices.Contains(qualifiers, Fold(word)) || strings.ContainsAny(word, "()")
}

func amountsOf(word string) Amounts {
	for _, group := range amountWords {
		if slices.Contains(group.words, word) {
			return group.Amounts
		}
	}
	for _, group := range amountWords {
		isInWord := func(known string) bool { return IsUnspaced(known) && strings.Contains(word, known) }
		if slices.ContainsFunc(group.words, isInWord) {
			return Amounts{Side: group.Side}
		}
	}
	return Amounts{}
}
