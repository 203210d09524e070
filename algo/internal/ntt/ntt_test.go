package ntt

import (
	"math/rand/v2"
	"testing"

	"github.com/monge/monge/algo/internal/int128"
)

func TestCorrelationsAreExact(t *testing.T) {
	r, c := rand.New(rand.NewPCG(1, 0)), New()
	for trial := range 200 {
		n, limit := 1<<r.IntN(8), uint64(1)<<(1+trial%56)
		short, long := make([]uint64, n), make([]uint64, r.IntN(2*n+1))
		for _, list := range [][]uint64{short, long} {
			for i := range list {
				list[i] = r.Uint64N(limit)
			}
		}
		for shift, got := range c.Correlate(short, long, int128.Product(limit*uint64(n)/2, 2*limit)) {
			var want int128.Int
			for i := 0; i < n && i+shift < len(long); i++ {
				want = want.Add(int128.Product(short[i], long[i+shift]))
			}
			if got != want {
				t.Fatalf("trial %d, shift %d: got %v, want %v", trial, shift, got, want)
			}
		}
	}
}
