"""Checks whom Kindred names in small, realistic classes. Usage: verdict_test.py KINDRED"""

import ast
import json
import random
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SAMPLES = Path(__file__).resolve().parent / "samples"
CORPUS = Path(__file__).resolve().parents[2] / "corpus"
KINDRED = Path(sys.argv.pop(1)).resolve()
ARTICLE = SAMPLES / "article.txt"
GENERATED = SAMPLES / "generated.py"


def essays(count=8):
    return {path.name: path.read_text() for path in sorted(SAMPLES.glob("essays/*"))[:count]}


def programs():
    return {path.name: path.read_text() for path in sorted(SAMPLES.glob("programs/*.py"))}


def words(text, count, start=0):
    chosen = text.split()[start : start + count]
    assert len(chosen) == count
    return " ".join(chosen)


def sentences(text):
    return re.split(r"(?<=[.?!])\s+", text.strip())


def body(essay):
    return essay.split("\n\n", 1)[1]


def paste(essay, passage):
    """Makes the passage the essay's second paragraph."""
    return essay.replace("\n\n", f"\n\n{passage}\n\n", 1)


def renamed(program, seed):
    """Gives other names to the functions, parameters and variables that the program defines."""
    tree = ast.parse(program)
    fields = {ast.Name: "id", ast.arg: "arg", ast.FunctionDef: "name"}
    nodes = [(node, fields[type(node)]) for node in ast.walk(tree) if type(node) in fields]
    defined = {
        getattr(node, field)
        for node, field in nodes
        if not isinstance(getattr(node, "ctx", None), ast.Load)
    }
    choices = [
        f"{first}_{second}"
        for first in "my the cur new all tmp this one next our".split()
        for second in "data val info thing res num entry rec part stuff".split()
    ]
    names = dict(zip(sorted(defined), random.Random(seed).sample(choices, len(defined))))
    for node, field in nodes:
        setattr(node, field, names.get(getattr(node, field), getattr(node, field)))
    return ast.unparse(tree) + "\n"


def compare(*arguments):
    return subprocess.check_output([KINDRED, "compare", *arguments, "--quiet"], encoding="utf-8")


def terminal(work, *options):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in work.items():
            Path(folder, name).write_text(text)
        return compare(folder, *options)


def report(work, *options):
    return json.loads(terminal(work, *options, "--json", "-"))


def stems(ids):
    return {Path(name).stem for name in ids}


def cases(result):
    return sorted((stems(case["members"]) for case in result["cases"]), key=sorted)


def named(result):
    findings = result["cases"] + result.get("shared_by_many", [])
    return stems(name for finding in findings for name in finding["members"])


class HonestClassTest(unittest.TestCase):
    def test_no_essay_is_named(self):
        for size in (2, 5, 8):
            with self.subTest(size=size):
                self.assertEqual(named(report(essays(size))), set())

    def test_the_output_does_not_vouch_for_the_class(self):
        for size in (2, 5, 8):
            with self.subTest(size=size):
                output = terminal(essays(size))
                self.assertIn("Nothing stands out", output)
                self.assertNotIn("honest work", output)

    def test_no_essay_is_named_against_the_source(self):
        self.assertEqual(named(report(essays(), "--against", ARTICLE)), set())

    def test_no_program_is_named(self):
        self.assertEqual(named(report(programs())), set())


class CopiedPassageTest(unittest.TestCase):
    def assert_is_a_case_of_two(self, passage):
        for size in (2, 8):
            with self.subTest(size=size):
                work = essays(size)
                work["s2.txt"] = paste(work["s2.txt"], passage)
                self.assertEqual(cases(report(work)), [{"s1", "s2"}])

    def test_forty_pasted_words_are_a_case(self):
        self.assert_is_a_case_of_two(words(body(essays()["s1.txt"]), 40))

    def test_eighty_lightly_edited_words_are_a_case(self):
        self.assert_is_a_case_of_two((SAMPLES / "edited.txt").read_text())

    def test_one_paper_with_sixty_words_of_one_source_is_a_case(self):
        work = {"s1.txt": paste(essays()["s1.txt"], words(ARTICLE.read_text(), 60))}
        self.assertEqual(cases(report(work, "--against", ARTICLE)), [{"s1", "article"}])

    def patchwork_case(self, piece_of):
        work = essays(7)
        work["s8.txt"] = " ".join(piece_of(sentences(body(essay))) for essay in work.values())
        (case,) = report(work)["cases"]
        return case

    def test_a_patchwork_of_single_sentences_is_a_case_round_its_author(self):
        # Sixteen words are too few for a pair to stand out by itself.
        case = self.patchwork_case(lambda found: min(found, key=lambda s: abs(len(s.split()) - 16)))
        self.assertEqual(case.get("centre"), "s8.txt")
        self.assertTrue(all(link.get("stands_out_in_sum") for link in case["links"]))

    def test_a_patchwork_of_longer_pieces_links_its_author_to_each_classmate(self):
        case = self.patchwork_case(lambda found: " ".join(found[:2]))
        links = [{link["left"], link["right"]} for link in case["links"]]
        self.assertCountEqual(links, [{name, "s8.txt"} for name in essays(7)])

    def test_own_words_between_two_copied_pieces_do_not_count_as_copied(self):
        work = essays()
        original, own = work["s1.txt"], words(work["s2.txt"], 100)
        work["s2.txt"] = f"{words(original, 40)} {own} {words(original, 40, start=140)}"
        result = report(work)
        self.assertEqual(cases(result), [{"s1", "s2"}])
        (case,) = result["cases"]
        self.assertEqual(len(case["links"][0]["matches"]), 2)
        self.assertNotIn("100%", case["why"])
        (copier,) = (entry for entry in result["submissions"] if entry["id"] == "s2.txt")
        self.assertAlmostEqual(copier["verified_share"], 80 / 180, delta=0.03)

    def test_the_sample_class_gives_its_planted_cases(self):
        options = "--base", CORPUS / "starter", "--against", CORPUS / "sources", "--json", "-"
        result = json.loads(compare(CORPUS / "essays", *options))
        (source,) = stems((CORPUS / "sources").iterdir())
        self.assertCountEqual(cases(result), [{"s11", "s12"}, {"s14", source}])


class FiveOfEightPasteTheSourceTest(unittest.TestCase):
    COPIERS = {"s1", "s2", "s3", "s4", "s5"}

    def setUp(self):
        self.work = essays()
        for name in essays(5):
            self.work[name] = paste(self.work[name], words(ARTICLE.read_text(), 100))

    def test_all_five_are_named_without_the_source(self):
        self.assertEqual(named(report(self.work)), self.COPIERS)

    def test_all_five_are_in_one_case_with_the_source(self):
        result = report(self.work, "--against", ARTICLE)
        self.assertEqual(cases(result), [self.COPIERS | {"article"}])

    def test_nobody_is_named_if_the_source_was_handed_out(self):
        self.assertEqual(named(report(self.work, "--base", ARTICLE)), set())


class QuotationTest(unittest.TestCase):
    PASSAGE = " ".join(sentences(ARTICLE.read_text())[2:4]).rstrip(".")

    def report_with(self, passage, name="s1.txt"):
        work = essays()
        work[name] = paste(work.pop("s1.txt"), passage)
        return report(work, "--against", ARTICLE)

    def assert_is_cited(self, result):
        self.assertEqual(named(result), set())
        (pair,) = (
            p for p in result["pairs"] if stems([p["left"], p["right"]]) == {"s1", "article"}
        )
        (match,) = pair["matches"]
        self.assertTrue(match.get("left_quoted"))
        self.assertTrue(match.get("left_cited"))

    def test_a_cited_quotation_in_marks_is_no_case(self):
        self.assert_is_cited(self.report_with(f'One study says: "{self.PASSAGE}" (Author, 2021).'))

    def test_a_cited_block_quotation_is_no_case(self):
        passage = f"One study says:\n\n> {self.PASSAGE}. (Author, 2021)"
        self.assert_is_cited(self.report_with(passage, "s1.md"))

    def test_the_same_words_without_marks_are_a_case(self):
        for ending in (".", " (Author, 2021)."):
            with self.subTest(ending=ending):
                result = self.report_with(self.PASSAGE + ending)
                self.assertEqual(cases(result), [{"s1", "article"}])

    def test_marks_and_a_citation_do_not_excuse_a_whole_essay(self):
        work = essays()
        work["s2.txt"] = f'"{" ".join(work["s1.txt"].split())}" (Author, 2021).'
        self.assertEqual(cases(report(work)), [{"s1", "s2"}])

    def test_marks_and_a_citation_do_not_excuse_the_whole_source(self):
        work = essays()
        work["s2.txt"] = f'"{" ".join(ARTICLE.read_text().split())}" (Author, 2021).'
        self.assertEqual(cases(report(work, "--against", ARTICLE)), [{"s2", "article"}])


class SevenRenameAGeneratedAnswerTest(unittest.TestCase):
    def setUp(self):
        copies = {f"copy{seed}.py": renamed(GENERATED.read_text(), seed) for seed in range(7)}
        self.copiers = stems(copies)
        self.work = programs() | copies

    def test_only_the_seven_are_named_without_the_answer(self):
        self.assertEqual(named(report(self.work)), self.copiers)

    def test_only_the_seven_are_in_one_case_with_the_answer(self):
        result = report(self.work, "--against", GENERATED)
        self.assertEqual(cases(result), [self.copiers | {"generated"}])
        self.assertEqual(named(result), self.copiers | {"generated"})


if __name__ == "__main__":
    unittest.main()
