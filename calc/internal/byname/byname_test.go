package byname

import (
	"math/rand/v2"
	"strconv"
	"sync"
	"testing"
)

// similarText draws from so few letters that many texts differ in one byte, or in length alone.
func similarText(random *rand.Rand) string {
	text := make([]byte, random.IntN(20))
	for i := range text {
		text[i] = "aaaaab\x00"[random.IntN(7)]
	}
	return string(text)
}

func TestIndexAgreesWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var index Index
	numbers := map[string]int{}
	for range 20000 {
		name := similarText(random)
		want, known := numbers[name]
		if !known {
			want = -1
		}
		if got := index.Find(name); got != want {
			t.Fatalf("%q has the number %d, want %d", name, got, want)
		}
		if !known {
			numbers[name] = len(numbers)
			index.Add(name)
		}
	}
}

func TestCacheGivesEachTextItsOwnValueFromManyGoroutines(t *testing.T) {
	var cache Cache[string]
	var group sync.WaitGroup
	for seed := range uint64(4) {
		group.Go(func() {
			random := rand.New(rand.NewPCG(seed, 2))
			for range 20000 {
				if text := similarText(random); cache.Get(text, strconv.Quote) != strconv.Quote(text) {
					t.Errorf("%q has the value of another text", text)
					return
				}
			}
		})
	}
	group.Wait()
}

func TestCacheRemembersAFewTextsAndForgetsMany(t *testing.T) {
	var cache Cache[int]
	created := 0
	ask := func(count int) int {
		before := created
		for i := range count {
			cache.Get("x <= "+strconv.Itoa(i)+"[mm]", func(string) int { created++; return i })
		}
		return created - before
	}
	if first, second := ask(1000), ask(1000); first != 1000 || second != 0 {
		t.Errorf("created %d values, then %d", first, second)
	}
	const many = 50000
	ask(many)
	if remembered := many - ask(many); remembered > cacheBuckets*deepestBucket {
		t.Errorf("%d values are remembered", remembered)
	}
}
