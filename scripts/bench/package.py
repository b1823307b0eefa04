#!/usr/bin/env python3
"""Time the npm package beside the native command, and check that their reports are equal.

usage: package.py PACKAGE.tgz KINDRED DATA

The programs are from the largest classes under DATA/classes, less their duplicates. The essays are
those of make_archive.py, of 9 KB each. Each run writes the JSON report and the page.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import make_archive
from scale import measure, write_folder

PROGRAMS, ESSAYS, ESSAYS_IN_40_MB = 500, 300, 4700


def programs(data: Path, folder: Path) -> Path:
    classes = sorted((data / "classes").iterdir(), key=lambda one: (-len([*one.iterdir()]), one))
    texts: dict[bytes, None] = {}
    for one in classes:
        texts.update((file.read_bytes(), None) for file in sorted(one.glob("*.c")))
        if len(texts) >= PROGRAMS:
            break
    return write_folder(folder, [*texts][:PROGRAMS], ".c")


def essays(data: Path, folder: Path, count: int) -> Path:
    make_archive.main(data, folder, count, seed=1)
    return folder / "essays"


def main(package: Path, native: Path, data: Path, scratch: Path) -> None:
    subprocess.run(["npm", "install", "--silent", "--prefix", scratch, package], check=True)
    commands = {"native": native, "Node": scratch / "node_modules/.bin/kindred"}
    for kind, folder in (
        ("programs", programs(data, scratch / "programs")),
        ("essays", essays(data, scratch / "class", ESSAYS)),
        ("essays", essays(data, scratch / "archive", ESSAYS_IN_40_MB)),
    ):
        sizes = [file.stat().st_size for file in folder.iterdir()]
        title = f"{len(sizes)} {kind}, {sum(sizes) / 1e6:.1f} MB"
        for name, command in commands.items():
            outputs = f"--json={scratch / name}.json", f"--html={scratch / name}.html"
            measure(f"{title}: {name}", command, "compare", folder, *outputs)
        if len({(scratch / f"{name}.json").read_bytes() for name in commands}) > 1:
            sys.exit(f"{title}: the reports differ")
    print("the reports are equal")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    package_path, native_path, data_path = (Path(word).resolve() for word in sys.argv[1:])
    with tempfile.TemporaryDirectory() as temporary:
        main(package_path, native_path, data_path, Path(temporary))
