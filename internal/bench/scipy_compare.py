"""Time `monge solve`, as a whole process, against SciPy on the same samples.

Usage: python3 scipy_compare.py PATH_TO_MONGE
"""
import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import scipy
from scipy.optimize import linear_sum_assignment

N, K = 2000, 1000


def with_scipy(sources: np.ndarray, targets: np.ndarray) -> tuple[float, float]:
    """Return the cost and the seconds of the solver alone.

    N - K extra rows and columns at no cost take up the vertices that stay free.
    """
    padded = np.zeros((2 * N - K, 2 * N - K))
    padded[:N, :N] = (targets[None, :] - sources[:, None]) ** 2
    padded[N:, N:] = np.inf
    started = time.perf_counter()
    rows, columns = linear_sum_assignment(padded)
    return float(padded[rows, columns].sum()), time.perf_counter() - started


def with_monge(monge: str, file: Path) -> tuple[float, float]:
    """Return the cost and the seconds from starting the process to its end."""
    command = [monge, "solve", str(file), "--source", "s", "--target", "t", "-k", str(K), "--format", "json"]
    started = time.perf_counter()
    output = subprocess.run(command, check=True, capture_output=True).stdout
    seconds = time.perf_counter() - started
    return json.loads(output)["cost"], seconds


def start_up(monge: str) -> float:
    started = time.perf_counter()
    subprocess.run([monge, "--version"], check=True, capture_output=True)
    return time.perf_counter() - started


def main(monge: str) -> None:
    print(f"SciPy {scipy.__version__}, {N} samples a side, k = {K}; medians of 3 and of 21 runs")
    print(f"monge --version: {1000 * statistics.median(start_up(monge) for _ in range(21)):.1f} ms")
    for apart in (0, 2):
        random = np.random.default_rng(1)
        sources, targets = random.normal(0, 1, N), random.normal(apart, 1, N)
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder) / "samples.csv"
            np.savetxt(file, np.column_stack([sources, targets]), fmt="%.17g", delimiter=",", header="s,t", comments="")
            theirs = [with_scipy(sources, targets) for _ in range(3)]
            ours = [with_monge(monge, file) for _ in range(21)]
        if not math.isclose(ours[0][0], theirs[0][0], rel_tol=1e-9):
            sys.exit(f"the costs differ: monge {ours[0][0]}, SciPy {theirs[0][0]}")
        slow, quick = (statistics.median(seconds for _, seconds in runs) for runs in (theirs, ours))
        print(f"means {apart}σ apart: cost {ours[0][0]:.9g}, SciPy {slow:.2f} s, monge {1000 * quick:.1f} ms, {slow / quick:.0f} times")


if __name__ == "__main__":
    main(sys.argv[1])
