package subject

import "github.com/monge/monge/internal/words"

// Launch tells the viewer what to open, and how to look.
type Launch struct {
	Subject
	Step    string // see [Story.FindStep]; empty for the first
	Notice  string // what was read, to be said at the first step
	Catalog *words.Catalog
	Theme   string // one of Themes
	ASCII   bool
}

// Themes lists the themes of the viewer.
var Themes = []string{"auto", "dark", "light", "contrast"}
