package main

func Example() {
	main()
	// Output:
	// shaft 10.11 goes in bore 10.12 and is off by 0.01
	// shaft 10.05 goes in bore 10.07 and is off by 0
	// round 1 takes a path in p2 of length -0.07
	// round 2 takes a path in p1 of length -0.02
}
