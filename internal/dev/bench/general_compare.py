"""Time `monge solve`, as a whole process, against NumPy and SciPy on matrices that are not Monge.

Usage: python3 general_compare.py PATH_TO_MONGE

Times are CPU seconds, user and system. Python's are of loadtxt and linear_sum_assignment, without its
start-up. SciPy takes no k, so every k is held against its time for the full assignment.
"""
import json
import math
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import scipy
from scipy.optimize import linear_sum_assignment

N, RUNS = 1000, 5


def matrices() -> list[tuple[str, np.ndarray, str]]:
    """Return each family's name, its weights, and the format in which they are saved."""
    random = np.random.default_rng(1)
    return [
        ("integers", random.integers(0, 1_000_000, (N, N)), "%d"),
        ("two decimals", 1000 * random.random((N, N)), "%.2f"),
        ("full precision", random.random((N, N)), "%.18e"),
        ("ties", random.integers(0, 10, (N, N)), "%d"),
        ("i*j + noise", np.outer(np.arange(N), np.arange(N)) + random.integers(0, 100, (N, N)), "%d"),
    ]


def with_scipy(file: Path) -> tuple[float, float]:
    """Return the cost of the full assignment, and the seconds."""
    started = time.process_time()
    weights = np.loadtxt(file, delimiter=",")
    rows, columns = linear_sum_assignment(weights)
    return float(weights[rows, columns].sum()), time.process_time() - started


def seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def with_monge(monge: str, file: Path, k: int) -> tuple[float, float]:
    """Return the cost, and the seconds of the whole process."""
    command = [monge, "solve", str(file), "-k", str(k), "--format", "json"]
    started = seconds_of_children()
    output = subprocess.run(command, check=True, capture_output=True).stdout
    return json.loads(output)["cost"], seconds_of_children() - started


def compare(monge: str, name: str, file: Path) -> None:
    """Print one family's line. The programs take turns, so that both meet the same load."""
    theirs: list[float] = []
    ours: dict[int, list[float]] = {N // 10: [], N // 2: [], N: []}
    for _ in range(RUNS):
        wanted, seconds = with_scipy(file)
        theirs.append(seconds)
        for k, times in ours.items():
            cost, seconds = with_monge(monge, file, k)
            times.append(seconds)
            if k == N and not math.isclose(cost, wanted, rel_tol=1e-9):
                sys.exit(f"{name}: the costs differ: monge {cost}, SciPy {wanted}")
    peer = statistics.median(theirs)
    medians = {k: statistics.median(times) for k, times in ours.items()}
    figures = (f"k = {k}: {seconds:.3f} s ({seconds / peer:.2f}×)" for k, seconds in medians.items())
    print(f"{name}: SciPy {peer:.3f} s; monge", ", ".join(figures))


def main(monge: str) -> None:
    print(f"NumPy {np.__version__}, SciPy {scipy.__version__}, {N}×{N} from CSV; medians of {RUNS} runs")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "weights.csv"
        for name, weights, form in matrices():
            np.savetxt(file, weights, fmt=form, delimiter=",")
            compare(monge, name, file)


if __name__ == "__main__":
    main(sys.argv[1])
