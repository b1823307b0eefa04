import fileinput
from bisect import bisect
from itertools import groupby
from operator import itemgetter
from statistics import fmean


def entries():
    for text in filter(str.strip, fileinput.input()):
        person, _, number = text.rpartition(",")
        yield person, float(number)


def means(pairs):
    return {
        person: fmean(map(itemgetter(1), group))
        for person, group in groupby(sorted(pairs), key=itemgetter(0))
    }


def band(mean):
    return "FDCBA"[bisect((60, 70, 80, 90), mean)]


def table(by_person):
    for person in sorted(by_person, key=by_person.get, reverse=True):
        mean = by_person[person]
        yield f"{person} {mean:.1f} {band(mean)}"
    yield f"Class average: {fmean(by_person.values()):.1f}"


def run():
    print(*table(means(entries())), sep="\n")


if __name__ == "__main__":
    run()
