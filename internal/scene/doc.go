// Package scene is the data that is drawn. Package explain makes it from the frames of a run,
// and the viewer and the exports read it, with the geometry of package plot.
package scene
