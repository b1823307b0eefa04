#!/usr/bin/env python3
"""Times --history on 100 clones of 50 commits, in which real programs grow piece by piece.

Usage: history.py KINDRED DATA
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

CLONES = 100
COMMITS = 50
FILES = 5


def make_clone(folder: Path, programs: list[bytes]) -> None:
    stream = b""
    for number in range(COMMITS):
        lines = programs[number % FILES].splitlines(keepends=True)
        text = b"".join(lines[: len(lines) * (number // FILES + 1) * FILES // COMMITS])
        stream += b"commit refs/heads/main\ncommitter a <a@a> %d +0000\ndata 0\n" % (
            1_770_000_000 + 3600 * number
        )
        stream += b"M 644 inline part%d.c\ndata %d\n%s\n" % (number % FILES, len(text), text)
    subprocess.run(["git", "init", "-q", "-b", "main", folder], check=True)
    subprocess.run(["git", "-C", folder, "fast-import", "--quiet"], input=stream, check=True)
    subprocess.run(["git", "-C", folder, "reset", "-q", "--hard"], check=True)


def seconds_of(*words: str) -> float:
    start = time.perf_counter()
    subprocess.run(words, capture_output=True, check=True)
    return time.perf_counter() - start


def main(command: str, data: str) -> None:
    tasks = sorted(Path(data, "classrooms/c-course").glob("*/submissions"))[:FILES]
    programs = [[path.read_bytes() for path in sorted(task.iterdir())[:CLONES]] for task in tasks]
    with tempfile.TemporaryDirectory() as folder:
        for number, own in enumerate(zip(*programs, strict=True)):
            make_clone(Path(folder, f"s{number}"), list(own))
        for flags in ((), ("--history",)):
            best = min(seconds_of(command, "compare", folder, *flags) for _ in range(5))
            print(f"{' '.join(flags) or 'plain':10} {best:.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:])
