package export

import (
	"slices"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
)

// result lists the first pairs of the matching, in one column or two.
func (f figure) result(r rect) {
	const mostRows, size, pitch = 8, 14, 21
	r = f.titled(r, f.SayPlain("table.pairs"))
	m := f.Matching
	var lines []styled.Text
	var widest float64
	for _, e := range m[:min(len(m), 2*mostRows)] {
		pair := f.Pair(e)
		line := slices.Concat(pair[0], styled.In(styled.Dim, " – "), pair[1], styled.In(styled.Dim, " : "), pair[2])
		lines = append(lines, line)
		widest = max(widest, size*measure(line.String())+20)
	}
	if len(m) > len(lines) {
		more := f.Say("table.more", i18n.Args{"count": len(m) - len(lines)})
		f.text(point{r.x + r.w/2, r.y + r.h - 10}, 13, centre, more.Toned(styled.Dim), false)
	}
	across := 1
	if len(lines) > mostRows || len(lines) > mostRows/2 && 3*widest < r.w {
		across = 2
	}
	rows := (len(lines) + across - 1) / across
	f, r = f.enlarged(r, zoomToFill(r, widest*float64(across), pitch*float64(rows+1)))
	width := min(widest, r.w/float64(across))
	corner := point{r.x + (r.w-width*float64(across))/2, r.y + (r.h-pitch*float64(rows))/2}
	for i, line := range lines {
		at := point{corner.x + width*float64(i/rows), corner.y + pitch*float64(i%rows)}
		f.text(at, max(fitted(line.String(), size, width-20), 1), left, line, false)
	}
}
