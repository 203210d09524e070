package bitset

import (
	"math/rand/v2"
	"testing"
)

func TestASetHasWhatWasAddedAndNoMore(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for _, size := range []int{1, 63, 64, 65, 200} {
		set, added := New(int64(size)), map[int]bool{}
		for range size {
			drawn := r.IntN(size)
			set.Add(drawn)
			added[drawn] = true
			for i := range size {
				if set.Has(i) != added[i] {
					t.Fatalf("size %d: Has(%d) is wrong after adding %v", size, i, added)
				}
			}
		}
	}
}
