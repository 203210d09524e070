// Package plot is the geometry that the viewer and the exports share.
package plot
