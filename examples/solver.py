"""Algorithm 2 for a square Monge matrix: a starting point for your own solver.

It reads {"weights": [[...]], "k": K} and prints a trace line for each matching.
Test it with:  monge stress -- python3 solver.py
"""
import json
import sys
from typing import Any, Callable


def scan(near: list[int], far: list[int], w: Callable[[int, int], float]) -> dict[str, Any]:
    """Find the deepest drop along the chain near[0], far[0], near[1], far[1], ..."""
    a: list[float] = []
    b: list[float] = []
    for l in range(len(near)):
        b.append(a[l - 1] + w(near[l], far[l - 1]) if l > 0 else 0)
        a.append(b[l] - w(near[l], far[l]))
    first = last = peak = 0
    for l in range(len(near)):
        if b[l] >= b[peak]:
            peak = l
        if a[l] - b[peak] < a[last] - b[first]:
            first, last = peak, l
    return {"a": a, "b": b, "first": first + 1, "last": last + 1, "length": a[last] - b[first]}


def shrink(weights: list[list[float]], k: int) -> None:
    sources, targets = list(range(len(weights))), list(range(len(weights)))
    while True:
        line: dict[str, Any] = {"matching": [[i + 1, j + 1] for i, j in zip(sources, targets)]}
        if len(sources) == k:
            print(json.dumps(line))
            return
        p1 = scan(sources, targets, lambda i, j: weights[i][j])
        p2 = scan(targets, sources, lambda j, i: weights[i][j])
        print(json.dumps({**line, "p1": p1, "p2": p2}))
        if p1["length"] <= p2["length"]:
            del sources[p1["first"] - 1], targets[p1["last"] - 1]
        else:
            del targets[p2["first"] - 1], sources[p2["last"] - 1]


if __name__ == "__main__":
    instance = json.load(sys.stdin)
    shrink(instance["weights"], instance["k"])
