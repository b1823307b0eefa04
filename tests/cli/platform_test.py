"""Runs the Python example of docs/platforms.md. Usage: platform_test.py KINDRED"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
KINDRED = Path(sys.argv.pop(1)).resolve()
EXAMPLE = re.search(r"```python\n(.*?)```", (ROOT / "docs/platforms.md").read_text(), re.S)[1]


class PlatformTest(unittest.TestCase):
    def check(self, student):
        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(ROOT / "corpus/programs", f"{folder}/earlier")
            shutil.copytree(ROOT / "corpus/starter", f"{folder}/starter")
            if student:
                shutil.move(f"{folder}/earlier/{student}", f"{folder}/new")
            return subprocess.run(
                [sys.executable, "-c", EXAMPLE],
                cwd=folder,
                env={**os.environ, "PATH": f"{KINDRED.parent}:{os.environ['PATH']}"},
                capture_output=True,
                text=True,
            )

    def test_a_copy_is_held_for_review(self):
        self.assertRegex(self.check("s02").stdout, r"^For review: .*earlier/s01")

    def test_honest_work_passes(self):
        done = self.check("s05")
        self.assertEqual((done.returncode, done.stdout), (0, ""))

    def test_a_failure_is_not_taken_for_a_pass(self):
        done = self.check(None)
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("new: No such file", done.stderr)


if __name__ == "__main__":
    unittest.main()
