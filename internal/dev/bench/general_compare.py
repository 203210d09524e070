"""Time `monge solve`, as a whole process, against SciPy and POT on weights that are not Monge.

Usage: python3 general_compare.py PATH_TO_MONGE

Times are CPU seconds, user and system. A peer's are of loading the file and solving, without Python's start-up.
"""
import json
import math
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import ot
import scipy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

N, RUNS = 1000, 5
RANDOM = np.random.default_rng(1)
PAIR_FLAGS = ["--source", "1", "--target", "2", "--weight", "3"]


def with_amounts(weights: np.ndarray) -> np.ndarray:
    """Return a tableau whose totals are equal."""
    supply = RANDOM.integers(1, 1001, N)
    return np.block([[weights, supply[:, None]], [RANDOM.permutation(supply), supply.sum()]])


def pair_list(n: int) -> np.ndarray:
    """Return five pairs for each source, among which is a full matching."""
    steps = np.hstack([np.zeros((n, 1), int), np.cumsum(RANDOM.integers(1, n // 4, (n, 4)), axis=1)])
    targets = (RANDOM.permutation(n)[:, None] + steps) % n
    return np.column_stack([np.repeat(np.arange(n), 5), targets.ravel(), RANDOM.integers(1, 1000, 5 * n)])


def assign(table: np.ndarray) -> float:
    return float(table[linear_sum_assignment(table)].sum())


def transport(table: np.ndarray) -> float:
    weights, supply, demand = (np.ascontiguousarray(part) for part in (table[:-1, :-1], table[:-1, -1], table[-1, :-1]))
    return float(ot.emd2(supply, demand, weights, numItermax=10**8))


def assign_sparse(table: np.ndarray) -> float:
    weights = csr_matrix((table[:, 2], (table[:, 0].astype(int), table[:, 1].astype(int))))
    return float(weights[min_weight_full_bipartite_matching(weights)].sum())


def time_monge(command: list[str]) -> tuple[bytes, float]:
    def seconds() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    started = seconds()
    return subprocess.run(command, check=True, capture_output=True).stdout, seconds() - started


def compare(command: list[str], file: Path, peer: Callable[[np.ndarray], float]) -> str:
    """The programs take turns, so that both meet the same load."""
    ours, theirs = [], []
    for _ in range(RUNS):
        started = time.process_time()
        wanted = peer(np.loadtxt(file, delimiter=","))
        theirs.append(time.process_time() - started)
        output, seconds = time_monge(command)
        ours.append(seconds)
        if not math.isclose(json.loads(output)["cost"], wanted, rel_tol=1e-9):
            sys.exit(f"the costs differ: monge {json.loads(output)['cost']}, {peer.__name__} {wanted}")
    return f"monge {statistics.median(ours):.3f} s, peer {statistics.median(theirs):.3f} s"


def main(monge: str) -> None:
    start_up = statistics.median(time_monge([monge, "--version"])[1] for _ in range(RUNS))
    print(f"SciPy {scipy.__version__}, POT {ot.__version__}; medians of {RUNS} runs; monge starts in {start_up:.3f} s")
    whole = RANDOM.integers(0, 1_000_000, (N, N))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "weights.csv"
        for name, table, form, peer, flags in [
            ("whole numbers", whole, "%d", assign, []),
            ("two decimals", 1000 * RANDOM.random((N, N)), "%.2f", assign, []),
            ("full precision", RANDOM.random((N, N)), "%.18e", assign, []),
            ("digits", RANDOM.integers(0, 10, (N, N)), "%d", assign, []),
            ("i*j + noise", np.outer(np.arange(N), np.arange(N)) + RANDOM.integers(0, 100, (N, N)), "%d", assign, []),
            ("whole numbers with amounts", with_amounts(whole), "%d", transport, ["--tableau"]),
            ("35,000 pairs", pair_list(7000), "%d", assign_sparse, PAIR_FLAGS),
            ("100,000 pairs", pair_list(20_000), "%d", assign_sparse, PAIR_FLAGS),
        ]:
            np.savetxt(file, table, fmt=form, delimiter=",")
            print(f"{name}: {compare([monge, 'solve', str(file), *flags, '--format', 'json'], file, peer)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1])
