#!/usr/bin/env python3
"""Checks that data flows one way: no stage under src/ includes a later one."""

import re
import sys
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent / "src"


def main() -> int:
    listed = re.findall(r"set\(stages ([^)]*)\)", (SOURCE / "CMakeLists.txt").read_text())
    stages = ["kindred", *listed[0].split(), "cli"]
    faults = [
        f"{path}: {path.parent.name} includes the later stage {included}"
        for path in sorted([*SOURCE.glob("*/*.h"), *SOURCE.glob("*/*.cpp")])
        for included in re.findall(r'#include "(\w+)/', path.read_text(encoding="utf-8"))
        if stages.index(included) > stages.index(path.parent.name)
    ]
    print(*faults, sep="\n", end="\n" if faults else "")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
