// Package cell says what the text of one cell of a table means.
package cell
