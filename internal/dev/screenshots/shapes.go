package main

import "image"

// The widths of lines, in pixels.
const (
	light = 2
	heavy = 6
)

var underline = image.Rect(0, cellHeight-2*light, cellWidth, cellHeight-light)

var lines = map[rune][]image.Rectangle{
	'─': across(light, 1),
	'━': across(heavy, 1),
	'╌': across(light, 2),
	'╍': across(heavy, 2),
	'┄': across(light, 3),
	'│': down(light, 1),
	'┃': down(heavy, 1),
	'║': append(shifted(down(light, 1), -3, 0), shifted(down(light, 1), 3, 0)...),
	'═': append(shifted(across(light, 1), 0, -3), shifted(across(light, 1), 0, 3)...),
	'╏': down(heavy, 2),
	'┊': down(light, 4),
	'┼': append(down(light, 1), across(light, 1)...),
	'┤': append(down(light, 1), image.Rect(0, (cellHeight-light)/2, cellWidth/2, (cellHeight+light)/2)),
}

// shapeOf returns the rectangles of a character that must meet its neighbours, or nil for any other.
// A font's own would leave seams, as its glyphs are not the size of a cell.
func shapeOf(char rune) []image.Rectangle {
	switch {
	case '\u2800' <= char && char <= '⣿':
		return braille(char)
	case '▁' <= char && char <= '█':
		eighths := int(char-'▁') + 1
		return []image.Rectangle{image.Rect(0, cellHeight-eighths*cellHeight/8, cellWidth, cellHeight)}
	}
	return lines[char]
}

// brailleDots is the column and row of each dot, from the lowest bit of the character up.
var brailleDots = [8]image.Point{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}}

const dotPitch = cellWidth / 2

// disc is a round dot that touches the next, so that a run of dots reads as a line. Squares would be stairs.
var disc = []image.Rectangle{
	image.Rect(2, 0, dotPitch-2, dotPitch),
	image.Rect(1, 1, dotPitch-1, dotPitch-1),
	image.Rect(0, 2, dotPitch, dotPitch-2),
}

func braille(char rune) []image.Rectangle {
	parts := []image.Rectangle{} // not nil, even for the blank
	for bit, dot := range brailleDots {
		if char>>bit&1 == 0 {
			continue
		}
		for _, part := range disc {
			parts = append(parts, part.Add(dot.Mul(dotPitch)))
		}
	}
	return parts
}

func across(width, dashes int) []image.Rectangle {
	var parts []image.Rectangle
	for i := range dashes {
		from, to := dash(i, dashes, cellWidth)
		parts = append(parts, image.Rect(from, (cellHeight-width)/2, to, (cellHeight+width)/2))
	}
	return parts
}

func down(width, dashes int) []image.Rectangle {
	var parts []image.Rectangle
	for i := range dashes {
		from, to := dash(i, dashes, cellHeight)
		parts = append(parts, image.Rect((cellWidth-width)/2, from, (cellWidth+width)/2, to))
	}
	return parts
}

// dash returns the ends of the i-th of n dashes along a cell. A single one is a solid line.
func dash(i, n, length int) (from, to int) {
	if n == 1 {
		return 0, length
	}
	gap := length / n * 2 / 5
	return i*length/n + gap/2, (i+1)*length/n - (gap+1)/2
}

func shifted(line []image.Rectangle, x, y int) []image.Rectangle {
	return []image.Rectangle{line[0].Add(image.Pt(x, y))}
}
