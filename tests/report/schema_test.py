"""Validates real reports against docs/report.schema.json. Usage: schema_test.py KINDRED"""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import jsonschema

ROOT = Path(__file__).resolve().parents[2]
CORPUS = ROOT / "corpus"
KINDRED = Path(sys.argv.pop(1)).resolve()
SCHEMA = json.loads((ROOT / "docs/report.schema.json").read_text())


class SchemaTest(unittest.TestCase):
    def report(self, *arguments):
        output = subprocess.check_output([KINDRED, "compare", *arguments, "--quiet", "--json", "-"])
        report = json.loads(output.decode("utf-8"))
        jsonschema.validate(report, SCHEMA)
        self.assertTrue(report["pairs"])
        return report

    def test_programs(self):
        report = self.report(CORPUS / "programs", "--base", CORPUS / "starter", "--top", "0")
        self.assertTrue(report["groups"])
        link = report["cases"][0]["links"][0]
        self.assertIn("orginal", link["tell_tales"][0]["text"])
        self.assertTrue(any(pair["files"] for pair in report["pairs"]))
        self.report(CORPUS / "programs", "--no-matches", "--max-sharers", "4")
        del report["pairs"][0]["score"]
        self.assertRaises(jsonschema.ValidationError, jsonschema.validate, report, SCHEMA)

    def test_a_quiz(self):
        with tempfile.TemporaryDirectory() as folder:
            quiz = Path(folder, "quiz.csv")
            answer = "the sun warms the sea and the air then rises up to the hills"
            quiz.write_text(f"Name,Why\nA,{answer}\nB,{answer}\nC,the wind brings it here\n")
            columns = self.report(quiz)["inputs"][0]["columns"]
        self.assertEqual([column["use"] for column in columns], ["student", "answers"])

    def test_a_run_in_parts(self):
        with tempfile.TemporaryDirectory() as folder:
            text = "".join(path.read_text() for path in (CORPUS / "essays").iterdir())
            for number in range(70):
                Path(folder, f"{number}.txt").write_text(text[number:])
            Path(folder, "copy.txt").write_text(text)
            report = self.report(folder, "--memory", "1M")
        self.assertIn("parts", report["summary"])
        self.assertEqual(report["identical_files"][0]["paths"], ["0.txt", "copy.txt"])

    def test_essays_against_an_index_with_odd_files(self):
        with tempfile.TemporaryDirectory() as scratch:
            folder, index = Path(scratch, "class"), Path(scratch, "past.db")
            folder.mkdir()
            text = (CORPUS / "essays/s16.txt").read_text()
            cells = [{"cell_type": "markdown", "source": text}]
            (folder / "notebook.ipynb").write_text(json.dumps({"cells": cells}))
            (folder / "caf\udce9\n.txt").write_text(text.replace("o", "\u043e"), encoding="utf-8")
            (folder / "empty.txt").touch()
            (folder / ".DS_Store").touch()
            subprocess.check_output([KINDRED, "index", "add", index, CORPUS / "essays"])
            report = self.report(folder, "--against", index, "--exclude-quotes")
            self.report(folder, "--anonymize", Path(scratch, "key.csv"))
        self.assertTrue(report["skipped"] and report["ignored"])
        self.assertEqual(report["submissions"][0]["flags"][0]["kind"], "look-alike-letters")


if __name__ == "__main__":
    unittest.main()
