package explain

import (
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/styled"
)

func plainRow(name string, tone styled.Tone, text func(column int) string) scene.Row {
	return scene.Row{Name: name, Cell: func(c int) scene.Cell { return scene.Cell{Text: text(c), Tone: tone} }}
}

func headingRow(name string, text func(column int) string) scene.Row {
	row := plainRow(name, styled.Dim, text)
	row.Heading = true
	return row
}
