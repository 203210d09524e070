// Package trace presents a run as a timeline of steps, any of which can be
// reached directly. It also saves runs as JSON Lines, and reads and judges such
// traces, whichever program wrote them.
//
// To step through an [algo.Run], make its [Timeline] with [New]. [Timeline.Position]
// says where a step is, and [Timeline.At] returns the [Frame] there.
//
// [Write] saves a run. [Read] returns a [Recording]: a run to step through, and the
// first [Fault] in the trace if there is one. docs/traces.md describes the format.
package trace

// Where to start reading
//
//	The timeline  timeline.go, frame.go
//	The file      format.go, write.go, read.go
//	Judging       judge.go goes line by line. judge_matching.go checks a line's matching,
//	              and judge_round.go its chains and its path. judge_answer.go is for
//	              traces of which only the last line counts.
//	A fault       fault.go; judge_unreadable.go and slips.go add its likely cause
//	Helpers       pairs.go
