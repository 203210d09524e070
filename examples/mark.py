"""Marks every program in a folder with monge stress, and prints a row of CSV for each.

    python3 mark.py FOLDER [flags for monge stress] > marks.csv

This runs the programs with all your rights. It is no sandbox.
"""
import csv
import json
import subprocess
import sys
from pathlib import Path


def mark(program: Path, flags: list[str]) -> dict[str, str | int]:
    command = [sys.executable, str(program)] if program.suffix == ".py" else [str(program.absolute())]
    saved = Path("failures", program.name)
    stress = ["monge", "stress", "--all", "--format", "json", "--dir", str(saved), *flags, "--", *command]
    output = subprocess.run(stress, stdout=subprocess.PIPE, check=False).stdout
    if not output:  # monge has said why
        return {"submission": program.name, "failure": "not run"}
    report = json.loads(output)
    if not report["ok"]:
        saved.mkdir(parents=True, exist_ok=True)
        with open(saved / "report.txt", "a", encoding="utf-8") as feedback:
            print(report["failure"]["message"], file=feedback)
    return {
        "submission": program.name,
        **{group["name"]: group["passed"] for group in report["groups"]},
        "passed": sum(group["passed"] for group in report["groups"]),
        "runs": sum(group["runs"] for group in report["groups"]),
        "failure": report.get("failure", {}).get("kind", ""),
    }


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    rows = [mark(program, sys.argv[2:]) for program in sorted(Path(sys.argv[1]).glob("[!.]*")) if program.is_file()]
    writer = csv.DictWriter(sys.stdout, list(max(rows, key=len, default={})), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
