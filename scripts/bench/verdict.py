#!/usr/bin/env python3
"""Score kindred's verdict in the situations that a teacher meets most.

usage: verdict.py KINDRED DATA [SITUATION]...
       verdict.py KINDRED DATA words | rewrites

Each trial draws a small class from a large real one, and a script plants the situation in it.
A line gives the share of the trials that kindred gets right, and the share that is wanted.
`words` prints instead how often a pasted passage of each length makes a case, and
`rewrites` how often a rewrite is found in classes of each size.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random
from typing import Any

TRIALS = 40
KINDRED = Path(sys.argv[1] if len(sys.argv) > 2 else sys.exit(__doc__)).resolve()
ROOMS = Path(sys.argv[2]) / "classrooms"
PLANTED = Path(sys.argv[2]) / "planted"
WORDING = json.loads((PLANTED / "wording.json").read_text())
C_WORDS = set(
    """break case char const continue default define do double else float for goto if include int
    long main return short sizeof static struct switch typedef unsigned void while h stdio math
    stdlib string printf scanf getchar abs fabs pow sqrt strlen""".split()
)
C_TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|[A-Za-z_]\w*""", re.S
)


def read_class(room: Path) -> list[str]:
    files = sorted((room / "submissions").iterdir())
    return list(dict.fromkeys(path.read_text(errors="replace") for path in files))


def length(text: str) -> int:
    return len(text.split())


# The class `phone` holds real copies.
HONEST = [room for room in sorted((ROOMS / "essays-honest").iterdir()) if room.name != "phone"]
ANSWERS = [read_class(room) for room in HONEST if (room / "base").exists()]
ESSAYS = [
    essays
    for room in HONEST
    if not (room / "base").exists()
    if len(essays := [text for text in read_class(room) if length(text) >= 250]) > 40
]
PROGRAMS = [
    programs
    for room in sorted((ROOMS / "c-course").iterdir())
    if len(programs := [text for text in read_class(room) if len(text) > 1200]) > 40
]


def compare(texts: list[str], sources: list[str] = [], suffix: str = ".txt") -> Any:
    """Students are 0, 1 and so on, and the sources 100 and on."""
    with tempfile.TemporaryDirectory() as scratch:
        for folder, first, files in (("class", 0, texts), ("sources", 100, sources)):
            Path(scratch, folder).mkdir()
            for number, text in enumerate(files, first):
                Path(scratch, folder, f"{number}{suffix}").write_text(text + "\n")
        against = ["--against", "sources"] if sources else []
        command = [str(KINDRED), "compare", "class", *against, "--json", "-"]
        done = subprocess.run(command, cwd=scratch, capture_output=True, check=True)
    return json.loads(done.stdout)


def groups(report: Any, *fields: str) -> list[set[int]]:
    found = [group for field in fields for group in report.get(field, [])]
    return [{int(Path(member).stem) for member in group["members"]} for group in found]


def in_one_case(report: Any, *members: int) -> bool:
    return any(case.issuperset(members) for case in groups(report, "cases"))


def named(report: Any, count: int) -> bool:
    return set().union(*groups(report, "cases", "shared_by_many")).issuperset(range(count))


def draw(random: Random, size: int, classes: list[list[str]] = ESSAYS) -> list[str]:
    return random.sample(random.choice(classes), size)


def sentences(text: str) -> list[str]:
    return re.split(r"(?<=[.!?])\s+", " ".join(text.split()))


def excerpt(random: Random, text: str, words: int) -> str:
    parts = sentences(text)
    tails = [" ".join(parts[start:]) for start in range(len(parts))]
    return " ".join(random.choice([t for t in tails if length(t) >= words]).split()[:words])


def inserted(random: Random, text: str, passage: str) -> str:
    parts = sentences(text)
    parts.insert(random.randrange(len(parts) + 1), passage)
    return " ".join(parts)


def edited(random: Random, passage: str, vocabulary: str) -> str:
    """One word in seven is replaced, dropped or joined by another."""
    words = passage.split()
    for at in reversed(range(random.randrange(7), len(words), 7)):
        other = random.choice(vocabulary.split())
        edits: list[list[str]] = [[other], [other], [], [other, words[at]]]
        words[at : at + 1] = random.choice(edits)
    return " ".join(words)


def renamed(random: Random, program: str) -> str:
    salt = random.random()

    def rename(token: re.Match[str]) -> str:
        if token[0][0] == "/":
            return " "
        if token[0][0] in "\"'" or token[0] in C_WORDS:
            return token[0]
        return "".join(Random(f"{salt}{token[0]}").choices("abcdefghiklmnoprstuv", k=7))

    return C_TOKEN.sub(rename, program)


def cited(random: Random, passage: str) -> str:
    style = random.choice(('"{}" (Lane, 2019, p. 4).', "“{}” [3].", "“{}” (Lane 41)."))
    return "As one writer puts it, " + style.format(re.sub('["“”]', "", passage))


def honest(size: int, classes: list[list[str]], random: Random) -> bool:
    return not compare(draw(random, size, classes))["cases"]


def pasted(size: int, words: int, with_edits: bool, random: Random) -> bool:
    texts = draw(random, size)
    passage = excerpt(random, texts[0], words)
    passage = edited(random, passage, texts[1]) if with_edits else passage
    texts[1] = inserted(random, texts[1], passage)
    return in_one_case(compare(texts), 0, 1)


def one_paper(sources: int, random: Random) -> bool:
    paper, *others = draw(random, sources + 1)
    paper = inserted(random, paper, excerpt(random, others[0], 60))
    return in_one_case(compare([paper], others), 0, 100)


def same_answer(random: Random) -> bool:
    answers = [" ".join(text.split()[:30]) for text in draw(random, 7)]
    return in_one_case(compare([answers[0], *answers]), 0, 1)


def patchwork(random: Random) -> bool:
    others = draw(random, 29)
    usable = ([s for s in sentences(text) if 14 <= length(s) <= 28] for text in others)
    essay = " ".join([random.choice(some) for some in usable if some][:15])
    return in_one_case(compare([essay, *others]), 0)


def many_paste(takers: int, size: int, is_given: bool, random: Random) -> bool:
    source, *texts = draw(random, size + 1)
    passage = excerpt(random, source, 150)
    texts[:takers] = [inserted(random, text, passage) for text in texts[:takers]]
    if is_given:
        return in_one_case(compare(texts, [source]), 100, *range(takers))
    return named(compare(texts), takers)


def many_rename(takers: int, is_given: bool, random: Random) -> bool:
    source, *texts = draw(random, 25, PROGRAMS)
    texts[:takers] = [renamed(random, source) for _ in range(takers)]
    if is_given:
        return in_one_case(compare(texts, [source], ".c"), 100, *range(takers))
    return named(compare(texts, suffix=".c"), takers)


def usual_programs(random: Random) -> bool:
    return not compare(draw(random, 24, PROGRAMS), suffix=".c").get("shared_by_many")


def quotation(takers: int, is_given: bool, random: Random) -> bool:
    source, *texts = draw(random, 26)
    passage = excerpt(random, source, 80)
    texts[:takers] = [inserted(random, text, cited(random, passage)) for text in texts[:takers]]
    return not in_one_case(compare(texts, [source] if is_given else []), 0)


def own_words(random: Random) -> bool:
    """The share that is reported lies within 0.1 of the truth."""
    donor, taker, *others = draw(random, 20)
    copied, own = donor.split(), random.choice((30, 60, 100, 150))
    essay = "\n\n".join(map(" ".join, (copied[:40], taker.split()[:own], copied[40:80])))
    share = compare([essay, donor, *others])["submissions"][0]["matched_share"]
    return bool(abs(share - 80 / (80 + own)) < 0.1)


def is_lead_or_case(report: Any, *members: int) -> bool:
    return any(found.issuperset(members) for found in groups(report, "cases", "leads"))


def no_lead(size: int, classes: list[list[str]], random: Random) -> bool:
    return not groups(compare(draw(random, size, classes)), "cases", "leads")


def declaration(holders: int, size: int, random: Random) -> bool:
    texts, text = draw(random, size), random.choice(WORDING["declarations"])
    form = random.choice(("{0}\n\n{1}", "{1}\n\n{0}"))
    texts[:holders] = [form.format(text, essay) for essay in texts[:holders]]
    return not compare(texts)["cases"]


def first_paragraph(random: Random) -> bool:
    """It stands where a declaration would."""
    texts = draw(random, 12)
    words = texts[0].split()
    texts[:2] = [" ".join(words[:60]) + "\n\n" + rest for rest in (" ".join(words[60:]), texts[1])]
    return in_one_case(compare(texts), 0, 1)


def retyped_questions(random: Random) -> bool:
    texts = draw(random, 12)
    for student in (0, 1):
        parts = sentences(texts[student])
        step = len(parts) // 4 + 1
        answers = (" ".join(parts[at * step :][:step]) for at in range(4))
        texts[student] = "\n\n".join(map("\n".join, zip(WORDING["questions"], answers)))
    return not compare(texts)["cases"]


def same_works(size: int, pasted_words: int, random: Random) -> bool:
    texts, works = draw(random, size), random.sample(WORDING["works"], 3)
    heading, form = random.choice(WORDING["headings"]), random.choice(WORDING["entries"])
    if pasted_words:
        texts[1] = inserted(random, texts[1], excerpt(random, texts[0], pasted_words))
    for student in (0, 1):
        entries = [form.format(*work, n=n) for n, work in enumerate(random.sample(works, 3), 1)]
        texts[student] += "\n".join(["\n", heading, *entries])
    return in_one_case(compare(texts), 0, 1) == bool(pasted_words)


def readings(are_copied: bool, random: Random) -> bool:
    """Three students measure at the settings that the lab sheet prescribes."""

    def table() -> str:
        gain = random.uniform(90, 180)
        rows = (
            f"{v} {gain * (100 + v / 50) + random.gauss(0, 120):.0f}" for v in range(320, 701, 10)
        )
        return "\n\nVoltage Counts\n" + "\n".join(rows)

    texts, tables = draw(random, 12), [table() for _ in range(3)]
    tables[1] = tables[0] if are_copied else tables[1]
    texts[:3] = [text + table for text, table in zip(texts, tables)]
    report = compare(texts)
    return is_lead_or_case(report, 0, 1) if are_copied else not groups(report, "cases", "leads")


def quoted_any_way(is_given: bool, random: Random) -> bool:
    """One student quotes a given source, or two quote a text that is not given."""
    source, *texts = draw(random, 13)
    passage = re.sub('["“”]', "", excerpt(random, source, 60)).rstrip(".")
    for student in range(1 if is_given else 2):
        marked = random.choice(WORDING["quotations"]).format(passage)
        texts[student] = inserted(random, texts[student], marked)
    return not compare(texts, [source] if is_given else [])["cases"]


def sham_citation(random: Random) -> bool:
    """A classmate's own words, in quotation marks with an invented source."""
    texts = draw(random, 12)
    taken, own = re.sub('["“”]', "", texts[0]).split(), texts[1].split()
    texts[1] = "\n\n".join(
        " ".join(own[at * 40 :][:40]) + ". " + cited(random, " ".join(taken[at * 80 :][:80]))
        for at in range(3)
    )
    return in_one_case(compare(texts), 0, 1)


def under_a_heading(random: Random) -> bool:
    """A copied section is no block quotation, though its heading ends in a colon."""
    donor, *texts = draw(random, 13)
    heading, ending = random.choice(WORDING["section_headings"]), random.choice(WORDING["endings"])
    section = re.sub('["“”]', "", excerpt(random, donor, 100)).rstrip(".")
    texts[:2] = [f"{text}\n\n{heading}\n\n{section} {ending}." for text in texts[:2]]
    return in_one_case(compare(texts), 0, 1)


def all_retell(random: Random) -> bool:
    """Everyone retells one manual, which is not given, and keeps six of its words in ten."""
    manual, *own = (text.split() for text in draw(random, 13))
    texts = [
        " ".join(w if random.random() < 0.6 else random.choice(o) for w in manual) for o in own
    ]
    return not compare(texts)["cases"]


def rewritten(own_words: int, size: int, random: Random, kind: str = "medium") -> bool:
    """A language model's rewrite of a classmate's essay. Its file's name tells the original."""
    rewrite = random.choice(sorted((PLANTED / kind).iterdir()))
    room, name = rewrite.name.split("--")
    original = (ROOMS / "essays-honest" / room / "submissions" / name).read_text(errors="replace")
    others = [text for text in read_class(ROOMS / "essays-honest" / room) if text != original]
    own, *others = random.sample(others, min(size - 1, len(others)))
    copy = " ".join([*own.split()[:own_words], rewrite.read_text()])
    return is_lead_or_case(compare([original, copy, *others]), 0, 1)


SIZES = (2, 5, 12, 30)
Situation = tuple[Callable[[Random], bool], float]
SITUATIONS: dict[str, Situation] = {
    **{f"honest-{n}": (partial(honest, n, ESSAYS), 0.9) for n in SIZES},
    **{f"honest-on-a-reading-{n}": (partial(honest, n, ANSWERS), 0.9) for n in SIZES},
    **{f"40-words-pasted-{n}": (partial(pasted, n, 40, False), 0.75) for n in SIZES},
    **{f"80-words-edited-{n}": (partial(pasted, n, 80, True), 0.9) for n in SIZES},
    **{f"one-paper-{n}-sources": (partial(one_paper, n), 0.9) for n in (1, 5)},
    "same-short-answer": (same_answer, 0.9),
    "patchwork": (patchwork, 0.9),
    "4-of-30-paste": (partial(many_paste, 4, 30, False), 0.9),
    "20-of-30-paste": (partial(many_paste, 20, 30, False), 0.9),
    "6-of-12-paste-a-source": (partial(many_paste, 6, 12, True), 0.9),
    "14-of-24-rename": (partial(many_rename, 14, False), 0.9),
    "14-of-24-rename-a-source": (partial(many_rename, 14, True), 0.9),
    "usual-programs": (usual_programs, 0.9),
    "one-cites-a-source": (partial(quotation, 1, True), 0.95),
    "two-cite-one-passage": (partial(quotation, 2, False), 0.95),
    "own-words-between": (own_words, 0.9),
    **{f"no-lead-{n}": (partial(no_lead, n, ESSAYS), 0.9) for n in (5, 30)},
    "no-lead-on-a-reading": (partial(no_lead, 30, ANSWERS), 0.85),
    **{f"declaration-{h}-of-{n}": (partial(declaration, h, n), 0.9) for h, n in ((2, 2), (3, 30))},
    "first-paragraph-copied": (first_paragraph, 0.9),
    "retyped-questions": (retyped_questions, 0.9),
    **{f"same-works-{n}": (partial(same_works, n, 0), 0.95) for n in (2, 12)},
    "same-works-and-a-paste": (partial(same_works, 12, 70), 0.9),
    "own-readings": (partial(readings, False), 0.95),
    "copied-readings": (partial(readings, True), 0.9),
    "quotes-a-source-any-way": (partial(quoted_any_way, True), 0.95),
    "two-quote-any-way": (partial(quoted_any_way, False), 0.95),
    "all-retell": (all_retell, 0.9),
    "sham-citation": (sham_citation, 0.9),
    "under-a-heading": (under_a_heading, 0.9),
    **{f"rewritten-{n}": (partial(rewritten, 0, n), 0.8) for n in (5, 30)},
    "rewritten-with-own-opening": (partial(rewritten, 60, 30), 0.6),
}


def share_right(name: str, trial: Callable[[Random], bool]) -> float:
    return sum(trial(Random(f"{name} {number}")) for number in range(TRIALS)) / TRIALS


def print_words_needed() -> None:
    lengths = (20, 25, 30, 40, 50, 60)
    print(f"{'words':22}", *(f"{words:4}" for words in lengths))
    for kind in ("verbatim", "edited"):
        for size in (2, 5, 30):
            name = f"{kind}, class of {size}"
            trials = (partial(pasted, size, words, kind == "edited") for words in lengths)
            print(f"{name:22}", *(f"{share_right(name, trial):4.2f}" for trial in trials))


def print_rewrites_found() -> None:
    sizes = (2, 5, 30, 100, 300)
    print(f"{'class of':22}", *(f"{size:4}" for size in sizes))
    for kind, own_words in (("medium", 0), ("medium", 60), ("heavy", 0)):
        name = f"{kind}, {own_words} own words"
        trials = (partial(rewritten, own_words, size, kind=kind) for size in sizes)
        print(f"{name:22}", *(f"{share_right(name, trial):4.2f}" for trial in trials))


def main(chosen: tuple[str, ...]) -> None:
    names = [name for name in SITUATIONS if name.startswith(chosen or "")]
    short = 0
    for name in names:
        trial, wanted = SITUATIONS[name]
        right = share_right(name, trial)
        short += right < wanted
        print(f"{name:26} {right:4.2f}  of {wanted:4.2f}{'  short' * (right < wanted)}", flush=True)
    print(f"{len(names) - short} of {len(names)} reached")
    sys.exit(short > 0 or not names)


if __name__ == "__main__":
    if sys.argv[3:] == ["words"]:
        print_words_needed()
    elif sys.argv[3:] == ["rewrites"]:
        print_rewrites_found()
    else:
        main(tuple(sys.argv[3:]))
