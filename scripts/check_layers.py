#!/usr/bin/env python3
"""Checks the layers of src/:

- Data flows one way: no stage includes a later one.
- The folders for code and for prose do not include each other.
- Only the folders inside os/ talk to the operating system, so a port has only those to replace.
- Each stage keeps to its own namespace, so two stages may use one name.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent / "src"
MEDIA = {"code", "prose"}

SYSTEM_USE = re.compile(
    r"""
    \#include\ <(?: (?:sys|linux|net|netinet|arpa)/.+ | thread | future | cerrno
      | csignal | clocale
      | (?:unistd|fcntl|dirent|fnmatch|glob|ftw|poll|pthread|sched|semaphore|signal|spawn
          |emscripten|malloc|errno|locale|langinfo|termios|dlfcn
          |pwd|grp|strings|stdlib|stdio|time)\.h )>
    | \#include\ "os/.+/.+"
    | \b(?: errno | (?:secure_)?getenv | (?:set|put|unset)env | mkdtemp | mko?stemp | tmpfile
          | popen | isatty | realpath | (?:new|use|set)locale | ssize_t | off_t
          | std::(?:system|j?thread|this_thread|async) )\b
    | "/(?:proc|sys)/
    """,
    re.VERBOSE,
)


def system_uses_of(path: Path) -> Iterator[str]:
    if path.parent.parent == SOURCE / "os":
        return
    code = re.sub(r"^\s*//.*", "", path.read_text(encoding="utf-8"), flags=re.MULTILINE)
    # The word lists of the languages name C's functions in strings.
    code = re.sub(r'(?<!#include )"(?!/proc/|/sys/)(?:[^"\\\n]|\\.)*"', "", code)
    for use in SYSTEM_USE.findall(code):
        yield f"{path}: {use} depends on the system; use a header of os/"


def faults_of(path: Path, stages: list[str]) -> Iterator[str]:
    own = path.relative_to(SOURCE).parts
    if own[0] not in stages:
        yield f"{path}: {own[0]} is not a stage in src/CMakeLists.txt"
        return
    for header in re.findall(r'#include "(.+)"', path.read_text(encoding="utf-8")):
        included = header.split("/")
        if stages.index(included[0]) > stages.index(own[0]):
            yield f"{path}: {own[0]} includes the later stage {included[0]}"
        if {own[1], included[1]} == MEDIA:
            yield f"{path}: {own[1]} includes {included[1]}"


def namespace_faults_of(path: Path) -> Iterator[str]:
    stage = path.relative_to(SOURCE).parts[0]
    is_shared = stage == "support" or path.name == "api.cpp"
    own = "kindred" if is_shared else f"kindred::{stage}"
    for name in re.findall(r"^namespace (kindred\S*) \{", path.read_text(encoding="utf-8"), re.M):
        if name != own and (is_shared or not name.startswith(f"{own}::")):
            yield f"{path}: it opens the namespace {name}, and not {own}"


def main() -> int:
    listed = re.findall(r"set\(stages ([^)]*)\)", (SOURCE / "CMakeLists.txt").read_text())
    stages = ["kindred", *listed[0].split(), "cli"]
    paths = sorted([*SOURCE.rglob("*.h"), *SOURCE.rglob("*.cpp")])
    faults = [fault for path in paths for fault in faults_of(path, stages)]
    faults += [fault for path in paths for fault in system_uses_of(path)]
    faults += [fault for path in paths for fault in namespace_faults_of(path)]
    print(*faults, sep="\n", end="\n" if faults else "")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
