package session

import (
	"testing"
	"time"

	"github.com/monge/monge/internal/text/i18n"
)

func TestTheDeckOfALargeInstanceEndsOnFIfThatComesInTime(t *testing.T) {
	defer func(usual time.Duration) { curvePatience = usual }(curvePatience)
	for patience, want := range map[time.Duration]bool{time.Minute: true, 0: false} {
		curvePatience = patience
		setup, err := RandomSource{Random: Random{Family: "points", N: 200, M: 200}, K: new(199.0)}.Make()
		if err != nil {
			t.Fatal(err)
		}
		opened, err := setup.Open(t.Context(), i18n.English, nil)
		if err != nil {
			t.Fatal(err)
		}
		deck, err := Passage{Session: opened, FirstRound: 1, LastRound: 1}.Deck(t.Context())
		if err != nil || deck.ShowsCurve != want || deck.Certificate == nil {
			t.Errorf("with a patience of %v: got %+v, %v", patience, deck, err)
		}
	}
}
