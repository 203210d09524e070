// Package export draws scenes outside the viewer: as a figure, a film or slides, and on [Paper].
package export
