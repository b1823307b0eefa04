import re
import sys
from collections import Counter
from pathlib import Path

LIMITS = {"A": 90, "B": 80, "C": 70, "D": 60, "F": 0}
ROW = re.compile(r"^(.+),\s*([\d.]+)$", re.MULTILINE)


def tally(content):
    earned, taken = Counter(), Counter()
    for hit in ROW.finditer(content):
        earned[hit.group(1)] += float(hit.group(2))
        taken[hit.group(1)] += 1
    for kid, n in taken.items():
        earned[kid] /= n
    return earned


def show(ranking):
    running = 0
    for kid, pct in ranking.most_common():
        symbol = next(k for k, low in LIMITS.items() if pct >= low)
        print(kid, format(pct, ".1f"), symbol)
        running += pct / len(ranking)
    print("Class average:", format(running, ".1f"))


def cli(args):
    if not args:
        return "give me a file of scores"
    ranking = tally(Path(args[0]).read_text())
    if not ranking:
        return "no scores in there"
    show(ranking)


sys.exit(cli(sys.argv[1:]))
