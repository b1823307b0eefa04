#!/usr/bin/env python3
"""Checks the default run on every class under DATA/classes against an exhaustive one.

usage: agreement.py KINDRED DATA

Prints the share of the best 250 pairs of --top 0 that the default run lists too. Pairs inside a
group of more than ten are set aside, since the default run thins those on purpose. It also checks
that every file is accounted for.
"""

import sys
from pathlib import Path

from accuracy import EVERY_PAIR, compare

LARGEST_PLAIN_GROUP = 10


def agreement(kindred: Path, folder: Path) -> tuple[int, int]:
    report = compare(kindred, ".", "--no-matches", "--quiet", cwd=folder)
    read = [file for submission in report["submissions"] for file in submission["files"]]
    accounted = {entry["path"] for entry in read + report["skipped"] + report["ignored"]}
    if accounted != {path.name for path in folder.iterdir()}:
        sys.exit(f"{folder}: the report does not account for every file")

    floor = str(report["pairs"][-1]["score"])
    every = compare(
        kindred, ".", *EVERY_PAIR, "--min-score", floor, "--no-matches", "--quiet", cwd=folder
    )
    rings = [set(g["members"]) for g in report["groups"] if len(g["members"]) > LARGEST_PLAIN_GROUP]
    best = {(pair["left"], pair["right"]) for pair in every["pairs"][:250]}
    best = {pair for pair in best if not any(ring.issuperset(pair) for ring in rings)}
    return len(best & {(pair["left"], pair["right"]) for pair in report["pairs"]}), len(best)


def main(kindred: Path, data: Path) -> None:
    results = [agreement(kindred, folder) for folder in sorted((data / "classes").iterdir())]
    agreed, total = map(sum, zip(*results))
    worst = min(found / best for found, best in results if best > 0)
    print(f"{len(results)} classes, worst {worst:.3f}")
    print(f"{agreed} of {total} pairs: {agreed / total:.4f}")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
