"""Compares whole reports of small classes with their records.

Usage: recorded_test.py KINDRED [--renew] [CLASS]...
"""

import argparse
import configparser
import difflib
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
# Enough for every planted pair and the strongest honest ones. More would only bloat the records.
TOP = 5
# With the least memory a part holds 128 KiB of text, so three such files need three parts.
PADDING = "\n" * 100_000


def assemble(folder, scratch):
    """Lays the class out in `scratch`, and returns the arguments that compare it."""
    recipe = configparser.ConfigParser()
    recipe.optionxform = str
    recipe.read_dict({"run": {"input": "class", "flags": ""}, "copy": {}, "append": {}})
    recipe.read(folder / "class.ini")
    shutil.copytree(folder, scratch, dirs_exist_ok=True)
    for target, source in recipe["copy"].items():
        (scratch / target).parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if (ROOT / source).is_dir() else shutil.copy)(
            ROOT / source, scratch / target
        )
    for target, piece in recipe["append"].items():
        append(scratch / target, "\n" + (scratch / piece).read_text())
    return [recipe["run"]["input"], *recipe["run"]["flags"].split(), "--top", str(TOP)]


def append(path, text):
    with path.open("a") as file:
        file.write(text)


def compact(value):
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def in_lines(value, depth=0):
    """JSON with a line for each submission, pair, link and match, so that a diff stays local."""
    if isinstance(value, list) and value and isinstance(value[0], dict):
        indent = "\n" + " " * (depth + 1)
        return "[" + ",".join(indent + in_lines(item, depth + 1) for item in value) + "]"
    if not isinstance(value, dict):
        return compact(value)
    fields = (
        f"{compact(key)}:"
        + (in_lines(item, depth) if depth == 0 or key in ("links", "matches") else compact(item))
        for key, item in value.items()
    )
    return "{" + (",\n" if depth == 0 else ",").join(fields) + "}"


class Runner:
    def __init__(self, kindred, scratch, arguments):
        self.kindred, self.scratch, self.arguments = kindred, scratch, arguments

    def run(self, command, *flags):
        line = [self.kindred, command, *self.arguments, *flags]
        done = subprocess.run(line, cwd=self.scratch, capture_output=True, encoding="utf-8")
        if done.returncode != 0:
            sys.exit(f"{' '.join(map(str, line))} failed:\n{done.stderr}")
        return done.stdout

    def record(self, *command, in_parts=False):
        report = json.loads(self.run(*command, "--json", "-"))
        # A release should not have to renew the records.
        del report["settings"]["version"]
        if in_parts and report["summary"].pop("parts", 1) < 2:
            sys.exit(f"{self.arguments}: the run had only one part")
        return {"report.json": in_lines(report) + "\n", "summary.txt": self.run(*command)}

    def in_steps(self, work, *flags, in_parts=False):
        step = ("step", "--work", work, *flags, "--run")
        self.run(*step, "start")
        while names := self.run(*step, "next").split():
            for name in names:
                self.run(*step, name)
        return self.record(*step, "merge", in_parts=in_parts)

    def each_way(self):
        yield "compare", self.record("compare")
        yield "in steps", self.in_steps("job")
        # Blank lines at the end of a file take memory, and change neither a token nor its place.
        # They would hide a reference list, which must lie late in its file, so none of the padded
        # files may have one. A quiz has no files to pad, and stays in one part.
        if (work := self.scratch / self.arguments[0]).is_dir():
            for path in sorted(work.rglob("*.*"))[:3]:
                append(path, PADDING)
            yield "in parts", self.record("compare", "--memory", "1M", in_parts=True)
            yield "in steps and parts", self.in_steps("parts", "--memory", "1M", in_parts=True)


def is_as_recorded(kindred, folder, renew):
    with tempfile.TemporaryDirectory() as scratch:
        runner = Runner(kindred, Path(scratch), assemble(folder, Path(scratch)))
        for way, record in runner.each_way():
            differences = []
            for name, text in record.items():
                if renew and way == "compare":
                    (folder / name).write_text(text, encoding="utf-8")
                expected = (folder / name).read_text(encoding="utf-8")
                differences += difflib.unified_diff(
                    expected.splitlines(), text.splitlines(), name, way, n=0, lineterm=""
                )
            if differences:
                print(f"{folder.name}, {way}:", *differences, sep="\n")
                if way == "compare":
                    print("If this change is meant, run scripts/renew-reports.")
                return False
    return True


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kindred", type=lambda path: Path(path).resolve())
    parser.add_argument("--renew", action="store_true")
    parser.add_argument("classes", nargs="*")
    given = parser.parse_intermixed_args()
    names = given.classes or sorted(path.parent.name for path in HERE.glob("*/class.ini"))
    right = sum(is_as_recorded(given.kindred, HERE / name, given.renew) for name in names)
    print(f"{right} of {len(names)} classes give their records")
    return 0 if names and right == len(names) else 1


if __name__ == "__main__":
    sys.exit(main())
