package codec

import (
	"testing"

	"github.com/monge/monge/algo"
)

func TestASizeOfSeventeenDigitsGivesItsOwnK(t *testing.T) {
	const q = 0.23842319087387442
	if got := *SizeAsK(algo.NumberOf(q)); got != q {
		t.Errorf("got %v", got)
	}
}
