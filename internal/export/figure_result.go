package export

import (
	"slices"

	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
)

func (f figure) result(r rect) {
	const rows, across = 8, 2
	r = f.titled(r, f.Plain("table.pairs"))
	m := f.Frame.Matching
	if len(m) <= rows { // one column
		f, r = f.enlarged(r, zoomToFill(r, r.w*0.6, 21*float64(len(m))+4))
	}
	for i, e := range m[:min(len(m), rows*across)] {
		pair, width := f.Pair(e), r.w/across
		if len(m) <= rows {
			width = r.w
		}
		at := point{r.x + width*float64(i/rows), r.y + 12 + 21*float64(i%rows)}
		text := slices.Concat(pair[0], styled.In(styled.Dim, " – "), pair[1], styled.In(styled.Dim, " : "), pair[2])
		f.text(at, max(fitted(text.String(), 14, width-20), 1), left, text, false)
	}
	if len(m) > rows*across {
		more := f.Say("table.more", i18n.Args{"count": len(m) - rows*across})
		f.text(point{r.x, r.y + r.h - 10}, 13, left, more.Toned(styled.Dim), false)
	}
}
