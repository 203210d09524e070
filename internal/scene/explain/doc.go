// Package explain turns a frame into a scene: what to say, which line of the
// pseudocode is running, and the role of every edge and number.
//
// No step of a method is carried out here: every length and cost comes from the
// frame, or from package proof.
//
// Start at [Narrator.Tell], which hands each phase to the file for that phase:
// opening, band, gaps, search, chain, path or closing. The rest of the package is:
//
//   - scenes outside a run: [Narrator.Sketch], [Why], [Narrator.TellFault], and the
//     lessons' pictures in proofs.go;
//   - where a value on screen comes from: [Narrator.Inspect].
package explain
