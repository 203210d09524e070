"""Time `monge solve` on measurements, as a whole process, against SciPy and POT.

Usage: python3 measurements_compare.py PATH_TO_MONGE

The peers' times are those of their solver alone, without start-up, reading or making the matrix.
"""
import json
import math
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

Instance = dict[str, list[float] | int]
Result = tuple[float, float]  # the cost, and the seconds


def samples(n: int, m: int, apart: float, has_amounts: bool = False) -> Instance:
    """Return normal samples, of which half are to be matched."""
    random = np.random.default_rng(1)
    instance = {"sources": random.normal(0, 1, n).tolist(), "targets": random.normal(apart, 1, m).tolist(), "k": n // 2}
    if has_amounts:
        instance["supply"] = random.integers(1, 1001, n).tolist()
        instance["demand"] = random.integers(1, 1001, m).tolist()
        instance["k"] = 250 * n
    return instance


def weights(instance: Instance) -> np.ndarray:
    return np.subtract.outer(instance["sources"], instance["targets"]) ** 2


def with_scipy(instance: Instance) -> Result:
    """Extra rows and columns at no cost take up the vertices that stay free."""
    n, k = len(instance["sources"]), instance["k"]
    padded = np.zeros((2 * n - k, 2 * n - k))
    padded[:n, :n] = weights(instance)
    padded[n:, n:] = np.inf
    started = time.perf_counter()
    rows, columns = linear_sum_assignment(padded)
    return float(padded[rows, columns].sum()), time.perf_counter() - started


def with_pot(instance: Instance) -> Result:
    matrix = weights(instance)
    supply, demand = np.array(instance["supply"], float), np.array(instance["demand"], float)
    started = time.perf_counter()
    plan = ot.partial.partial_wasserstein(supply, demand, matrix, m=instance["k"], numItermax=10**8)
    return float((plan * matrix).sum()), time.perf_counter() - started


def with_monge(monge: str, instance: Instance, *flags: str) -> tuple[float, float, float]:
    """Return the cost, the median seconds of five runs, and their peak megabytes."""
    seconds, megabytes = [], []
    with tempfile.TemporaryDirectory() as folder:
        file, result = Path(folder) / "instance.json", Path(folder) / "result.json"
        file.write_text(json.dumps(instance))
        command = ["/usr/bin/time", "-f", "%M", monge, "solve", str(file), "--format", "json", *flags]
        for _ in range(5):
            with result.open("w") as output:
                started = time.perf_counter()
                notes = subprocess.run(command, check=True, stdout=output, stderr=subprocess.PIPE).stderr
                seconds.append(time.perf_counter() - started)
            megabytes.append(int(notes.split()[-1]) / 1024)
        return json.loads(result.read_text())["cost"], statistics.median(seconds), max(megabytes)


def compare(monge: str, instance: Instance, peer: Callable[[Instance], Result] | None) -> str:
    cost, seconds, megabytes = with_monge(monge, instance)
    line = f"{seconds:.3f} s, {megabytes:.0f} MB"
    for flags in [("--budget", str(cost))] if "supply" in instance else [("--curve",), ("--budget", str(cost))]:
        _, seconds, megabytes = with_monge(monge, instance, *flags)
        line += f"; {flags[0]} {seconds:.3f} s, {megabytes:.0f} MB"
    if peer is None:
        return line
    runs = [peer(instance) for _ in range(3)]
    if not math.isclose(cost, runs[0][0], rel_tol=1e-9):
        sys.exit(f"the costs differ: monge {cost}, {peer.__name__} {runs[0][0]}")
    return f"{line}; {peer.__name__} {statistics.median(seconds for _, seconds in runs):.2f} s"


def main(monge: str) -> None:
    print(f"SciPy {scipy.__version__}, POT {ot.__version__}")
    for n, m, has_amounts, peer in [
        (2000, 2000, False, with_scipy),
        (100_000, 100_000, False, None),
        (1_000_000, 1_000_000, False, None),
        (70_000, 200_000, False, None),
        (1000, 1000, True, with_pot),
        (10_000, 10_000, True, None),
    ]:
        for apart in (0, 2):
            name = f"{n} against {m}{', with amounts' if has_amounts else ''}, {apart}σ apart"
            print(f"{name}: {compare(monge, samples(n, m, apart, has_amounts), peer)}", flush=True)
    strata = {side: [at % 2 for at in range(2000)] for side in ("source_strata", "target_strata")}
    for flags in ((), ("--maximize",)):
        print("2000 a side in two strata", *flags, f"{with_monge(monge, samples(2000, 2000, 0) | strata, *flags)[1]:.3f} s")


if __name__ == "__main__":
    main(sys.argv[1])
